import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../workflows/base/package.ts';

/** Runs the command line as a user does, from the package's root. */
export function nongjian(args: string[], env = {}) {
  return spawnSync(process.execPath, [join(PACKAGE_ROOT, 'workflows', 'apps', 'cli', 'main.ts'), ...args], {
    cwd: PACKAGE_ROOT,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'en_US.UTF-8', ...env },
  });
}
