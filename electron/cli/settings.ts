import { Option, type Command } from 'commander';
import { InputError } from '../../src/core/errors';
import { within } from '../../src/core/formats/json-file';
import { checkPattern } from '../../src/core/pattern/compile';
import type { PatternError } from '../../src/core/pattern/error';
import { findStyle } from '../../src/core/pattern/styles';
import { PART_PARAMS, SONG_PARAMS } from '../../src/core/preset/controls';
import { LANES, MAX_LANE_LENGTH } from '../../src/core/preset/lanes';
import type { LaneName, Lanes } from '../../src/core/preset/lanes';
import { namesOf, type ParamTable, type Values } from '../../src/core/preset/param';
import { parseLaneStep, parseSetting } from '../../src/core/preset/param-text';
import { newPreset, type Part, type Preset } from '../../src/core/preset/preset';
import type { RigControls } from '../../src/core/rig/controls';
import type { MiddleC } from '../../src/core/theory/pitch';
import { parseKey, parseScale } from '../../src/core/theory/scale';
import { flagOf, optionOf, RIG_FLAGS, SETTING_FLAGS } from './settings-flags';
import { turnKnobs } from './settings-knobs';
import { loadPreset } from './settings-preset';
import { ownStyles } from './settings-style';
import { warnOfUnused } from './settings-unused';

type FlagName =
  | keyof typeof SONG_PARAMS
  | keyof typeof PART_PARAMS
  | keyof typeof RIG_FLAGS
  | `${LaneName}Lane`
  | 'dataDir'
  | 'preset'
  | 'device'
  | 'part'
  | 'style'
  | 'pattern';

/** The flags as they were typed. */
export type SettingFlags = { readonly [Name in FlagName]?: string };

export function addSettingFlags(command: Command): void {
  for (const [heading, flags] of Object.entries(SETTING_FLAGS)) {
    for (const flag of flags) command.addOption(optionOf(flag).helpGroup(`${heading}:`));
  }
  command.addOption(new Option('--meter <name>').hideHelp());
  command.on('option:meter', (text: string) => command.setOptionValue('metre', text));
  // Commander would only count the stray words, which are mostly the rest of a name.
  command.allowExcessArguments().hook('preAction', ({ args: [stray] }) => {
    if (stray === undefined) return;
    throw new InputError(`"${stray}" belongs to no flag: put quotes round a value that has spaces`);
  });
}

/** Reads a flag if it was given, and names it in any error. */
export function readFlag<Name extends string, Value>(
  flags: { readonly [Key in NoInfer<Name>]?: string },
  name: Name,
  read: (text: string) => Value,
): Value | undefined {
  const text = flags[name];
  return text === undefined ? undefined : within(flagOf(name), () => read(text));
}

export function parseCount(text: string): number {
  if (/^\s*\+?0*[1-9]\d*\s*$/.test(text)) return Number(text);
  throw new InputError(`"${text}" is not a whole number from 1`);
}

function readTable<Table extends ParamTable>(
  table: Table,
  flags: Readonly<Record<string, string | undefined>>,
  middleC?: MiddleC,
): Partial<Values<Table>> {
  const read = namesOf(table).map((name) =>
    readFlag(flags, name as string, (text) => parseSetting(table, name, text, middleC)),
  );
  return Object.assign({}, ...read);
}

export function rigFromFlags(flags: SettingFlags): Partial<RigControls> {
  return readTable(RIG_FLAGS, flags);
}

function parseLane(name: LaneName, text: string): number[] {
  const steps = text.split(/[\s,;|]+/).filter(Boolean);
  if (steps.length < 1 || steps.length > MAX_LANE_LENGTH) {
    throw new InputError(`a lane has 1 to ${MAX_LANE_LENGTH} steps, not ${steps.length}`);
  }
  return steps.map((step) => parseLaneStep(name, step));
}

function lanesFromFlags(flags: SettingFlags): Partial<Lanes> {
  const lanes: Partial<Lanes> = {};
  for (const name of namesOf(LANES)) {
    const steps = readFlag(flags, `${name}Lane`, (text) => parseLane(name, text));
    if (steps) lanes[name] = steps;
  }
  return lanes;
}

/** Shows the line of the pattern that is at fault, with the place marked under it. */
export function pointAt({ message, from, to }: PatternError, source: string): InputError {
  const start = Math.max(source.slice(0, from).lastIndexOf('\n') + 1, from - 60);
  const line = source
    .slice(start, from + 60)
    .split('\n')[0]!
    .replace(/\s/g, ' ');
  if (line.trim() === '') return new InputError(message);
  const marks = '^'.repeat(Math.max(1, Math.min(to - start, line.length) - (from - start)));
  return new InputError(`${message}\n  ${line}\n  ${' '.repeat(from - start)}${marks}`);
}

async function lineFromFlags(flags: SettingFlags): Promise<Partial<Part>> {
  if (flags.style !== undefined && flags.pattern !== undefined) {
    throw new InputError('--style and --pattern both say what to play: give one of them');
  }
  const own = await ownStyles(flags);
  const style = readFlag(flags, 'style', (text) => findStyle(text, own));
  if (style) return { style: style.id, pattern: style.pattern };
  const pattern = readFlag(flags, 'pattern', (source) => {
    const error = checkPattern(source);
    if (error) throw pointAt(error, source);
    return source;
  });
  return pattern === undefined ? {} : { pattern };
}

/** The preset that `--preset` names, or the plain one, with the other flags laid over it. */
export async function presetFromFlags(flags: SettingFlags): Promise<Preset> {
  const device = readFlag(flags, 'device', parseCount);
  if (device && flags.preset === undefined) throw new InputError('--device needs a --preset');
  const base =
    flags.preset === undefined ? newPreset() : await loadPreset(flags.preset, flags, device);

  const only = readFlag(flags, 'part', parseCount);
  if (only && only > base.parts.length) {
    throw new InputError(`--part: the preset has no part ${only}, only ${base.parts.length}`);
  }
  const controls = readTable(PART_PARAMS, flags, rigFromFlags(flags).middleC);
  const change = { ...(await lineFromFlags(flags)), ...controls };
  const lanes = lanesFromFlags(flags);
  const { knob: knobs = [] } = flags as { knob?: string[] };
  const changed = base.parts.map((part, at) =>
    only && only !== at + 1 ? part : { ...part, ...change, lanes: { ...part.lanes, ...lanes } },
  );

  const parts = within('--knob', () => turnKnobs(changed, knobs, only));

  const key = readFlag(flags, 'key', (text) => parseKey(text, base.scale));
  const scale = readFlag(flags, 'scale', parseScale) ?? key?.scale ?? base.scale;
  const song = readTable(SONG_PARAMS, { ...flags, key: undefined, scale: undefined });
  warnOfUnused(flags, parts);
  return { ...base, ...song, ...key, scale, parts };
}
