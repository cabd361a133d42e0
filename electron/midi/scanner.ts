// The lazy entry puts off the error of a missing libasound until a port is asked for.
import { Input, Output } from '@julusian/midi/lazy';
import { messageOf } from '../../src/core/errors';
import { VIRTUAL_INPUT, VIRTUAL_OUTPUT } from '../../src/core/rig/controls';
import {
  overrunsIn,
  parseAlsaAddress,
  readClients,
  ReplugDetector,
  sequencerProblem,
} from './alsa';
import { coreMidiProblem } from './core-midi';
import type { Direction, Listing, SystemPort } from './listing';
import { isVacant } from './winmm';

/** Others send to our input, so the system lists it as an output, and the other way round. */
const OUR_OWN = { input: VIRTUAL_OUTPUT, output: VIRTUAL_INPUT };
/** A stored port name may be 300 characters long, and a twin's number must fit. */
const MAX_LABEL = 280;
/** Scans this far apart had a sleep between them, as nothing else holds the thread for so long. */
const SLEEP_MS = 10_000;

export function addressesOf(handle: Input | Output): string[] {
  return Array.from({ length: handle.getPortCount() }, (_, index) => handle.getPortName(index));
}

/** Lists the system's ports through RtMidi, which is far quicker at it than JZZ. Never throws. */
export class Scanner {
  private readonly handles: { input?: Input; output?: Output } = {};
  private readonly replugs = new ReplugDetector();
  /** Kept, so that a library that has failed to start is not asked twice a second. */
  private failure: string | null = null;
  private lastScan = Date.now();
  private wakes = 0;

  scan(): Listing {
    // Windows wakes with the same ports listed, but the connections to them may be silently dead.
    if (process.platform === 'win32' && Date.now() - this.lastScan > SLEEP_MS) this.wakes++;
    this.lastScan = Date.now();
    try {
      const linux = process.platform === 'linux';
      if (process.platform === 'darwin' && !this.handles.input) this.failure ??= coreMidiProblem();
      const problem = this.failure ?? (linux && !this.handles.input ? sequencerProblem() : null);
      if (problem) return { input: [], output: [], problem };
      const input = (this.handles.input ??= new Input());
      const output = (this.handles.output ??= new Output());
      const clients = linux ? readClients() : '';
      this.replugs.look(clients);
      return {
        input: this.portsAt(addressesOf(input), 'input'),
        output: this.portsAt(addressesOf(output), 'output'),
        overruns: overrunsIn(clients),
        problem: null,
      };
    } catch (error) {
      const problem = `The MIDI system could not be started: ${messageOf(error).split('\n')[0]}`;
      if (!this.handles.output) this.failure = problem;
      return { input: [], output: [], problem };
    }
  }

  close(): void {
    this.handles.input?.destroy();
    this.handles.output?.destroy();
  }

  private portsAt(addresses: readonly string[], direction: Direction): SystemPort[] {
    return addresses.flatMap((address, index) => {
      const twins = (among: readonly string[]): number =>
        among.filter((other) => other === address).length;
      // With no numbers there is no telling which twin came or went, so all of them reconnect.
      let port = { portName: address, label: address, plug: `${twins(addresses)} ${this.wakes}` };
      if (process.platform === 'linux') {
        const alsa = parseAlsaAddress(address);
        if (!alsa) return [];
        const { portName, label } = alsa;
        port = { portName, label, plug: this.replugs.plugOf(alsa, direction) };
      }
      const label = port.label.trim().slice(0, MAX_LABEL);
      // On Windows a port with our name is a loopback that the player made for us.
      const ours = process.platform !== 'win32' && label === OUR_OWN[direction];
      // A port that goes in the middle of a scan is listed with no name.
      if (ours || !label || isVacant(address)) return [];
      return { ...port, label, address, twin: twins(addresses.slice(0, index)) };
    });
  }
}

export function scanOnce(): Listing {
  const scanner = new Scanner();
  const listing = scanner.scan();
  scanner.close();
  return listing;
}
