import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { Refusal, say } from '../../../base/messages/index.ts';
import { gitFailure } from '../git.ts';

/** Git sets these for its hooks, and they would turn a command to another repository or change what a path means. */
const INHERITED = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY|GRAFT_FILE|\w+_PATHSPECS)$/;

/** Starts git, without a shell, so that it answers alike under anyone's settings. `index` replaces the index file. */
export function startGit(dir: string, args: readonly string[], index?: string): ChildProcessWithoutNullStreams {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
  if (index) env.GIT_INDEX_FILE = index;
  const child = spawn('git', ['-C', dir, '-c', 'core.fsmonitor=', '-c', 'core.fileMode=false', ...args], {
    env: { ...env, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0', GIT_LITERAL_PATHSPECS: '1', GIT_NO_REPLACE_OBJECTS: '1' },
    windowsHide: true,
  });
  // When git stops reading early, its exit status says why.
  child.stdin.on('error', () => undefined);
  return child;
}

export interface GitResult {
  /** Null when git is not installed. */
  status: number | null;
  stdout: string;
  stderr: string;
}

export function tryGit(dir: string, args: readonly string[], input = '', index?: string): Promise<GitResult> {
  return new Promise((resolve, reject) => {
    const child = startGit(dir, args, index);
    const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk));
    child.on('error', (error: NodeJS.ErrnoException) =>
      error.code === 'ENOENT' ? resolve({ status: null, stdout: '', stderr: '' }) : reject(error),
    );
    child.on('close', (status) =>
      resolve({
        status: status ?? 128,
        stdout: Buffer.concat(stdout).toString(),
        stderr: Buffer.concat(stderr).toString(),
      }),
    );
    child.stdin.end(input);
  });
}

export async function runGit(dir: string, args: readonly string[], input = '', index?: string): Promise<string> {
  const { status, stdout, stderr } = await tryGit(dir, args, input, index);
  if (status === null) throw new Refusal(say('history.no-git'));
  if (status !== 0) throw gitFailure(stderr);
  return stdout;
}

/** The fields of a command's `-z` output. */
export function fields(output: string): string[] {
  return output.split('\0').slice(0, -1);
}
