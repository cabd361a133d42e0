import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Studio } from '../engine/studio';

/** Anything that the packet reader lets through, as the engine is given it. */
const FARTHEST_BEAT = 2e10;
const far = fc.oneof(
  fc.double({ min: -8, max: 8, noNaN: true }),
  fc.integer({ min: -FARTHEST_BEAT, max: FARTHEST_BEAT }).map((beats) => beats + 0.37),
  fc.integer({ min: -1e5, max: 1e5 }),
);
const news = fc.record({
  beat: far,
  bpm: fc.oneof(fc.constantFrom(20, 999), fc.integer({ min: 20, max: 999 })),
  press: fc.option(fc.record({ playing: fc.boolean(), beatsAway: far })),
  pause: fc.constantFrom(10, 10, 130, 900),
});

test('no session, however wild, stalls the engine, makes a burst or leaves a note on', () => {
  const property = fc.property(fc.array(news, { minLength: 1, maxLength: 12 }), (all) => {
    const rig = { link: true, linkStartStop: true, clockOutputs: ['synth'] };
    const studio = new Studio({ gate: 150 }, { rig });
    const { engine } = studio;
    engine.followLink({ ...engine.pulseAt(0), peers: 0, transport: null }, 0);
    studio.press(60, 64, 67);
    for (const { beat, bpm, press, pause } of all) {
      const time = studio.now;
      const transport = press && {
        playing: press.playing,
        time: time + (press.beatsAway * 60_000) / bpm,
      };
      engine.followLink({ time, beat, bpm, peers: 1, transport }, time);
      for (let wakes = 0; engine.due < time + pause; wakes++) {
        // At 999 BPM a ms holds half a clock pulse.
        expect(wakes).toBeLessThan(pause + 10);
        studio.now = Math.max(studio.now, engine.due);
        studio.flush();
      }
      studio.now = time + pause;
    }
    engine.followLink(null, studio.now);
    engine.transport('stop', studio.now);
    studio.release(60, 64, 67).wait(10_000);
    const timesOf = (status) =>
      studio.sent.filter(({ bytes }) => bytes[0] === status).map(({ at }) => at);
    expect(timesOf(0x80)).toHaveLength(timesOf(0x90).length);
    const crowded = (times, most) => times.filter((at, i) => times[i + most] - at < 1);
    // Steps up to 30 ms late are still played, which is two at 999 BPM. Receivers count pulses, so
    // those of the last 100 ms are made up for.
    expect([crowded(timesOf(0x90), 3), crowded(timesOf(0xf8), 42)]).toEqual([[], []]);
  });
  fc.assert(property, { seed: 14, numRuns: 150 });
});
