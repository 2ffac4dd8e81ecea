import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The nearest folder at or above `dir` that has a `.git`. */
export function findRoot(dir: string): string | null {
  for (let at = realpathSync.native(dir); ; at = dirname(at)) {
    if (existsSync(join(at, '.git'))) return at;
    if (at === dirname(at)) return null;
  }
}

/** isomorphic-git would take a linked work tree, or a repository in one of git's newer formats, for an empty one. */
export function needsGit(root: string): boolean {
  const config = join(root, '.git', 'config');
  return (
    !existsSync(config) ||
    /^\s*(objectformat\s*=\s*sha256|refstorage\s*=\s*reftable)/im.test(readFileSync(config, 'utf8'))
  );
}
