// Where a repository keeps its files. This asks no git, since git takes a damaged repository for none at all.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { errorCode, isFile } from '../../base/disk/index.ts';

export interface GitFolders {
  /** The folder with this work tree's HEAD and index. */
  own: string;
  /** The folder with the objects and the branches. It is another only for a linked work tree. */
  common: string;
}

/** Gives null for a file that is not there. */
export function readText(file: string): string | null {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(errorCode(error) ?? '')) return null;
    throw error;
  }
}

export function gitFolders(root: string): GitFolders {
  const dotGit = join(root, '.git');
  const linked = isFile(dotGit) ? /^gitdir: (.+)/.exec(readText(dotGit) ?? '')?.[1] : undefined;
  const own = linked === undefined ? dotGit : resolve(root, linked.trim());
  return { own, common: resolve(own, readText(join(own, 'commondir'))?.trim() ?? '.') };
}

/** Finds the nearest folder at or above `dir` that has a `.git`. */
export function findRoot(dir: string): string | null {
  for (let at = realpathSync.native(dir); ; at = dirname(at)) {
    if (existsSync(join(at, '.git'))) return at;
    if (at === dirname(at)) return null;
  }
}
