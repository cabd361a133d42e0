import { setTimeout as delay } from 'node:timers/promises';
import { rounded, spreadOf } from '../bench/figures';
import { RealPeer } from './real-peer';

/** The measured part plays at 1/64. */
const STEP = 1 / 16;
/** A whole number of µs a beat. Any other is rounded on the wire, but not in the peer’s reports. */
const NEW_TEMPO = 125;
/** The peer reports ten times a second, so around a change its own beat is not known. */
const BLIND = 200;

export async function withPeer(bpm, work) {
  const peer = await RealPeer.start(bpm);
  try {
    return await work(peer);
  } finally {
    await peer.stop();
  }
}

async function noteOns(app, ms) {
  const times = [];
  await app.take();
  for (let left = ms; left > 0; left -= 30_000) {
    await delay(Math.min(left, 30_000));
    for (const { time, bytes } of await app.take()) if (bytes[0] === 0x90) times.push(time);
  }
  return times;
}

/** Each step's distance from the peer's grid. One that is missing counts as a whole step late. */
function errorsOf(times, peer) {
  const { bpm } = peer.beatAt(times[0]);
  const stepTime = (STEP * 60_000) / bpm;
  const missing = Math.round((times.at(-1) - times[0]) / stepTime) + 1 - times.length;
  const errors = times.map((time) => peer.offGrid(time, STEP));
  return { errors, p95: spreadOf([...errors, ...Array(Math.max(0, missing)).fill(stepTime)]).p95 };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Listens to an app that is playing in the peer's session, whose tempo changes half way. */
export async function followPeer(app, peer, ms) {
  const before = errorsOf(await noteOns(app, ms / 2), peer);
  peer.say(`tempo ${NEW_TEMPO}`);
  await delay(BLIND);
  const after = errorsOf(await noteOns(app, ms / 2), peer);
  const fifth = Math.floor(before.errors.length / 5);
  const drift = median(after.errors.slice(-fifth)) - median(before.errors.slice(0, fifth));
  const from = 'Note-ons from a Link peer’s grid';
  return [
    { measure: `${from}, p95, ms`, figure: before.p95, most: 1 },
    { measure: `${from} after a tempo change, p95, ms`, figure: after.p95, most: 1 },
    {
      measure: `Drift from a Link peer in ${ms / 1000} s, last tenth’s median against the first’s, ms`,
      figure: rounded(Math.abs(drift)),
      most: 0.1,
    },
  ];
}
