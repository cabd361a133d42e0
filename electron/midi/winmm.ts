// Where Windows MIDI Services, from Windows 11 24H2, differ from the MIDI of older versions.
import { release } from 'node:os';

const FIRST_BUILD_WITH_SERVICES = 26100;

export function hasMidiServices(): boolean {
  return (
    process.platform === 'win32' && Number(release().split('.')[2]) >= FIRST_BUILD_WITH_SERVICES
  );
}

/** The number of a port that has gone stays in the list, under a name that cannot be opened. */
export function isVacant(address: string): boolean {
  return process.platform === 'win32' && /\(unavailable\)\s*$/i.test(address);
}
