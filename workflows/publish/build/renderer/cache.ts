import { chmodSync, mkdtempSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cachePart, listFiles, openCache, renameBlocking, sha256, writeInto } from '../../../base/disk/index.ts';
import { PACKAGE_ROOT } from '../../../base/package.ts';
import { codeDigest, type Sources, sourcesDigest } from '../../../base/sources.ts';
import type { FileOutput } from '../../pages/output.ts';
import { compile } from './compile.ts';

const CHECKSUM = 'checksum';
const SHIPPED = join(PACKAGE_ROOT, 'dist', 'renderer');

function checksumOf(dir: string, digest: string): string {
  const paths = listFiles(dir).filter((path) => path !== CHECKSUM);
  return sha256(JSON.stringify([digest, paths.map((path) => [path, sha256(readFileSync(join(dir, path)))])]));
}

/** Says whether the renderer in `dir` was compiled from the sources with this digest, and is undamaged. */
function isIntact(dir: string, digest: string): boolean {
  try {
    return readFileSync(join(dir, CHECKSUM), 'utf8') === checksumOf(dir, digest);
  } catch {
    return false;
  }
}

async function compileInto(dir: string, sources: Sources, digest: string): Promise<void> {
  const files = await compile(sources);
  const draft = mkdtempSync(`${dir}-`);
  try {
    for (const [path, bytes] of files) writeInto(draft, path, bytes);
    writeInto(draft, CHECKSUM, checksumOf(draft, digest));
    // A temporary folder is for its maker alone, and a package is for every user.
    chmodSync(draft, statSync(dirname(dir)).mode);
    // Another build that shares the cache may have got there first.
    if (!isIntact(dir, digest)) {
      rmSync(dir, { recursive: true, force: true });
      renameBlocking(draft, dir);
    }
  } catch (error) {
    if (!isIntact(dir, digest)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** Puts a new renderer beside the package's compiled code. An older one may have been made by another version of Astro. */
export async function shipRenderer(sources: Sources, dir = SHIPPED): Promise<void> {
  rmSync(dir, { recursive: true, force: true });
  await compileInto(dir, sources, sourcesDigest(sources));
}

/** Returns the folder of the renderer for these sources: the package's own, or else the cache's, compiled if need be. */
export async function prepareRenderer(sources: Sources, cacheDir: string, { shipped = SHIPPED } = {}): Promise<string> {
  const digest = sourcesDigest(sources);
  if (isIntact(shipped, digest)) return shipped;
  const dir = cachePart(cacheDir, 'renderer', codeDigest(sources));
  openCache(cacheDir);
  // Pruning goes by this time.
  if (isIntact(dir, digest)) utimesSync(dir, new Date(), new Date());
  else await compileInto(dir, sources, digest);
  return dir;
}

/** The styles, scripts and other files that the pages refer to. */
export function rendererAssets(rendererDir: string): FileOutput[] {
  const client = join(rendererDir, 'client');
  return listFiles(client).map((path) => ({ path, content: readFileSync(join(client, path)) }));
}
