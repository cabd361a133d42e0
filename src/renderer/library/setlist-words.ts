import { instrument } from '../state/instrument.svelte';

interface SetlistWords {
  readonly onList: boolean;
  /** Such as `2/9`, or that the open preset is not one of the list's. */
  readonly place: string;
  /** Where Next leads. */
  readonly next: string;
}

/** Where the show stands, or undefined while no setlist is in use. */
export function setlistWords(): SetlistWords | undefined {
  const { setlist } = instrument.state;
  const { setlists, presets } = instrument.library;
  const songs = setlists.find(({ id }) => id === setlist?.id)?.presets;
  if (!setlist || !songs) return undefined;
  const { onList, position, next } = setlist;
  const coming = next === null ? undefined : presets.find(({ id }) => id === songs[next]);
  return {
    onList,
    place: onList ? `${position + 1}/${songs.length}` : 'Off the setlist',
    next: coming ? `Next: ${next! + 1}. ${coming.name}` : 'End of the setlist',
  };
}
