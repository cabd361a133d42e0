// Installs the package as a user would, far from the checkout, and runs the installed command.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { withElectron, withoutElectron } from '../hosts/electron-stand-in';
import { ADDRESS, ROOT, scratch, start } from '../hosts/program';

/** `npm run` leaves settings of the checkout, and its programs on the path, that a user has not. */
const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_(local_|global_)?prefix)|NODE_ENV|VITEST|INIT_CWD)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.endsWith('node_modules/.bin'))
    .join(':'),
};

function run(cwd: string, program: string, ...args: string[]) {
  return execFileSync(program, args, { cwd, env: USER_ENV, encoding: 'utf8', stdio: 'pipe' });
}

function tarball() {
  const folder = scratch();
  const name = run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder).trim();
  return join(folder, name.split('\n').at(-1));
}

/** A repository of the files as they stand, committed or not. */
function gitUrl() {
  const folder = scratch();
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  const author = ['-c', 'user.name=Arpiter', '-c', 'user.email=test@arpiter.invalid'];
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(folder, 'git', ...author, 'commit', '--no-gpg-sign', '-m', 'Install from here');
  return `git+${pathToFileURL(folder)}`;
}

test.runIf(process.platform === 'linux').each([
  ['the tarball', tarball, ['--global'], 'bin'],
  // npm's own preparation of a git package inherits --global, and overwrites the install.
  ['a git URL', gitUrl, [], 'node_modules/.bin'],
])(
  'installed from %s, arpiter opens, lists ports and renders',
  async (_name, source, flags, bin) => {
    const prefix = scratch();
    run(prefix, 'npm', 'install', ...flags, '--prefix', prefix, '--prefer-offline', source());
    const arpiter = (args: string[], env = {}) =>
      start(join(prefix, bin, 'arpiter'), [...args, '--data-dir', scratch()], { env });

    const { stdout } = await arpiter(['render', '--chord', 'Dm7', '--style', 'down']).ended;
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).note),
    ).toEqual([72, 69, 65, 62]);

    expect(await arpiter(['ports']).ended).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Inputs:\n.+\nOutputs:\n.+/s),
    });

    const desktop = arpiter([], await withElectron());
    const [app] = (await desktop.printed(/.*started/s)).split('\n');
    for (const file of ['out/main/shell.js', 'out/preload/preload.cjs', 'resources/icons/icon.png'])
      expect(existsSync(join(app, file)), file).toBe(true);
    expect(await desktop.stop()).toMatchObject({ code: 0, stderr: '' });

    const served = arpiter([], await withoutElectron());
    const address = await served.printed(ADDRESS);
    expect(served.output.stdout).toMatch(
      /^Electron's binary could not be downloaded, so .*\nArpiter is/,
    );
    const [, script] = /<script[^>]* src="(.+?)"/.exec(await (await fetch(address)).text());
    expect((await fetch(new URL(script, address))).status).toBe(200);
    expect(await served.stop()).toMatchObject({ code: 0, stderr: '' });
  },
);
