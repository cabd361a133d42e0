import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src/core/errors';
import { fileStem } from '../../src/core/formats/file-name';
import { readPresetFile } from '../../src/core/formats/preset-file';
import { looseName } from '../../src/core/preset/param-text';
import type { Preset } from '../../src/core/preset/preset';
import { MAX_FILE_BYTES } from '../../src/protocol/commands';
import { dataDirOf, type HostFlags } from '../host/instrument';
import { FACTORY_DIR } from '../host/places';
import { Catalogue } from '../storage/catalogue';
import { PRESETS } from '../storage/kinds';
import { complain } from './complain';
import { readNamedFile } from './named-file';

/** The player's own presets come before the factory's. The folders are only read. */
async function findInLibrary(name: string, flags: HostFlags): Promise<Preset> {
  const fits = (known: string): boolean => looseName(known) === looseName(name);
  for (const folder of [join(dataDirOf(flags), 'presets'), FACTORY_DIR]) {
    const catalogue = new Catalogue(folder, PRESETS, '');
    await catalogue.scan();
    const alike = catalogue.list().filter((entry) => fits(entry.name));
    const exact = alike.filter((entry) => entry.name === name);
    const [found, other] = exact.length > 0 ? exact : alike;
    if (other) {
      throw new InputError(`"${name}" fits more than one preset in ${folder}: give its file`);
    }
    if (found) return catalogue.read(found.id);
    const damaged = catalogue.damaged().find(({ file }) => fits(fileStem(file)));
    if (damaged) throw new InputError(`${damaged.file}: ${damaged.problem}`);
  }
  throw new InputError(`cannot read ${name}: there is no such file, and no preset of that name`);
}

/** Reads a preset, or one Arpeggiator of a Live file, saying what could not be carried over. */
export async function loadPreset(path: string, flags: HostFlags, device?: number): Promise<Preset> {
  if (device === undefined && !existsSync(path)) return findInLibrary(path, flags);
  const bytes = await readNamedFile(path, MAX_FILE_BYTES);
  if (bytes.toString('latin1', 0, 4) === 'MThd') {
    throw new InputError(`${path} is a MIDI file, not a preset: render takes it as --input`);
  }
  const gzipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (!gzipped && !/\.(adv|adg|als|xml)$/i.test(path)) {
    if (device !== undefined) throw new InputError(`--device is for Live's files, not ${path}`);
    return readPresetFile(bytes, path);
  }

  const { importLive } = await import('../../src/core/formats/live-import');
  const found = importLive(bytes, path);
  const chosen = found[(device ?? 1) - 1];
  const names = found.map(({ preset }, at) => `${at + 1} "${preset.name}"`).join(', ');
  if (!chosen)
    throw new InputError(`--device: ${path} has no Arpeggiator ${device}, only ${names}`);
  if (found.length > 1 && device === undefined) {
    complain(
      `${path} holds ${found.length} Arpeggiators; using the first. --device picks from ${names}`,
    );
  }
  for (const line of chosen.skipped) complain(`not carried over from Live: ${line}`);
  return chosen.preset;
}
