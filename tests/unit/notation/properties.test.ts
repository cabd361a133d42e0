import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { engrave } from '../../../src/core/notation/engrave';
import { writeMusicXml } from '../../../src/core/notation/musicxml';
import { writeTinyNotation } from '../../../src/core/notation/tiny-notation';
import { transcribe } from '../../../src/core/notation/transcribe';
import { lastBarLine } from '../../../src/core/offline/bars';
import { STYLES } from '../../../src/core/pattern/styles';
import { RATE_BEATS, SONG_PARAMS } from '../../../src/core/preset/controls';
import { asTake, play, writtenParts } from '../../support/scores';
import { beatsOfEntry, inTicks, readMusicXml, readScore, readTinyNotation } from './read';

const RATES = [...RATE_BEATS.keys()];
const USUAL_METRES = '4/4 4/4 3/4 2/2 3/2 5/4 3/8 5/8 6/8 7/8 12/8'.split(' ');
const METRES = [...USUAL_METRES, ...'1/4 1/8 7/16 9/16 13/32 5/64 2/1'.split(' ')];

const lane = (...values) => fc.array(fc.constantFrom(...values), { minLength: 1, maxLength: 7 });
const song = fc.record({
  key: fc.constantFrom(...SONG_PARAMS.key.choices),
  scale: fc.constantFrom(...SONG_PARAMS.scale.choices),
  bpm: fc.integer({ min: 40, max: 240 }),
  chord: fc.uniqueArray(fc.integer({ min: 30, max: 100 }), { minLength: 1, maxLength: 6 }),
  steps: fc.integer({ min: 1, max: 24 }),
});
const part = (rates, ratchets, styles = STYLES.map(({ id }) => id)) =>
  fc.record({
    style: fc.constantFrom(...styles),
    rate: fc.constantFrom(...rates),
    freeRate: fc.integer({ min: 10, max: 1000 }),
    gate: fc.integer({ min: 1, max: 200 }),
    swing: fc.integer({ min: 50, max: 75 }),
    strum: fc.integer({ min: -50, max: 50 }),
    humanizeTime: fc.integer({ min: 0, max: 50 }),
    lanes: fc.record({ trigger: lane(1, 1, 1, 0, 2), ratchet: lane(...ratchets) }),
  });
const clips = (parts, metres = METRES) =>
  fc
    .tuple(parts, song, fc.constantFrom(...metres))
    .map(([parts, song, metre]) => ({ ...play(parts, song), metres: [{ beat: 0, metre }] }))
    .filter(({ notes }) => notes.length > 0);

const check = (arbitrary, numRuns, predicate) =>
  fc.assert(fc.property(arbitrary, predicate), { seed: 6, numRuns });

const stretchOf = ({ remark }) => Number(/\d+/.exec(remark ?? '1')[0]);

function expectFullBars({ staves, measures }) {
  for (const { bars } of staves) {
    expect(bars).toHaveLength(measures.length);
    bars.forEach((bar, at) => {
      const { count, unit } = measures[at].metre;
      if (bar[0].barRest) return expect(bar).toHaveLength(1);
      expect(bar.map(beatsOfEntry).reduce((a, b) => a + b)).toBeCloseTo((4 * count) / unit, 9);
    });
  }
}

function expectExact(clip) {
  const score = transcribe(clip);
  const times = stretchOf(score);
  const end = lastBarLine(clip);
  const stretched = (note) => ({
    ...note,
    beat: note.beat * times,
    length: Math.min(note.length, end - note.beat) * times,
  });
  expectFullBars(score);
  expect(readScore(score).map(inTicks)).toEqual(
    writtenParts(clip).map((notes) => inTicks(notes.map(stretched))),
  );
}

describe('a score holds the pitch, onset and length of every note', () => {
  it.each(RATES)('at %s', (rate) => {
    expectExact(play({ rate }, { steps: 50 }));
    check(clips(part([rate], [1]), USUAL_METRES), 12, expectExact);
  });

  it('with any ratchets on straight steps', () => {
    const rates = ['1/1', '1/2', '1/4', '1/8', '1/16'];
    check(clips(part(rates, [1, 1, 2, 3, 4, 5, 6, 7, 8]), USUAL_METRES), 100, expectExact);
  });

  it('in several parts', () => {
    const rates = RATES.filter(
      (rate) => RATE_BEATS.get(rate) >= 1 / 8 && RATE_BEATS.get(rate) <= 1,
    );
    check(
      clips(fc.array(part(rates, [1, 1, 2]), { minLength: 2, maxLength: 4 }), USUAL_METRES),
      40,
      expectExact,
    );
  });
});

describe('whatever is played', () => {
  const anyPart = (styles = undefined) =>
    part([...RATES, ...Array(8).fill('free')], [1, 1, 1, 1, 2, 3, 4, 5, 6, 7, 8], styles);
  const pitches = (notes) => notes.map(({ pitch }) => pitch);

  it('every bar adds up, and the notes keep their order and stay near their onsets', () => {
    check(clips(anyPart()), 250, (clip) => {
      const score = transcribe(clip);
      const [heard] = readScore(score);
      const [played] = writtenParts(clip);
      expectFullBars(score);
      expect(pitches(heard)).toEqual(pitches(played));
      const errors = heard.map(({ beat }, at) =>
        Math.abs(beat / stretchOf(score) - played[at].beat),
      );
      expect(Math.max(...errors)).toBeLessThanOrEqual(1 / 4);
    });
  });

  it('a take loses no note', () => {
    check(clips(anyPart()).map(asTake), 250, (take) => {
      const score = transcribe(take);
      expectFullBars(score);
      expect(pitches(readScore(score)[0]).sort()).toEqual(pitches(take.notes).sort());
    });
  });

  it('the MusicXML says what the score says', () => {
    const writable = clips(anyPart()).filter(({ notes }) => notes.every(({ pitch }) => pitch > 13));
    check(writable, 60, (clip) => {
      const score = transcribe(clip);
      expect(readMusicXml(writeMusicXml(score)).map(inTicks)).toEqual(
        readScore(score).map(inTicks),
      );
    });
  });

  it('the TinyNotation says what a score with only triplets says', () => {
    check(clips(anyPart(['up', 'gallop', 'clave', 'harp'])), 150, (clip) => {
      const [expected] = readScore(transcribe(clip, [3]));
      expect(inTicks(readTinyNotation(writeTinyNotation(clip)))).toEqual(inTicks(expected));
    });
  });

  it('the engraving keeps to the width of its page', () => {
    const rates = [
      ...RATES.filter((rate) => RATE_BEATS.get(rate) >= 1 / 8 && RATE_BEATS.get(rate) <= 1),
      'free',
    ];
    const parts = fc.array(part(rates, [1, 1, 1, 1, 2, 3]), { minLength: 1, maxLength: 2 });
    check(clips(parts), 25, (clip) => {
      const { svg, width } = engrave(transcribe(clip));
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
      expect(width).toBeLessThanOrEqual(1000);
    });
  });
});
