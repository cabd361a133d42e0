import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from './app';
import { beside } from './probed';

const RELEASE = '5c1b270';

/** Builds the release from git, on this checkout's packages, and returns its folder. */
export function buildRelease() {
  const folder = join(scratch, 'release');
  const archive = join(scratch, 'release.tar');
  mkdirSync(folder);
  execFileSync('git', ['archive', '--output', archive, RELEASE], { cwd: beside('../..') });
  execFileSync('tar', ['-xf', archive], { cwd: folder });
  symlinkSync(beside('../../node_modules'), join(folder, 'node_modules'));
  execFileSync('npm', ['run', '--silent', 'build'], { cwd: folder });
  return folder;
}
