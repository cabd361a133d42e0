import type { Clip } from '../offline/clip';
import { InputError } from '../errors';
import { BEATS_PER_BAR } from '../preset/controls';
import { addBeams } from './beams';
import { addClefs } from './clefs';
import { findKey, markAccidentals } from './key';
import { gapsBetween, median, toLine, type Change } from './line';
import { quantise, type Placed } from './quantise';
import { toBars } from './rhythm';
import { BAR, runsOf, type Score } from './score';
import { spellLine } from './spelling';
import { ALL_TUPLETS } from './tuplets';

/** Ten minutes of four parts in sixteenths at 240 BPM are 38,400 notes and 600 bars. */
const MAX_NOTES = 40_000;
const MAX_BARS = 4_000;
/** In beats: a 128th triplet, and a 128th. */
const SHORTEST_EXACT_STEP = 1 / 48;
const SHORTEST_STEP = 1 / 32;
/** In beats: dotted 128ths and fast ratchets, which may fall between 128ths, are below this. */
const FAST_STEP = 1 / 16;
const ROUNDING = 1e-6;
/** A followed clock wavers, so a smaller change in BPM gets no new tempo mark. */
const TEMPO_CHANGE = 2;

function refuseOver(count: number, limit: number, unit: string): void {
  if (count <= limit) return;
  const [found, most] = [count, limit].map((each) => each.toLocaleString('en'));
  throw new InputError(
    `this is ${found} ${unit} long, and a score holds at most ${most}: export less of it, or as MIDI`,
  );
}

/** The step that decides whether a part is too fast to write, in beats. */
function fastestStep(line: readonly Change[], written: boolean, end: number): number {
  const gaps = gapsBetween(line);
  if (written) {
    // The last bar line may have cut the last note short.
    const cut = gaps.length > 1 && Math.abs(line.at(-1)!.beat - end) < ROUNDING;
    return (cut ? gaps.slice(0, -1) : gaps).reduce((a, b) => Math.min(a, b));
  }
  // In a take the typical step counts, so that one stumble does not change how all of it reads.
  return median(gapsBetween(line.filter(({ pitches }) => pitches.length > 0))) ?? gaps.at(-1)!;
}

/** Places the lines on ticks. Notes too fast to write are written `stretch` times as long. */
function placeLines(
  lines: readonly Change[][],
  step: number,
  counts: readonly number[],
): { lines: Placed[][]; stretch: number } {
  const attempt = (stretch: number): { lines: Placed[][]; stretch: number; exact: boolean } => {
    const results = lines.map((line) => {
      const stretched = line.map(({ beat, pitches }) => ({ beat: beat * stretch, pitches }));
      refuseOver(Math.floor(stretched.at(-1)!.beat / BEATS_PER_BAR), MAX_BARS, 'bars');
      return quantise(stretched, counts);
    });
    const exact = results.every((result) => result.exact);
    return { lines: results.map(({ placed }) => placed), stretch, exact };
  };
  const toReach = (shortest: number): number =>
    2 ** Math.max(0, Math.ceil(Math.log2(shortest / Math.max(step, ROUNDING)) - ROUNDING));

  const least = attempt(toReach(SHORTEST_EXACT_STEP));
  if (least.exact || step * least.stretch >= FAST_STEP) return least;
  const doubled = attempt(2 * least.stretch);
  return doubled.exact || least.stretch < toReach(SHORTEST_STEP) ? doubled : least;
}

function tempoMarks({ tempos }: Clip, barCount: number, stretch: number): Map<number, number> {
  const marks = new Map<number, number>();
  let marked = -Infinity;
  let index = 0;
  for (let bar = 0; bar < barCount; bar++) {
    while ((tempos[index + 1]?.beat ?? Infinity) * stretch <= bar * BEATS_PER_BAR) index++;
    const { bpm } = tempos[index]!;
    if (Math.abs(bpm - marked) < TEMPO_CHANGE) continue;
    marks.set(bar, Math.round(bpm * stretch));
    marked = bpm;
  }
  return marks;
}

/** XML cannot hold control characters or half a surrogate pair, even escaped. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]+/gu, ' ').trim();
}

/** Writes a clip down, a staff a part. `counts` are the tuplets that the format can hold. */
export function transcribe(clip: Clip, counts: readonly number[] = ALL_TUPLETS): Score {
  refuseOver(clip.notes.length, MAX_NOTES, 'notes');
  const lastBarLine = BEATS_PER_BAR * Math.ceil(clip.beats / BEATS_PER_BAR - ROUNDING);
  // The last step's ratchet may run past the bar line, and gets no bar of its own.
  const byPart = clip.notes
    .filter((note) => (note.written ?? note).beat < lastBarLine - ROUNDING)
    .sort((a, b) => a.part - b.part);
  if (byPart.length === 0) throw new InputError('there are no notes to write as a score');

  const parts = runsOf(byPart, ({ part }) => part);
  const played = parts.map((notes) => toLine(notes, lastBarLine));
  const steps = played.map((line, index) =>
    fastestStep(
      line,
      parts[index]!.every(({ written }) => written),
      lastBarLine,
    ),
  );
  const { lines, stretch } = placeLines(played, Math.min(...steps), counts);
  const barCount = Math.max(
    Math.ceil((clip.beats * stretch) / BEATS_PER_BAR - ROUNDING),
    ...lines.map((line) => Math.ceil(line.at(-1)!.tick / BAR)),
  );
  refuseOver(barCount, MAX_BARS, 'bars');

  const key = findKey(clip.key, clip.scale);
  const staves = lines.map((line, index) => {
    const bars = toBars(spellLine(line, key), barCount, counts);
    const entries = addClefs(bars.flatMap(addBeams));
    return {
      name: `Part ${parts[index]![0]!.part + 1}`,
      bars: runsOf(entries, ({ start }) => Math.floor(start / BAR)).map((bar) =>
        markAccidentals(bar, key),
      ),
    };
  });
  return {
    title: printable(clip.name),
    remark: stretch > 1 ? `Note values and tempo are ${stretch} times those played` : null,
    key,
    tempos: tempoMarks(clip, barCount, stretch),
    staves,
  };
}
