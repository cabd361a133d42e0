import { describe, expect, test } from 'vitest';
import { chance } from '../../../../src/core/chance';
import { Studio, round } from '../studio';

const [C_MAJOR, D_MINOR, F_MAJOR] = [
  [60, 64, 67],
  [62, 65, 69],
  [60, 65, 69],
];
const SEQUENCED = { rig: { sequenced: ['keys'], chordWindow: 5 } };
const ons = (pitches) => pitches.map((pitch) => [0x90, pitch, 100]);
const offs = (pitches) => pitches.map((pitch) => [0x80, pitch, 0]);
const chordOf = (studio) => studio.engine.status().parts[0].chord.toSorted();

/** Bars of 2 s in turn, each chord's messages scattered over ±3 ms of its bar line. */
function changes(chords, seed) {
  let draws = 0;
  return chords.flatMap((chord, bar) =>
    [...offs(chords[bar - 1] ?? []), ...ons(chord)].map((bytes) => ({
      time: 1000 + 2000 * bar + 6 * chance(seed, draws++) - 3,
      bytes,
    })),
  );
}

function play(studio, messages, end) {
  for (const { time, bytes } of messages.toSorted((a, b) => a.time - b.time))
    studio.until(time).midi(bytes).flush();
  return studio.until(end);
}

describe('a chord change within 3 ms of a step', () => {
  const chords = [C_MAJOR, D_MINOR, F_MAJOR, C_MAJOR, F_MAJOR, [59, 62, 67]];
  const pulses = Array.from({ length: 576 }, (_, at) => ({
    time: 1000 + (at * 500) / 24,
    bytes: [0xf8],
  }));
  const cases = ['1/1', '1/4', '1/16', '1/64'].flatMap((rate) => [
    { rate, hold: false },
    { rate, hold: true },
  ]);

  test.each(cases)('from the clock source is on that step: %j', (part) => {
    for (let seed = 0; seed < 10; seed++) {
      const studio = new Studio(
        { ...part, style: 'chord-trigger' },
        { rig: { clockInput: 'keys', chordWindow: 5 } },
      );
      play(studio, [{ time: 999, bytes: [0xfa] }, ...pulses, ...changes(chords, seed)], 12_990);
      const step = 2000 / Number(part.rate.slice(2));
      const expected = Array.from({ length: 12_000 / step }, (_, at) =>
        chords[Math.floor((at * step) / 2000)].map(
          (pitch) => `${pitch}@${round(1003.5 + at * step)}`,
        ),
      );
      expect(studio.ons.map(({ bytes, at }) => `${bytes[1]}@${round(at)}`)).toEqual(
        expected.flat(),
      );
    }
  });

  test('plays the same line in whatever order its messages come', () => {
    const lines = [0, 1, 2, 3, 4, 5].map((seed) => {
      const studio = new Studio({}, SEQUENCED).until(1000).start();
      studio.now = 990;
      return String(play(studio, changes(chords, seed), 12_990).pitches);
    });
    expect(new Set(lines).size).toBe(1);
  });

  test.each(['1/16', 'free'])('keeps a grid of its own even, at rate %s', (rate) => {
    const studio = new Studio({ rate }, SEQUENCED).press(...C_MAJOR);
    studio
      .until(502)
      .release(...C_MAJOR)
      .until(508)
      .press(...D_MINOR)
      .until(700);
    expect(studio.times).toEqual([8.5, 133.5, 258.5, 383.5, 508.5, 633.5]);
    expect(D_MINOR).toContain(studio.pitches[4]);
  });

  test('to silence leaves that step silent', () => {
    const studio = new Studio({}, SEQUENCED).start().press(60).until(253).release(60).until(600);
    expect(studio.times).toEqual([3.5, 128.5]);
  });
});

