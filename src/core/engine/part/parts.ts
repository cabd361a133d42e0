import type { Preset } from '../../preset/preset';
import { INSTANT, type Beats, type Ms } from '../due';
import type { Stroke } from '../events';
import type { BeatMap } from '../time';
import type { Arrival } from './late-chord';
import { Playhead, type PartView } from './playhead';

/** The parts of the preset that is playing, and the preset that waits to follow it. */
export class Parts {
  private playheads: Playhead[] = [];
  private pads: readonly number[] = [];
  /** Waits for its beat: a `whole` new preset, or new patterns in the one that is playing. */
  private changeover: { preset: Preset; whole: boolean; beat: Beats } | undefined;

  constructor(
    public preset: Preset,
    private readonly timeline: BeatMap,
    private readonly strike: (part: number, stroke: Stroke, time: Ms) => void,
  ) {}

  get each(): readonly PartView[] {
    return this.playheads;
  }

  get eager(): boolean {
    return this.playheads.some((playhead) => playhead.eager);
  }

  get stepping(): boolean {
    return this.playheads.some((playhead) => playhead.stepping);
  }

  get nextStep(): Ms {
    let due: Ms = Infinity;
    for (const playhead of this.playheads) due = Math.min(due, playhead.due);
    return due;
  }

  get nextChangeover(): Ms {
    return this.changeover ? this.timeline.dueAt(this.changeover.beat) : Infinity;
  }

  get waiting(): Preset | undefined {
    return this.changeover?.preset;
  }

  configure(preset: Preset, now: Ms): void {
    this.preset = preset;
    this.playheads = preset.parts.map((part, i) => {
      const playhead = this.playheads[i] ?? new Playhead(i, part, preset, this.timeline);
      playhead.configure(part, preset, now);
      return playhead;
    });
    this.setThrows(this.pads);
  }

  /** The throw pads that are held, in the order pressed. */
  setThrows(pads: readonly number[]): void {
    this.pads = pads;
    const throws = pads.map((pad) => this.preset.throws[pad]!);
    this.playheads.forEach(({ arpeggio }, i) => {
      const own = throws.filter(({ part }) => part === null || part === i);
      arpeggio.setThrows(own.map(({ stage }) => stage));
    });
  }

  /** Returns what of the edit applies at once. New patterns may have to wait. */
  edit(preset: Preset, timing: 'step' | 'beat' | 'bar', now: Ms): Preset | undefined {
    if (this.changeover?.whole) return void (this.changeover.preset = preset);
    this.changeover = undefined;
    const playing = this.preset.parts;
    if (timing === 'step' || !this.stepping || playing.length !== preset.parts.length)
      return preset;
    if (preset.parts.every((part, i) => part.pattern === playing[i]!.pattern)) return preset;
    this.switchTo(preset, timing, now, false);
    const parts = preset.parts.map((part, i) => ({ ...part, pattern: playing[i]!.pattern }));
    return { ...preset, parts };
  }

  switchTo(preset: Preset, timing: 'beat' | 'bar' | Beats, now: Ms, whole = true): void {
    if (typeof timing === 'number') return void (this.changeover = { preset, whole, beat: timing });
    const at = this.timeline.beatAt(now);
    const { start, beats } = this.timeline.barAt(at);
    const nextBeat = Math.floor(at - start + INSTANT) + 1;
    const beat = start + (timing === 'bar' ? beats : Math.min(beats, nextBeat));
    this.changeover = { preset, whole, beat };
  }

  /** Returns the preset that was waiting, with the lines ready for it. */
  changeOver(): { preset: Preset; whole: boolean } | undefined {
    const waiting = this.changeover;
    if (!waiting) return undefined;
    this.changeover = undefined;
    this.playheads.forEach(({ arpeggio }, i) => {
      if (waiting.whole) arpeggio.rewind();
      else if (this.preset.parts[i]!.pattern !== waiting.preset.parts[i]!.pattern)
        arpeggio.restart();
    });
    return waiting;
  }

  /** Puts the parts that have a chord on the grid, if there is one, and takes the others off. */
  settle(moving: boolean, now: Ms, arrival?: Arrival): void {
    for (const playhead of this.playheads) {
      if (!playhead.eager || !moving) playhead.leave();
      else if (!playhead.stepping) playhead.join(now, arrival);
    }
  }

  /** The grid has gone or jumped. The lines go on from where they were, unless told otherwise. */
  relocate(lines?: 'restart' | 'rewind'): void {
    for (const playhead of this.playheads) {
      playhead.relocate();
      if (lines) playhead.arpeggio[lines]();
    }
  }

  skipTo(now: Ms): void {
    for (const playhead of this.playheads) playhead.skipTo(now);
  }

  /** Plays one step that is due at `time`. Returns whether its part goes on. */
  play(time: Ms, now: Ms, grace: Ms): boolean {
    const part = this.playheads.findIndex(({ due }) => due <= time + INSTANT);
    const playhead = this.playheads[part]!;
    const { due } = playhead;
    const stroke = playhead.play(now, grace);
    if (stroke) this.strike(part, stroke, due);
    return playhead.stepping;
  }
}
