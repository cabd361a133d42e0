import { KEY_PRESSURE, NOTE_OFF, SYSTEM, kindOf, type Bytes } from '../midi';
import type { Message, Outbox } from './outbox';

/** Key pressure on the lowest note of the last channel, which no synth will sound. */
const PROBE: Bytes = [KEY_PRESSURE + 15, 0, 85];
/** The slowest echo that is recognised, and how much two echoes' delays may differ, in ms. */
const SLOWEST_ECHO = 500;
const ECHO_SPREAD = 25;
/** A probe that does not return is not repeated for this long. */
const PROBE_PAUSE = 5000;
/** A loop is over when what is sent has not come back for this long. */
const ALL_CLEAR = 2000;
const REMEMBERED = 256;

/** A message without its channel or release velocity, which a DAW in the loop may rewrite. */
function fingerprint(bytes: Bytes): number {
  const kind = kindOf(bytes);
  return (kind << 16) | (bytes[1]! << 8) | (kind === NOTE_OFF ? 0 : (bytes[2] ?? 0));
}

/** The latest messages sent to one output, in a ring. */
class SentLog {
  count = 0;
  probedAt = -Infinity;
  readonly prints = new Int32Array(REMEMBERED);
  readonly times = new Float64Array(REMEMBERED);

  add(print: number, time: number): void {
    this.prints[this.count % REMEMBERED] = print;
    this.times[this.count++ % REMEMBERED] = time;
  }

  /** The serial number of a recent match: `expected` if that is one, else the latest. */
  find(print: number, now: number, expected: number): number | undefined {
    const oldest = Math.max(0, this.count - REMEMBERED);
    const recent = (serial: number): boolean =>
      now - this.times[serial % REMEMBERED]! <= SLOWEST_ECHO;
    const matches = (serial: number): boolean => this.prints[serial % REMEMBERED] === print;
    if (expected >= oldest && expected < this.count && matches(expected) && recent(expected))
      return expected;
    for (let serial = this.count - 1; serial >= oldest && recent(serial); serial--) {
      if (matches(serial)) return serial;
    }
    return undefined;
  }
}

interface Loop {
  readonly output: string;
  readonly input: string;
  unansweredSince: number;
}

/**
 * Notices an output that comes back on an input. Likeness proves nothing, since a sequencer may
 * well play what the arpeggio just did. So two messages that return in order and equally late only
 * cause a probe to be sent, and the probe's return is the proof.
 */
export class FeedbackGuard {
  private loops: Loop[] = [];
  private readonly logs = new Map<string, SentLog>();
  private readonly suspects = new Map<string, { log: SentLog; serial: number; delay: number }>();

  constructor(
    private readonly outbox: Outbox,
    private readonly found: (input: string) => void,
  ) {}

  get loop(): { output: string; input: string } | null {
    const [loop] = this.loops;
    return loop ? { output: loop.output, input: loop.input } : null;
  }

  sent({ port, bytes, time }: Message): void {
    if (bytes[0]! >= SYSTEM) return;
    if (!this.logs.has(port)) this.logs.set(port, new SentLog());
    this.logs.get(port)!.add(fingerprint(bytes), time);
    if (this.loops.length === 0) return;
    this.loops = this.loops.filter(
      (loop) => loop.output !== port || time - loop.unansweredSince < ALL_CLEAR,
    );
    for (const loop of this.loops) {
      if (loop.output === port) loop.unansweredSince = Math.min(loop.unansweredSince, time);
    }
  }

  /** Whether a channel message is the instrument's own, to be ignored. */
  isEcho(input: string, bytes: Bytes, now: number, musicTime: number): boolean {
    const print = fingerprint(bytes);
    for (const [output, log] of this.logs) {
      const suspect = this.suspects.get(input);
      const expected = suspect?.log === log ? suspect.serial + 1 : -1;
      const serial = log.find(print, now, expected);
      const probed = print === fingerprint(PROBE) && now - log.probedAt < PROBE_PAUSE;
      if (serial === undefined && !probed) continue;

      const loop = this.loops.find((known) => known.input === input && known.output === output);
      if (loop) {
        loop.unansweredSince = Infinity;
        // A release is always let through, in case it is the player's.
        return kindOf(bytes) !== NOTE_OFF;
      }
      if (probed || serial === undefined) {
        this.loops.push({ output, input, unansweredSince: Infinity });
        this.found(input);
        return true;
      }
      const delay = now - log.times[serial % REMEMBERED]!;
      const inStep = serial === expected && Math.abs(delay - suspect!.delay) <= ECHO_SPREAD;
      if (inStep && now - log.probedAt > PROBE_PAUSE) {
        log.probedAt = now;
        this.outbox.post(output, PROBE, musicTime);
      }
      this.suspects.set(input, { log, serial, delay });
    }
    return false;
  }

  /** Forgets loops through ports that are no longer in use. */
  keepOnly(inputs: readonly string[], outputs: readonly (string | null)[]): void {
    this.loops = this.loops.filter(
      (loop) => inputs.includes(loop.input) && outputs.includes(loop.output),
    );
  }
}
