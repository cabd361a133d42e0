import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { networkInterfaces } from 'node:os';
import { createInterface } from 'node:readline';

/** Link speaks to a multicast group, and would join and disturb any session on a real network. */
export function requireOwnNetwork() {
  const outward = Object.values(networkInterfaces()).flatMap((addresses) =>
    addresses.filter(({ internal }) => !internal),
  );
  if (outward.length > 0) throw new Error('Link is tried only in a network with just a loopback');
}

/**
 * `link-peer`, a program on Ableton's own library. Ten times a second it prints its `ms` on the
 * monotonic clock, `beat`, `bpm`, `peers` and `playing`; its quantum is 4.
 */
export class RealPeer {
  reports = [];

  static async start(bpm) {
    requireOwnNetwork();
    const peer = new RealPeer();
    peer.child = spawn('link-peer', [String(bpm)], { stdio: ['pipe', 'pipe', 'inherit'] });
    await once(peer.child, 'spawn');
    peer.lines = createInterface({ input: peer.child.stdout });
    peer.lines.on('line', (line) => peer.reports.push(JSON.parse(line)));
    await peer.until(() => true);
    return peer;
  }

  get now() {
    return this.reports.at(-1);
  }

  /** `tempo 133`, `start`, `stop`, `off` or `on`. */
  say(line) {
    this.child.stdin.write(`${line}\n`);
  }

  /** The first report from now on that passes. */
  async until(passes) {
    do await once(this.lines, 'line');
    while (!passes(this.now));
    return this.now;
  }

  /** Its beat at a time, by the nearest report. */
  beatAt(time) {
    const nearest = this.reports.findLast(({ ms }) => ms <= time + 50) ?? this.reports[0];
    return { beat: nearest.beat + ((time - nearest.ms) * nearest.bpm) / 60_000, bpm: nearest.bpm };
  }

  /** How many ms a time lies after the nearest line of its grid, which is so many beats wide. */
  offGrid(time, width) {
    const { beat, bpm } = this.beatAt(time);
    return ((beat - Math.round(beat / width) * width) * 60_000) / bpm;
  }

  async stop() {
    this.child.stdin.end();
    if (this.child.exitCode === null) await once(this.child, 'exit');
  }
}
