import type { Command } from 'commander';
import { InputError } from '../../src/core/errors';
import type { Instrument } from '../conductor/connection';
import { openHosted, type HostFlags } from '../host/instrument';
import { runUntilStopped } from './run';
import { startServer } from '../browser/server';

function parsePort(text: string): number {
  if (/^\d+$/.test(text.trim()) && Number(text) <= 65535) return Number(text);
  throw new InputError(`--port takes a number from 0 to 65535, not "${text}"`);
}

export function serve(
  { dataDir, port = 0 }: HostFlags & { port?: number },
  served?: (address: string, instrument: Instrument) => Promise<void>,
): Promise<never> {
  return runUntilStopped(
    () => openHosted({ dataDir }),
    async (instrument) => {
      const address = await startServer(instrument, port);
      console.log(`Arpiter is at ${address}`);
      await served?.(address, instrument);
    },
  );
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the instrument to a browser on this computer, and print its address')
    .option('--port <number>', 'the port to listen on (default: any free one)', parsePort)
    .action((_flags, command: Command) => serve(command.optsWithGlobals()));
}
