import { chmodSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PACKAGE_ROOT } from '../../register/package.ts';
import { cachePart, openCache } from '../cache/folder.ts';
import { listFiles, sha256, writeInto } from '../files.ts';
import type { FileOutput } from '../../public-register/output.ts';
import { codeDigest, type Sources } from '../sources.ts';
import { compile } from './compile.ts';

const CHECKSUM = 'checksum';
const SHIPPED = join(PACKAGE_ROOT, 'dist', 'renderer');

function checksumOf(dir: string, code: string): string {
  const paths = listFiles(dir).filter((path) => path !== CHECKSUM);
  return sha256(JSON.stringify([code, paths.map((path) => [path, sha256(readFileSync(join(dir, path)))])]));
}

/** Says whether the renderer in `dir` was compiled from this code, and is undamaged. */
function isIntact(dir: string, code: string): boolean {
  try {
    return readFileSync(join(dir, CHECKSUM), 'utf8') === checksumOf(dir, code);
  } catch {
    return false;
  }
}

async function compileInto(dir: string, sources: Sources, code: string): Promise<void> {
  const files = await compile(sources);
  const draft = mkdtempSync(`${dir}-`);
  try {
    for (const [path, bytes] of files) writeInto(draft, path, bytes);
    writeInto(draft, CHECKSUM, checksumOf(draft, code));
    // A temporary folder is for its maker alone, and a package is for every user.
    chmodSync(draft, statSync(dirname(dir)).mode);
    // Another build that shares the cache may have got there first.
    if (!isIntact(dir, code)) {
      rmSync(dir, { recursive: true, force: true });
      renameSync(draft, dir);
    }
  } catch (error) {
    if (!isIntact(dir, code)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** Puts the renderer beside the package's compiled code. */
export async function shipRenderer(sources: Sources, dir = SHIPPED): Promise<void> {
  const code = codeDigest(sources);
  if (!isIntact(dir, code)) await compileInto(dir, sources, code);
}

/** The folder of the renderer for these sources: the package's own, or else the cache's, compiled now if need be. */
export async function prepareRenderer(
  sources: Sources,
  cacheDir: string,
  { code = codeDigest(sources), shipped = SHIPPED } = {},
): Promise<string> {
  if (isIntact(shipped, code)) return shipped;
  const dir = cachePart(cacheDir, 'renderer', code);
  openCache(cacheDir);
  // Pruning goes by this time.
  if (isIntact(dir, code)) utimesSync(dir, new Date(), new Date());
  else await compileInto(dir, sources, code);
  return dir;
}

/** The styles, scripts and other files that the pages refer to. */
export function rendererAssets(rendererDir: string): FileOutput[] {
  const client = join(rendererDir, 'client');
  return listFiles(client).map((path) => ({ path, content: readFileSync(join(client, path)) }));
}
