import { expect, test } from 'vitest';
import { Engine } from '../../../src/core/engine/engine';
import type { Played } from '../../../src/core/engine/events';
import { newPart, newPreset, type Part } from '../../../src/core/preset/preset';
import { newRig } from '../../../src/core/rig/rig';
import { Roll, type Note } from '../../../src/renderer/visualizer/roll';

/** A roll that hears a real engine, in a frame every 10 ms. */
function watch(parts: Partial<Part>[], song = {}) {
  const preset = newPreset({ ...song, parts: parts.map(newPart) });
  const played: Played[] = [];
  const engine = new Engine(preset, newRig({ chordWindow: 0 }), { played: (e) => played.push(e) });
  const roll = new Roll();
  let now = 0;
  const coming = () => roll.coming(preset, now, 2000).filter((bar) => bar.start < now + 2000);
  function runTo(end: number) {
    while (now < end) {
      now += 10;
      while (engine.due <= now) engine.advance(engine.due);
      const frame = { time: now, beat: engine.beatAt(now), places: engine.places() };
      roll.hear({ ...frame, played: played.splice(0) });
      coming();
    }
  }
  const keys = (pitches: number[], velocity = 100) => engine.keys('test', pitches, velocity, now);
  return { roll, runTo, keys, coming, engine };
}

const written = (bars: Note[]) =>
  bars
    .map((b) => [b.part, b.pitch, b.velocity, Math.round(b.start), Math.round(b.end)].join())
    .sort();

test('what is shown as coming is what then plays', () => {
  const { roll, runTo, keys, coming } = watch([
    { pattern: 'notes.shuffle()', swing: 66, gate: 80, humanizeVelocity: 30 },
    { pattern: 'notes.rev()', rate: '1/8t', transposeSteps: 1 },
  ]);
  keys([60, 64, 67]);
  runTo(1210);
  const promised = coming();
  const before = roll.played.length;
  runTo(4000);
  expect(promised).toHaveLength(28);
  expect(written(roll.played.slice(before).filter(({ start }) => start < 3210))).toEqual(
    written(promised),
  );
});

test('a new chord changes what is coming at once, and silence ends it', () => {
  const { roll, runTo, keys, coming } = watch([{}]);
  keys([60, 64]);
  runTo(200);
  keys([67]);
  runTo(210);
  expect(
    coming()
      .map(({ pitch }) => pitch)
      .slice(0, 4),
  ).toEqual([67, 60, 64, 67]);
  keys([60, 64, 67], 0);
  runTo(400);
  expect(coming()).toEqual([]);
  expect(written(roll.played)).toEqual(['0,60,100,0,63', '0,64,100,125,188']);
});

test.each([
  ['1/16', 4000],
  ['1/128', 1500],
  ['1/1', 12_000],
])('at %s the picture spans %i ms', (rate, span) => {
  const { roll, runTo, keys } = watch([{ rate }]);
  keys([60]);
  runTo(10);
  expect(roll.span(2000)).toBeCloseTo(span);
});

test('a throw changes what is coming from its first step, and so does its release', () => {
  const throws = Array(4).fill({ stage: 'octave(1)', part: null });
  const { runTo, keys, coming, engine } = watch([{}], { throws });
  const pitches = () => [...new Set(coming().map(({ pitch }) => pitch))];
  keys([60]);
  runTo(20);
  engine.throwPad('test', 0, true, 20);
  runTo(30);
  expect(pitches()).toEqual([72]);
  engine.throwPad('test', 0, false, 30);
  runTo(40);
  expect(pitches()).toEqual([60]);
});

const ruled = (barLines, span) =>
  barLines
    .within(0, span, 500)
    .map(({ time, startsBar }) => Math.round(time) + (startsBar ? '|' : ''))
    .join(' ');

test.each([
  ['4/4', 4000, '0| 500 1000 1500 2000| 2500 3000 3500 4000|'],
  ['3/4', 3000, '0| 500 1000 1500| 2000 2500 3000|'],
  ['7/8', 2000, '0| 250 500 750 1000 1250 1500 1750| 2000'],
  ['2/2', 4000, '0| 1000 2000| 3000 4000|'],
  ['7/8', 14_000, '0| 1750| 3500| 5250| 7000| 8750| 10500| 12250| 14000|'],
])('in %s, %i ms are ruled %s', (metre, span, lines) => {
  const { roll, runTo, keys } = watch([{}], { metre });
  keys([60]);
  runTo(2250);
  expect(ruled(roll.barLines, span)).toBe(lines);
});

test('a change of metre leaves the bars before it where they were', () => {
  const { barLines } = new Roll();
  barLines.hear(0, 0, { start: 0, metre: '4/4' });
  barLines.hear(4, 2000, { start: 4, metre: '3/4' });
  barLines.hear(7, 3500, { start: 7, metre: '3/4' });
  expect(ruled(barLines, 4000)).toBe('0| 500 1000 1500 2000| 2500 3000 3500| 4000');
});
