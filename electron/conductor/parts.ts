import { InputError } from '../../src/core/errors';
import { PART_PARAMS } from '../../src/core/preset/controls';
import { MAX_PARTS, newPart, type Part, type Preset } from '../../src/core/preset/preset';

export function partOf(preset: Preset, index: number): Part {
  const part = preset.parts[index];
  if (!part) throw new InputError(`This preset has no part ${index + 1}`);
  return part;
}

/** One end of the key range pushes the other along, so that a part always has a key to play. */
export function changePart(preset: Preset, index: number, values: Partial<Part>): Preset {
  const part = { ...partOf(preset, index), ...values };
  if (part.lowestKey > part.highestKey) {
    if (values.lowestKey === undefined) part.lowestKey = part.highestKey;
    else part.highestKey = part.lowestKey;
  }
  return { ...preset, parts: preset.parts.with(index, part) };
}

/** The new part has a channel and a sound of its own, and holds if the others do. */
export function addPart(preset: Preset, values: Partial<Part> = {}): Preset {
  const { parts } = preset;
  if (parts.length === MAX_PARTS) throw new InputError(`A preset has at most ${MAX_PARTS} parts`);
  let channel = parts.at(-1)!.channel;
  while (parts.some((part) => part.channel === channel)) channel = (channel % 16) + 1;
  const sound = PART_PARAMS.sound.choices.find((free) => parts.every((p) => p.sound !== free));
  const hold = parts.every((part) => part.hold);
  return { ...preset, parts: [...parts, newPart({ hold, ...values, channel, sound })] };
}

export function removePart(preset: Preset, index: number): Preset {
  partOf(preset, index);
  if (preset.parts.length === 1) throw new InputError('A preset needs at least one part');
  // A throw stays with its part, and one that has lost it goes to all.
  const throws = preset.throws.map(({ stage, part }) => ({
    stage,
    part: part === null || part === index ? null : part - Number(part > index),
  }));
  return { ...preset, throws, parts: preset.parts.toSpliced(index, 1) };
}

/** Both halves go on playing what the whole did. */
export function splitPart(preset: Preset, index: number, pitch: number): Preset {
  const part = partOf(preset, index);
  if (pitch <= part.lowestKey || pitch > part.highestKey) {
    throw new InputError(`Choose a split point inside the key range of part ${index + 1}`);
  }
  const lower = changePart(preset, index, { highestKey: pitch - 1 });
  return addPart(lower, { ...part, lowestKey: pitch });
}
