import type { Tonality } from '../scale';
import { mentionsChord } from './words';

/** What a chart says, before it is known which of its text is chords. */
export type Entry =
  | { readonly kind: 'title' | 'metre'; readonly text: string }
  | { readonly kind: 'key'; readonly tonality: Tonality; readonly text: string }
  /** A heading, whose lines are played `times`. An empty line ends it, unless it is a chorus. */
  | { readonly kind: 'section'; readonly times: number; readonly chorus?: boolean }
  | { readonly kind: 'gap' }
  /** ChordPro's call for the last chorus again. */
  | { readonly kind: 'chorus' }
  /** Passed over, although there may be a chord in it. */
  | { readonly kind: 'skipped'; readonly text: string }
  | { readonly kind: 'notice'; readonly text: string }
  /** Chords or lyrics. `music` stood where only chords can, so is never taken for lyrics. */
  | {
      readonly kind: 'text' | 'music';
      readonly text: string;
      /** A line of [A] alone is a chord in ChordPro, and elsewhere names a part of the song. */
      readonly mayNamePart?: boolean;
    };

export type Placed<Thing> = Thing & { readonly line: number };

export function skippedIfChords(text: string): Entry[] {
  return mentionsChord(text) ? [{ kind: 'skipped', text }] : [];
}
