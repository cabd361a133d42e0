import { Option, type Command } from 'commander';
import { within } from '../../src/core/formats/json-file';
import { parseFigure, pitchesIn } from '../../src/core/match/figure';
import { match } from '../../src/core/match/match';
import { PLAIN_SETTING } from '../../src/core/pattern/setting';
import type { MiddleC } from '../../src/core/theory/pitch';
import { parseKey } from '../../src/core/theory/scale';

interface Flags {
  readonly over?: string;
  readonly key?: string;
  readonly middleC?: MiddleC;
}

export function addMatchCommand(program: Command): void {
  program
    .command('match')
    .description('print the shortest patterns that play a figure, best first')
    .argument(
      '<figure...>',
      'notes such as "C3 G3 E3 G3"; - is a rest, ~ a tie and + joins a chord',
    )
    .option('--over <notes>', 'the held notes (default: the figure’s own, without octave repeats)')
    .option('--key <key>', 'the key and scale that `degree` moves in (default: "C major")')
    .addOption(new Option('--middle-c <name>', 'the name of note 60').choices(['C3', 'C4']))
    // A figure may begin with a rest, which looks like a flag.
    .allowUnknownOption()
    .action((words: string[], { over, key, middleC }: Flags, command: Command) => {
      const stray = words.find((word) => /^--?[a-z]/i.test(word));
      if (stray) command.error(`error: unknown option '${stray}'`);
      const figure = parseFigure(words.join(' '), middleC);
      // Not `readFlag`, whose module takes longer to load than many a search does to run.
      const held = over === undefined ? null : within('--over', () => parseFigure(over, middleC));
      const tonality = key === undefined ? null : within('--key', () => parseKey(key));
      const chord = held ? [...new Set(pitchesIn(held))] : undefined;
      console.log(match(figure, chord, { ...PLAIN_SETTING, ...tonality }).join('\n'));
    });
}
