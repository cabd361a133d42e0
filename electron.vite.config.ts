import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

export default defineConfig({
  main: {
    build: {
      // Dependencies stay external: bundled inline, JZZ silently loses its native engine.
      externalizeDeps: true,
      rollupOptions: {
        input: {
          shell: 'electron/shell/main.ts',
          cli: 'electron/cli/cli.ts',
          clock: 'electron/clock/main.ts',
          link: 'electron/link/main.ts',
        },
        // One flat folder, so that any chunk finds the clock thread and the renderer beside it.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      // A sandboxed preload must be one CommonJS file.
      externalizeDeps: false,
      rollupOptions: {
        input: { preload: 'electron/shell/preload.ts' },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    plugins: [svelte({ configFile: resolve('svelte.config.js') })],
    // The content security policy allows no data: fonts, so nothing is inlined.
    build: { minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
  },
});
