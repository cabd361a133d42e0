import { InputError } from '../../errors';
import { ChartError } from './words';

/** With its repeats played out. The longest text has room for this many chords. */
const MOST_BARS = 50_000;

interface Repeat<Bar> {
  readonly from: number;
  /** Of its opening sign, until it is closed. */
  readonly line?: number;
  /** What comes before the endings, once one has begun. */
  body?: readonly Bar[];
  ending?: { readonly from: number; readonly passes: readonly number[]; readonly line: number };
  /** The pass that the next ending must be for. */
  pass: number;
}

/** A chart's bars in the order of playing, which grows as its signs are read. */
export class Form<Bar> {
  readonly bars: Bar[] = [];
  private repeat: Repeat<Bar> = { from: 0, pass: 1 };
  /** A count is for the repeat that has just closed, or else for the phrase so far. */
  private closed: { readonly from: number; readonly to: number } | undefined;
  private phraseFrom = 0;

  add(bars: readonly Bar[], times = 1): void {
    if (this.bars.length + bars.length * times > MOST_BARS) {
      throw new InputError(`with its repeats the chart has more than ${MOST_BARS} bars`);
    }
    for (let time = 0; time < times; time++) for (const bar of bars) this.bars.push(bar);
    this.closed = undefined;
  }

  startPhrase(): void {
    this.phraseFrom = this.bars.length;
  }

  count(times: number): void {
    const { from, to } = this.closed ?? { from: this.phraseFrom, to: Infinity };
    const phrase = this.bars.slice(from, to);
    if (phrase.length === 0) throw new InputError(`there is nothing before "x${times}" to repeat`);
    if (times === 0) throw new InputError('"x0" would play nothing: take the chords out');
    const afterRepeat = this.closed !== undefined;
    this.bars.length = from;
    this.add(phrase, times);
    if (afterRepeat && this.repeat.line === undefined)
      this.repeat = { from: this.bars.length, pass: 1 };
    this.startPhrase();
  }

  open(line: number): void {
    this.finish();
    this.repeat = { from: this.bars.length, line, pass: 1 };
  }

  startEnding(passes: readonly number[], line: number): void {
    if (passes[0] === 1 && this.repeat.pass > 1) this.repeat = { from: this.repeat.from, pass: 1 };
    const { repeat } = this;
    if (repeat.ending) throw new InputError(`ending ${repeat.pass} needs a ":|" before the next`);
    if (passes.length === 0 || passes.some((pass, at) => pass !== repeat.pass + at)) {
      throw new InputError(`ending ${passes.join(', ')} stands where ending ${repeat.pass} should`);
    }
    repeat.body ??= this.bars.slice(repeat.from);
    repeat.ending = { from: this.bars.length, passes, line };
  }

  /** With no opening sign it goes back to the start, or to the end of the last repeat. */
  close(anotherEnding: boolean): void {
    const { repeat } = this;
    const { from, body, ending } = repeat;
    if (body && ending) {
      this.add([...body, ...this.bars.slice(ending.from)], ending.passes.length - 1);
      // A sign after the last ending only closes the whole.
      if (repeat.pass === 1 || anotherEnding) this.add(body);
      this.repeat = { from: this.bars.length, body, pass: repeat.pass + ending.passes.length };
      // A count after the endings is for the whole line, if the repeat began on it.
      if (from < this.phraseFrom) this.startPhrase();
      return;
    }
    const to = this.bars.length;
    if (to === from) throw new InputError('there is nothing before ":|" to repeat');
    this.add(this.bars.slice(from));
    this.repeat = { from: this.bars.length, pass: 1 };
    this.closed = { from, to };
  }

  finish(): void {
    const { line, ending, pass } = this.repeat;
    if (line !== undefined) throw new ChartError(line, 'the repeat that "|:" opens has no ":|"');
    if (ending && pass === 1) throw new ChartError(ending.line, 'the first ending has no ":|"');
  }
}
