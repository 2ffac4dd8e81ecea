import { spawnSync } from 'node:child_process';
import type { Git } from './git.ts';
import { SystemGit } from './system/git.ts';

const foundOnPath = new Map<string | undefined, boolean>();

export function hasGit(): boolean {
  const { PATH } = process.env;
  const found = foundOnPath.get(PATH) ?? spawnSync('git', ['--version'], { windowsHide: true }).status === 0;
  foundOnPath.set(PATH, found);
  return found;
}

/** Gives the computer's own git. Where there is none, isomorphic-git is loaded to do its work. */
export async function openGit(dir: string): Promise<Git> {
  return hasGit() ? new SystemGit(dir) : new (await import('./embedded/git.ts')).EmbeddedGit(dir);
}
