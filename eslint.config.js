import { builtinModules } from 'node:module';
import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const ELECTRON = { regex: '^electron($|/)', message: 'Only electron/shell imports Electron.' };
const NODE = { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'No Node here.' };
const folder = (name) => ({
  regex: `^\\..*/${name}/`,
  message: `Imports point at the core; this file may not import from ${name}/.`,
});
const ROOMS = { keys: [], time: [], part: ['time'], out: ['time'] };
const DOORS = {
  regex: `^(\\.|\\.\\.|.*/engine)/(${Object.keys(ROOMS).join('|')})/`,
  message: 'A room of the engine is entered by its index.',
};
const CORE = [ELECTRON, NODE, DOORS, ...['electron', 'renderer', 'protocol'].map(folder)];
const beyond = (rooms) => ({
  regex: `^\\.\\./(?!\\.\\./(?!engine/)|(${['due', 'events', 'midi', ...rooms].join('|')})$)`,
  message: `This room knows only ${['due', 'events', 'midi', ...rooms].join(', ')}.`,
});
const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default ts.config(
  { ignores: ['out', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['{src,electron,scripts}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  forbid(['electron/**'], ELECTRON, DOORS, folder('renderer')),
  forbid(['electron/shell/**'], DOORS, folder('renderer')),
  forbid(['src/renderer/**'], ELECTRON, NODE, folder('electron'), {
    ...DOORS,
    regex: '/engine/.+/',
  }),
  forbid(['src/protocol/**'], DOORS, ELECTRON, NODE, folder('electron'), folder('renderer')),
  forbid(['src/core/**'], ...CORE),
  forbid(['src/core/engine/**'], ...CORE, folder('offline')),
  ...Object.entries(ROOMS).map(([room, known]) =>
    forbid([`src/core/engine/${room}/**`], ...CORE, folder('offline'), beyond(known)),
  ),
  {
    // The core is given its time and its seed.
    files: ['src/core/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'process', 'Buffer', 'performance', 'Date'],
        ...['setTimeout', 'setInterval', 'setImmediate', 'crypto'],
      ],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
);
