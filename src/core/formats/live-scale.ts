import type { PartControls, SongControls } from '../preset/controls';
import { namesOf } from '../preset/param';
import type { Dials } from './live-dials';
import type { Children, LiveDevice, LiveDocument } from './live-scan';
import { attribute, numberAt } from './live-xml';

/** Live's menu in order, with the scale here that has the same notes. */
const SCALES = {
  Major: 'major',
  Minor: 'minor',
  Dorian: 'dorian',
  Mixolydian: 'mixolydian',
  Lydian: 'lydian',
  Phrygian: 'phrygian',
  Locrian: 'locrian',
  'Whole Tone': 'whole tone',
  'Half-whole Dim.': 'half-whole diminished',
  'Whole-half Dim.': 'diminished',
  'Minor Blues': 'minor blues',
  'Minor Pentatonic': 'minor pentatonic',
  'Major Pentatonic': 'major pentatonic',
  'Harmonic Minor': 'harmonic minor',
  'Harmonic Major': 'harmonic major',
  'Dorian #4': 'dorian #4',
  'Phrygian Dominant': 'phrygian dominant',
  'Melodic Minor': 'melodic minor',
  'Lydian Augmented': 'lydian augmented',
  'Lydian Dominant': 'lydian dominant',
  'Super Locrian': 'altered',
  '8-Tone Spanish': '8-tone spanish',
  Bhairav: 'double harmonic major',
  'Hungarian Minor': 'hungarian minor',
  Hirajoshi: 'hirajoshi',
  'In-Sen': 'in-sen',
  Iwato: 'iwato',
  Kumoi: 'flat three pentatonic',
  'Pelog Selisir': 'pelog',
  'Pelog Tembung': 'kumoijoshi',
  'Messiaen 3': "messiaen's mode #3",
  'Messiaen 4': "messiaen's mode #4",
  'Messiaen 5': "messiaen's mode #5",
  'Messiaen 6': "messiaen's mode #6",
  'Messiaen 7': "messiaen's mode #7",
} as const;
const NAMES = namesOf(SCALES);
const MODES = ['Chromatic', ...NAMES] as const;
/** Up to Live 11, where Chromatic is called Shift. */
const OLD_MODES = MODES.slice(0, 3);
/** Each spelt for the shorter key signature. */
const MAJOR_KEYS = ['C', 'Db', 'D', 'Eb', 'E', 'F', 'F#', 'G', 'Ab', 'A', 'Bb', 'B'] as const;
const MINOR_KEYS = ['C', 'C#', 'D', 'Eb', 'E', 'F', 'F#', 'G', 'G#', 'A', 'Bb', 'B'] as const;

type Tonality = Pick<SongControls, 'key' | 'scale'>;
type Transposing = Partial<Tonality> & Pick<PartControls, 'transposeUnit'>;

function tonalityOf(root: number, name: keyof typeof SCALES | undefined): Tonality | undefined {
  const key = (/Minor|Dorian|Phrygian|Locrian/.test(name ?? '') ? MINOR_KEYS : MAJOR_KEYS)[root];
  return key && name && { key, scale: SCALES[name] };
}

/** Of a set or a clip, and null when its Scale switch is off. Early Live 12 names the scale. */
function scaleOf(holder: Children | undefined, toggle: string): Tonality | null | undefined {
  if (numberAt(holder?.get(toggle)?.()) === 0) return null;
  const scale = holder?.get('ScaleInformation')?.();
  const root = numberAt(scale, 'Root') ?? numberAt(scale, 'RootNote') ?? -1;
  const named = NAMES.find((name) => name === attribute(scale, 'Name', 'Value'));
  return tonalityOf(root, named ?? NAMES[numberAt(scale, 'Name') ?? -1]);
}

function inScale(tonality: Tonality | null | undefined): Transposing {
  return { ...tonality, transposeUnit: tonality ? 'snapped-degrees' : 'semitones' };
}

export function ownScale(dials: Dials, { version = 12 }: LiveDocument): Transposing {
  const menus = version < 12 ? [OLD_MODES] : [MODES, OLD_MODES];
  const mode = dials.choice('TransposeMode', ...menus);
  const root = MAJOR_KEYS.indexOf(dials.choice('TransposeKey', MAJOR_KEYS) ?? 'C');
  return inScale(mode === 'Chromatic' ? null : tonalityOf(root, mode));
}

/** Live follows the clip that is playing, and a preset has room for one scale: the set's. */
export function currentScale(dials: Dials, device: LiveDevice, { set }: LiveDocument): Transposing {
  const tonality = scaleOf(set, 'InKey');
  if (tonality === undefined) {
    dials.note('UseCurrentScale', 'the file does not say which; choose a key and scale');
    // Unsnapped, so that no key is moved into a scale that nobody chose.
    return { transposeUnit: 'degrees' };
  }
  const words = (one: Tonality | null): string => (one ? `${one.key} ${one.scale}` : 'no scale');
  const other = device.track?.clips
    .map((clip) => scaleOf(clip, 'IsInKey'))
    .find((clip) => clip !== undefined && words(clip) !== words(tonality));
  if (other !== undefined) {
    const clip = `a clip on the track has ${words(other)}`;
    dials.note('UseCurrentScale', `this follows the set, with ${words(tonality)}, though ${clip}`);
  }
  return inScale(tonality);
}
