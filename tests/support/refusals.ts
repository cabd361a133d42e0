import assert from 'node:assert/strict';

/** Either host must refuse each of these, and all of each. */
export const BAD_COMMANDS = [
  null,
  'panic',
  [],
  { type: 'explode' },
  { type: 'constructor' },
  { type: 'setSong', values: { bpm: 5000 } },
  { type: 'setSong', values: { bpm: 90, tempo: 90 } },
  JSON.parse('{"type":"setSong","values":{"bpm":90,"__proto__":{"bpm":90}}}'),
  { type: 'setPart', part: 0, values: { gate: 80, swing: 'lots' } },
  { type: 'press', pitches: [60, 128], velocity: 100 },
  { type: 'press', pitches: Array(200_000).fill(60), velocity: 100 },
  { type: 'setPattern', part: 0, pattern: 'notes'.padEnd(2_000_000) },
];

export function expectStrictPolicy(policy: string) {
  const rules = policy.split('; ');
  for (const name of ['default-src', 'base-uri', 'form-action', 'frame-ancestors'])
    assert(rules.includes(`${name} 'none'`), name);
  for (const name of ['script-src', 'connect-src']) assert(rules.includes(`${name} 'self'`), name);
  assert.doesNotMatch(policy, /\*|https?:|unsafe-eval/);
}
