import { InputError } from '../../errors';
import type { SpeltChord } from '../chord-symbol';
import { metreName, parseMetre } from '../metre';
import type { Tonality } from '../scale';
import { Form } from './form';
import type { Mark } from './marks';
import { fillsBar, overfillsBar, shareBar } from './share';

export interface WrittenChord extends SpeltChord {
  readonly name: string;
}

export interface WrittenBar {
  readonly metre: string;
  readonly tonality: Tonality;
  /** A chord that slashes lengthen is the same object in each of their places. */
  readonly places: readonly WrittenChord[];
  readonly lengths: readonly number[];
}

type Place = Extract<Mark, { kind: 'chord' | 'word' | 'beat' | 'simile' }>;

const isPlace = (mark: Mark): mark is Place => ['chord', 'beat', 'simile'].includes(mark.kind);
const isBeat = ({ kind }: Mark): boolean => kind === 'beat';

/** `C / E` may be C/E, unless some other slash shows that they count beats. */
function refuseBassOrBeat(places: readonly Place[]): void {
  const couldBeBass = (at: number): boolean => {
    const [before, slash, after] = [places[at - 1], places[at]!, places[at + 1]];
    if (before?.kind !== 'chord' || after?.kind !== 'chord' || slash.kind !== 'beat') return false;
    return slash.text === '/' && /^([A-H1-7]|do|re|mi|fa|sol|la|si)[#b]?$/i.test(after.text);
  };
  const slashes = places.flatMap((place, at) => (isBeat(place) ? at : []));
  const before = places[slashes[0]! - 1];
  if (before?.kind !== 'chord' || !slashes.every(couldBeBass)) return;
  throw new InputError(
    `the "/" after ${before.text} could mark a bass note or a repeat: write a bass like C/E, and beats like | C / E / |`,
  );
}

/** Makes bars of one line of marks after another. */
export class BarWriter {
  readonly form = new Form<WrittenBar>();
  /** The lines with a bar of more chords than beats. */
  readonly crowded = new Set<number>();
  private line = 0;
  /** %% stands for two bars, and the second is left empty. */
  private owed = false;

  constructor(
    public metre: string,
    public tonality: Tonality,
    private readonly readChord: (symbol: string, tonality: Tonality) => WrittenChord,
  ) {}

  /** `next` is the line after, where another ending may begin. */
  write(written: readonly Mark[], line: number, next: readonly Mark[] = []): void {
    const { form } = this;
    const marks = countsAfterRepeats(written);
    const barred = marks.some(({ kind }) => kind === 'barline');
    if (!barred && marks.every(isBeat)) return;
    if (marks.some(isPlace)) form.startPhrase();
    this.line = line;
    let places: Place[] = [];
    const flush = (): void => {
      if (places.length > 0) this[barred ? 'writeBar' : 'writeUnbarred'](places);
      places = [];
    };

    marks.forEach((mark, at) => {
      if (isPlace(mark)) return void places.push(mark);
      if (mark.kind === 'doubt') throw new InputError(mark.cause);
      flush();
      if (mark.kind === 'metre') this.metre = metreName(parseMetre(mark.text));
      else if (mark.kind === 'ending') form.startEnding(mark.passes, line);
      else if (mark.kind === 'group') form.startPhrase();
      else if (mark.kind === 'count') form.count(mark.times);
      else if (mark.kind === 'barline') {
        const before = marks[at - 1];
        const after = [...marks.slice(at + 1, at + 4), ...next.slice(0, 2)];
        const ending = after.find(({ kind }) => kind !== 'barline')?.kind === 'ending';
        // In ":| |:" and ":| |2." the gap is only a gap.
        const parts = before?.kind === 'barline' && before.closes && (mark.opens || ending);
        if (before?.kind === 'barline' && !parts && form.bars.length > 0) this.writeBar([]);
        if (mark.closes) form.close(ending);
        if (mark.opens) form.open(line);
      }
    });
    flush();
  }

  private writeBar(places: readonly Place[]): void {
    const { owed, metre } = this;
    this.owed = false;
    if (owed && places.every(isBeat)) return;
    const [first = { kind: 'simile', bars: 1 } as const] = places;
    if (first.kind === 'simile' && places.slice(1).every(isBeat)) {
      this.owed = first.bars === 2;
      return this.repeatBars(first.bars);
    }
    if (!fillsBar(places.length, metre)) refuseBassOrBeat(places);
    if (overfillsBar(places.length, metre)) {
      if (places.some(isBeat)) {
        throw new InputError(
          `a bar has ${places.length} beats, too many for ${metre}: a chord is one, and each slash or dot one more. {time: 6/8} sets another metre`,
        );
      }
      this.crowded.add(this.line);
    }
    this.addBar(this.chordsOf(places));
  }

  /** A bar a chord. Where there are slashes, a beat a chord, and the beats run on into bars. */
  private writeUnbarred(written: readonly Place[]): void {
    // Dots that only trail off the line are no beats.
    const end = written.findLastIndex((place) => place.kind !== 'beat' || place.text !== '.') + 1;
    const places = written.slice(0, end).some(isBeat) ? written : written.slice(0, end);
    if (!places.some(isBeat)) {
      for (const place of places) {
        if (place.kind === 'simile') this.repeatBars(place.bars);
        else this.addBar(this.chordsOf([place]));
      }
      return;
    }
    refuseBassOrBeat(places);
    const { count } = parseMetre(this.metre);
    const over = places.length % count;
    const lastBar = places.slice(places.length - over);
    if (over > 0 && (isBeat(lastBar[0]!) || !lastBar.slice(1).every(isBeat))) {
      throw new InputError(
        `the chords and slashes make ${places.length} beats, which are not whole bars of ${this.metre}: add bar lines`,
      );
    }
    for (let at = 0; at < places.length; at += count) {
      this.addBar(this.chordsOf(places.slice(at, at + count)));
    }
  }

  private chordsOf(places: readonly Place[]): WrittenChord[] {
    let chord = this.form.bars.at(-1)?.places.at(-1);
    return places.map((place) => {
      if (place.kind === 'chord') chord = this.readChord(place.text, this.tonality);
      if (!chord) throw new InputError('a slash, a dot or % needs a chord before it');
      return chord;
    });
  }

  private repeatBars(count: number): void {
    const bars = this.form.bars.slice(-count);
    if (bars.length < count) throw new InputError(`"${'%'.repeat(count)}" has no bar before it`);
    for (const { places } of bars) this.addBar(places);
  }

  private addBar(places: readonly WrittenChord[]): void {
    const { metre, tonality } = this;
    this.form.add([{ metre, tonality, places, lengths: shareBar(places, metre) }]);
  }
}

/** `x3 :|` means what `:| x3` does. */
function countsAfterRepeats(written: readonly Mark[]): Mark[] {
  const marks = [...written];
  for (let at = marks.length - 1; at > 0; at--) {
    const [count, sign] = [marks[at - 1]!, marks[at]!];
    if (count.kind === 'count' && sign.kind === 'barline' && sign.closes) {
      marks.splice(at - 1, 2, sign, count);
    }
  }
  return marks;
}
