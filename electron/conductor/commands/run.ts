import type { Command } from '../../../src/protocol/commands';
import type { Conductor } from '../conductor';
import { editing } from './editing';
import { files } from './files';
import type { Handlers, Outcome } from './handler';
import { library } from './library';
import { playing } from './playing';
import { rig } from './rig';
import { setlists } from './setlists';
import { styles } from './styles';

const HANDLERS: Handlers = {
  ...playing,
  ...editing,
  ...styles,
  ...library,
  ...setlists,
  ...files,
  ...rig,
};

/** Whatever touches the music happens before this returns; only the disk is waited for. */
export function run(
  conductor: Conductor,
  command: Command,
  connection: string,
): Outcome | Promise<Outcome> {
  return HANDLERS[command.type](conductor, command as never, connection);
}
