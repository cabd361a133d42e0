import type { Command } from 'commander';
import type { PortState } from '../../src/protocol/state';
import { complain } from './complain';

function section(title: string, ports: readonly PortState[]): string {
  const names = ports.map(({ name, virtual }) => (virtual ? `${name} (virtual)` : name));
  return [`${title}:`, ...(names.length > 0 ? names : ['(none)'])].join('\n  ');
}

export function addPortsCommand(program: Command): void {
  program
    .command('ports')
    .description('list the MIDI ports')
    .action(async () => {
      const { listPorts } = await import('../midi/list');
      const { inputs, outputs, problem } = await listPorts();
      console.log(`${section('Inputs', inputs)}\n${section('Outputs', outputs)}`);
      if (problem) complain(problem);
    });
}