describe('hands get no delay', () => {
  const beside = () => new Studio({}, { rig: { inputs: ['keys', 'clip'], sequenced: ['clip'] } });

  test('before the sequencer has sent a key', () => {
    expect(beside().start().press(60).until(200).times).toEqual([0, 125]);
  });

  test('when they start a grid after it has', () => {
    const studio = beside().midi([0x90, 40, 9], 'clip').wait(50).midi([0x80, 40, 0], 'clip');
    expect(studio.until(1000).clear().press(60).until(1200).times).toEqual([1000, 1125]);
  });

  test('from a clock source that is marked as played by hand', () => {
    const studio = new Studio({}, { rig: { clockInput: 'keys', clockSequenced: false } });
    expect(studio.press(60).until(200).times).toEqual([0, 125]);
  });

  test('and nor does a part that is bypassed', () => {
    expect(
      new Studio({ bypass: true }, SEQUENCED).press(60).wait(9).release(60).wait(9).notes,
    ).toBe('+60@0 -60@9');
  });
});

describe('a step that has gone out on the old chord', () => {
  const change = (studio, time, chord = D_MINOR) =>
    studio
      .start()
      .press(...C_MAJOR)
      .until(time)
      .release(...C_MAJOR)
      .press(...chord);

  test('is struck again for a chord 30 ms late, and ends on time', () => {
    expect(change(new Studio({ rate: '1/4' }), 530).until(1100).notes).toBe(
      '+60@0 -60@250 +64@500 -64@530 +65@530 -65@750 +69@1000',
    );
  });

  test.each([
    ['later than that', '1/4', 531, D_MINOR, [60, 64]],
    ['on a short step', '1/16', 135, D_MINOR, [60, 64]],
    ['that has its pitch', '1/4', 520, [57, 60, 64], [60, 64]],
  ])('stays for a chord %s', (_, rate, time, chord, pitches) => {
    expect(change(new Studio({ rate }), time, chord).wait(60).pitches).toEqual(pitches);
  });

  test('is not shortened by a mere release', () => {
    const studio = new Studio({ rate: '1/4' })
      .press(...C_MAJOR)
      .until(10)
      .release(60);
    expect(studio.until(400).notes).toBe('+60@0 -60@250');
  });

  test('is mended under a negative offset, whatever the rate', () => {
    const rig = { sequenced: ['keys'], latencies: [{ output: 'synth', ms: -20 }] };
    const studio = new Studio({}, { rig })
      .until(100)
      .press(...C_MAJOR)
      .until(244);
    studio
      .press(...D_MINOR)
      .wait(1)
      .release(...C_MAJOR)
      .until(400);
    expect(studio.notes).toBe('+60@103.5 -60@166 +64@228.5 -64@247 +65@247 -65@291 +69@353.5');
  });

  test('keeps the notes that both chords have', () => {
    const studio = change(new Studio({ rate: '1/4', style: 'chord-trigger' }), 520, F_MAJOR);
    expect(studio.clear().until(600).notes).toBe('-64@520 -67@520 +65@520 +69@520');
  });

  test('is judged by the key that its note came from', () => {
    const studio = new Studio({ rate: '1/4', pattern: 'notes.octave(1)' });
    expect(change(studio, 520, [57, 60, 64]).until(600).pitches).toEqual([72, 76]);
  });
});

describe('two ons and one off', () => {
  test.each([{}, SEQUENCED])('keep a note that both chords have (%j)', (setup) => {
    const studio = new Studio({}, setup).press(...C_MAJOR).until(300);
    for (const bytes of [...ons(F_MAJOR), ...offs(C_MAJOR)]) studio.midi(bytes).wait(0.96);
    expect(chordOf(studio.wait(50))).toEqual(F_MAJOR);
    expect(
      studio
        .release(...F_MAJOR)
        .wait(500)
        .engine.status().playing,
    ).toBe(false);
  });

  test('end a key while the music waits for a smaller offset', () => {
    const studio = new Studio({}, { rig: { latencies: [{ output: 'synth', ms: -100 }] } });
    studio.press(60).wait(300).setRig({ latencies: [] }).press(60).wait(20).release(60);
    expect(chordOf(studio)).toEqual([]);
  });

  test('end a key when they lie far apart', () => {
    const studio = new Studio({ bypass: true }).press(60).wait(300).press(60).wait(300);
    expect(studio.release(60).wait(1).hanging).toEqual([]);
  });
});

