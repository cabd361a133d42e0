import { clamp } from '../numbers';
import type { LiveDocument, Rack } from './live-scan';
import { attribute, child, numberAt, type Element } from './live-xml';

/** MIDI's own channels count from 0 to 15. */
const MACRO_CHANNEL = 16;
const MACRO: Span = { min: 0, max: 127 };

/** The travel of a knob or a menu. A switch has none. */
export interface Span {
  readonly min: number;
  readonly max: number;
  readonly logarithmic?: boolean;
}

/** What a parameter stands at in Live. */
export interface Reading {
  readonly value: number | undefined;
  /** What the device itself holds, which a macro can leave stale. */
  readonly saved: number | undefined;
  /** The macro that sets it, counted from 1. */
  readonly macro?: number;
  readonly automated: boolean;
}

/** Live 8 has only the first event of the automation. */
export function savedValue(parameter: Element | undefined): number | undefined {
  return child(parameter, 'Manual')
    ? numberAt(parameter, 'Manual')
    : numberAt(parameter, 'ArrangerAutomation', 'Events');
}

export function isOnMacro(parameter: Element): boolean {
  return numberAt(parameter, 'KeyMidi', 'Channel') === MACRO_CHANNEL;
}

/** Every set has an envelope on its tempo, so only one that leaves the saved value counts. */
function isAutomated(parameter: Element, { envelopes }: LiveDocument): boolean {
  const eventsOn = (target: string): (Element | undefined)[] =>
    (envelopes.get(attribute(parameter, target, 'Id') ?? '') ?? []).map((envelope) =>
      child(envelope(), 'Automation', 'Events'),
    );
  const moves = (events: Element | undefined): boolean => events?.Moves !== undefined;
  const saved = savedValue(parameter);
  return (
    moves(child(parameter, 'ArrangerAutomation', 'Events')) ||
    eventsOn('ModulationTarget').some(moves) ||
    eventsOn('AutomationTarget').some(
      (events) => moves(events) || (numberAt(events) ?? saved) !== saved,
    )
  );
}

/** A mapping whose least is above its most works backwards. */
function followMacro(parameter: Element, span: Span | undefined, macro: number): number {
  const range = span ? 'MidiControllerRange' : 'MidiCCOnOffThresholds';
  const min = numberAt(parameter, range, 'Min') ?? span?.min ?? 64;
  const max = numberAt(parameter, range, 'Max') ?? span?.max ?? MACRO.max;
  if (!span)
    return Number(min <= max ? macro >= min && macro <= max : macro >= min || macro <= max);
  const turn = clamp(macro / MACRO.max, 0, 1);
  return span.logarithmic && min > 0 && max > 0
    ? min * (max / min) ** turn
    : min + turn * (max - min);
}

export function readParameter(
  parameter: Element,
  span: Span | undefined,
  rack: Rack | undefined,
  document: LiveDocument,
): Reading {
  const saved = savedValue(parameter);
  const number = numberAt(parameter, 'KeyMidi', 'NoteOrController') ?? 0;
  const macro = isOnMacro(parameter) && rack?.macros.get(`MacroControls.${number}`)?.();
  // A macro may itself be on a macro of the rack around its own.
  const turned = macro ? readParameter(macro, MACRO, rack?.outer, document) : undefined;
  if (turned?.value === undefined) {
    return { value: saved, saved, automated: isAutomated(parameter, document) };
  }
  const value = followMacro(parameter, span, turned.value);
  return { value, saved, macro: number + 1, automated: turned.automated };
}
