import type { Preset } from '../preset/preset';
import { isSilenced } from '../preset/silence';
import { Arpeggio } from '../engine/part';
import { INSTANT, reachOfStep } from '../engine/due';
import type { NoteOn, Place } from '../engine/events';
import { swung } from '../engine/time';
import { retriggers } from '../engine/part';

/** Within what a pattern remembers, so that the next forecast can start from behind this one. */
const MOST_STEPS = 120;

/** Plays on from a part's place with the engine's own arpeggio, away from the clock thread. */
export class Forecast {
  private readonly arpeggios: Arpeggio[] = [];

  /** The notes of the next `ms`, on the loop's coming chords, if all else stays as it is. */
  ahead(preset: Preset, index: number, place: Place, ms: number): NoteOn[] {
    const part = preset.parts[index];
    if (!part || isSilenced(part, preset.parts)) return [];
    const arpeggio = (this.arpeggios[index] ??= new Arpeggio(index, part, preset));
    arpeggio.configure(part, preset);
    arpeggio.resume(place);

    const timeOf = (step: number): number =>
      place.gridStart + swung(step, part.swing, place.swingSteps) * place.stepTime;
    const { stepBeats: beats, startBeat } = place;
    const beatOf = (time: number): number =>
      startBeat + ((time - place.gridStart) / place.stepTime) * beats;
    const { bar } = place;
    const barNumberAt = (beat: number): number =>
      bar.number + Math.floor((beat - bar.start) / bar.beats + INSTANT);
    const coming = [...(place.coming ?? [])];
    let silentFrom = Infinity;
    const steps = Math.min(MOST_STEPS, Math.ceil(ms / place.stepTime));
    const { channel, sound } = part;
    const voice = { kind: 'on', id: 0, part: index, channel, sound, bar } as const;
    const notes: NoteOn[] = [];
    let tied: NoteOn[] = [];
    for (let step = place.step; step < place.step + steps; step++) {
      const beat = startBeat + step * beats;
      const time = timeOf(step);
      const reach = beatOf(time + reachOfStep(place.stepTime)) + INSTANT;
      for (; coming.length > 0 && coming[0]!.beat <= reach; coming.shift()) {
        const { beat: at, chord, press } = coming[0]!;
        if (at - silentFrom > INSTANT && silentFrom < beat - INSTANT) arpeggio.restart();
        silentFrom = chord.length === 0 ? Math.min(silentFrom, at) : Infinity;
        arpeggio.setChord(chord);
        if (press) arpeggio.pressed(press === 'first');
      }
      if (silentFrom < Infinity) continue;
      if (retriggers(part, beat - beats, beat, barNumberAt)) arpeggio.restart();
      const duration = timeOf(step + 1) - time;
      const { strikes, tie } = arpeggio.play({ time, duration, beat, beats });
      if (tie) tied = tied.map((note) => ({ ...note, duration: tie.end - note.time }));
      if (!tie?.again) notes.push(...tied.splice(0));
      for (const strike of strikes) {
        const { pitch, velocity, duration } = strike;
        const at = beatOf(strike.time);
        const note = { ...voice, pitch, velocity, time: strike.time, beat: at, duration };
        (strike.tied ? tied : notes).push(note);
      }
    }
    return [...notes, ...tied].sort((a, b) => a.time - b.time);
  }
}
