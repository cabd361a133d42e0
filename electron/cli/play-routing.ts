import { InputError } from '../../src/core/errors';
import { VIRTUAL_INPUT, VIRTUAL_OUTPUT } from '../../src/core/rig/controls';
import type { Rig } from '../../src/core/rig/rig';
import type { PortsState, PortState } from '../../src/protocol/state';
import { matchPort } from '../midi/match';

export interface RoutingFlags {
  readonly in?: string[];
  readonly sequenced?: string[];
  readonly out?: string;
  readonly clockOut?: string[];
  readonly clockIn?: string;
  readonly latency?: number;
}

export type Routing = Pick<
  Rig,
  'inputs' | 'sequenced' | 'clockOutputs' | 'clockInput' | 'latencies'
> & {
  output: string;
};

/** Nothing is left to the routing that the window remembered. */
export const NO_ROUTING = {
  inputs: [],
  sequenced: [],
  output: null,
  clockOutputs: [],
  clockInput: null,
  latencies: [],
} satisfies Partial<Rig>;

function namesPresent(ports: readonly PortState[]): string[] {
  return ports.filter(({ status }) => status !== 'missing').map(({ name }) => name);
}

export function routingFromFlags(flags: RoutingFlags, ports: PortsState): Routing {
  if (ports.problem) throw new InputError(`cannot play without MIDI. ${ports.problem}`);
  const inputNames = namesPresent(ports.inputs);
  const outputNames = namesPresent(ports.outputs);
  if (
    !outputNames.includes(VIRTUAL_OUTPUT) &&
    (!(flags.in ?? flags.sequenced) || flags.out === undefined)
  ) {
    throw new InputError(
      'this system has no virtual ports, so name both --in and --out. `arpiter ports` lists them',
    );
  }

  const findInput = (text: string): string => matchPort(text, inputNames, 'input');
  const findOutput = (text: string): string => matchPort(text, outputNames, 'output');
  const output = findOutput(flags.out ?? VIRTUAL_OUTPUT);
  const sequenced = [...new Set(flags.sequenced?.map(findInput))];
  const played = flags.in ?? (sequenced.length > 0 ? [] : [VIRTUAL_INPUT]);
  return {
    inputs: [...new Set([...played.map(findInput), ...sequenced])],
    sequenced,
    output,
    clockOutputs: [...new Set(flags.clockOut?.map(findOutput))],
    clockInput: flags.clockIn === undefined ? null : findInput(flags.clockIn),
    latencies: flags.latency ? [{ output, ms: flags.latency }] : [],
  };
}

export function routedPorts(routing: Routing, ports: PortsState): PortState[] {
  const { inputs, output, clockOutputs, clockInput } = routing;
  return [
    ...ports.inputs.filter(({ name }) => inputs.includes(name) || name === clockInput),
    ...ports.outputs.filter(({ name }) => clockOutputs.includes(name) || name === output),
  ];
}

export function describeRouting({ inputs, output, clockOutputs, clockInput }: Routing): string {
  const clauses = [`from ${inputs.join(' and ')} to ${output}`];
  if (clockInput) clauses.push(`following the clock of ${clockInput}`);
  if (clockOutputs.length > 0) clauses.push(`sending clock to ${clockOutputs.join(' and ')}`);
  return clauses.join(', ');
}
