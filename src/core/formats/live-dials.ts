import { snap, type NumberParam } from '../preset/param';
import { describeRange, formatValue } from '../preset/param-text';
import { isOnMacro, readParameter, savedValue, type Span } from './live-parameter';
import type { LiveDevice, LiveDocument } from './live-scan';
import { child, numberAt } from './live-xml';

/** `TransposeMode` is Transpose Mode. */
const spaced = (tag: string): string => tag.replace(/(?<=[a-z])(?=[A-Z])/g, ' ');

/** Reads a device's parameters, and keeps a list of what was lost or approximated. */
export class Dials {
  private readonly notes: { tag: string; text: string }[] = [];
  private readonly asked = new Set<string>();

  constructor(
    private readonly device: LiveDevice,
    private readonly document: LiveDocument,
  ) {}

  note(tag: string, text: string): undefined {
    this.notes.push({ tag, text });
  }

  isOn(tag: string): boolean | undefined {
    return this.read(tag, undefined, Boolean, (on) => (on ? 'on' : 'off'));
  }

  amount(tag: string, param: NumberParam): number | undefined {
    const show = (value: number): string => formatValue(param, value);
    const fit = (value: number): number | undefined =>
      // Live keeps 32-bit floats, which may land a hair outside the range.
      value > param.min - 0.01 && value < param.max + 0.01
        ? snap(param, value)
        : this.note(tag, `${value} is outside ${describeRange(param)}`);
    return this.read(tag, param, fit, show, (value) => snap(param, value));
  }

  /** A menu of another length is from a version of Live in which its places mean other things. */
  choice<Choice extends string>(tag: string, ...menus: (readonly Choice[])[]): Choice | undefined {
    const parameter = child(this.device.element, tag);
    // Mapping a parameter puts the range of the mapping there instead.
    const last = parameter?.KeyMidi ? undefined : numberAt(parameter, 'MidiControllerRange', 'Max');
    const menu = menus.find(({ length }) => last === undefined || last === length - 1);
    if (!menu) {
      this.asked.add(tag);
      const known = `the ${menus[0]!.length} that Arpiter knows`;
      return this.note(tag, `its menu has ${last! + 1} entries, not ${known}`);
    }
    const entry = (value: number): Choice | undefined => menu[Math.round(value)];
    const fit = (value: number): Choice | undefined =>
      entry(value) ?? this.note(tag, `its menu has no entry ${Math.round(value) + 1}`);
    return this.read(tag, { min: 0, max: menu.length - 1 }, fit, String, entry);
  }

  /** A line for each note, but for those on parameters that do nothing as the device is set. */
  report(idle: readonly string[]): string[] {
    const { element } = this.device;
    for (const tag of Object.keys(element)) {
      const unknown = !this.asked.has(tag) && savedValue(child(element, tag)) !== undefined;
      if (unknown) this.note(tag, 'Arpiter has no such setting');
    }
    const heard = this.notes.filter(({ tag }) => !idle.includes(tag));
    return [...new Set(heard.map(({ tag, text }) => `${spaced(tag).slice(0, 60)}: ${text}`))];
  }

  /** `fit` may complain of a value, and `nearest` does not. */
  private read<Value>(
    tag: string,
    span: Span | undefined,
    fit: (value: number) => Value | undefined,
    show: (value: Value) => string,
    nearest = fit,
  ): Value | undefined {
    this.asked.add(tag);
    if (this.device.element[tag] === undefined) return undefined;
    const parameter = child(this.device.element, tag) ?? {};
    const reading = readParameter(parameter, span, this.device.rack, this.document);
    if (reading.value === undefined) return this.note(tag, 'its value cannot be read');
    const value = fit(reading.value);
    if (value === undefined) return undefined;
    const saved = reading.saved === undefined ? undefined : nearest(reading.saved);
    if (saved !== undefined && saved !== value) {
      const stale = `the device itself holds ${show(saved)}`;
      this.note(tag, `${show(value)} is taken from macro ${reading.macro}, though ${stale}`);
    }
    if (reading.automated) this.note(tag, 'its value is kept, but not its automation');
    if (parameter.KeyMidi && !isOnMacro(parameter)) {
      this.note(tag, 'its value is kept, but not its MIDI or key mapping');
    }
    return value;
  }
}
