import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { canonical, errorCode, holds } from '../../../base/disk/index.ts';

/** Git changes to the root of the work tree as it starts. Another user's git hides its folder, so it may be there. */
function isGitIn(root: string, pid: string): boolean {
  let isGit = false;
  try {
    isGit = readFileSync(`/proc/${pid}/comm`, 'utf8') === 'git\n';
    return isGit && holds(root, readlinkSync(`/proc/${pid}/cwd`));
  } catch (error) {
    return isGit && errorCode(error) === 'EACCES';
  }
}

/** Tells whether a git of this computer may be at work in the repository. Only Linux shows where a program works. */
export function mayGitBeRunning(root: string): boolean {
  if (process.platform === 'linux') {
    const folder = canonical(root);
    return readdirSync('/proc').some((pid) => /^\d+$/.test(pid) && isGitIn(folder, pid));
  }
  const tasklist = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'tasklist.exe');
  const [program, ...args] =
    process.platform === 'win32' ? [tasklist, '/fo', 'csv', '/nh'] : ['/bin/ps', '-A', '-o', 'comm='];
  const { status, stdout } = spawnSync(program, args, { encoding: 'latin1', windowsHide: true });
  return status !== 0 || /^"git\.exe"|(^|\/)git$/im.test(stdout);
}
