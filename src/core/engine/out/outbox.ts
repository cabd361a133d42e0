import type { Rig } from '../../rig/rig';
import { Agenda, GRACE, INSTANT, type Ms } from '../due';
import { NOTE_OFF, NOTE_ON, channelOf, kindOf, type Bytes } from '../midi';

export interface Message {
  readonly port: string;
  readonly bytes: Bytes;
  /** When it should reach its port. */
  readonly time: Ms;
}

/** Holds each message for its output's latency offset. */
export class Outbox {
  /** How far ahead of the wall clock the engine plays, so that the earliest output is in time. */
  lead = 0;
  private readonly queue = new Agenda<Message>();
  private readonly lastTimes = new Map<string, number>();
  /** Notes whose note-on was never sent, and whose note-off is still to come. */
  private readonly withdrawn = new Set<string>();
  private latencies = new Map<string, number>();

  get due(): number {
    return this.queue.due;
  }

  get ports(): string[] {
    return this.queue.all.map((message) => message.port);
  }

  /** Only outputs in use count towards the lead, since it delays every key by as much. */
  setLatencies(latencies: Rig['latencies'], inUse: readonly (string | null)[]): void {
    this.latencies = new Map(latencies.map(({ output, ms }) => [output, ms]));
    this.lead = Math.max(0, ...latencies.filter((l) => inUse.includes(l.output)).map((l) => -l.ms));
  }

  post(port: string, bytes: Bytes, musicTime: number): void {
    // Never before the port's last message: a changed offset must not put an off before its on.
    const wanted = musicTime + (this.latencies.get(port) ?? 0);
    const time = Math.max(wanted, this.lastTimes.get(port) ?? -Infinity);
    this.lastTimes.set(port, time);
    this.queue.add({ port, bytes, time });
  }

  /** Notes that a stall has left too late are never sent. */
  take(now: number): Message[] {
    const messages: Message[] = [];
    while (this.queue.due <= now + INSTANT) {
      const message = this.queue.next()!;
      const stale = now - message.time > GRACE + this.lead + INSTANT;
      if (!this.withdraw(message, stale)) messages.push(message);
    }
    return messages;
  }

  /** Makes everything due now, but for notes that have not begun: those are never sent. */
  hurry(now: number): void {
    this.lastTimes.clear();
    const kept = this.queue.remove(() => true).filter((message) => !this.withdraw(message, true));
    for (const { port, bytes } of kept) this.queue.add({ port, bytes, time: now });
  }

  /** Whether a message is a note-on that is `stale`, or the note-off of one. */
  private withdraw({ port, bytes }: Message, stale: boolean): boolean {
    if (!stale && this.withdrawn.size === 0) return false;
    const kind = kindOf(bytes);
    const note = `${channelOf(bytes)} ${bytes[1]} ${port}`;
    if (kind !== NOTE_ON) return kind === NOTE_OFF && this.withdrawn.delete(note);
    if (stale) this.withdrawn.add(note);
    return stale;
  }
}
