import { messageOf } from '../../src/core/errors';
import { PortList } from './port-list';
import { startJzz, type Jzz, type JzzPort } from './jzz';
import type { Direction, Listing } from './listing';
import { messageLength, wholeMessage } from './message';
import { Patchbay } from './patchbay';
import type { PortListener, PortNames, PortSet } from './port-set';
import { portsState } from './ports-state';
import { scanOnce } from './scanner';

/** A device may refuse for a moment after it is plugged in. Opening blocks, so the tries end. */
const RETRY_DELAYS_MS = [500, 1000, 2000, 4000];
/** Time for a driver or another program to take the last note-offs before their port goes. */
const LINGER_MS = 50;

const sameNames = (a: readonly string[], b: readonly string[]): boolean =>
  a.every((name) => b.includes(name)) && b.every((name) => a.includes(name));

class Ports implements PortSet {
  private readonly lists: Record<Direction, PortList>;
  private readonly inputs: Patchbay;
  private readonly outputs = new Patchbay({
    patched: (name) => this.listener.outputOpened(name),
    unpatched: (name) => this.cutOff.add(name),
  });
  /** Outputs that are wanted, and have been shut at some time since the listener last heard. */
  private readonly cutOff = new Set<string>();
  private wanted: PortNames = { inputs: [], outputs: [] };
  private reported = '';
  private retries = 0;
  private retryTimer: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    private readonly listener: PortListener,
    private listing: Listing,
    jzz: Jzz,
  ) {
    this.lists = { input: new PortList('input', jzz), output: new PortList('output', jzz) };
    const heard = new WeakSet<JzzPort>();
    this.inputs = new Patchbay({
      patched: (name, port) => {
        // An input that is wanted again may never have been closed.
        if (!heard.has(port)) port.connect((bytes) => this.receive(name, port, bytes));
        heard.add(port);
      },
      unpatched: (name) => listener.inputLost(name),
    });
    this.patch();
  }

  want({ inputs, outputs }: PortNames): void {
    if (sameNames(inputs, this.wanted.inputs) && sameNames(outputs, this.wanted.outputs)) return;
    this.wanted = { inputs: [...inputs], outputs: [...outputs] };
    this.retries = 0;
    this.patch();
  }

  tidy(): void {
    this.inputs.closeUnwanted();
    this.inputs.closeDead();
    this.outputs.closeDead();
  }

  rescan(listing: unknown): void {
    const before = this.listing.overruns;
    this.listing = listing as Listing;
    this.retries = 0;
    for (const [name, { client = -1 }] of this.inputs.live) {
      // A note-off may be among what was dropped, and a lost chord is better than a stuck one.
      const dropped = this.listing.overruns?.[client];
      if (dropped && dropped !== before?.[client]) this.listener.inputLost(name);
    }
    this.listener.whenFree(() => this.retry());
  }

  send(output: string, bytes: readonly number[]): void {
    const port = this.outputs.live.get(output);
    if (!port || messageLength(bytes) !== bytes.length || bytes.length === 0) return;
    try {
      port._receive(bytes);
    } catch (error) {
      this.outputs.fail(output, `It stopped taking messages: ${messageOf(error)}`);
      // Not now: the listener is in the middle of a step.
      queueMicrotask(() => this.settle());
    }
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    clearTimeout(this.retryTimer);
    this.inputs.closeAll();
    if (this.listing.problem === null) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LINGER_MS);
    }
    this.outputs.closeAll();
  }

  private receive(name: string, port: JzzPort, bytes: readonly number[]): void {
    if (this.inputs.live.get(name) !== port) return;
    const message = wholeMessage(bytes);
    if (message) this.listener.message(name, message);
  }

  private retry(): void {
    this.inputs.forgive();
    this.outputs.forgive();
    this.patch();
  }

  private patch(): void {
    if (this.closed) return;
    // Inputs first, so that the notes of a lost keyboard end while their outputs are still open.
    this.inputs.patch(this.lists.input.sockets(this.listing), this.wanted.inputs);
    this.outputs.patch(this.lists.output.sockets(this.listing), this.wanted.outputs);
    this.settle();
  }

  private settle(): void {
    if (this.closed) return;
    clearTimeout(this.retryTimer);
    const delay = RETRY_DELAYS_MS[this.retries];
    if (delay !== undefined && (this.inputs.failing || this.outputs.failing)) {
      this.retries++;
      this.retryTimer = setTimeout(() => this.listener.whenFree(() => this.retry()), delay).unref();
    }
    for (const name of this.wanted.outputs) if (!this.outputs.live.has(name)) this.cutOff.add(name);
    for (const name of this.cutOff) {
      if (!this.wanted.outputs.includes(name)) this.cutOff.delete(name);
      else if (this.outputs.live.has(name) && this.cutOff.delete(name))
        this.listener.outputBack(name);
    }
    const state = portsState(this.inputs.states(), this.outputs.states(), this.listing.problem);
    const text = JSON.stringify(state);
    if (text === this.reported) return;
    this.reported = text;
    this.listener.changed(state);
  }
}

/** For the clock thread, once in the life of the process: JZZ's engine cannot be loaded twice. */
export async function openPorts(listener: PortListener): Promise<PortSet> {
  const listing = scanOnce();
  // On macOS JZZ's binary can crash if a device comes or goes while it lists or opens ports.
  const native = listing.problem === null && process.platform !== 'darwin';
  return new Ports(listener, listing, await startJzz(native));
}
