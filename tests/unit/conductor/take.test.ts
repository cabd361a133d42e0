import { describe, expect, test } from 'vitest';
import { Take } from '../../../electron/conductor/take';
import { TakeRing } from '../../../electron/conductor/take-ring';
import { viewOf } from '../../../electron/conductor/take-view';
import { sliceClip } from '../../../src/core/offline/slice';
import { barBeats } from '../../../src/core/theory/metre';
import { newPreset } from '../../../src/core/preset/preset';

/** A take with notes played into it as the clock thread reports them, on a clock of its own. */
function recorder(running = true) {
  const SKEW = 5000;
  let now = 0;
  let id = 0;
  const take = new Take(() => now);
  take.setTransport(running, 120);
  const report = (time, played, beat = 0) => {
    now = time;
    take.record({ time: time + SKEW, beat, played });
  };
  return {
    tempo(time, bpm) {
      now = time;
      take.setTransport(running, bpm);
    },
    note(
      time,
      beat,
      pitch = 60,
      { length = 125, part = 0, ended = true, metre = '4/4', origin = 0, zone = undefined } = {},
    ) {
      const bar = { metre, start: beat - ((beat - origin) % barBeats(metre)) };
      const on = { kind: 'on', id: ++id, part, channel: part + 1, pitch, velocity: 90, beat };
      const off = ended ? [{ kind: 'off', id, time: time + SKEW + length }] : [];
      report(time, [{ ...on, bar, zone, time: time + SKEW, duration: ended ? 50 : 0 }, ...off]);
    },
    controller(time, value) {
      const step = { kind: 'controller', part: 0, channel: 1, controller: 74, value };
      report(time, [{ ...step, time: time + SKEW }]);
    },
    move(time, message, value) {
      report(time, [
        { kind: 'expression', part: 0, channel: 1, message, value, time: time + SKEW },
      ]);
    },
    take,
    wait: (time) => (now = time),
    clip: (seconds?, part?) => take.clip(newPreset(), { lastSeconds: seconds, part }),
  };
}

const beatsOf = (clip) => clip.notes.map(({ beat }) => beat);

test('a take keeps notes and controllers in their bars, with the lengths they had', () => {
  const take = recorder();
  take.note(10_500, 21, 60);
  take.controller(10_500, 20);
  take.note(12_250, 24.5, 64, { length: 500, part: 1 });
  expect(take.clip()).toMatchObject({
    tempos: [{ beat: 0, bpm: 120 }],
    beats: 8,
    controllers: [{ beat: 1, controller: 74, value: 20, channel: 1, part: 0 }],
    notes: [
      { beat: 1, length: 0.25, pitch: 60, velocity: 90, channel: 1, part: 0 },
      { beat: 4.5, length: 1, pitch: 64, velocity: 90, channel: 2, part: 1 },
    ],
  });
  expect(take.clip(undefined, 1).notes).toMatchObject([{ beat: 0.5, pitch: 64 }]);
});

test('a tempo change is written down, and the notes stay on their beats', () => {
  const take = recorder();
  take.note(1000, 0);
  take.tempo(2000, 60);
  take.note(3000, 3);
  expect(beatsOf(take.clip())).toEqual([0, 3]);
  expect(take.clip().tempos).toEqual([
    { beat: 0, bpm: 120 },
    { beat: 2, bpm: 60 },
  ]);
});

test('a key that is still down lasts until now', () => {
  const take = recorder();
  take.note(1000, 0, 60, { ended: false });
  take.wait(2500);
  expect(take.clip().notes[0].length).toBe(3);
});

test('a take follows the metre and its changes', () => {
  const take = recorder();
  take.note(4000, 8, 60, { metre: '7/8' });
  take.note(5250, 10.5, 60, { metre: '3/4', origin: 10.5 });
  take.note(7250, 14.5, 60, { metre: '3/4', origin: 10.5 });
  expect(beatsOf(take.clip())).toEqual([1, 3.5, 7.5]);
  expect(take.clip()).toMatchObject({
    beats: 9.5,
    metres: [
      { beat: 0, metre: '7/8' },
      { beat: 3.5, metre: '3/4' },
    ],
  });
});

