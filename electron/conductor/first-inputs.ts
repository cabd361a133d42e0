import type { Conductor } from './conductor';

/** Ports that carry other programs' output, or a controller's buttons, rather than keys. */
const NOT_A_KEYBOARD =
  /through|\bthru\b|loop ?(back|midi|be)|\biac\b|virtual|virmidi|network|rtpmidi|rtmidi|arpiter|\b(daw|mcu|hui|mackie)\b/i;

/** Until inputs have been chosen, the first keyboards to show up are: a player expects them to work. */
export function chooseFirstInputs(conductor: Conductor): void {
  if (conductor.store.settings.chosen.inputs) return;
  const keyboards = conductor.clock.ports.inputs
    .filter((port) => port.status === 'available' && !port.virtual)
    .map((port) => port.name)
    .filter((name) => !NOT_A_KEYBOARD.test(name))
    .slice(0, 32);
  if (keyboards.length === 0) return;
  conductor.setRig({ inputs: [...conductor.rig.inputs, ...keyboards] });
  conductor.broadcast.notify({ level: 'info', text: `Listening to ${keyboards.join(', ')}` });
}
