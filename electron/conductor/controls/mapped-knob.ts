import { fromTurn, nudge, toTurn } from '../../../src/core/preset/param';
import type { Param, ParamValue } from '../../../src/core/preset/param';
import type { Mapping } from '../../../src/core/rig/mapping';
import { clicksOf } from './guess-mode';

/** A knob this near the value, as a share of its travel, has reached it. */
const PICKUP_REACH = 1.5 / 127;
const HALF_WAY = 64;

/** A button flips a switch, and steps anything else round and round. */
function stepped(param: Param, value: ParamValue): ParamValue {
  if (param.kind === 'toggle') return !value;
  const next = nudge(param, value, 1);
  return next === value ? fromTurn(param, 0) : next;
}

/** One mapped knob, encoder, key or pedal, and what it last did. */
export class MappedKnob {
  /** When it last moved. */
  time = -Infinity;
  private last: number | null = null;
  private previous: number | null = null;
  /** The value that it last set. It stays in charge until something else changes that. */
  private owned: ParamValue | null = null;

  /** The press that it was learned by is not over. */
  private learning = false;

  constructor(private readonly mapping: Mapping) {}

  /** A half pedal is learned on its way down, and the rest of that press must not count. */
  learn(value: number): void {
    this.hear(value);
    this.learning = value > 0 && !this.down;
  }

  hear(value: number): void {
    if (value < Math.min(this.last ?? 0, HALF_WAY)) this.learning = false;
    this.previous = this.last;
    this.last = value;
  }

  /** Whether the control is down now. */
  get down(): boolean {
    return this.last! >= (this.mapping.message === 'note' ? 1 : HALF_WAY);
  }

  /** Some buttons never send a release, while a half pedal sends many values on its way down. */
  get pressed(): boolean {
    const { last, previous, mapping } = this;
    if (mapping.mode.startsWith('relative')) return clicksOf(mapping.mode, last!) > 0;
    if (!this.down || this.learning) return false;
    return mapping.message === 'note' || (previous ?? 0) < HALF_WAY || previous === last;
  }

  /** What the parameter becomes, which is `value` where the control leaves it alone. */
  turn(param: Param, value: ParamValue): ParamValue {
    const { mode } = this.mapping;
    if (mode === 'button') return this.pressed ? stepped(param, value) : value;
    if (mode !== 'absolute') return nudge(param, value, clicksOf(mode, this.last!));
    if (param.kind === 'toggle') return this.down;
    const wanted = fromTurn(param, this.last! / 127);
    const inCharge = value === this.owned || value === wanted || this.reaches(toTurn(param, value));
    this.owned = inCharge ? wanted : null;
    return inCharge ? wanted : value;
  }

  /** Pickup: a knob takes over only on meeting the value, so that nothing jumps. */
  private reaches(turn: number): boolean {
    const [from, to] = [(this.previous ?? this.last!) / 127, this.last! / 127];
    return Math.abs(to - turn) <= PICKUP_REACH || (from - turn) * (to - turn) <= 0;
  }
}
