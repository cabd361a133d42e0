import { CLASSIC_STYLES } from '../pattern/classic-styles';
import { findStyle } from '../pattern/styles';
import { PART_PARAMS, RETRIGGER_INTERVALS } from '../preset/controls';
import { namesOf, snap } from '../preset/param';
import { newPart, type Part, type Preset } from '../preset/preset';
import { Dials } from './live-dials';
import { readParameter, savedValue } from './live-parameter';
import { currentScale, ownScale } from './live-scale';
import type { LiveDevice, LiveDocument } from './live-scan';

/** Live's menus in order. Its 1/96, 1/48 and so on are triplets. */
const RATES = [
  ...['1/128', '1/64t', '1/64', '1/32t', '1/32', '1/16t', '1/16'],
  ...['1/8t', '1/8', '1/4t', '1/4', '1/2t', '1/2', '1/1'],
] as Part['rate'][];
const STYLES = CLASSIC_STYLES.map(({ id }) => (id === 'diverge' ? 'diverge-live' : id));
const GROOVES = ['straight', '1/8', '1/16', '1/32'] as const;
const RETRIGGERS = ['never', 'note', 'beat'] as const;
const SHORTEST_NOTE = 5;
/** How far a groove at full amount moves Swing from straight: to a triplet feel. */
const GROOVE_DEPTH = 50 / 3;

const AMOUNTS = {
  FreeRate: 'freeRate',
  Gate: 'gate',
  PatternOffset: 'offset',
  RepeatCount: 'repeats',
  TransposeSteps: 'transposeSteps',
  TransposeDistance: 'transposeDistance',
  VelocityDecay: 'rampTime',
  VelocityTarget: 'velocityTarget',
} as const;

interface Converted {
  readonly settings: Partial<Pick<Preset, 'key' | 'scale'>> & { readonly parts: [Part] };
  /** A line for each setting that was lost or approximated. */
  readonly skipped: string[];
}

/** A set's Groove Amount scales every groove in it, down to none at all. */
function swingOf(dials: Dials, { mixer }: LiveDocument): Partial<Part> {
  const swingGrid = dials.choice('Groove', GROOVES) ?? 'straight';
  if (swingGrid === 'straight') return {};
  const amount = savedValue(mixer?.get('GlobalGrooveAmount')?.()) ?? 100;
  const swing = snap(PART_PARAMS.swing, 50 + (GROOVE_DEPTH * amount) / 100);
  if (swing > 50) dials.note('Groove', `its depth is an estimate: Swing is ${swing}%`);
  return { swingGrid, swing };
}

function convertPart(dials: Dials): Partial<Part> {
  const style = findStyle(dials.choice('Mode', STYLES) ?? 'up')!;
  const syncedRate = dials.choice('SyncedRate', RATES);
  const amounts = namesOf(AMOUNTS).map((tag) => [
    AMOUNTS[tag],
    dials.amount(tag, PART_PARAMS[AMOUNTS[tag]]),
  ]);
  return {
    style: style.id,
    pattern: style.pattern,
    rate: dials.isOn('SyncState') === false ? 'free' : syncedRate,
    shortestNote: SHORTEST_NOTE,
    // Live's Random draws each note from all the transpositions at once.
    transposeMode: style.id === 'random' ? 'widen' : 'offset-passes',
    retrigger: dials.choice('Retrigger', RETRIGGERS) ?? 'never',
    retriggerInterval: dials.choice('RetriggerInterval', namesOf(RETRIGGER_INTERVALS)),
    velocity: dials.isOn('VelocitySwitch') ? 'ramp' : 'played',
    hold: dials.isOn('Hold'),
    ...Object.fromEntries(amounts),
  };
}

function noteLosses(dials: Dials, device: LiveDevice, document: LiveDocument): void {
  if (dials.isOn('On') === false) dials.note('On', 'the device is switched off, and here it plays');
  if (dials.isOn('RetriggerVelocity') === false) {
    dials.note('RetriggerVelocity', 'it is off, and here a retrigger always restarts the ramp');
  }
  for (const { tag, on } of device.neighbours) {
    if (on && readParameter(on(), undefined, device.rack, document).value === 0) continue;
    const name = tag.replace(/^Midi/, '').replace(/^MxDevice.*/, 'Max for Live');
    dials.note(name, 'this other device in the chain is left out');
  }
}

/** The parameters that do nothing as the device is set. */
function idleIn(part: Part, followsSet: boolean): string[] {
  const ramps = part.velocity === 'ramp';
  const idle = {
    SyncedRate: part.rate === 'free',
    FreeRate: part.rate !== 'free',
    RetriggerInterval: part.retrigger !== 'beat',
    TransposeDistance: part.transposeSteps === 0,
    TransposeMode: followsSet,
    TransposeKey: followsSet || part.transposeUnit === 'semitones',
    VelocityDecay: !ramps,
    VelocityTarget: !ramps,
    RetriggerVelocity: !ramps || part.retrigger === 'never',
  };
  return namesOf(idle).filter((tag) => idle[tag]);
}

/** What a preset needs to play like one Arpeggiator. */
export function convertDevice(device: LiveDevice, document: LiveDocument): Converted {
  const dials = new Dials(device, document);
  const own = ownScale(dials, document);
  const followsSet = dials.isOn('UseCurrentScale') ?? false;
  const { transposeUnit, ...tonality } = followsSet ? currentScale(dials, device, document) : own;
  const part = newPart({ ...convertPart(dials), ...swingOf(dials, document), transposeUnit });
  noteLosses(dials, device, document);
  return {
    settings: { ...tonality, parts: [part] },
    skipped: dials.report(idleIn(part, followsSet)),
  };
}
