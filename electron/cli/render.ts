import type { Command } from 'commander';
import type { ChordSource } from '../../src/core/engine/events';
import type { Clip } from '../../src/core/offline/clip';
import { renderClip } from '../../src/core/offline/render';
import { PatternError } from '../../src/core/pattern/error';
import type { Preset } from '../../src/core/preset/preset';
import { complain } from './complain';
import { ENDINGS, prepareOutput, printClip } from './render-output';
import { sourceFromFlags, type SourceFlags } from './render-source';
import {
  addSettingFlags,
  parseCount,
  pointAt,
  presetFromFlags,
  readFlag,
  rigFromFlags,
  type SettingFlags,
} from './settings';

type RenderFlags = SettingFlags & SourceFlags & { length?: string; output?: string };

const LONGEST_TITLE = 60;

const titleOf = (name: string): string =>
  name.length > LONGEST_TITLE ? `${name.slice(0, LONGEST_TITLE)}…` : name;

/** `--key` replaces a source's keys, and `--scale` alone keeps their tonics. */
function withKeyFlags(source: ChordSource, flags: RenderFlags, { scale }: Preset): ChordSource {
  if (flags.key !== undefined) return { ...source, keys: undefined };
  if (flags.scale === undefined) return source;
  return { ...source, keys: source.keys?.map((change) => ({ ...change, scale })) };
}

async function clipFromFlags(flags: RenderFlags): Promise<Clip> {
  const steps = readFlag(flags, 'length', parseCount);
  const preset = await presetFromFlags(flags);
  const { source, bpm, tempos } = await sourceFromFlags(flags, preset, rigFromFlags(flags).middleC);
  const name = flags.preset === undefined ? titleOf(source.name) : preset.name;
  const tempo = flags.bpm === undefined && bpm ? bpm : preset.bpm;
  const chords = 'cues' in source ? withKeyFlags(source, flags, preset) : source;
  const keys = 'cues' in chords ? chords.keys : undefined;
  // A preset sounds as it does in the instrument, where a file's signatures are only written.
  const heard = keys && flags.preset !== undefined ? { ...chords, keys: undefined } : chords;
  for (const notice of source.notices ?? []) complain(notice);
  try {
    const clip = renderClip({ ...preset, name, bpm: tempo }, heard, { steps, warn: complain });
    return { ...clip, ...(keys && { keys }), ...(flags.bpm === undefined && tempos && { tempos }) };
  } catch (error) {
    const [pattern, other] = new Set(preset.parts.map((part) => part.pattern));
    throw error instanceof PatternError && !other ? pointAt(error, pattern!) : error;
  }
}

async function render(flags: RenderFlags): Promise<void> {
  const deliver =
    flags.output === undefined ? printClip : await prepareOutput(flags.output, flags.input);
  const clip = await clipFromFlags(flags);
  if (clip.notes.length === 0) {
    complain('the result is silence: check the pattern, the lanes, the key range and mute');
  }
  await deliver(clip);
}

export function addRenderCommand(program: Command): void {
  const gather = (word: string, earlier?: string): string =>
    earlier ? `${earlier} ${word}` : word;
  const command = program
    .command('render')
    .description('write an arpeggio as JSON lines, a MIDI file or a score')
    .option('--notes <notes...>', 'hold these notes, in key order: 60,64,67 or C3 E3 G3', gather)
    .option('--chord <chords...>', 'hold a chord, or play a progression or a chart', gather)
    .option('--input <file>', 'play a MIDI file or a chord chart')
    .option('--length <steps>', 'how many steps; otherwise one cycle, or the whole source')
    .option('--output <file>', `write a file in place of JSON lines: ${ENDINGS}`);
  addSettingFlags(command);
  command.action(() => render(command.optsWithGlobals()));
}
