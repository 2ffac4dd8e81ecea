import fs from 'node:fs';
import { dirname, join } from 'node:path';

/** The nearest folder at or above `dir` that has a `.git`. */
export function findRoot(dir: string): string | null {
  for (let at = fs.realpathSync.native(dir); ; at = dirname(at)) {
    if (fs.existsSync(join(at, '.git'))) return at;
    if (at === dirname(at)) return null;
  }
}
