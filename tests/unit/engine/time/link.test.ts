import { describe, expect, test } from 'vitest';
import { Studio, round } from '../studio';

/** A session at 120 BPM whose bars begin at 300 ms, 2300 ms and so on. */
const SESSION = { time: 300, beat: 400, bpm: 120, peers: 1, transport: null };

function follow(studio, change = {}) {
  studio.engine.followLink(change && { ...SESSION, ...change }, studio.now);
  return studio;
}
const linked = (part = {}, rig = {}, song = {}) =>
  follow(new Studio(part, { bpm: 90, rig, ...song }));
const status = (studio) => studio.engine.status();

describe('in a Link session', () => {
  test('steps fall on its grid while the transport is stopped', () => {
    expect(linked().until(350).press(60).until(700).times).toEqual([425, 550, 675]);
  });

  test.each([
    ['4/4', 2300],
    ['7/8', 1550],
  ])('Start in %s waits for the bar at %d ms, and clock out begins there', (metre, bar) => {
    const studio = linked({}, { clockOutputs: ['drums'] }, { metre })
      .until(400)
      .press(60, 64, 67);
    studio.transport('start').until(bar - 2);
    expect(status(studio)).toMatchObject({ running: true, countingIn: true });
    studio.clear().until(bar + 130);
    expect(status(studio)).toMatchObject({ running: true, countingIn: false });
    expect(studio.notes).toBe(`+60@${bar} -60@${bar + 62.5} +64@${bar + 125}`);
    const clock = studio.sent.filter(({ port }) => port === 'drums').slice(0, 2);
    expect(clock.map(({ bytes, at }) => [bytes[0], round(at)])).toEqual([
      [0xfa, bar - 1],
      [0xf8, bar],
    ]);
  });

  test.each([20, 133, 999])('a change to %d BPM is followed and shown', (bpm) => {
    const studio = linked({ rate: '1/4' }).until(300).press(60).until(700);
    follow(studio.until(800), { time: 800, beat: 401, bpm }).wait(150_000 / bpm);
    expect(studio.times.slice(1)).toEqual(
      [0, 1, 2].map((beat) => round(800 + (beat * 60_000) / bpm)),
    );
    expect(status(studio).bpm).toBe(bpm);
  });

  test.each([-1.9, -0.6, -0.1, 0.1, 1.3, 77.7])(
    'a jump of %d beats makes no burst and no gap',
    (jump) => {
      const studio = linked().until(300).transport('start').press(60).until(1010);
      follow(studio, { beat: 400 + jump }).until(3000);
      const gaps = studio.times.slice(1).map((time, at) => time - studio.times[at]);
      expect(Math.min(...gaps)).toBeGreaterThan(60);
      expect(Math.max(...gaps)).toBeLessThan(250);
      expect(round(((studio.times.at(-1) - 300) / 500 + jump) * 4) % 1).toBeCloseTo(0);
      expect(studio.release(60).wait(500).hanging).toEqual([]);
    },
  );

  test.each([0.05, 0.15, 1.3])('a leap of %d beats sends no heap of notes or pulses', (leap) => {
    const studio = linked({ rate: '1/128' }, { clockOutputs: ['drums'] }).until(300);
    studio.transport('start').press(60).until(1010).clear();
    follow(studio, { beat: 400 + leap }).until(1500);
    const pulses = studio.sent.filter(({ bytes }) => bytes[0] === 0xf8).map(({ at }) => at);
    for (const times of [studio.times, pulses]) {
      expect(times.length).toBeGreaterThan(15);
      expect(Math.min(...times.slice(1).map((time, at) => time - times[at]))).toBeGreaterThan(15);
    }
  });

  test('a song in another metre begins on a bar line of the session', () => {
    const studio = linked().until(300).transport('start').press(60).until(1500);
    studio.switchTo({ pattern: 'notes.octave(1)' }, { metre: '3/4' }).until(4000);
    // Beat 405 of the session.
    expect(studio.times[studio.pitches.indexOf(72)]).toBe(2800);
  });

  test('a sleep makes no burst, and the song goes on in phase', () => {
    const studio = linked().until(300).transport('start').press(60).until(1000).clear();
    expect(studio.stall(3_600_000).wait(200).times).toEqual([3_601_050, 3_601_175]);
  });

  test('the player’s tempo is asked for, and a preset’s only with no peers', () => {
    const studio = linked().switchTo({}, { bpm: 70 }).song({ bpm: 71 });
    studio.engine.setTempo(500, 0);
    follow(studio, { peers: 0 }).switchTo({}, { bpm: 72 });
    expect(studio.requests.map(({ bpm }) => bpm)).toEqual([500, 72]);
  });
});

test('switching Link on and off alone changes neither tempo nor beat', () => {
  const studio = new Studio({}, { bpm: 100 }).start().press(60).until(400);
  follow(studio, { ...studio.engine.pulseAt(400), peers: 0 }).until(800);
  expect(follow(studio, null).until(1300).times).toEqual(
    [0, 1, 2, 3, 4, 5, 6, 7, 8].map((step) => step * 150),
  );
});

describe('start and stop', () => {
  const change = (playing, time) => ({ transport: { playing, time } });

  test('travel both ways with their switch on', () => {
    const studio = linked({}, { linkStartStop: true }).until(400);
    expect(status(follow(studio, change(true, 395))).countingIn).toBe(true);
    expect(status(follow(studio.until(2400), change(false, 2400))).running).toBe(false);
    expect(studio.requests).toEqual([]);
    expect(
      studio
        .transport('start')
        .transport('stop')
        .requests.map(({ playing }) => playing),
    ).toEqual([true, false]);
  });

  test('stay at home without it', () => {
    const studio = linked();
    expect(status(follow(studio, change(true, 0))).running).toBe(false);
    expect(studio.transport('start').requests).toEqual([]);
  });
});
