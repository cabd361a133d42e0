import { modulo } from '../numbers';
import { nameAt, type Key } from './key';
import { spanAt } from './measures';
import type { Placed } from './quantise';
import type { Sound } from './rhythm';
import { runsOf, type Span, type Spelling } from './score';

// The notes of a chord lie close together on the line of fifths, so a chromatic note takes the
// name nearest to the notes around it: B flat among C E G, but G sharp among E B D.

/** More pitch classes than this are a run, in which the scale's degrees keep their names. */
const CHORD_SIZE = 5;
/** A bar with fewer notes than this says too little about its chord. */
const ENOUGH_NOTES = 3;
/** Costs, in steps along the line of fifths. */
const COST_OF_RENAMING_A_DEGREE = 8;
const COST_OF_A_DOUBLE_ACCIDENTAL = 6;
const COST_OF_SHARING_A_LETTER = 6;
const PULL_OF_THE_KEY = 0.4;

interface Choice {
  readonly place: number;
  readonly cost: number;
}

const pitchClassAt = (place: number): number => modulo(place * 7, 12);

const costOfPair = (a: number, b: number): number =>
  Math.abs(a - b) + ((a - b) % 7 === 0 ? COST_OF_SHARING_A_LETTER : 0);

function choicesFor(pitchClass: number, key: Key, keepDegrees: boolean): Choice[] {
  const degree = key.degrees.find((place) => pitchClassAt(place) === pitchClass);
  if (degree !== undefined && keepDegrees) return [{ place: degree, cost: 0 }];
  // Just sharp of the signature's middle, so that an even case such as an augmented fifth is raised.
  const centre = key.fifths + 2.1;
  const below = centre - modulo(centre - pitchClass * 7, 12);
  return [Math.round(below), Math.round(below) + 12]
    .filter((place) => Math.abs(nameAt(place).alter) <= 2)
    .map((place) => ({
      place,
      cost:
        PULL_OF_THE_KEY * Math.abs(place - centre) +
        (degree !== undefined && place !== degree ? COST_OF_RENAMING_A_DEGREE : 0) +
        (place !== degree && Math.abs(nameAt(place).alter) === 2 ? COST_OF_A_DOUBLE_ACCIDENTAL : 0),
    }));
}

/** The names for these pitch classes that lie closest together. */
function nameTogether(pitchClasses: readonly number[], key: Key): number[] {
  const inScale = pitchClasses.every((each) => key.degrees.map(pitchClassAt).includes(each));
  const keepDegrees = inScale || pitchClasses.length > CHORD_SIZE;
  let namings = [{ places: [] as number[], cost: 0 }];
  for (const pitchClass of pitchClasses) {
    const choices = choicesFor(pitchClass, key, keepDegrees);
    namings = namings.flatMap(({ places, cost }) =>
      choices.map((choice) => ({
        places: [...places, choice.place],
        cost: places.reduce(
          (sum, each) => sum + costOfPair(each, choice.place),
          cost + choice.cost,
        ),
      })),
    );
  }
  return namings.reduce((best, each) => (each.cost < best.cost ? each : best)).places;
}

function spell(pitch: number, places: readonly number[]): Spelling {
  const name = nameAt(places.find((place) => pitchClassAt(place) === pitch % 12)!);
  return { ...name, octave: Math.floor((pitch - name.alter) / 12) - 1 };
}

export function pitchOf({ letter, alter, octave }: Spelling): number {
  return 12 * (octave + 1) + 'C D EF G A B'.indexOf(letter) + alter;
}

/** Names every pitch of a line, a bar at a time. */
export function spellLine(
  line: readonly Placed[],
  measures: readonly (Span & { key: Key })[],
): Sound[] {
  const bars = runsOf(line, ({ tick }) => spanAt(measures, tick));
  const barPitches = bars.map((bar) => bar.flatMap(({ pitches }) => pitches));
  const namings = new Map<Key, Map<string, number[]>>();
  return bars.flatMap((bar, index) => {
    const { key } = measures[spanAt(measures, bar[0]!.tick)]!;
    const known = namings.get(key) ?? new Map<string, number[]>();
    namings.set(key, known);
    const reach = barPitches[index]!.length < ENOUGH_NOTES ? ENOUGH_NOTES : 0;
    const context = [
      ...barPitches
        .slice(Math.max(0, index - reach), index)
        .flat()
        .slice(-ENOUGH_NOTES),
      ...barPitches[index]!,
      ...barPitches
        .slice(index + 1, index + 1 + reach)
        .flat()
        .slice(0, ENOUGH_NOTES),
    ];
    const pitchClasses = [...new Set(context.map((pitch) => pitch % 12))].sort((a, b) => a - b);
    const places = known.get(pitchClasses.join()) ?? nameTogether(pitchClasses, key);
    known.set(pitchClasses.join(), places);
    return bar.map(({ tick, pitches }) => ({
      tick,
      spellings: pitches.map((pitch) => spell(pitch, places)),
    }));
  });
}