test.each([
  [340, 4],
  [375, 8],
])('a last note of %d ms makes %d beats, as less than a sixteenth adds no bar', (length, beats) => {
  const take = recorder();
  take.note(1750, 3.5, 60, { length });
  expect(take.clip().beats).toBe(beats);
});

test('a take keeps expression and its zone, and trimmed bars begin with the values then in force', () => {
  const take = recorder();
  const zone = { manager: 16, members: 7, bendRange: 24 };
  take.note(1000, 0, 60, { zone, length: 3000 });
  take.move(1000, 'bend', 16_383);
  take.move(1500, 'bend', 100);
  take.move(3500, 'pressure', 127);
  const clip = take.clip();
  const moves = ({ expression }) =>
    expression.map(({ beat, message, value }) => [beat, message, value]);
  expect(moves(clip)).toEqual([
    [0, 'bend', 16_383],
    [1, 'bend', 100],
    [5, 'pressure', 127],
  ]);
  expect(moves(sliceClip(clip, 4, 8))).toEqual([
    [0, 'bend', 100],
    [1, 'pressure', 127],
  ]);
  expect(sliceClip(clip, 4, 8).notes).toMatchObject([{ beat: 0, length: 2, zone }]);
});

test('a kept take is the same in the next run, whose playing follows it in its own tempo', () => {
  const first = recorder();
  first.note(90_000, 0);
  first.move(90_100, 'timbre', 5);
  first.tempo(91_000, 60);
  first.note(92_000, 3);
  const second = recorder();
  second.take.restore(first.take.keep());
  expect(second.clip()).toEqual(first.clip());
  second.note(700, 0, 72);
  expect(beatsOf(second.clip())).toEqual([0, 3, 8]);
  expect(second.clip().tempos.map(({ bpm }) => bpm)).toEqual([120, 60, 120]);
});

test('the picture of a long take is drawn in fewer strokes than it has notes', () => {
  const take = recorder();
  for (let step = 0; step < 4800; step++) take.note(step * 125, step / 4, 60 + (step % 3));
  const { bars, strokes } = viewOf(take.clip(), 0);
  expect([bars, strokes.length, strokes[2].to]).toEqual([300, 3, 300]);
});

describe('a new grid', () => {
  test('from the transport starts a bar', () => {
    const take = recorder();
    take.note(1000, 0);
    take.note(1810, 0);
    expect(beatsOf(take.clip())).toEqual([0, 4]);
  });

  test('from the keys falls on the nearest sixteenth, or on a bar after a long rest', () => {
    const take = recorder(false);
    take.note(1000, 0);
    take.note(1640, 0);
    take.note(1765, 0.25);
    take.note(7300, 0);
    expect(beatsOf(take.clip())).toEqual([0, 1.25, 1.5, 12]);
  });
});

test('it is the last ten minutes of playing, however long ago that was', () => {
  const take = recorder();
  expect(take.clip()).toBeNull();
  for (let beat = 0; beat <= 1500; beat++) take.note(beat * 500, beat);
  take.wait(36e5);
  expect(beatsOf(take.clip())).toEqual([...Array(1201).keys()]);
  expect(take.clip(2).notes).toHaveLength(5);
});

test('a full ring drops its oldest notes, whose ends then touch no other', () => {
  const ring = new TakeRing(3);
  const numbers = [60, 61, 62, 63, 64].map((pitch, at) => {
    const note = { part: 3, channel: 16, pitch, velocity: 127, beat: 0, duration: 50 };
    return ring.addNote({ ...note, bar: { start: 0, metre: '4/4' } }, 'keys', at);
  });
  ring.endNote(numbers[1], 900);
  ring.endNote(numbers[2], 102);
  const copy = new TakeRing(3);
  copy.restore(ring.recordsFrom(0));
  expect(copy.between(0, 1000)).toMatchObject([
    { number: 62, length: 100, part: 3, channel: 16, value: 127 },
    { number: 63, length: 50 },
    { number: 64, length: 50 },
  ]);
});
