import type { ControllerStep, Expression, NoteOn, Played } from '../../core/engine/events';
import type { AudioClock } from './audio-clock';
import type { Order } from './synth/orders';

/** The controller that synths read as brightness, so that its lane can be heard here too. */
const BRIGHTNESS_CONTROLLER = 74;
const BRIGHTNESS_OCTAVES = 2;
/** A value colours the notes of its own step, and is not left behind by a lane that stops. */
const BRIGHTNESS_LASTS_MS = 250;
/** A long note may start this share of its length late, and a bypassed key at any time. */
const LATE_SHARE = 0.25;
/** The last step before the audio woke is still played, unless it is older than this. */
const WAKING_MS = 200;

type Clock = Pick<AudioClock, 'timeOf' | 'isHopeless'>;

function touchOrder({ id, part, message, value, semitones }: Expression, time: number): Order {
  const amount = { bend: semitones, pressure: value / 127, timbre: value / 64 - 1 }[message];
  return { kind: 'touch', id, part, what: message, amount, time };
}

/** Turns what the engine played into orders for the synth, and knows what should be sounding. */
export class Translator {
  private readonly held = new Map<number, NoteOn>();
  private lastStep: NoteOn[] = [];
  private readonly brightness = new Map<number, ControllerStep>();
  /** The latest values for each whole part, and for each note. */
  private readonly partTouches = new Map<string, Expression>();
  private readonly noteTouches = new Map<number, Partial<Record<string, Expression>>>();

  /** `localTime` gives the clock thread's time as `performance.now()`. */
  constructor(private readonly localTime: (clockMs: number) => number) {}

  get holding(): boolean {
    return this.held.size > 0;
  }

  /** With no clock, as while the audio sleeps, it only keeps track. */
  hear(events: readonly Played[], clock?: Clock): Order[] {
    const orders: Order[] = [];
    for (const event of events) {
      this.track(event);
      if (!clock || event.kind === 'controller') continue;
      const local = this.localTime(event.time);
      const time = clock.timeOf(local);
      if (event.kind === 'off') orders.push({ kind: 'release', id: event.id, time });
      else if (event.kind === 'expression') orders.push(touchOrder(event, time));
      else if (event.duration === 0 || !clock.isHopeless(local + event.duration * LATE_SHARE)) {
        orders.push(this.strikeOrder(event, time));
      }
    }
    return orders;
  }

  /** What brings a synth that has just woken up to date, at the page's `now` and its own `time`. */
  catchUp(now: number, time: number): Order[] {
    const missed = this.lastStep.filter(
      (note) => !this.held.has(note.id) && now - this.localTime(note.time) < WAKING_MS,
    );
    const ofNotes = [...this.noteTouches.values()].flatMap((values) => Object.values(values));
    return [
      ...[...this.partTouches.values(), ...ofNotes].map((touch) => touchOrder(touch!, time)),
      ...[...this.held.values(), ...missed].map((note) => this.strikeOrder(note, time)),
      ...missed.map(({ id, duration }): Order => {
        return { kind: 'release', id, time: time + Math.min(duration, WAKING_MS) / 1000 };
      }),
    ];
  }

  /** For when the ends of the notes will not be heard of. */
  forgetNotes(): void {
    this.held.clear();
    this.noteTouches.clear();
  }

  /** For when nothing more will be, such as the bend wheel's return. */
  forgetAll(): void {
    this.forgetNotes();
    this.partTouches.clear();
  }

  private track(event: Played): void {
    if (event.kind === 'on') {
      this.held.set(event.id, event);
      if (event.time !== this.lastStep[0]?.time) this.lastStep = [];
      this.lastStep.push(event);
    } else if (event.kind === 'off') {
      this.held.delete(event.id);
      this.noteTouches.delete(event.id);
    } else if (event.kind === 'controller') {
      if (event.controller === BRIGHTNESS_CONTROLLER) this.brightness.set(event.part, event);
    } else if (event.id === null) this.partTouches.set(`${event.part} ${event.message}`, event);
    else
      this.noteTouches.set(event.id, { ...this.noteTouches.get(event.id), [event.message]: event });
  }

  private strikeOrder(note: NoteOn, time: number): Order {
    const step = this.brightness.get(note.part);
    const fresh = step && Math.abs(note.time - step.time) < BRIGHTNESS_LASTS_MS;
    const brightness = fresh ? (step.value / 64 - 1) * BRIGHTNESS_OCTAVES : 0;
    const { id, part, sound, pitch, velocity } = note;
    return { kind: 'strike', id, part, sound, pitch, velocity, brightness, time };
  }
}
