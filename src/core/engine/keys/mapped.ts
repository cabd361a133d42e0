import type { Rig } from '../../rig/rig';
import type { Control } from '../events';
import { CONTROLLER, NOTE_OFF, NOTE_ON, PROGRAM, channelOf, kindOf, type Bytes } from '../midi';

const nameOf = ({ input, message, channel, number }: Omit<Control, 'value'>): string =>
  `${message} ${channel} ${number} ${input}`;

/** Picks out the messages that work the instrument rather than play it. */
export class MappedControls {
  learning = false;
  private mapped = new Set<string>();
  private panics = new Set<string>();
  private programChange = false;

  configure({ mappings, programChange }: Rig): void {
    const panics = mappings.filter(
      ({ target }) => target.kind === 'action' && target.action === 'panic',
    );
    this.mapped = new Set(mappings.map(nameOf));
    this.panics = new Set(panics.map(nameOf));
    this.programChange = programChange;
  }

  claim(input: string, bytes: Bytes): Control | undefined {
    const kind = kindOf(bytes);
    const from = { input, channel: channelOf(bytes), number: bytes[1]! };
    if (kind === PROGRAM)
      return this.programChange ? { ...from, message: 'program', value: 0 } : undefined;
    if (kind !== CONTROLLER && kind !== NOTE_ON && kind !== NOTE_OFF) return undefined;
    const message = kind === CONTROLLER ? 'controller' : 'note';
    const control = { ...from, message, value: kind === NOTE_OFF ? 0 : bytes[2]! } as const;
    return this.learning || this.mapped.has(nameOf(control)) ? control : undefined;
  }

  /** Panic is obeyed here, as it must work while the main thread is stuck. */
  isPanic(control: Control): boolean {
    const pressed = control.value >= (control.message === 'note' ? 1 : 64);
    return pressed && !this.learning && this.panics.has(nameOf(control));
  }
}
