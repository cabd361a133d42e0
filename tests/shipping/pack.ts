import { join } from 'node:path';
import { Arch, build, Platform } from 'electron-builder';
import config from '../../electron-builder.config.js';
import { ROOT } from '../hosts/program';

/** Runs electron-builder for Linux as far as the unpacked app, and gives that folder. */
export async function pack(output: string, electronDist: string, changes = {}): Promise<string> {
  await build({
    projectDir: ROOT,
    targets: Platform.LINUX.createTarget('dir', Arch.x64),
    publish: 'never',
    config: {
      ...structuredClone(config),
      electronDist,
      directories: { ...config.directories, output },
      ...changes,
    },
  });
  return join(output, 'linux-unpacked');
}
