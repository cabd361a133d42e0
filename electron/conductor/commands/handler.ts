import type { Command, CommandOf, Reply } from '../../../src/protocol/commands';
import type { Conductor } from '../conductor';

export type Outcome = Omit<Extract<Reply, { ok: true }>, 'ok'> | void;

/** A handler checks before it changes anything, and refuses by throwing an `InputError`. */
export type Handlers = {
  readonly [Type in Command['type']]: (
    conductor: Conductor,
    command: CommandOf<Type>,
    connection: string,
  ) => Outcome | Promise<Outcome>;
};
