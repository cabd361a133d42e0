import { ROUNDING, SIXTEENTH } from './bars';
import type { Clip, ClipNote } from './clip';

interface Timed {
  readonly beat: number;
}

type Lasting = Pick<ClipNote, 'beat' | 'length'>;

/** The part of a clip between two of its bar lines, moved to beat 0. */
export function sliceClip(clip: Clip, from: number, to: number): Clip {
  const before = ({ beat }: Timed): boolean => beat < to - ROUNDING;
  const cut = ({ beat, length }: Lasting): Lasting => ({
    beat: Math.max(0, beat - from),
    length: Math.min(length, to - beat) - Math.max(0, from - beat),
  });
  // A note that rings well into the first bar is struck again there.
  const heard = ({ beat, length }: ClipNote): boolean =>
    beat > from - ROUNDING || beat + length > from + SIXTEENTH;

  /** Of each kind's values before the first bar, the last still holds. */
  function carry<Mark extends Timed>(
    marks: readonly Mark[],
    kindOf?: (mark: Mark) => string,
  ): Mark[] {
    const early = ({ beat }: Timed): boolean => beat < from + ROUNDING;
    const holding = new Map(marks.filter(early).map((mark) => [kindOf?.(mark), mark]));
    return [...holding.values(), ...marks.filter((mark) => !early(mark) && before(mark))].map(
      (mark) => ({ ...mark, beat: early(mark) ? 0 : mark.beat - from }),
    );
  }

  return {
    name: clip.name,
    beats: to - from,
    tempos: carry(clip.tempos),
    metres: carry(clip.metres),
    keys: carry(clip.keys),
    notes: clip.notes
      .filter((note) => heard(note) && before(note) && before(note.written ?? note))
      .map((note) => ({ ...note, ...cut(note), written: note.written && cut(note.written) })),
    controllers: carry(clip.controllers, (each) =>
      [each.part, each.channel, each.controller].join(),
    ),
    expression: carry(clip.expression, (each) => [each.channel, each.message].join()),
  };
}
