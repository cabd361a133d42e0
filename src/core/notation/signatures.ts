import * as Vex from 'vexflow/bravura';
import { metreName } from '../theory/metre';
import { spanAt } from './measures';
import { changesAt, type Score } from './score';

const MAJOR_KEYS = 'Cb Gb Db Ab Eb Bb F C G D A E B F# C#'.split(' ');
const BARE = { space_above_staff_ln: 0, right_bar: false };

function addKey(stave: Vex.Stave, { measures }: Score, bar: number, cancels: boolean): void {
  const [before, key] = [bar - 1, bar].map((at) => MAJOR_KEYS[(measures[at]?.key.fifths ?? 0) + 7]);
  stave.addKeySignature(key!, cancels && before !== key ? before : undefined);
}

/** The clef and signatures of a system that begins at a tick. */
export function openingStave(score: Score, tick: number, clef: string, left: number): Vex.Stave {
  const bar = spanAt(score.measures, tick);
  const { start, metre } = score.measures[bar]!;
  const stave = new Vex.Stave(left, 0, 0, BARE).addClef(clef);
  addKey(stave, score, bar, tick === start);
  if (tick === start && changesAt(score, bar).metre) stave.addTimeSignature(metreName(metre));
  return stave;
}

/** The signatures that change at a bar within a system, on a staff of no width. */
export function changeStave(score: Score, bar: number, clef: string): Vex.Stave | null {
  const { key, metre } = changesAt(score, bar);
  if (!key && !metre) return null;
  const stave = new Vex.Stave(0, 0, 0, { ...BARE, left_bar: false }).setClefLines(clef);
  if (key) addKey(stave, score, bar, true);
  return metre ? stave.addTimeSignature(metreName(metre)) : stave;
}
