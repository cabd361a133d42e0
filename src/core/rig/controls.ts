import type { Param, ParamTable, Values } from '../preset/param';

/** Settings that belong to the player and the gear, and stay when the preset changes. */
export const RIG_PARAMS = {
  chordWindow: {
    kind: 'number',
    label: 'Chord window',
    default: 5,
    min: 0,
    max: 50,
    unit: 'ms',
    help: 'How long a first key waits for the rest of its chord.',
  },
  editTiming: {
    kind: 'choice',
    label: 'Edits take over',
    default: 'step',
    choices: ['step', 'beat', 'bar'],
    help: 'A new style or pattern takes over on the next step, beat or bar.',
  },
  presetTiming: {
    kind: 'choice',
    label: 'Presets switch',
    default: 'beat',
    choices: ['beat', 'bar'],
    help: 'A new preset takes over on the next beat or bar.',
  },
  programChange: {
    kind: 'toggle',
    label: 'Program Change',
    default: false,
    help: 'Program Change selects presets instead of passing through.',
  },
  clockSequenced: {
    kind: 'toggle',
    label: 'Clock source is sequenced',
    default: true,
    help: 'Keys from the clock source are a sequencer’s, so steps wait 3 ms for its chord changes.',
  },
  link: {
    kind: 'toggle',
    label: 'Link',
    default: false,
    help: 'Shares tempo and bar with an Ableton Link session on this computer or its network.',
  },
  linkStartStop: {
    kind: 'toggle',
    label: 'Start/stop sync',
    default: false,
    help: 'Starts and stops together with the Link session.',
  },
  middleC: {
    kind: 'choice',
    label: 'Middle C',
    default: 'C3',
    choices: ['C3', 'C4'],
    help: 'The name of note 60. Ableton Live calls it C3.',
  },
  volume: {
    kind: 'number',
    label: 'Volume',
    default: 70,
    min: 0,
    max: 100,
    unit: '%',
    help: 'How loud the preview is.',
  },
  previewMute: {
    kind: 'toggle',
    label: 'Mute preview',
    default: false,
    help: 'Silences the preview. MIDI plays on.',
  },
  padNotes: {
    kind: 'number',
    label: 'Pad notes',
    default: 3,
    min: 3,
    max: 7,
    help: 'How many notes a chord pad plays.',
  },
  padInversion: {
    kind: 'number',
    label: 'Inversion',
    default: 0,
    min: 0,
    max: 6,
    zero: 'root',
    help: 'How many of a pad’s lowest notes move to the top.',
  },
} as const satisfies ParamTable;

export const LATENCY = {
  kind: 'number',
  label: 'Latency offset',
  default: 0,
  min: -100,
  max: 100,
  step: 0.1,
  unit: 'ms',
  help: 'Sends to this output later, or earlier when negative.',
} as const satisfies Param;

/** A Link session may run faster than a preset can. */
export const SESSION_TEMPO = {
  kind: 'number',
  label: 'Tempo',
  default: 120,
  min: 20,
  max: 999,
  step: 0.01,
  unit: 'BPM',
  help: 'Quarter notes a minute, for everybody in the Link session.',
} as const satisfies Param;

export type RigControls = Values<typeof RIG_PARAMS>;

/** The ports that other programs see on macOS and Linux. */
export const VIRTUAL_INPUT = 'Arpiter In';
export const VIRTUAL_OUTPUT = 'Arpiter Out';
