import { modulo } from '../../numbers';
import { INSTANT, type Beats } from '../due';
import type { Cue } from '../events';
import { cueFrom, heldBefore, unpack, type CueSheet } from './cue-sheet';
import { NOTE_ON, kindOf, type Bytes } from '../midi';

/** Plays the keys of a file or progression in time with the song. */
export class ChordLoop {
  /** The beat at which the current round began. */
  private origin = 0;
  private next = 0;
  /** How many cues have been taken. */
  taken = 0;
  private press: Beats | undefined;

  constructor(
    readonly sheet: CueSheet,
    private readonly once: boolean,
  ) {}

  get nextBeat(): Beats {
    return this.origin + (this.sheet.cueBeats[this.next] ?? Infinity);
  }

  get nextPress(): Beats {
    if (this.press !== undefined) return this.press;
    const end = this.nextBeat + this.sheet.beats;
    for (const { beat, bytes } of this.ahead()) {
      if (kindOf(bytes) === NOTE_ON) return (this.press = beat);
      if (beat > end) break;
    }
    return (this.press = Infinity);
  }

  placeOf(beat: Beats): Beats {
    return modulo(Math.max(0, beat) - this.origin, this.sheet.beats);
  }

  take(): Bytes {
    const bytes = unpack(this.sheet.messages[this.next]!);
    this.taken++;
    if (kindOf(bytes) === NOTE_ON) this.press = undefined;
    this.goTo(this.next + 1);
    return bytes;
  }

  /** The cues from the next on, round and round, with their beats. */
  *ahead(): Generator<Cue> {
    const { messages, cueBeats, beats } = this.sheet;
    for (
      let cue = this.next;
      messages.length > 0 && !(this.once && cue >= messages.length);
      cue++
    ) {
      const at = cue % messages.length;
      const beat = this.origin + Math.floor(cue / messages.length) * beats + cueBeats[at]!;
      yield { beat, bytes: unpack(messages[at]!) };
    }
  }

  /** The beat of the last press still to come up to `beat`: a file's future is known. */
  lastPressBy(beat: Beats): Beats {
    const { sheet, origin } = this;
    let last = cueFrom(sheet, beat - origin + INSTANT) - 1;
    while (last >= this.next && kindOf(unpack(sheet.messages[last]!)) !== NOTE_ON) last--;
    return last < this.next ? -Infinity : origin + sheet.cueBeats[last]!;
  }

  /** Goes to a beat of a loop that began at `start`. Returns the cues that still hold there. */
  locate(beat: Beats, start: Beats): Bytes[] {
    const { beats } = this.sheet;
    this.origin = start + Math.max(0, Math.floor((beat - start) / beats + INSTANT)) * beats;
    const cue = cueFrom(this.sheet, beat - this.origin - INSTANT);
    this.press = undefined;
    this.goTo(cue);
    return heldBefore(this.sheet, cue);
  }

  private goTo(cue: number): void {
    const wraps = cue === this.sheet.messages.length && !this.once;
    this.next = wraps ? 0 : cue;
    if (wraps) this.origin += this.sheet.beats;
  }
}
