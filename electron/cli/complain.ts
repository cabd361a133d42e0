import { messageOf } from '../../src/core/errors';

/** Writes a message, or an error's message without its stack, to standard error. */
export function complain(problem: unknown): void {
  process.stderr.write(`arpiter: ${messageOf(problem)}\n`);
}
