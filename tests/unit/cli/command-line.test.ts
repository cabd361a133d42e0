import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { addPlayCommand } from '../../../electron/cli/play';
import { addRenderCommand } from '../../../electron/cli/render';
import { addServeCommand } from '../../../electron/cli/serve';
import { SETTING_FLAGS } from '../../../electron/cli/settings-flags';

const PAGE = fileURLToPath(new URL('../../../docs/command-line.md', import.meta.url));
const page = readFileSync(PAGE, 'utf8');

test('the tables of settings are those of the declarations', async () => {
  const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`;
  const tables = Object.entries(SETTING_FLAGS).map(([heading, flags]) => {
    const rows = flags.map((flag) => [
      `\`${flag.usage.split(' ')[0]}\``,
      flag.takes,
      flag.default ?? '',
      flag.help,
    ]);
    return `\n### ${heading}\n\n${[['Flag', 'Takes', 'Default', 'Meaning'], Array(4).fill('-'), ...rows].map(row).join('')}`;
  });
  const prose = page.slice(0, page.indexOf('-->\n') + 4);
  const options = { ...(await resolveConfig(PAGE)), filepath: PAGE };
  await expect(await format(prose + tables.join(''), options)).toMatchFileSnapshot(PAGE);
});

test('the page names every flag of every command', () => {
  const program = new Command();
  for (const add of [addPlayCommand, addRenderCommand, addServeCommand]) add(program);
  const flags = program.commands.flatMap(({ options }) => options.map(({ long }) => long));
  expect(flags.filter((flag) => !new RegExp(`\`${flag}[ \`]`).test(page))).toEqual([]);
});
