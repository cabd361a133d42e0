import { defineConfig } from 'vitest/config';

const project = (name, testTimeout, extra = {}) => ({
  test: { name, include: [`tests/${name}/**/*.test.ts`], testTimeout, ...extra },
});

const BUILT = { hookTimeout: 600_000, expect: { poll: { timeout: 30_000 } } };

export default defineConfig({
  test: {
    projects: [
      project('unit', 120_000),
      // Runs what `npm run build` made: the command line, the browser host and the shell.
      project('hosts', 180_000, BUILT),
      // Packs and installs the built app; installing needs the npm registry.
      project('shipping', 900_000, { ...BUILT, fileParallelism: false }),
      // Needs LilyPond and sample files from outside the repository.
      project('reference', 300_000),
      // Needs an ALSA sequencer, which the tests share.
      project('alsa', 600_000, { fileParallelism: false }),
      // Opens Link's sockets, so it runs only beside a real peer, in a network of its own.
      project('link', 120_000, { ...BUILT, fileParallelism: false }),
    ],
  },
});
