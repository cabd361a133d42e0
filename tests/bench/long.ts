import { setTimeout as delay } from 'node:timers/promises';
import { followPeer, withPeer } from '../link/bench';
import { withApp } from './app';
import { playLinked } from './conditions';
import { MUSIC } from './music';
import { memoryOf } from './usage';

/** Start waits for the session's next bar. */
const START_GAP = 2500;

/** The most that the app held in each tenth of the time. */
async function watchMemory(app, ms) {
  const tenths = [];
  while (tenths.length < 10) {
    let most = 0;
    for (const end = performance.now() + ms / 10; performance.now() < end;) {
      await delay(Math.min(5000, end - performance.now()));
      most = Math.max(most, memoryOf(app));
    }
    tenths.push(Math.round(most));
  }
  return tenths;
}

/** Four parts for ten minutes, in a Link session where there is a peer to play with. */
export async function long({ quick }) {
  const ms = quick ? 20_000 : 600_000;
  const play = (peer) =>
    withApp(MUSIC.band, async (app) => {
      await (peer ? playLinked(app, peer) : app.play());
      await delay(START_GAP);
      const [memory, rows] = await Promise.all([
        watchMemory(app, ms),
        peer ? followPeer(app, peer, ms) : [],
      ]);
      return { memory, rows };
    });
  const problem = await withPeer(MUSIC.band.bpm, () => null).catch((error) => error);
  if (!problem) return withPeer(MUSIC.band.bpm, play);
  console.log(`long runs without Link: ${problem.message}`);
  return play();
}
