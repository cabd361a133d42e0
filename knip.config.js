export default {
  entry: [
    'electron/shell/{main,preload}.ts',
    'src/renderer/main.ts',
    'scripts/*.ts',
    'tests/**/*.test.ts',
    // Started by path, in processes of their own.
    'tests/**/*.{js,cjs}',
    'tests/e2e/no-skips.ts',
  ],
  include: [
    'files',
    'dependencies',
    'unlisted',
    'unresolved',
    'exports',
    'types',
    'duplicates',
    'cycles',
  ],
  ignoreExportsUsedInFile: { interface: true, type: true },
  rules: { cycles: 'error' },
};
