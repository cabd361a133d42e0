import { barLineFrom } from '../../src/core/offline/bars';
import type { Clip } from '../../src/core/offline/clip';
import { renderClip } from '../../src/core/offline/render';
import { findStyle } from '../../src/core/pattern/styles';
import { newPart, newPreset } from '../../src/core/preset/preset';

export const DM7 = [62, 65, 69, 72];

/** A name that means something in LilyPond, Scheme, XML and HTML. */
export const AWKWARD_NAME = `"A" \\ & <b>x</b> ]]> #(+ 1 2) $x %{ } &amp; 'é' \\"`;

/** Plays parts through the engine. A part is its controls, with a `style` or a `pattern`. */
export function play(parts, { chord = DM7, steps = undefined, ...song } = {}): Clip {
  const preset = newPreset({
    ...song,
    parts: [parts]
      .flat()
      .map((part) => newPart({ pattern: findStyle(part.style ?? 'up').pattern, ...part })),
  });
  return renderClip(preset, { chord: chord.map((pitch) => ({ pitch, velocity: 100 })) }, { steps });
}

/** The clip as a take has it, knowing only when its notes sounded. */
export function asTake(clip: Clip): Clip {
  const notes = clip.notes.map((note) => ({ ...note, written: undefined }));
  return { ...clip, beats: barLineFrom(clip.metres, clip.beats), notes };
}

export interface Heard {
  beat: number;
  length: number;
  pitch: number;
}

export const inOrder = (notes: Heard[]): Heard[] =>
  notes.toSorted((a, b) =>
    Math.abs(a.beat - b.beat) > 1e-6 ? a.beat - b.beat : a.pitch - b.pitch,
  );

/** The notes of each part that plays, where the engine says that they are written. */
export function writtenParts({ notes }: Clip): Heard[][] {
  return [0, 1, 2, 3]
    .map((part) => notes.filter((note) => note.part === part))
    .filter((own) => own.length > 0)
    .map((own) =>
      inOrder(own.map(({ pitch, beat, length, written }) => ({ pitch, beat, length, ...written }))),
    );
}
