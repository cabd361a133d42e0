import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/core/engine/keys', '../time', false],
  ['src/core/engine/time', '../keys', false],
  ['src/core/engine/part', '../out', false],
  ['src/core/engine/out', '../part', false],
  ['src/core/engine/out', '../engine', false],
  ['src/core/engine/out', '../time/timeline', false],
  ['src/core/engine', './out/outbox', false],
  ['src/core/engine', '../offline/render', false],
  ['electron/clock', '../../src/core/engine/out/outbox', false],
  ['src/renderer/lanes', '../../core/engine/time/grid', false],
  ['src/core/engine/out', '../time', true],
  ['src/core/engine/keys', '../../preset/controls', true],
])('whether %s may import %s: %s', async (folder, path, allowed) => {
  const [result] = await eslint.lintText(`import '${path}';`, { filePath: `${folder}/x.ts` });
  expect([...new Set(result.messages.map(({ ruleId }) => ruleId))]).toEqual(
    allowed ? [] : ['no-restricted-imports'],
  );
});
