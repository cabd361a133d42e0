// Times are in seconds on the audio clock.

export interface Voice<Note> {
  /** Takes over from whatever the voice is playing. */
  strike(note: Note, time: number): void;
  release(time: number): void;
}

interface Slot<Note> {
  readonly voice: Voice<Note>;
  id: number;
  pitch: number;
  start: number;
  /** Infinity while the note is held. */
  end: number;
}

/** A voice is not taken from a younger note, which bounds the work that a flood of notes makes. */
const SHORTEST_TURN = 0.04;
/** Notes that arrive late together with their release are still heard. */
const SHORTEST_NOTE = 0.008;

/** A bounded set of voices of one sound, made when needed and reused. */
export class VoicePool<Note extends { readonly pitch: number }> {
  private readonly slots: Slot<Note>[] = [];

  constructor(
    private readonly makeVoice: () => Voice<Note>,
    private readonly limit: number,
    /** How long a voice rings after its release. */
    private readonly tail: number,
  ) {}

  strike(id: number, note: Note, time: number): void {
    const slot = this.slotFor(note.pitch, time);
    if (!slot) return;
    slot.id = id;
    slot.pitch = note.pitch;
    slot.start = time;
    slot.end = Infinity;
    slot.voice.strike(note, time);
  }

  /** Does nothing if the note was dropped or its voice has gone to another. */
  release(id: number, time: number): void {
    for (const slot of this.slots) if (slot.id === id) this.end(slot, time);
  }

  releaseAll(time: number): void {
    for (const slot of this.slots) this.end(slot, time);
  }

  private end(slot: Slot<Note>, time: number): void {
    if (slot.end !== Infinity) return;
    slot.end = Math.max(time, slot.start + SHORTEST_NOTE);
    slot.voice.release(slot.end);
  }

  private slotFor(pitch: number, time: number): Slot<Note> | undefined {
    // As a string is struck again. A fast arpeggio would otherwise keep every voice ringing.
    const ringing = this.slots.find((slot) => slot.pitch === pitch && slot.end <= time);
    if (ringing) return ringing;
    const silent = this.slots.find((slot) => slot.end + this.tail <= time);
    if (silent) return silent;
    if (this.slots.length < this.limit) {
      const slot = { voice: this.makeVoice(), id: -1, pitch, start: time, end: time };
      this.slots.push(slot);
      return slot;
    }
    let faintest: Slot<Note> | undefined;
    for (const slot of this.slots) {
      if (time - slot.start < SHORTEST_TURN) continue;
      if (!faintest || isFainter(slot, faintest)) faintest = slot;
    }
    return faintest;
  }
}

/** The note released first, or of two held notes the older. */
function isFainter(slot: Slot<unknown>, other: Slot<unknown>): boolean {
  return slot.end === other.end ? slot.start < other.start : slot.end < other.end;
}
