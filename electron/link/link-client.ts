import type { Ms } from '../../src/core/engine/due';
import type { LinkRequest, LinkTimeline, Pulse } from '../../src/core/engine/events';
import type { News } from '../../src/core/link/peer';
import { BEAT, beatTimeOf, bpmOf, type Micros } from '../../src/core/link/timeline';
import type { End, FromLink, ToLink } from './messages';
import { originOf, systemTime } from './system-time';

/** Starts a Link thread, without waiting for it. */
export type OpenLink = () => End<ToLink, FromLink>;

export interface LinkListener {
  now(): Ms;
  /** The beat and tempo to found a session with. */
  pulse(): Pulse;
  /** Null once Link is off. */
  follow(timeline: LinkTimeline | null): void;
  warn(text: string): void;
}

/** The clock thread's side of Link: it hears timelines, and passes on what the player asks. */
export class LinkClient {
  /** The last that the listener was given. */
  timeline: LinkTimeline | null = null;
  private wanted = false;
  private thread: ReturnType<OpenLink> | undefined;
  /** The system's time at the engine's time zero. */
  private origin: Micros = 0;

  constructor(
    private readonly open: OpenLink,
    private readonly listener: LinkListener,
    private readonly system: () => Micros = systemTime,
  ) {}

  want(on: boolean): void {
    if (on === this.wanted) return;
    this.wanted = on;
    if (on) this.begin();
    else this.end();
  }

  request(request: LinkRequest): void {
    const time = this.toSystem(request.time);
    this.thread?.postMessage(
      request.type === 'tempo'
        ? { type: 'tempo', beatTime: beatTimeOf(request.bpm), time, alone: !this.timeline?.peers }
        : { type: 'transport', playing: request.playing, time },
    );
  }

  private begin(): void {
    this.origin = originOf(() => this.listener.now(), this.system);
    const { time, beat, bpm } = this.listener.pulse();
    const timeline = { beatTime: beatTimeOf(bpm), beat: beat * BEAT, time: this.toSystem(time) };
    const thread = (this.thread = this.open());
    thread.on('message', (message) => {
      if (thread !== this.thread) return;
      if (message.type === 'news') this.hear(message.news);
      else this.listener.warn(message.text);
    });
    thread.once('close', () => thread === this.thread && this.end());
    thread.postMessage({ type: 'found', timeline });
    // The thread takes a moment to start, and what the player does meanwhile must reach it.
    this.hear({ timeline, peers: 0 });
  }

  private end(): void {
    const { thread } = this;
    if (!thread) return;
    this.thread = undefined;
    thread.close();
    this.listener.follow((this.timeline = null));
  }

  private hear({ timeline, peers, startStop }: News): void {
    const time = (timeline.time - this.origin) / 1000;
    let transport = this.timeline?.transport ?? null;
    if (startStop) {
      const ahead = ((startStop.beat - timeline.beat) / BEAT) * timeline.beatTime;
      transport = { playing: startStop.playing, time: time + ahead / 1000 };
    }
    const pulse = { time, beat: timeline.beat / BEAT, bpm: bpmOf(timeline) };
    this.listener.follow((this.timeline = { ...pulse, peers, transport }));
  }

  private toSystem(time: Ms): Micros {
    return Math.round(this.origin + time * 1000);
  }
}
