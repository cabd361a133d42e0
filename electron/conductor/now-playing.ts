import type { Preset } from '../../src/core/preset/preset';
import type { ClockHandle } from './clock-handle';
import { withHolds, type Editor } from './editor';
import { SAMPLE_VELOCITY, sampleChord } from '../../src/core/theory/sample-chord';

const AUDITION_KEYS = 'audition';

interface Audition {
  readonly id: string;
  /** The connection that asked for it. */
  readonly owner: string;
  readonly ownChord: boolean;
}

/** What the clock thread is playing: the open preset or one on audition. */
export class NowPlaying {
  audition: Audition | null = null;
  private chord: readonly number[] = [];

  constructor(
    private readonly clock: ClockHandle,
    private readonly editor: Editor,
  ) {}

  /** Call when the status has changed. Returns the player's keys, which an audition's are not. */
  noteChord(): readonly number[] {
    this.chord = [...new Set(this.clock.status.parts.flatMap((part) => part.chord))];
    return this.audition?.ownChord ? [] : this.chord;
  }

  /** Sends the open preset to the clock thread, which ends an audition. */
  play(how: 'edit' | 'switch'): void {
    const type = this.audition ? 'switch' : how;
    this.liftOwnChord();
    this.audition = null;
    this.clock.send({ type, preset: this.editor.preset });
  }

  /**
   * Keeps hold on where the player has turned it on or a chord is latched, so that the chord
   * carries over into `preset`. An idle hold that came with the old preset goes with it.
   */
  carryHold(preset: Preset): Preset {
    const { preset: open, origin } = this.editor;
    const chords = this.audition?.ownChord ? [] : this.clock.status.parts;
    const carried = open.parts.map(
      ({ hold }, at) =>
        hold && (!origin.saved.parts[at]?.hold || Boolean(chords[at]?.chord.length)),
    );
    if (!carried.includes(true)) return preset;
    // Where the parts that hold are gone, those that are left take the chord over.
    const survives = carried.slice(0, preset.parts.length).includes(true);
    return withHolds(preset, (at) => (survives && carried[at] === false ? undefined : true));
  }

  startAudition(id: string, preset: Preset, owner: string): void {
    const ownChord = this.audition?.ownChord || this.chord.length === 0;
    const heard = ownChord ? withHolds(preset, () => false) : this.carryHold(preset);
    this.liftOwnChord();
    this.audition = { id, owner, ownChord };
    this.clock.send({ type: 'switch', preset: heard });
    if (!ownChord) return;
    const pitches = sampleChord(preset);
    this.clock.send({ type: 'keys', source: AUDITION_KEYS, pitches, velocity: SAMPLE_VELOCITY });
  }

  endAudition(): void {
    if (this.audition) this.play('switch');
  }

  private liftOwnChord(): void {
    if (!this.audition?.ownChord) return;
    this.clock.send({ type: 'lift', source: AUDITION_KEYS, forget: true });
    // The status that says so is still on its way.
    this.chord = [];
  }
}
