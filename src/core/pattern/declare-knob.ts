import type { AnyNode, CallExpression } from 'acorn';
import { PatternError } from './error';
import { LIMITS } from './limits';
import { spanOf } from './parse';
import type { Knob } from './setting';

function refuse(message: string, node: AnyNode): never {
  throw new PatternError(message, spanOf(node));
}

function nameIn(node: AnyNode): string {
  if (node.type !== 'Literal' || typeof node.value !== 'string') {
    refuse('a knob’s name is text in quotes, as in `knob("Length", 1, 8)`', node);
  }
  const name = node.value.trim();
  if (name === '' || name.length > LIMITS.knobName || /\p{Cc}/u.test(name)) {
    refuse(`a knob’s name is one line of 1 to ${LIMITS.knobName} characters`, node);
  }
  return name;
}

function numberIn(node: AnyNode): number {
  const signed = node.type === 'UnaryExpression' && ['-', '+'].includes(node.operator);
  const digits = signed ? node.argument : node;
  const size = digits.type === 'Literal' ? Number(digits.raw) : NaN;
  if (!Number.isInteger(size) || size > LIMITS.knobValue) {
    const range = `from -${LIMITS.knobValue} to ${LIMITS.knobValue}`;
    refuse(`a knob needs a plain whole number here, ${range}`, node);
  }
  return signed && node.operator === '-' ? 0 - size : size;
}

/**
 * Adds the knob of a `knob(…)` to `knobs`. It is read from the text, since the control must be
 * there before any note is held. A name that comes again is the same knob.
 */
export function declareKnob(call: CallExpression, knobs: Knob[]): void {
  const [label, ...numbers] = call.arguments;
  const name = nameIn(label!);
  const [min = 0, max = 0, start = min] = numbers.map(numberIn);
  if (min >= max) refuse(`a knob turns from low to high, not from ${min} to ${max}`, call);
  if (start < min || start > max) {
    refuse(`this knob must start between ${min} and ${max}`, numbers[2]!);
  }
  const known = knobs.find((knob) => knob.name === name);
  if (known && (known.min !== min || known.max !== max)) {
    refuse(`the knob "${name}" already turns from ${known.min} to ${known.max}`, call);
  }
  if (!known && knobs.push({ name, min, max, start }) > LIMITS.knobs) {
    refuse(`a part has ${LIMITS.knobs} knobs at most`, call);
  }
}
