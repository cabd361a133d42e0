import { onTestFinished } from 'vitest';
import { openPorts } from '../../../electron/midi/open-ports';
import { Scanner } from '../../../electron/midi/scanner';
import type { PortsState, PortState } from '../../../src/protocol/state';
import type { Bytes } from '../../support/midi';

const byName = (ports: readonly PortState[]) =>
  Object.fromEntries(ports.map(({ name, status }) => [name, status]));

/** The clock thread's ports, with all that they have told their listener. */
export async function wire(inputs: string[] = [], outputs: string[] = []) {
  const messages: [string, Bytes][] = [];
  const lost: string[] = [];
  const opened: string[] = [];
  const back: string[] = [];
  const states: PortsState[] = [];
  const scanner = new Scanner();
  const ports = await openPorts({
    message: (input, bytes) => messages.push([input, bytes]),
    inputLost: (input) => lost.push(input),
    outputOpened: (output) => opened.push(output),
    outputBack: (output) => back.push(output),
    whenFree: (work) => work(),
    changed: (state) => states.push(state),
  });
  onTestFinished(() => ports.close());
  ports.want({ inputs, outputs });
  return {
    ports,
    messages,
    lost,
    opened,
    back,
    states,
    rescan: () => ports.rescan(structuredClone(scanner.scan())),
    inputs: () => byName(states.at(-1)!.inputs),
    outputs: () => byName(states.at(-1)!.outputs),
  };
}
