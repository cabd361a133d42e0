import { Option } from 'commander';
import { PART_PARAMS, SONG_PARAMS } from '../../src/core/preset/controls';
import { LANES, MAX_LANE_LENGTH } from '../../src/core/preset/lanes';
import { namesOf, type Param } from '../../src/core/preset/param';
import { describeRange, formatValue } from '../../src/core/preset/param-text';
import { RIG_PARAMS } from '../../src/core/rig/controls';

const { chordWindow, presetTiming, programChange, middleC } = RIG_PARAMS;
/** The rest of the rig's settings are for the screen. */
export const RIG_FLAGS = { chordWindow, presetTiming, programChange, middleC };

/** Where a flag takes more than its declaration lists, or the list is too long to read. */
const TAKES: Readonly<Record<string, string>> = {
  key: 'a tonic, or a key such as "F# minor"',
  metre: `${SONG_PARAMS.metre.range}; also spelt \`--meter\``,
  scale: 'major, minor, dorian, blues and so on',
};

export interface SettingFlag {
  /** As typed, with a placeholder for its value. */
  readonly usage: string;
  readonly takes: string;
  readonly default?: string;
  readonly help: string;
}

/** `transposeSteps` is `--transpose-steps`, which Commander turns back into `transposeSteps`. */
export const flagOf = (name: string): string =>
  `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

function placeholderOf(param: Param): string {
  if (param.kind === 'toggle') return '[on|off]';
  if (param.kind === 'choice') return '<name>';
  return `<${param.unit === '%' ? 'percent' : (param.unit?.toLowerCase() ?? 'n')}>`;
}

function flagsOf(table: Readonly<Record<string, Param>>): SettingFlag[] {
  return Object.entries(table).map(([name, param]) => ({
    usage: `${flagOf(name)} ${placeholderOf(param)}`,
    takes: TAKES[name] ?? describeRange(param),
    default: formatValue(param, param.default),
    help: param.help,
  }));
}

/** Every flag that `play` and `render` share, under its heading in the help and the manual. */
export const SETTING_FLAGS: Readonly<Record<string, readonly SettingFlag[]>> = {
  Preset: [
    {
      usage: '--preset <file>',
      takes: 'an .arpiter file, Live’s .adv, .adg or .als, or a name in the library',
      help: 'Where to start from. The other flags override it.',
    },
    {
      usage: '--device <n>',
      takes: 'a number from 1',
      default: '1',
      help: 'Which Arpeggiator to take from a Live file that holds several.',
    },
    {
      usage: '--part <n>',
      takes: 'a number from 1',
      default: 'all',
      help: 'The part that the part and lane flags change.',
    },
    ...flagsOf(SONG_PARAMS),
  ],
  Part: [
    {
      usage: '--style <name>',
      takes: 'an id or a name, such as pinky-up or "Pinky Up"',
      default: 'up',
      help: 'The order of the notes.',
    },
    {
      usage: '--pattern <source>',
      takes: 'an expression such as "notes.rev()"',
      help: 'A pattern of your own in place of a style.',
    },
    {
      usage: '--knob <name=value>',
      takes: 'such as Length=5; repeat for more',
      help: 'Turns a knob of the pattern.',
    },
    ...flagsOf(PART_PARAMS),
  ],
  Lanes: namesOf(LANES).map((name) => ({
    usage: `${flagOf(`${name}Lane`)} <steps>`,
    takes: `up to ${MAX_LANE_LENGTH} of ${name === 'trigger' ? 'on, rest, tie' : describeRange(LANES[name])}`,
    help: LANES[name].help,
  })),
  Rig: flagsOf(RIG_FLAGS),
};

export function optionOf(flag: SettingFlag): Option {
  const usual = flag.default === undefined ? '' : `; default ${flag.default}`;
  const option = new Option(flag.usage, `${flag.help} (${flag.takes}${usual})`);
  if (option.long === '--knob')
    return option.argParser((text, earlier: string[] = []) => [...earlier, text]);
  return option.optional ? option.preset('on') : option;
}
