// Ableton's test plan for Link, with the built app beside a peer on Ableton's own library.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { play, realPeer, serve, systemNow } from './arpiter';

const SIXTEENTH = 0.25;
const [PULSE, START, STOP] = [0xf8, 0xfa, 0xfc];

/** A busy machine makes single notes late, and the benchmark measures that. */
const typical = (errors) => errors.map(Math.abs).sort((a, b) => a - b)[errors.length >> 2];
const offPeer = (times, peer, width = SIXTEENTH) =>
  typical(times.map((time) => peer.offGrid(time, width)));
/** How far later notes lie from the grid of earlier ones. */
function offOwnGrid(earlier, later, stepTime) {
  const phaseOf = (time) => time - Math.round((time - earlier[0]) / stepTime) * stepTime;
  return Math.abs(Math.min(...later.map(phaseOf)) - Math.min(...earlier.map(phaseOf)));
}
const udpSockets = () => readFileSync('/proc/net/udp', 'utf8').trim().split('\n').length - 1;
const hasTempo = (bpm) => (report) => Math.abs(report.bpm - bpm) < 0.01;

test('`play --link` joins an older session, leaves its tempo alone, and plays on its grid', async () => {
  const peer = await realPeer(133);
  const app = await play('--bpm', '90', '--clock-out', 'Gear Synth');
  await peer.until(({ peers }) => peers === 1);
  await app.next(2);
  expect(offPeer(await app.next(12), peer)).toBeLessThan(3);
  expect(peer.reports.every(hasTempo(133))).toBe(true);

  peer.say('tempo 171');
  await peer.until(hasTempo(171));
  await app.next(2);
  expect(offPeer(await app.next(12), peer)).toBeLessThan(3);

  expect((await app.stop()).code).toBe(0);
  const stopped = systemNow();
  const alone = await peer.until(({ peers }) => peers === 0);
  // Sooner than a peer that is not told goodbye forgets.
  expect(alone.ms - stopped).toBeLessThan(4000);
  expect(app.gear.sounding()).toEqual([]);
});

test('a peer that joins takes our tempo, and neither its coming nor its going moves our beat', async () => {
  const app = await play('--bpm', '150');
  const before = await app.next(12);
  const peer = await realPeer(90);
  await peer.until(hasTempo(150));
  const joined = await app.next(12);
  expect(offPeer(joined, peer)).toBeLessThan(3);
  await peer.stop();
  const left = await app.next(12);
  expect(offOwnGrid(before, joined, 100)).toBeLessThan(3);
  expect(offOwnGrid(before, left, 100)).toBeLessThan(3);
});

test('with no peers, Link on and off changes neither tempo nor beat, and off opens nothing', async () => {
  const app = await serve();
  await app.send('setTempo', { bpm: 125 });
  await app.send('press', { pitches: [60], velocity: 100 });
  const before = await app.next(8);
  expect(udpSockets()).toBe(0);
  for (const on of [true, false]) {
    await app.link(on);
    await app.status({ bpm: 125, link: on ? { peers: 0 } : null });
    await expect.poll(udpSockets).toBe(on ? 2 : 0);
    expect(offOwnGrid(before, await app.next(8), 120)).toBeLessThan(3);
  }
});

test('tempo travels both ways from 20 to 999 BPM, and a loaded preset keeps to itself', async () => {
  const peer = await realPeer(133);
  const app = await serve({ link: true });
  await app.status({ bpm: 133, link: { peers: 1 } });
  const { preset } = app.latest.state;
  for (const bpm of [20, 999, 87.5]) {
    peer.say(`tempo ${bpm}`);
    await app.status({ bpm });
  }
  expect(app.latest.state.preset).toEqual(preset);
  for (const bpm of [999, 20, 101.3]) {
    await app.send('setTempo', { bpm });
    await peer.until(hasTempo(bpm));
  }

  const since = peer.reports.length;
  await app.send('act', { action: 'nextPreset' });
  expect(app.latest.state.preset.bpm).not.toBe(101.3);
  await app.send('press', { pitches: [60, 64, 67], velocity: 100 });
  await app.next(4);
  await peer.until(() => true);
  expect(peer.reports.slice(since).every(hasTempo(101.3))).toBe(true);
  await app.status({ bpm: 101.3 });
});

test('start and stop travel both ways when asked to, and a start waits for the bar', async () => {
  const peer = await realPeer(200);
  const app = await serve({ link: true, clockOutputs: ['Gear Synth'] });
  await app.status({ link: { peers: 1 } });
  const act = (action) => app.send('act', { action });
  const started = async () => {
    await app.status({ running: true, countingIn: false });
    const pulses = await app.next(96, PULSE);
    expect(offPeer(pulses, peer, 1 / 24)).toBeLessThan(3);
    return app.timesOf(PULSE, app.timesOf(START).at(-1))[0];
  };

  // A stall may make the first pulse late, but by far less than a beat.
  await act('start');
  expect(Math.abs(peer.offGrid(await started(), 4))).toBeLessThan(50);
  await act('stop');
  expect(peer.reports.some(({ playing }) => playing)).toBe(false);

  await app.send('setRig', { values: { linkStartStop: true } });
  await peer.until(({ beat }) => beat % 4 > 0.5 && beat % 4 < 2);
  peer.say('start');
  const first = await started();
  expect(Math.abs(peer.beatAt(first).beat)).toBeLessThan(0.2);
  const stops = app.timesOf(STOP).length;
  peer.say('stop');
  await app.status({ running: false });
  await expect.poll(() => app.timesOf(STOP).length).toBe(stops + 1);

  await act('start');
  await peer.until(({ playing }) => playing);
  await act('stop');
  await peer.until(({ playing }) => !playing);
});

test('three peers, two of them Arpiter, keep one grid, also once its founder has left', async () => {
  const peer = await realPeer(140);
  const [first, second] = await Promise.all([serve({ link: true }), play('--link-start-stop')]);
  await peer.until(({ peers }) => peers === 2);
  await first.status({ bpm: 140, link: { peers: 2 } });
  await first.send('press', { pitches: [60], velocity: 100 });
  await first.send('setTempo', { bpm: 160 });
  await peer.until(hasTempo(160));
  await second.next(2);
  const together = await Promise.all([first.next(12), second.next(12)]);
  for (const times of together) expect(offPeer(times, peer)).toBeLessThan(3);

  peer.say('off');
  await first.status({ bpm: 160, link: { peers: 1 } });
  await first.send('setTempo', { bpm: 100 });
  await second.next(3);
  const [ours, theirs] = await Promise.all([first.next(8), second.next(8)]);
  expect(offOwnGrid(ours, theirs, 150)).toBeLessThan(3);

  peer.say('on');
  await peer.until((report) => report.peers === 2 && hasTempo(100)(report));
  expect(offPeer(await second.next(8), peer)).toBeLessThan(3);
});
