import { RATE_BEATS } from '../../src/core/preset/controls';

export const PORT = 'Bench Out';
export const CHORD = [60, 64, 67];
/** Parts on a port that does not exist are drawn and heard, but not measured. */
const ELSEWHERE = 'Elsewhere';

const music = (bpm, clock, parts) => ({
  bpm,
  clock,
  parts: parts.map((part, i) => ({ channel: i + 1, gate: 50, output: null, ...part })),
});
const backing = ['1/16', '1/8', '1/8t'].map((rate) => ({ rate, output: ELSEWHERE }));

export const MUSIC = {
  plain: music(120, false, [{ rate: '1/64' }]),
  band: music(120, false, [{ rate: '1/64' }, ...backing]),
  dense: music(300, true, Array(4).fill({ rate: '1/64', ratchets: [1, 2, 1, 4] })),
  mpe: music(120, false, [{ rate: '1/64', mpe: true }]),
  everyday: music(120, true, [{ rate: '1/16' }]),
  keys: music(120, false, [{ rate: '1/16', gate: 1 }]),
};

/** The ideal grid, worked out with none of the engine: Up on the chord, from a beat at time 0. */
export function scheduleOf({ bpm, clock, parts }, ms) {
  const beat = 60_000 / bpm;
  const schedule = [];
  for (let pulse = 0; clock && (pulse * beat) / 24 < ms; pulse++) {
    schedule.push({ time: (pulse * beat) / 24, bytes: [0xf8] });
  }
  for (const [part, { rate, gate, channel, output, ratchets = [1] }] of parts.entries()) {
    const length = RATE_BEATS.get(rate) * beat;
    for (let step = 0; !output && step * length < ms; step++) {
      const strikes = ratchets[step % ratchets.length];
      const pitch = CHORD[step % CHORD.length];
      for (let strike = 0; strike < strikes; strike++) {
        const on = (step + strike / strikes) * length;
        const off = on + (length * gate) / 100 / strikes;
        schedule.push({ time: on, bytes: [0x8f + channel, pitch, 100], part, on });
        schedule.push({ time: off, bytes: [0x7f + channel, pitch, 64], part, on });
      }
    }
  }
  return schedule.sort((a, b) => a.time - b.time);
}
