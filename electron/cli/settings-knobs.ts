import { InputError } from '../../src/core/errors';
import { knobsOf } from '../../src/core/pattern/knobs';
import { paramOfKnob, turnKnob } from '../../src/core/preset/knobs';
import { looseName, parseValue } from '../../src/core/preset/param-text';
import type { Part } from '../../src/core/preset/preset';

/** Sets `Name=value` in every part that has such a knob, or in part `only`, counted from 1. */
export function turnKnobs(parts: Part[], settings: readonly string[], only?: number): Part[] {
  const knobs = parts.map((part, at) => (only && only !== at + 1 ? [] : knobsOf(part.pattern)));
  return settings.reduce((turned, setting) => {
    const [, name, text] = /^(.+)=(.*)$/s.exec(setting) ?? [];
    if (name === undefined)
      throw new InputError(`write "${setting}" as a name and a value: Length=5`);
    const found = knobs.map(
      (own) =>
        own.find((knob) => knob.name === name) ??
        own.find((knob) => looseName(knob.name) === looseName(name)),
    );
    if (!found.some(Boolean)) {
      const names = [...new Set(knobs.flat().map((knob) => `"${knob.name}"`))].join(', ');
      throw new InputError(`the pattern has no knob "${name.trim()}"${names && `, only ${names}`}`);
    }
    return turned.map((part, at) => {
      const knob = found[at];
      if (!knob) return part;
      const value = Number(parseValue(paramOfKnob(knob), text!));
      return { ...part, knobs: turnKnob(part, knob.name, value) };
    });
  }, parts);
}