describe('changing the clock source', () => {
  const followed = () => {
    const studio = new Studio({}, { rig: { clockInput: 'live' } }).midi([0xfa], 'live').press(60);
    for (let pulse = 0; pulse < 15; pulse++) studio.until((pulse * 500) / 24).midi([0xf8], 'live');
    return studio;
  };

  test('keeps a held chord playing in time', () => {
    const studio = followed().setRig({ clockInput: null }).until(520);
    expect(studio.times).toEqual([0, 125, 250, 375, 500]);
  });

  test('wakes a chord that a lost clock had silenced', () => {
    const studio = followed().until(2000).clear().setRig({ clockInput: null }).until(2200);
    expect(studio.times).toEqual([2000, 2125]);
  });

  test('does not wake one that was stopped', () => {
    const studio = followed().midi([0xfc], 'live').until(2000).clear();
    expect(studio.setRig({ clockInput: null }).until(2200).ons).toEqual([]);
  });
});

test('a first chord that is played late ends its note on time', () => {
  expect(new Studio({ gate: 90 }).start().until(20).press(60, 64).until(130).notes).toBe(
    '+60@20 -60@112.5 +64@125',
  );
});

test.each([false, true])(
  'a chord that is over after its repeats is followed by the next (ons first: %s)',
  (onsFirst) => {
    const studio = new Studio({ retrigger: 'never', repeats: 1 }, SEQUENCED)
      .start()
      .press(...C_MAJOR);
    const messages = onsFirst
      ? [...ons(D_MINOR), ...offs(C_MAJOR)]
      : [...offs(C_MAJOR), ...ons(D_MINOR)];
    studio.until(1998);
    for (const bytes of messages) studio.midi(bytes).wait(0.5);
    expect(studio.until(4000).pitches).toEqual([...C_MAJOR, ...D_MINOR]);
    expect(studio.times[3]).toBe(2003.5);
  },
);

test('a downbeat after a rest is played under any negative offset', () => {
  const rig = { sequenced: ['keys'], latencies: [{ output: 'synth', ms: -60 }] };
  const studio = new Studio({ rate: '1/4' }, { rig }).start().until(1940).press(60).until(2300);
  expect(studio.pitches).toEqual([60]);
});

describe('when a sequencer’s loop jumps in the middle of a chord change', () => {
  const at = (time, messages) => messages.map((bytes) => ({ time, bytes }));
  const pulses = Array.from({ length: 110 }, (_, n) => ({
    time: 1000 + (n * 500) / 24,
    bytes: [0xf8],
  }));
  const song = (part, ms, old, ...change) => {
    const rig = { clockInput: 'keys', latencies: [{ output: 'synth', ms }] };
    const first = at(999, [[0xfa], ...ons(old)]);
    return play(
      new Studio({ rate: '1/4', ...part }, { rig }),
      [...first, ...pulses.slice(0, 99), ...change.flat()],
      3050,
    );
  };

  test.each([false, true])('a note of both chords stays (hold: %s)', (hold) => {
    const change = [at(2999, ons(F_MAJOR)), at(2999.5, [[0xf2, 0, 0]]), at(3001, offs(C_MAJOR))];
    expect(chordOf(song({ hold }, 0, C_MAJOR, ...change))).toEqual(F_MAJOR);
  });

  test.each([
    [-10, 3001],
    [-40, 2999],
    [-40, 3001],
  ])('a step sent %d ms early gives way to a chord at %d', (ms, time) => {
    const change = [at(2998.4, [[0xf2, 0, 0]]), at(time, [...offs(D_MINOR), ...ons(C_MAJOR)])];
    expect(song({}, ms, D_MINOR, ...change).hanging).toEqual(['synth 1 60']);
  });
});
