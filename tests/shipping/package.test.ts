// Runs electron-builder for Linux as far as the unpacked app, on a stub of Electron's binary.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extractAll, listPackage, statFile } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { EXPORT_FORMATS } from '../../src/core/formats/export-formats';
import { PRESET_ENDING } from '../../src/core/formats/preset-file';
import config from '../../electron-builder.config.js';
import lock from '../../package-lock.json';
import manifest from '../../package.json';
import { plugInGear } from '../hosts/gear';
import { ROOT, scratch, start } from '../hosts/program';
import { pack } from './pack';

/** The marker that precedes Electron's fuses, their version and number, and how they ship. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09101100011';

const folder = mkdtempSync(join(tmpdir(), 'arpiter-package-'));
const built = join(folder, 'dist/linux-unpacked');
const archive = join(built, 'resources/app.asar');
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function packStub(changes = {}) {
  const electronDist = join(folder, 'electron');
  for (const name of ['locales', 'resources'])
    mkdirSync(join(electronDist, name), { recursive: true });
  writeFileSync(join(electronDist, 'electron'), FUSE_WIRE);
  writeFileSync(join(electronDist, 'locales/en-US.pak'), '');
  return pack(join(folder, 'dist'), electronDist, changes);
}

test('electron-builder checks the set-up against its schema', async () => {
  await expect(packStub({ nsis: { perMachin: true } })).rejects.toThrow(/nsis/);
});

test('each system has its installers, the icon and the preset’s file type', () => {
  const { mac, win, linux, nsis, fileAssociations, appId } = config;
  expect([mac.target, win.target, linux.target]).toEqual(['dmg', 'nsis', ['AppImage', 'deb']]);
  for (const { icon } of [mac, win]) {
    const png = readFileSync(join(ROOT, icon));
    const header = [png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)];
    expect(header).toEqual(['PNG', 1024, 1024]);
  }
  expect(readFileSync(join(ROOT, linux.icon), 'utf8')).toContain('<title>Arpiter');

  expect(fileAssociations.map(({ ext }) => `.${ext}`)).toEqual([PRESET_ENDING]);
  // What a file type needs on Linux and on Windows, and what a deb needs.
  expect(fileAssociations[0].mimeType).toMatch(/^application\//);
  expect(nsis.perMachine).toBe(true);
  expect([linux.maintainer, config.extraMetadata.homepage]).not.toContain(undefined);
  expect(config.appImage.executableArgs).toEqual([]);
  expect(manifest.desktopName).toBe(`${appId}.desktop`);
});

describe.runIf(process.platform === 'linux')('the packaged app', () => {
  let files: string[];
  // Electron shows the archive as a folder, so here it is one, far from the checkout's packages.
  const app = join(folder, 'resources/app.asar');
  const unpacked = `${app}.unpacked`;

  beforeAll(async () => {
    await packStub();
    files = listPackage(archive, { isPack: false }).map((path) => path.slice(1));
    extractAll(archive, app);
    cpSync(`${archive}.unpacked`, unpacked, { recursive: true });
  });

  test('has its fuses set', async () => {
    const wire = await getCurrentFuseWire(join(built, 'arpiter'));
    const states = Object.entries(FuseV1Options).map(([name, at]) => [
      name,
      String.fromCharCode(wire[at]),
    ]);
    expect(Object.fromEntries(states)).toMatchObject({
      RunAsNode: '0',
      EnableNodeOptionsEnvironmentVariable: '0',
      EnableNodeCliInspectArguments: '0',
      GrantFileProtocolExtraPrivileges: '0',
      EnableEmbeddedAsarIntegrityValidation: '1',
      OnlyLoadAppFromAsar: '1',
    });
  });

  test('holds every dependency, and no source or development package', () => {
    const top = new Set(files.map((path) => path.split('/')[0]));
    expect([...top].sort()).toEqual([
      'LICENSE',
      'node_modules',
      'out',
      'package.json',
      'resources',
    ]);

    const nameOf = (path) => /node_modules\/((@[^/]+\/)?[^@/][^/]*)$/.exec(path)?.[1];
    const packed = [...new Set(files.map(nameOf).filter(Boolean))];
    const locked = Object.entries(lock.packages);
    const needed = locked.filter(([, { dev }]) => !dev).map(([path]) => nameOf(path));
    expect(
      packed.filter((name) => !needed.includes(name) || name in manifest.devDependencies),
    ).toEqual([]);
    expect(packed).toEqual(expect.arrayContaining(Object.keys(manifest.dependencies)));
  });

  test('keeps native code outside the archive', () => {
    const natives = files.filter((path) => path.endsWith('.node'));
    expect(natives.filter((path) => !statFile(archive, path).unpacked)).toEqual([]);
    // The same rules choose the files for the other systems.
    for (const build of [
      'macos64',
      'macosa64',
      'win64',
      'darwin-x64',
      'darwin-arm64',
      'win32-x64',
    ]) {
      expect(natives).toContainEqual(expect.stringMatching(`midi.*${build}/`));
    }
  });

  test('loads both MIDI libraries, and Windows’ timer library, in a thread', async () => {
    const probe = join(unpacked, 'out/main/probe.js');
    writeFileSync(
      probe,
      `import { isMainThread, Worker } from 'node:worker_threads';
      if (isMainThread) new Worker(new URL(import.meta.url)).on('message', (found) => {
        console.log(JSON.stringify(found));
        process.exit();
      });
      else {
        const { createRequire } = await import('node:module');
        const { parentPort } = await import('node:worker_threads');
        const { default: JZZ } = await import('jzz');
        const { engine } = (await JZZ({ engine: 'node' })).info();
        await import('@julusian/midi');
        await import('koffi');
        const natives = Object.keys(createRequire(import.meta.url).cache).filter((path) => path.endsWith('.node'));
        parentPort.postMessage({ engine, natives });
      }`,
    );
    const { stdout, stderr } = await start(probe, []).ended;
    expect(stdout, stderr).not.toBe('');
    expect(JSON.parse(stdout)).toEqual({
      engine: 'node',
      natives: ['jazz-midi', '@julusian/midi', '@koromix/koffi'].map((name) =>
        expect.stringContaining(`${unpacked}/node_modules/${name}`),
      ),
    });
  });

  test('has its threads outside the archive, and its files alone play and export', async () => {
    for (const thread of ['clock', 'link'])
      expect(statFile(archive, `out/main/${thread}.js`).unpacked).toBe(true);
    const arpiter = (args, env?) =>
      start(join(app, 'out/main/cli.js'), [...args, '--data-dir', scratch()], { env });

    // The gear joins the unpacked copy of JZZ, so it hears nothing from a thread started elsewhere.
    const gear = plugInGear(unpacked);
    await arpiter(['play', '--in', 'gear keys', '--out', 'gear synth'], gear.env).printed(/^Ready/);
    gear.play('Gear Keys', [0x90, 60, 100]);
    await expect.poll(gear.pitches).toContain(60);

    for (const { ending } of EXPORT_FORMATS) {
      const file = join(scratch(), `clip.${ending}`);
      const rendered = await arpiter(['render', '--chord', 'C', '--output', file]).ended;
      expect(rendered.code, rendered.stderr).toBe(0);
      expect(readFileSync(file).length).toBeGreaterThan(10);
    }
  });
});
