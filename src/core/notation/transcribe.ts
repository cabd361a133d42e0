import { countBars, lastBarLine, ROUNDING } from '../offline/bars';
import type { Clip } from '../offline/clip';
import { InputError } from '../errors';
import { addBeams } from './beams';
import { addClefs } from './clefs';
import { findKey, markAccidentals, type Key } from './key';
import { gapsBetween, median, toLine, type Change } from './line';
import { spanAt, measuresOf, pulsesOf, type Pulsed } from './measures';
import { quantise, type Placed } from './quantise';
import { toBars } from './rhythm';
import { BEAT, runsOf, type Score, type Span } from './score';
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
  clip: Clip,
  lines: readonly Change[][],
  step: number,
  counts: readonly number[],
): { lines: Placed[][]; stretch: number } {
  const attempt = (stretch: number): { lines: Placed[][]; stretch: number; exact: boolean } => {
    const results = lines.map((line) => {
      const stretched = line.map(({ beat, pitches }) => ({ beat: beat * stretch, pitches }));
      refuseOver(countBars(clip.metres, line.at(-1)!.beat) * stretch - stretch, MAX_BARS, 'bars');
      return quantise(stretched, pulsesOf(measuresOf(clip, stretch)), counts);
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

/** The bars that begin before a tick. A key that changes within one takes the nearer bar line. */
function measuresBefore(clip: Clip, stretch: number, end: number): (Pulsed & { key: Key })[] {
  const measures: (Pulsed & { key: Key })[] = [];
  let key: Key | undefined;
  let next = 0;
  for (const measure of measuresOf(clip, stretch)) {
    if (measure.start >= end) break;
    const middle = (measure.start + measure.length / 2) / BEAT / stretch;
    for (; (clip.keys[next]?.beat ?? Infinity) < middle; next++) {
      key = findKey(clip.keys[next]!.key, clip.keys[next]!.scale);
    }
    measures.push({ ...measure, key: key! });
  }
  return measures;
}

function tempoMarks({ tempos }: Clip, measures: Span[], stretch: number): Map<number, number> {
  const marks = new Map<number, number>();
  let marked = -Infinity;
  let index = 0;
  for (const [bar, { start }] of measures.entries()) {
    while ((tempos[index + 1]?.beat ?? Infinity) * stretch <= start / BEAT) index++;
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
  const end = lastBarLine(clip);
  // The last step's ratchet may run past the bar line, and gets no bar of its own.
  const byPart = clip.notes
    .filter((note) => (note.written ?? note).beat < end - ROUNDING)
    .sort((a, b) => a.part - b.part);
  if (byPart.length === 0) throw new InputError('there are no notes to write as a score');

  const parts = runsOf(byPart, ({ part }) => part);
  const played = parts.map((notes) => toLine(notes, end));
  const steps = played.map((line, index) =>
    fastestStep(
      line,
      parts[index]!.every(({ written }) => written),
      end,
    ),
  );
  const { lines, stretch } = placeLines(clip, played, Math.min(...steps), counts);
  refuseOver(
    countBars(clip.metres, Math.min(end, clip.beats)) * stretch - stretch,
    MAX_BARS,
    'bars',
  );
  const measures = measuresBefore(
    clip,
    stretch,
    Math.max(
      (Math.min(end, clip.beats) * stretch - ROUNDING) * BEAT,
      ...lines.map((line) => line.at(-1)!.tick),
    ),
  );
  refuseOver(measures.length, MAX_BARS, 'bars');

  const staves = lines.map((line, index) => {
    const bars = toBars(spellLine(line, measures), measures, counts);
    const entries = addClefs(bars.flatMap((bar, at) => addBeams(bar, measures[at]!)));
    const { part } = parts[index]![0]!;
    return {
      part,
      name: `Part ${part + 1}`,
      bars: runsOf(entries, ({ start }) => spanAt(measures, start)).map((bar, at) =>
        markAccidentals(bar, measures[at]!.key),
      ),
    };
  });
  return {
    title: printable(clip.name),
    remark: stretch > 1 ? `Note values and tempo are ${stretch} times those played` : null,
    measures,
    tempos: tempoMarks(clip, measures, stretch),
    staves,
  };
}
