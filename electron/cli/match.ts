import { Option, type Command } from 'commander';
import { parseFigure, pitchesIn } from '../../src/core/match/figure';
import { match } from '../../src/core/match/match';
import { PLAIN_SETTING } from '../../src/core/pattern/setting';
import type { MiddleC } from '../../src/core/theory/pitch';
import { parseKey } from '../../src/core/theory/scale';
import { readFlag } from './settings';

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
    .action((words: string[], flags: Flags, command: Command) => {
      const stray = words.find((word) => /^--?[a-z]/i.test(word));
      if (stray) command.error(`error: unknown option '${stray}'`);
      const figure = parseFigure(words.join(' '), flags.middleC);
      const over = readFlag(flags, 'over', (text) => [
        ...new Set(pitchesIn(parseFigure(text, flags.middleC))),
      ]);
      const setting = { ...PLAIN_SETTING, ...readFlag(flags, 'key', parseKey) };
      console.log(match(figure, over, setting).join('\n'));
    });
}
