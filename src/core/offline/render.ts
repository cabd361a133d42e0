import { InputError } from '../errors';
import type { Tone } from '../pattern/phrase';
import { TRIGGER } from '../preset/lanes';
import type { Preset } from '../preset/preset';
import type { Tonality } from '../theory/scale';
import { newRig } from '../rig/rig';
import { INSTANT } from '../engine/due';
import type { Clip, ClipController, ClipExpression, ClipNote } from './clip';
import { cueSheetOf } from '../engine/keys';
import { Engine } from '../engine/engine';
import type { ChordSource, NoteOn, Played } from '../engine/events';
import { Arpeggio, type PartView } from '../engine/part';
import { START_GAP } from '../engine/time';

/** Seventeen hours of four parts playing sixteenths at 120 BPM. */
const MOST_NOTES = 2_000_000;
const MOST_STEPS = 2_000_000;

type Chords = { chord: Tone[] } | ChordSource;

interface Options {
  /** Otherwise one cycle with its fills, or the whole source. */
  readonly steps?: number;
  /** Hears of what is set up in a way that will sound wrong. */
  warn?(text: string): void;
}

const tidy = (beats: number): number => Math.round(beats * 1e9) / 1e9 + 0;

/** Plays a chord or a chord source through the engine, as fast as it will go. */
export function renderClip(preset: Preset, source: Chords, options: Options = {}): Clip {
  const beatTime = 60_000 / preset.bpm;
  const played: Played[] = [];
  const rig = newRig({ output: null, ...('chord' in source && { chordWindow: 0 }) });
  const parts = preset.parts.map((part) => ({ ...part, output: null }));
  const { name, key, scale, metre, bpm } = preset;
  const own = 'chord' in source ? undefined : source;
  const { keys = [{ beat: 0, key, scale }], metres = [{ beat: 0, metre }] } = own ?? {};
  const inKey = ({ key, scale }: Tonality): Preset => ({ ...preset, parts, key, scale }) as Preset;
  let notes = 0;
  const engine = new Engine(inKey(keys[0]!), rig, {
    played(event) {
      played.push(event);
      if (event.kind === 'on') notes++;
    },
  });
  engine.transport('start', -START_GAP);
  if ('chord' in source) {
    for (const { pitch, velocity } of source.chord) engine.keys('chord', [pitch], velocity, 0);
  } else engine.setLoop(cueSheetOf(source), -START_GAP, true);

  const end = endOf(engine, preset, source, options.steps);
  const playUntil = (time: number): void => {
    while (engine.due < time - INSTANT) {
      engine.advance(engine.due);
      checkPatterns(engine.views);
      if (notes > MOST_NOTES) {
        throw new InputError(`that is too much to render: the limit is ${MOST_NOTES} notes`);
      }
    }
  };
  for (const change of keys.slice(1)) {
    const time = change.beat * beatTime;
    if (time >= end) break;
    playUntil(time);
    engine.edit(inKey(change), time - 2 * INSTANT);
  }
  playUntil(end);
  for (const warning of engine.status().warnings) options.warn?.(warning);
  // Letting go, unlike Stop, leaves the last notes their full gate.
  engine.setLoop(null, end);
  engine.lift('chord', true, end);
  while (engine.due < Infinity) engine.advance(engine.due);

  const beats = tidy(end / beatTime);
  return {
    name,
    tempos: [{ beat: 0, bpm }],
    metres,
    keys,
    beats,
    ...collect(played, beatTime, end),
  };
}

/** The time at which the last step ends. */
function endOf(engine: Engine, preset: Preset, source: Chords, steps?: number): number {
  const { views } = engine;
  const beatTime = 60_000 / preset.bpm;
  const slowest = Math.max(...views.map(({ grid }) => grid.stepTime));
  let end = 'chord' in source ? Infinity : source.beats * beatTime;
  if (steps !== undefined) end = Math.max(...views.map(({ grid }) => grid.timeOf(steps)));
  else if ('chord' in source) {
    const ends = views.map((view, i) => view.grid.timeOf(stepsInCycle(view, i, preset)));
    end = Math.max(slowest, ...ends);
  }
  checkPatterns(views);
  if (views.some(({ grid }) => end / grid.stepTime > MOST_STEPS + 1)) {
    throw new InputError(`that is too long to render: the limit is ${MOST_STEPS} steps`);
  }
  return end;
}

/** Steps of the pattern in all its repeats, or else until every fill has come round. */
function patternSteps({ arpeggio }: PartView, index: number, preset: Preset): number {
  const part = preset.parts[index]!;
  const cycles = part.repeats || arpeggio.rounds;
  const place = arpeggio.rounds > 1 && arpeggio.place(0);
  if (!place) return arpeggio.cycleLength * cycles;
  // A fill may be longer or shorter than the cycles around it.
  const scout = new Arpeggio(index, part, preset);
  let steps = 0;
  for (let round = 0; round < cycles; round++) {
    scout.resume({ ...place, round, turn: round * (part.transposeSteps + 1) });
    steps += scout.cycleLength;
  }
  return steps;
}

/** The same on the grid, where the lane's rests and ties add to them. */
function stepsInCycle(view: PartView, index: number, preset: Preset): number {
  const { trigger } = preset.parts[index]!.lanes;
  let left = patternSteps(view, index, preset);
  if (!trigger.includes(TRIGGER.on)) return trigger.length;
  let steps = 0;
  for (; left > 0 || trigger[steps % trigger.length] !== TRIGGER.on; steps++) {
    if (trigger[steps % trigger.length] === TRIGGER.on) left--;
  }
  return steps;
}

function checkPatterns(views: readonly PartView[]): void {
  for (const { arpeggio } of views) if (arpeggio.failure !== undefined) throw arpeggio.failure;
}

function collect(
  played: readonly Played[],
  beatTime: number,
  end: number,
): Pick<Clip, 'notes' | 'controllers' | 'expression'> {
  const starts: NoteOn[] = [];
  const ends = new Map<number, number>();
  const controllers: ClipController[] = [];
  const expression: ClipExpression[] = [];
  for (const event of played) {
    if (event.kind === 'on') starts.push(event);
    else if (event.kind === 'off') ends.set(event.id, event.time);
    else if (event.kind === 'controller') {
      const { controller, value, channel, part } = event;
      controllers.push({ beat: tidy(event.time / beatTime), controller, value, channel, part });
    } else {
      const { message, value, channel, part } = event;
      expression.push({ beat: tidy(event.time / beatTime), message, value, channel, part });
    }
  }
  const notes = starts.map(
    ({ id, time, pitch, velocity, channel, part, written, zone }): ClipNote => ({
      beat: tidy(time / beatTime),
      length: tidy(((ends.get(id) ?? end) - time) / beatTime),
      pitch,
      velocity,
      channel,
      part,
      ...(zone && { zone }),
      ...(written && { written: { beat: tidy(written.beat), length: tidy(written.length) } }),
    }),
  );
  return { notes, controllers, expression };
}
