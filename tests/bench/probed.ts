import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
export const sharedNow = () => Number(process.hrtime.bigint()) / 1e6;

/** A process with the probe loaded. It ends with the benchmark, if not before. */
export class Probed {
  answers = new Map();
  asked = 0;
  complaints = '';

  constructor(program, args, env = {}) {
    this.child = spawn(program, ['-r', beside('probe.cjs'), ...args], {
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      env: { ...process.env, ...env },
    });
    this.child.stderr.on(
      'data',
      (text) => (this.complaints = (this.complaints + text).slice(-999)),
    );
    this.child.on('message', ({ id, ...answer }) => this.answers.get(id)?.(answer));
    this.exited = once(this.child, 'exit').then(() => {
      for (const answer of this.answers.values()) answer({ error: `it ended: ${this.complaints}` });
    });
  }

  static async rivals() {
    const rivals = new Probed(process.execPath, [beside('rivals.js')]);
    await rivals.answer('ready');
    return rivals;
  }

  async answer(id) {
    const { result, error } = await new Promise((resolve) => this.answers.set(id, resolve));
    this.answers.delete(id);
    if (error) throw new Error(error);
    return result;
  }

  ask(name, argument) {
    if (!this.child.connected) throw new Error(`it ended: ${this.complaints}`);
    this.child.send({ id: ++this.asked, name, argument });
    return this.answer(this.asked);
  }

  /** What has reached the port since the last call. */
  async take() {
    const { times, messages, origin } = await this.ask('take');
    this.origin = origin;
    return messages.map((message, i) => ({
      time: origin + times[i],
      bytes: [message >> 16, (message >> 8) & 255, message & 255],
    }));
  }

  async stop() {
    this.child.kill();
    const impatience = setTimeout(() => this.child.kill('SIGKILL'), 5000);
    await this.exited;
    clearTimeout(impatience);
  }
}
