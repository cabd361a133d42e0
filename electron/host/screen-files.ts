import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { CONTENT_SECURITY_POLICY } from '../../src/protocol/bridge';
import { SCREEN_DIR } from './places';

export const SCREEN_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

const MEDIA_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
]);

/** The build's own names. No part starts with a dot, so none leads out of the folder. */
const BUILT_PATH = /^(\/[\w-][\w.-]*)+$/;

export function isPage(pathname: string): boolean {
  return pathname === '/' || extname(pathname) === '.html';
}

// Not `sirv`: it writes only to Node's HTTP responses, and the window's own scheme has none.
/** A file of the built screen, for either host, or null when the address names none. */
export async function readScreenFile(
  pathname: string,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; type: string } | null> {
  const path = pathname === '/' ? '/index.html' : pathname;
  const type = MEDIA_TYPES.get(extname(path));
  if (!type || !BUILT_PATH.test(path)) return null;
  const bytes = await readFile(join(SCREEN_DIR, path)).catch(() => null);
  return bytes && { bytes, type };
}
