import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

const MAIN = join(import.meta.dirname, '..', '..', 'workflows', 'apps', 'cli', 'main.ts');

/** Runs `nongjian desk` by default as on a station's computer, where there is no git to be found. */
export async function runDesk(dir: string, hasGit = false, flags: string[] = []) {
  const desk = spawn(process.execPath, [MAIN, 'desk', dir, '--port', '0', '--no-open', ...flags], {
    env: { ...process.env, ...(!hasGit && { PATH: dir }) },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(desk, 'exit');
  const [printed] = await Promise.race([once(desk.stdout, 'data'), exited]);
  const url = /https?:\S+/.exec(String(printed))?.[0];
  if (!url) throw new Error(`The desk did not start: ${printed}`);
  const stop = async (signal?: NodeJS.Signals) => void (desk.kill(signal), await exited);
  return { url, printed: String(printed), stop };
}

export function runSharedDesk(dir: string, secrets: string, hasGit = false) {
  return runDesk(dir, hasGit, ['--shared', '--host', '127.0.0.1', '--accounts', secrets]);
}
