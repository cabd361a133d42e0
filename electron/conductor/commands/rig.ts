import type { Conductor } from '../conductor';
import type { Handlers } from './handler';

/** The monitor runs while any screen shows it. */
export function setMonitor({ monitors, clock }: Conductor, connection: string, on: boolean): void {
  const before = monitors.size > 0;
  if (on) monitors.add(connection);
  else monitors.delete(connection);
  const after = monitors.size > 0;
  if (after !== before) clock.send({ type: 'monitor', on: after });
}

/** The clock thread spares its frames once every screen has said that it wants none. */
export function setWatching(
  { watching, clock }: Conductor,
  connection: string,
  on?: boolean,
): void {
  const watched = (): boolean => watching.size === 0 || [...watching.values()].includes(true);
  const before = watched();
  if (on === undefined) watching.delete(connection);
  else watching.set(connection, on);
  if (watched() !== before) clock.send({ type: 'watch', on: !before });
}

export const rig = {
  setRig: (conductor, { values }) => conductor.setRig(values),
  learn: ({ learning }, { target }, connection) => learning.listenFor(target, connection),
  monitor: (conductor, { on }, connection) => setMonitor(conductor, connection, on),
  resetLateness: ({ clock }) => clock.send({ type: 'resetLateness' }),
  watch: (conductor, { frames }, connection) => setWatching(conductor, connection, frames),
} satisfies Partial<Handlers>;
