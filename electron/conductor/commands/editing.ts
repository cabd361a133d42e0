import { parseWith, within } from '../../../src/core/formats/json-file';
import { requireGoodPattern, requireGoodStage } from '../../../src/core/formats/preset-file';
import { turnKnob } from '../../../src/core/preset/knobs';
import { laneSchema, type Part, type Preset } from '../../../src/core/preset/preset';
import type { Conductor } from '../conductor';
import { addPart, changePart, partOf, removePart, splitPart } from '../parts';
import type { Handlers } from './handler';

export function editPart(
  conductor: Conductor,
  part: number,
  values: Partial<Part>,
  gesture?: string,
): void {
  conductor.edit(changePart(conductor.editor.preset, part, values), gesture);
}

function editAndSelectLast(conductor: Conductor, preset: Preset): void {
  conductor.selectedPart = preset.parts.length - 1;
  conductor.edit(preset);
}

export const editing = {
  setSong(conductor, { values: { bpm, ...values }, gesture }) {
    if (bpm === undefined) conductor.edit({ ...conductor.editor.preset, ...values }, gesture);
    else conductor.setTempo(bpm, gesture, values);
  },

  setPart: (conductor, { part, values, gesture }) => editPart(conductor, part, values, gesture),

  setPattern(conductor, { part, pattern, gesture }) {
    requireGoodPattern(pattern);
    editPart(conductor, part, { pattern }, gesture);
  },

  setLane(conductor, { part, lane, values, gesture }) {
    const steps = within(`The ${lane} lane`, () => parseWith(laneSchema(lane), values));
    const { lanes } = partOf(conductor.editor.preset, part);
    editPart(conductor, part, { lanes: { ...lanes, [lane]: steps } }, gesture);
  },

  setKnob(conductor, { part, name, value, gesture }) {
    const knobs = turnKnob(partOf(conductor.editor.preset, part), name, value);
    editPart(conductor, part, { knobs }, gesture);
  },

  setThrow(conductor, { pad, stage, part, gesture }) {
    const { preset } = conductor.editor;
    if (typeof part === 'number') partOf(preset, part);
    if (stage !== undefined) requireGoodStage(stage);
    const before = preset.throws[pad]!;
    const after = { stage: stage ?? before.stage, part: part === undefined ? before.part : part };
    conductor.edit({ ...preset, throws: preset.throws.with(pad, after) }, gesture);
  },

  addPart: (conductor) => editAndSelectLast(conductor, addPart(conductor.editor.preset)),

  splitPart: (conductor, { part, pitch }) =>
    editAndSelectLast(conductor, splitPart(conductor.editor.preset, part, pitch)),

  removePart(conductor, { part }) {
    const preset = removePart(conductor.editor.preset, part);
    if (part < conductor.selectedPart) conductor.selectedPart--;
    conductor.edit(preset);
  },

  selectPart(conductor, { part }) {
    partOf(conductor.editor.preset, part);
    conductor.selectedPart = part;
  },
} satisfies Partial<Handlers>;
