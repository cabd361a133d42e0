import type { ChordSource, Cue } from '../engine/events';
import { NOTE_OFF, NOTE_ON } from '../engine/midi';
import { InputError } from '../errors';
import { MAX_CHART_LENGTH } from './chart-file';
import type { WrittenBar } from './chart/bars';
import { readChart, type Overruled } from './chart/read';
import { barBeats } from './metre';
import type { Tonality } from './scale';
import { smoothVoicing } from './voicing';

export const TYPED_VELOCITY = 100;
const MOST_CHORDS_IN_NAME = 64;

/** What a chart's reading takes from the preset. */
export interface Song extends Tonality {
  readonly metre?: string;
  readonly voicing?: string;
  readonly overruled?: Overruled;
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface TimedChord extends Span {
  readonly name: string;
  /** Empty for silence. */
  readonly pitches: number[];
}

export interface Progression extends ChordSource {
  readonly bars: readonly Span[];
  /** None lasts past its bar. */
  readonly chords: readonly TimedChord[];
}

function timeChords(
  bars: readonly (WrittenBar & Span)[],
  voicing: Song['voicing'],
  first: readonly number[],
): TimedChord[] {
  const chords: TimedChord[] = [];
  let before = first;
  for (const { places, lengths, from: start } of bars) {
    let to = start;
    places.forEach((chord, place) => {
      const from = to;
      to += lengths[place]!;
      if (chord === places[place - 1]) return void chords.push({ ...chords.pop()!, to });
      const pitches =
        voicing === 'smooth' ? smoothVoicing(chord.pitches, before, chord.slash) : chord.pitches;
      if (pitches.length > 0) before = pitches;
      chords.push({ name: chord.name, pitches, from, to });
    });
  }
  return chords;
}

/** Each chord is released on the very beat that the next is pressed. */
function cuesOf({ pitches, from, to }: TimedChord): Cue[] {
  return [
    ...pitches.map((pitch) => ({ beat: from, bytes: [NOTE_ON, pitch, TYPED_VELOCITY] })),
    ...pitches.map((pitch) => ({ beat: to, bytes: [NOTE_OFF, pitch, 0] })),
  ];
}

/** Reads anything from one chord to a song with its lyrics. Smooth voicing goes on from `before`. */
export function parseProgression(
  text: string,
  song: Song,
  before: readonly number[] = [],
): Progression {
  if (text.length > MAX_CHART_LENGTH) {
    throw new InputError(`a progression can have ${MAX_CHART_LENGTH} characters at most`);
  }
  const { key, scale, metre = '4/4', overruled } = song;
  const chart = readChart(text, metre, { key, scale }, overruled);
  let beats = 0;
  const bars = chart.bars.map((bar) => ({
    ...bar,
    from: beats,
    to: (beats += barBeats(bar.metre)),
  }));
  const chords = timeChords(bars, song.voicing, before);
  if (chords.every(({ pitches }) => pitches.length === 0)) {
    throw new InputError('there is no chord to play: type one such as Dm7, or several: Am F C G');
  }

  const changes = (setting: (bar: WrittenBar) => string): typeof bars =>
    bars.filter((bar, at) => at === 0 || setting(bar) !== setting(bars[at - 1]!));
  const metres = changes(({ metre }) => metre).map(({ from, metre }) => ({ beat: from, metre }));
  const keys = changes(({ tonality }) => `${tonality.key} ${tonality.scale}`).map(
    ({ from, tonality }) => ({ beat: from, ...tonality }),
  );
  const { title, symbols, notices } = chart;
  const more = symbols.length > MOST_CHORDS_IN_NAME ? ' …' : '';
  return {
    name: title ?? symbols.slice(0, MOST_CHORDS_IN_NAME).join(' ') + more,
    beats,
    cues: chords.flatMap(cuesOf),
    bars: bars.map(({ from, to }) => ({ from, to })),
    chords,
    notices,
    ...(chart.statesMetre && { metres }),
    ...(chart.statesKey && { keys }),
  };
}
