import { ClockThread } from '../../../electron/clock/clock-thread';
import { sounding } from '../../support/midi';

/** The clock thread's own code, in this thread, on simulated time and simulated ports. */
export class ClockDouble {
  time = 0;
  /** What the conductor has sent. */
  told = [];
  /** What has gone out of the ports. */
  sent = [];
  closed = false;
  private waits = new Set<{ time: number; wake: () => void }>();
  private wanted = { inputs: [], outputs: [] };
  private thread: ClockThread;

  constructor(private plugged = ['Keys']) {}

  start = async (setup, hear) => {
    const wait = (ms, wake) => {
      const entry = { time: this.time + ms, wake };
      this.waits.add(entry);
      return () => void this.waits.delete(entry);
    };
    const timers = {
      // Time passes by being read, or a spin would never end.
      now: () => (this.time += 0.005),
      sleep: wait,
      nap: (ms) => void (this.time += ms),
      breathe: (wake) => void wait(0.05, wake),
    };
    // Copied and delivered later, as between threads.
    const post = (message) => wait(0, hear.bind(null, structuredClone(message)));
    this.thread = new ClockThread(setup, timers, post);
    this.thread.begin({
      want: (names) => {
        if (JSON.stringify(names) === JSON.stringify(this.wanted)) return;
        this.wanted = names;
        this.reportPorts();
      },
      send: (port, bytes) => this.sent.push({ port, bytes: [...bytes], time: this.time }),
      tidy() {},
      rescan() {},
      close: () => (this.closed = true),
    });
    this.pass(20);
    return {
      send: (message) => {
        this.told.push(message);
        this.thread.command(structuredClone(message));
      },
      close: async () => this.thread.close(),
    };
  };

  /** Nothing is waiting for a timer. */
  get asleep() {
    return [...this.waits].every(({ time }) => time === Infinity);
  }

  get noteOns() {
    return this.sent.filter(({ bytes }) => bytes[0] >> 4 === 9 && bytes[2] > 0);
  }

  /** Notes that have begun and not ended. */
  get hanging() {
    return sounding(this.sent.map(({ bytes }) => bytes));
  }

  /** Lets time pass, and returns the pitches that began in it. */
  pass(ms) {
    const from = this.noteOns.length;
    const end = this.time + ms;
    for (;;) {
      const [next] = [...this.waits].sort((a, b) => a.time - b.time);
      if (!next || next.time > end) break;
      this.waits.delete(next);
      this.time = Math.max(this.time, next.time);
      next.wake();
    }
    this.time = Math.max(this.time, end);
    return this.noteOns.slice(from).map(({ bytes }) => bytes[1]);
  }

  receive(bytes, input = 'Keys') {
    this.thread.message(input, bytes);
  }

  plug(inputs) {
    for (const name of this.plugged) if (!inputs.includes(name)) this.thread.inputLost(name);
    this.plugged = inputs;
    this.reportPorts();
    this.pass(20);
  }

  private reportPorts() {
    const there = ['Arpiter In', ...this.plugged];
    const inputs = [...new Set([...there, ...this.wanted.inputs])].map((name) => {
      const wanted = there.includes(name) ? 'open' : 'missing';
      const status = this.wanted.inputs.includes(name) ? wanted : 'available';
      return { name, virtual: name === 'Arpiter In', status };
    });
    const outputs = this.wanted.outputs.map((name) => ({ name, virtual: false, status: 'open' }));
    this.thread.changed({ inputs, outputs, problem: null });
  }
}
