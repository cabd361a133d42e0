import type { Conductor } from '../conductor';
import type { Handlers } from './handler';

/** The monitor runs while any screen shows it. */
export function setMonitor({ monitors, clock }: Conductor, session: string, on: boolean): void {
  const before = monitors.size > 0;
  if (on) monitors.add(session);
  else monitors.delete(session);
  const after = monitors.size > 0;
  if (after !== before) clock.send({ type: 'monitor', on: after });
}

export const rig = {
  setRig: (conductor, { values }) => conductor.setRig(values),
  learn: ({ learning }, { target }, session) => learning.listenFor(target, session),
  monitor: (conductor, { on }, session) => setMonitor(conductor, session, on),
  resetLateness: ({ clock }) => clock.send({ type: 'resetLateness' }),
  watch: ({ unwatched }, { frames }, session) => void unwatched[frames ? 'delete' : 'add'](session),
} satisfies Partial<Handlers>;
