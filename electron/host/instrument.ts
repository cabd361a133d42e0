import { resolve } from 'node:path';
import { InputError } from '../../src/core/errors';
import type { Preset } from '../../src/core/preset/preset';
import type { Rig } from '../../src/core/rig/rig';
import type { Instrument } from '../conductor/connection';
import { defaultDataDir } from '../storage/data-dir';
import { FACTORY_DIR } from './places';

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** How long a host waits for the instrument to close before it leaves anyway. */
export const CLOSE_LIMIT_MS = 10_000;

export interface HostFlags {
  readonly dataDir?: string;
}

export function dataDirOf({ dataDir }: HostFlags): string {
  // An unset shell variable must not scatter presets over the current folder.
  if (dataDir === '') throw new InputError('--data-dir needs the name of a folder');
  return dataDir === undefined ? defaultDataDir() : resolve(dataDir);
}

/** The conductor with the real clock thread and the factory presets. */
export async function openHosted(
  options: HostFlags & { preset?: Preset; rig?: Partial<Rig>; remember?: boolean },
): Promise<Instrument> {
  // Loaded here, so that the launcher, the help and a second instance need no MIDI library.
  const { openInstrument } = await import('../conductor/open');
  const { startClock } = await import('../clock/start');
  const dataDir = dataDirOf(options);
  return openInstrument({ ...options, dataDir, factoryDir: FACTORY_DIR, startClock });
}
