import type { Target } from '../../rig/mapping';
import type { Rig } from '../../rig/rig';
import type { Control } from '../events';
import { BANK_SELECT, CONTROLLER, NOTE_OFF, NOTE_ON, PROGRAM } from '../midi';
import { channelOf, kindOf, type Bytes } from '../midi';
import type { HeldThrows } from './throws';

const nameOf = ({ input, message, channel, number }: Omit<Control, 'value'>): string =>
  `${message} ${channel} ${number} ${input}`;

const isDown = ({ message, value }: Control): boolean => value >= (message === 'note' ? 1 : 64);

/** Picks out the messages that work the instrument rather than play it. */
export class MappedControls {
  learning = false;
  private targets = new Map<string, Target[]>();
  private programChange = false;

  constructor(private readonly throws: HeldThrows) {}

  configure({ mappings, programChange }: Rig): void {
    this.targets = new Map();
    for (const mapping of mappings) {
      const name = nameOf(mapping);
      this.targets.set(name, [...(this.targets.get(name) ?? []), mapping.target]);
    }
    this.programChange = programChange;
    this.throws.keepOnly((control, pad) => this.padsOf(control).includes(pad));
  }

  claim(input: string, bytes: Bytes): Control | undefined {
    const kind = kindOf(bytes);
    const from = { input, channel: channelOf(bytes), number: bytes[1]! };
    if (kind === PROGRAM)
      return this.programChange ? { ...from, message: 'program', value: 0 } : undefined;
    if (kind !== CONTROLLER && kind !== NOTE_ON && kind !== NOTE_OFF) return undefined;
    const message = kind === CONTROLLER ? 'controller' : 'note';
    const control = { ...from, message, value: kind === NOTE_OFF ? 0 : bytes[2]! } as const;
    return this.learning || this.targets.has(nameOf(control)) ? control : undefined;
  }

  /** A bank belongs to the program that follows it, so the synth gets both or neither. */
  swallows(bytes: Bytes): boolean {
    return this.programChange && kindOf(bytes) === CONTROLLER && BANK_SELECT.includes(bytes[1]!);
  }

  /** Panic is obeyed here, as it must work while the main thread is stuck. */
  isPanic(control: Control): boolean {
    const targets = this.targets.get(nameOf(control)) ?? [];
    const panics = targets.some((target) => target.kind === 'action' && target.action === 'panic');
    return panics && isDown(control) && !this.learning;
  }

  /** So are throws, to be in time for the next step. Returns whether the control is one. */
  playThrow(control: Control): boolean {
    const name = nameOf(control);
    const pads = this.padsOf(name);
    const down = isDown(control) && !this.learning;
    for (const pad of pads) this.throws.set(control.input, name, pad, down);
    return pads.length > 0;
  }

  private padsOf(control: string): number[] {
    const targets = this.targets.get(control) ?? [];
    return targets.flatMap((target) => (target.kind === 'throw' ? target.pad : []));
  }
}
