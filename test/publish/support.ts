import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { Refusal } from '../../workflows/base/messages/problem.ts';
import { build, type BuildOptions } from '../../workflows/publish/build/build.ts';
import { listFiles, sha256 } from '../../workflows/base/disk/tree.ts';
import { fail, orchard } from '../support/dossiers.ts';
import { SAMPLE_AS_OF, TEST_CACHE } from '../support/site.ts';

export const MAIN = join(import.meta.dirname, '..', '..', 'workflows', 'apps', 'cli', 'main.ts');

/** Call it at the top of a test file. It returns a maker of empty folders, all removed after the file's tests. */
export function scratchFolders() {
  const root = realpathSync.native(mkdtempSync(join(tmpdir(), 'nongjian-publish-')));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return () => mkdtempSync(join(root, 'case-'));
}

/** Every file's digest, by path. */
export function contents(dir: string) {
  return Object.fromEntries(listFiles(dir).map((path) => [path, sha256(readFileSync(join(dir, path)))]));
}

export function tryBuild(data: string, out: string, options: Partial<BuildOptions> = {}) {
  return build({ data, out, asOf: SAMPLE_AS_OF, cache: TEST_CACHE, workers: 1, ...options });
}

export async function built(data: string, out: string, options: Partial<BuildOptions> = {}) {
  const result = await tryBuild(data, out, options);
  if (Array.isArray(result)) expect.fail(JSON.stringify(result, null, 1));
  return result;
}

/** The key of the refusal that `action` ends in. */
export async function refusalOf(action: () => unknown) {
  try {
    await action();
  } catch (error) {
    if (error instanceof Refusal) return error.reason.key;
    throw error;
  }
  return 'not refused';
}

export function runNode(args: string[], env: NodeJS.ProcessEnv = {}) {
  return new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(process.execPath, args, { env: { ...process.env, ...env } }, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
  });
}

export function buildArguments(data: string, out: string) {
  return [MAIN, 'build', '--data', data, '--out', out, '--as-of', SAMPLE_AS_OF, '--cache', TEST_CACHE, '--lang', 'en'];
}

/** A failed dossier and its certified re-test. */
export function retestPair() {
  const first = fail(orchard({ id: 'FIRST-0417', serial: 901 }), 'performance').log('申请复验');
  const retest = orchard({ id: 'SECOND-0612', serial: 902, applied: '2025-06-12' })
    .add('application', { 项目: '原项目编号', 内容: first.id })
    .set('log', '申请', { 内容: `对${first.id}的复验` });
  return { first, retest };
}
