import { nameChord } from '../chord-name';
import type { Tonality } from '../scale';
import { BarWriter, type WrittenBar, type WrittenChord } from './bars';
import { NO_CHORD, readNamed, type Naming } from './naming';
import { noticesOf } from './notices';
import { siftChart, type Sifted } from './sift';
import { ChartError, onLine } from './words';

const LONGEST_TITLE = 80;

/** What a chart may not change. */
export type Overruled = readonly ('metre' | 'key')[];

interface Chart {
  readonly title: string | undefined;
  /** In the order of writing, with any %. */
  readonly symbols: readonly string[];
  /** In the order of playing. */
  readonly bars: readonly WrittenBar[];
  readonly statesMetre: boolean;
  readonly statesKey: boolean;
  readonly notices: readonly string[];
}

/** `i VI III VII`: a minor tonic, and major chords on degrees that only minor has them on. */
function impliesMinor(symbols: readonly string[]): boolean {
  const has = (pattern: RegExp): boolean => symbols.some((symbol) => pattern.test(symbol));
  return (
    has(/^(i(?![iv°oø]|dim|sus|5)|I(m(?!a)|-))/) &&
    has(/^(III|VII?)(?![Im°oø-]|dim)|^(III|VII?)ma/) &&
    !has(/^I(?![IVm-])|^Ima/) &&
    // Whoever writes bVII counts from major, and means a plain VI.
    !has(/^b(III|VI)/i)
  );
}

function readChord(symbol: string, naming: Naming, tonality: Tonality): WrittenChord {
  const chord = readNamed(symbol, naming, tonality)!;
  if (NO_CHORD.test(symbol)) return { ...chord, name: 'N.C.' };
  const inLetters = naming === 'letters' && !/^[b#♮]?[IViv]/.test(symbol);
  const name = inLetters
    ? symbol.replace(/^.|\/[a-g](?=[#b]?$)/g, (letter) => letter.toUpperCase())
    : nameChord(chord.pitches, tonality, chord.slash ? undefined : chord.pitches[0]);
  return { ...chord, name };
}

/** Plays the chart's lines into bars, with the repeats that its headings ask for. */
function writeBars(entries: readonly Sifted[], writer: BarWriter, notices: string[]): void {
  const { form } = writer;
  const music = entries.filter((entry) => entry.kind === 'marks');
  let written = 0;
  let section = { from: 0, times: 1, chorus: false, line: 0 };
  let chorus: WrittenBar[] = [];

  function startSection(line: number, times = 1, isChorus = false): void {
    if (section.times > 1 || section.chorus) {
      const bars = form.bars.slice(section.from);
      if (section.chorus && bars.length > 0) chorus = bars;
      if (bars.length > 0) onLine(section.line, () => form.add(bars, section.times - 1));
      else if (section.times > 1) notices.push(`Line ${section.line} has no chords to repeat`);
    }
    section = { from: form.bars.length, times, chorus: isChorus, line };
  }

  function take(entry: Sifted): void {
    if (entry.kind === 'marks') writer.write(entry.marks, entry.line, music[++written]?.marks);
    else if (entry.kind === 'metre') writer.metre = entry.text;
    else if (entry.kind === 'key') writer.tonality = entry.tonality;
    else if (entry.kind === 'gap' && !section.chorus) startSection(entry.line);
    else if (entry.kind === 'chorus') {
      if (chorus.length === 0) notices.push(`Line ${entry.line} has no chorus before it to play`);
      form.add(chorus);
    } else if (entry.kind === 'section' && !(section.chorus && entry.chorus === undefined)) {
      startSection(entry.line, entry.times, entry.chorus);
    }
  }

  for (const entry of entries) onLine(entry.line, () => take(entry));
  startSection(0);
  form.finish();
}

function without(entries: readonly Sifted[], overruled: Overruled): Sifted[] {
  const stands = ({ kind }: { kind: string }): boolean => !overruled.some((each) => each === kind);
  return entries
    .filter(stands)
    .map((entry) =>
      entry.kind === 'marks' ? { ...entry, marks: entry.marks.filter(stands) } : entry,
    );
}

function read(text: string, metre: string, tonality: Tonality, overruled: Overruled): Chart {
  const { entries: written, naming } = siftChart(text);
  const entries = without(written, overruled);
  const marks = entries.flatMap((entry) => (entry.kind === 'marks' ? entry.marks : []));
  const symbols = marks.flatMap((mark) =>
    mark.kind === 'chord' ? mark.text : mark.kind === 'simile' ? '%' : [],
  );
  const notices: string[] = [];
  const minor = impliesMinor(symbols);
  const known = new Map<string, WrittenChord>();
  const writer = new BarWriter(metre, tonality, (symbol, { key, scale }) => {
    const parallel = minor && scale.startsWith('major');
    if (parallel) notices.push(`The numerals are read in ${key} minor, since their tonic is minor`);
    const name = `${key} ${scale} ${symbol}`;
    if (!known.has(name)) {
      known.set(name, readChord(symbol, naming, { key, scale: parallel ? 'minor' : scale }));
    }
    // A copy, because a chord that is written twice is struck twice.
    return { ...known.get(name)! };
  });
  writeBars(entries, writer, notices);
  return {
    title: entries
      .flatMap((entry) => (entry.kind === 'title' ? entry.text : []))
      .at(0)
      ?.slice(0, LONGEST_TITLE),
    symbols,
    bars: writer.form.bars,
    statesMetre: [...entries, ...marks].some(({ kind }) => kind === 'metre'),
    statesKey: entries.some(({ kind }) => kind === 'key'),
    notices: noticesOf(entries, naming, writer.crowded, notices),
  };
}

/** Reads a chart in a metre and key, which it may change. A text of one line needs no line number. */
export function readChart(
  text: string,
  metre: string,
  tonality: Tonality,
  overruled: Overruled = [],
): Chart {
  try {
    return read(text, metre, tonality, overruled);
  } catch (error) {
    if (!(error instanceof ChartError) || !/[\r\n]/.test(text.trim())) throw error;
    throw new ChartError(error.line, `line ${error.line}: ${error.message}`);
  }
}
