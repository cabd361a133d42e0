import { setTimeout as delay } from 'node:timers/promises';
import { STYLES } from '../../src/core/pattern/styles';
import { withPeer } from '../link/bench';
import { MUSIC } from './music';
import { crowded } from './usage';

/** Turns a knob ten times a second and picks another style every second, on an unmeasured part. */
const EDITS = `{
  const styles = ${JSON.stringify(STYLES.slice(0, 13).map(({ name }) => name))};
  let turn = 0;
  setInterval(() => {
    const gate = 40 + Math.abs((turn++ % 20) - 10);
    arpiter.send({ type: 'setPart', part: 1, values: { gate }, gesture: 'knob' });
    if (turn % 10 === 0) arpiter.send({ type: 'setStyle', part: 1, style: styles[(turn / 10) % 13] });
  }, 100);
}`;

async function playAndEdit(app) {
  await app.send('selectPart', { part: 1 });
  await app.play();
  await app.evaluate(EDITS);
}

async function playWithFingers(app) {
  await app.ask('fingers');
  await app.send('act', { action: 'start' });
}

export async function playLinked(app, peer) {
  await app.send('setRig', { values: { link: true } });
  const joined = peer.until(({ peers }) => peers === 1);
  if (!(await Promise.race([joined, delay(10_000, null, { ref: false })])))
    throw new Error('Link did not join');
  await app.play();
}

function checkExpression(events) {
  const notes = events.filter(({ bytes }) => bytes[0] >> 4 === 9);
  const channels = new Set(notes.map(({ bytes }) => bytes[0]));
  // Three values go before each note, and more while it sounds.
  if (channels.size < 2 || events.length < 6 * notes.length) throw new Error('MPE was not played');
}

const duel = { music: MUSIC.plain, ms: 4000, contestants: ['arpiter', 'timer'] };

export const CONDITIONS = {
  drawing: { ...duel, contestants: ['arpiter', 'timer', 'player', 'native'] },
  busy: { ...duel, music: MUSIC.band, begin: playAndEdit },
  crowded: { ...duel, around: crowded },
  granted: { ...duel, around: crowded, granted: true, priority: 'nice -15' },
  dense: { ...duel, music: MUSIC.dense, ms: 2000 },
  stalled: { ...duel, ms: 2500, stall: true },
  mpe: { ...duel, music: MUSIC.mpe, begin: playWithFingers, check: checkExpression },
  linked: { ...duel, around: (work) => withPeer(MUSIC.plain.bpm, work), begin: playLinked },
  windows: { ...duel, ms: 2500, contestants: ['arpiter'], env: { BENCH_WHOLE_MS: '1' } },
};
