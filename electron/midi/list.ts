import type { PortsState, PortState } from '../../src/protocol/state';
import { PortList } from './port-list';
import { startJzz } from './jzz';
import type { Direction } from './listing';
import { portsState } from './ports-state';
import { scanOnce } from './scanner';

/**
 * The ports that an instrument started now would have. It opens none and leaves JZZ's native
 * engine alone, which works only in the first thread that loads it.
 */
export async function listPorts(): Promise<PortsState> {
  const listing = scanOnce();
  const jzz = await startJzz(false);
  const states = (direction: Direction): PortState[] =>
    [...new PortList(direction, jzz).sockets(listing)].map(([name, { virtual }]) => ({
      name,
      virtual,
      status: 'available',
    }));
  return portsState(states('input'), states('output'), listing.problem);
}
