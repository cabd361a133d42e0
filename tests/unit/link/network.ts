import { chance } from '../../../src/core/chance';
import { Agenda } from '../../../src/core/engine/due';
import { GROUP } from '../../../src/core/link/packet';
import { Peer } from '../../../src/core/link/peer';
import { beatAt, beatTimeOf, bpmOf, BEAT } from '../../../src/core/link/timeline';

/** A computer with one peer. Its clock has an uptime and a speed of its own. */
class Computer {
  news = [];
  sent = [];
  online = true;

  constructor(
    readonly network,
    { bpm = 120, ppm = 0 },
  ) {
    this.uptime = network.random() * 1e12;
    this.speed = 1 + ppm / 1e6;
    this.gateway = {
      endpoint: { address: `192.0.2.${network.computers.length + 1}`, port: 5000 },
      send: (bytes, to) => network.carry(this, bytes, to),
    };
    const timeline = {
      beatTime: beatTimeOf(bpm),
      beat: network.random() * 64 * BEAT,
      time: this.now,
    };
    const host = { random: network.random, tell: (news) => this.news.push(news) };
    this.peer = new Peer(timeline, host, this.now);
    this.peer.attach(this.gateway);
  }

  get now() {
    return Math.round(this.uptime + this.network.time * this.speed);
  }

  /** On the network's clock. */
  get due() {
    return (this.peer.due - this.uptime) / this.speed;
  }

  get bpm() {
    return Math.round(bpmOf(this.news.at(-1).timeline) * 100) / 100;
  }

  get peers() {
    return this.news.at(-1).peers;
  }

  get beat() {
    return beatAt(this.news.at(-1).timeline, this.now) / BEAT;
  }

  get presses() {
    return this.news.flatMap(({ startStop }) => (startStop ? [startStop.playing] : []));
  }

  /** The greatest step, in ms, by which a timeline has moved the beat. */
  get greatestJump() {
    const jumps = this.news.slice(1).map(({ timeline }, at) => {
      const beats = timeline.beat - beatAt(this.news[at].timeline, timeline.time);
      return Math.abs((beats / BEAT) * timeline.beatTime) / 1000;
    });
    return Math.max(0, ...jumps);
  }

  setTempo(bpm) {
    this.peer.setTempo(beatTimeOf(bpm), this.now);
  }

  hear(bytes, from = { address: '192.0.2.200', port: 6000 }) {
    this.peer.receive(bytes, this.gateway, from, this.now);
  }

  leave() {
    this.peer.leave();
    this.network.computers = this.network.computers.filter((other) => other !== this);
  }
}

/** Each packet may be lost, or come twice, and takes up to `jitter` ms more than `delay`. */
export class Network {
  /** In µs. */
  time = 0;
  computers = [];
  flying = new Agenda();
  draws = 0;
  random = () => chance(this.weather.seed ?? 1, this.draws++);

  constructor(public weather = {}) {}

  add(options = {}) {
    const computer = new Computer(this, options);
    this.computers.push(computer);
    return computer;
  }

  carry(sender, bytes, to) {
    const { loss = 0, twice = 0, delay = 0.1, jitter = 0 } = this.weather;
    sender.sent.push({ bytes, to, time: this.time });
    for (const computer of this.computers) {
      const meant = to === GROUP || to.address === computer.gateway.endpoint.address;
      if (!meant || !sender.online || !computer.online) continue;
      for (let copies = this.random() < twice ? 2 : 1; copies > 0; copies--) {
        const time = this.time + (delay + this.random() * jitter) * 1000;
        if (this.random() >= loss) this.flying.add({ time, computer, bytes, sender });
      }
    }
  }

  run(ms) {
    const end = this.time + ms * 1000;
    for (;;) {
      const next = Math.min(end, this.flying.due, ...this.computers.map(({ due }) => due + 1));
      this.time = Math.max(this.time, next);
      if (this.flying.due <= this.time) {
        const { computer, bytes, sender } = this.flying.next();
        if (this.computers.includes(computer)) computer.hear(bytes, sender.gateway.endpoint);
      }
      for (const { peer, now } of this.computers) if (peer.due <= now) peer.advance(now);
      if (this.time >= end) return;
    }
  }

  /** The ms between the earliest and the latest computer's beat. */
  get spread() {
    const beats = this.computers.map(({ beat }) => beat);
    return ((Math.max(...beats) - Math.min(...beats)) * 60_000) / this.computers[0].bpm;
  }
}

/** Computers that come a second apart, and have had time to meet. */
export function band(options, weather = {}) {
  const network = new Network(weather);
  const computers = options.map((one) => {
    const computer = network.add(one);
    network.run(1000);
    return computer;
  });
  return [network, ...computers];
}
