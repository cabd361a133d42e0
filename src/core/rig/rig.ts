import { z } from 'zod';
import { changeShape, storedShape } from '../preset/param-schema';
import { portSchema } from '../preset/preset';
import { LATENCY, RIG_PARAMS, VIRTUAL_INPUT, VIRTUAL_OUTPUT } from './controls';
import { mappingSchema } from './mapping';

const portsSchema = z.array(portSchema).max(64);

const routing = {
  inputs: portsSchema,
  /** Inputs whose chords change on the beat. The clock source has `clockSequenced` instead. */
  sequenced: portsSchema,
  /** Where parts with no output of their own play. */
  output: portSchema.nullable(),
  clockOutputs: portsSchema,
  /** The input whose clock is followed, or null for the instrument's own. */
  clockInput: portSchema.nullable(),
  latencies: z
    .array(z.object({ output: portSchema, ms: z.number().min(LATENCY.min).max(LATENCY.max) }))
    .max(256),
  mappings: z.array(mappingSchema).max(1000),
};

const rigSchema = z.object({
  ...storedShape(RIG_PARAMS),
  inputs: routing.inputs.default([VIRTUAL_INPUT]),
  sequenced: routing.sequenced.default([]),
  output: routing.output.default(VIRTUAL_OUTPUT),
  clockOutputs: routing.clockOutputs.default([]),
  clockInput: routing.clockInput.default(null),
  latencies: routing.latencies.default([]),
  mappings: routing.mappings.default([]),
});

export const rigChangeSchema = z.strictObject({ ...changeShape(RIG_PARAMS), ...routing }).partial();

export type Rig = z.output<typeof rigSchema>;

export function isSequenced(rig: Rig, input: string): boolean {
  return rig.sequenced.includes(input) || (input === rig.clockInput && rig.clockSequenced);
}

export function newRig(values: Partial<Rig> = {}): Rig {
  return rigSchema.parse(values);
}
