#!/usr/bin/env node
import { Command } from 'commander';
import { description, version } from '../../package.json';
import { complain } from './complain';

// Loaded on demand, so that `render` starts quickly and never touches a MIDI library.
const SUBCOMMANDS = new Map<string, () => Promise<(program: Command) => unknown>>([
  ['serve', async () => (await import('./serve')).addServeCommand],
  ['ports', async () => (await import('./ports')).addPortsCommand],
  ['play', async () => (await import('./play')).addPlayCommand],
  ['render', async () => (await import('./render')).addRenderCommand],
  ['match', async () => (await import('./match')).addMatchCommand],
]);

/** A bare word is a mistyped command, even where a file has that name. */
const isFileName = (word: string): boolean => /[./\\]/.test(word);

function newProgram(): Command {
  return new Command('arpiter')
    .description(
      `${description}.\nWith no command, opens the instrument, and any files that are named.`,
    )
    .version(version)
    .option('--data-dir <dir>', 'where presets and settings are kept')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error/, 'arpiter')) });
}

async function run(args: string[]): Promise<void> {
  const glance = newProgram();
  const { operands, unknown } = glance.parseOptions(args);
  if (operands.every(isFileName) && unknown.length === 0) {
    const { launch } = await import('./launch');
    return launch(glance.opts(), operands);
  }

  const program = newProgram();
  const named = SUBCOMMANDS.get(operands[0] ?? '');
  for (const load of named ? [named] : SUBCOMMANDS.values()) (await load())(program);
  await program.parseAsync(args, { from: 'user' });
}

function fail(error: unknown): void {
  complain(error);
  process.exitCode = 1;
}

// A reader that has gone, as with `| head` or a closed terminal, must not stop the music.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE' && error.code !== 'EIO') fail(error);
});
process.stderr.on('error', () => {});

run(process.argv.slice(2)).catch(fail);
