import { InputError } from '../../../src/core/errors';
import { modulo } from '../../../src/core/numbers';
import type { Setlist } from '../../../src/protocol/state';
import type { Conductor } from '../conductor';
import type { Handlers } from './handler';
import { loadPreset, offerUndelete } from './library';

function findSetlist({ store }: Conductor, id: string): Setlist | undefined {
  return store.library.setlists.find((setlist) => setlist.id === id);
}

function goTo(conductor: Conductor, setlist: Setlist, position: number): void {
  const id = setlist.presets[position];
  if (id === undefined) throw new InputError(`"${setlist.name}" has no preset ${position + 1}`);
  const preset = conductor.store.readPreset(id);
  conductor.setlist.place = { id: setlist.id, position };
  conductor.open(preset, id);
}

/** The nearest place from `from` on whose preset is there, so that a lost file stops no show. */
function playable({ store }: Conductor, setlist: Setlist, from: number, by: 1 | -1): number | null {
  for (let at = from; at >= 0 && at < setlist.presets.length; at += by) {
    if (store.canReadPreset(setlist.presets[at]!)) return at;
  }
  return null;
}

/** A setlist stops at its ends, where wrapping would start the wrong song. */
function stepSetlist(conductor: Conductor, setlist: Setlist, by: 1 | -1): void {
  const { broadcast } = conductor;
  const { place, onList } = conductor.setlist;
  // From outside the list, Previous returns to the song that was left.
  const from = place!.position + (onList || by > 0 ? by : 0);
  const position = playable(conductor, setlist, from, by);
  if (position === null) {
    const text = `This is the ${by > 0 ? 'end' : 'start'} of "${setlist.name}"`;
    return broadcast.notify({ level: 'info', text });
  }
  goTo(conductor, setlist, position);
  if (position === from) return;
  const text = `Preset ${from + 1} of "${setlist.name}" is missing or damaged, and was skipped`;
  broadcast.notify({ level: 'warning', text });
}

export function stepPreset(conductor: Conductor, by: 1 | -1): void {
  const setlist = conductor.setlist.list;
  if (setlist) return stepSetlist(conductor, setlist, by);
  const { presets } = conductor.store.library;
  if (presets.length === 0) throw new InputError('The library has no presets');
  const at = presets.findIndex(({ id }) => id === conductor.editor.origin.id);
  const next = at < 0 && by < 0 ? -1 : at + by;
  loadPreset(conductor, presets[modulo(next, presets.length)]!.id);
}

/** Program 0 is the first preset of the setlist in use, or else of the library. */
export function selectProgram(conductor: Conductor, program: number): void {
  const setlist = conductor.setlist.list;
  if (setlist) return goTo(conductor, setlist, program);
  const entry = conductor.store.library.presets[program];
  if (!entry) throw new InputError(`The library has no preset ${program + 1}`);
  loadPreset(conductor, entry.id);
}

export const setlists = {
  async saveSetlist(conductor, { id, name, presets }) {
    const shelf = conductor.store.setlists;
    const item = { name, presets };
    const stored = await (id === undefined ? shelf.add(item) : shelf.saveListed(id, item));
    conductor.settle();
    if (id !== undefined && stored.id !== id) {
      const text = `"${name}" was changed outside this window, so this one is saved beside it as "${stored.item.name}"`;
      conductor.broadcast.notify({ level: 'warning', text });
    }
    return { id: stored.id };
  },

  async deleteSetlist(conductor, { id }) {
    offerUndelete(conductor, await conductor.store.setlists.remove(id));
  },

  useSetlist(conductor, { id, position }) {
    if (id === null) {
      conductor.setlist.place = null;
      return conductor.settle();
    }
    const setlist = findSetlist(conductor, id);
    if (!setlist) throw new InputError('That setlist is no longer in the library');
    const start = position ?? playable(conductor, setlist, 0, 1);
    if (start === null) throw new InputError(`Add a preset to "${setlist.name}" first`);
    goTo(conductor, setlist, start);
  },
} satisfies Partial<Handlers>;
