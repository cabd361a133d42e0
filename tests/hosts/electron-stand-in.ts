import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratch } from './program';

/** An environment with a display, in which Electron downloads from a mirror that has no file. */
export async function withoutElectron({ stalls = false } = {}) {
  const mirror = createServer((_request, response) => stalls || response.writeHead(404).end());
  await once(mirror.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => mirror.close().closeAllConnections());
  return {
    DISPLAY: ':pretended',
    BROWSER: 'none',
    ELECTRON_OVERRIDE_DIST_PATH: scratch(),
    ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
    electron_config_cache: scratch(),
  };
}

/** The same, but Electron's binary is there, as a shell script that prints its arguments. */
export async function withElectron(
  script = `trap 'echo stopped; exit' TERM; printf '%s\\n' "$@" started; while :; do sleep 0.1; done`,
) {
  const env = await withoutElectron();
  writeFileSync(join(env.ELECTRON_OVERRIDE_DIST_PATH, 'electron'), `#!/bin/sh\n${script}\n`, {
    mode: 0o755,
  });
  return env;
}
