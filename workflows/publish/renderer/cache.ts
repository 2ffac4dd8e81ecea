import { mkdtempSync, readFileSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { cacheEntry, openCache } from '../cache.ts';
import { listFiles, sha256, writeInto } from '../files.ts';
import type { FileOutput } from '../output.ts';
import { codeDigest, type Sources } from '../sources.ts';
import { compile } from './compile.ts';

const SEAL = 'seal';

function digestOf(dir: string): string {
  const paths = listFiles(dir).filter((path) => path !== SEAL);
  return sha256(JSON.stringify(paths.map((path) => [path, sha256(readFileSync(join(dir, path)))])));
}

function isIntact(dir: string): boolean {
  try {
    return readFileSync(join(dir, SEAL), 'utf8') === digestOf(dir);
  } catch {
    return false;
  }
}

/** The folder of the renderer compiled from these sources. It is compiled unless the cache holds it undamaged. */
export async function prepareRenderer(sources: Sources, cacheDir: string): Promise<string> {
  const dir = cacheEntry(cacheDir, 'renderer', codeDigest(sources));
  if (isIntact(dir)) {
    // Pruning goes by this time.
    utimesSync(dir, new Date(), new Date());
    return dir;
  }
  const files = await compile(sources);
  openCache(cacheDir);
  const draft = mkdtempSync(`${dir}-`);
  try {
    for (const [path, bytes] of files) writeInto(draft, path, bytes);
    writeInto(draft, SEAL, digestOf(draft));
    // Another build that shares the cache may have got there first.
    if (!isIntact(dir)) {
      rmSync(dir, { recursive: true, force: true });
      renameSync(draft, dir);
    }
  } catch (error) {
    if (!isIntact(dir)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return dir;
}

/** The styles, scripts and other files that the pages refer to. */
export function rendererAssets(rendererDir: string): FileOutput[] {
  const client = join(rendererDir, 'client');
  return listFiles(client).map((path) => ({ path, content: readFileSync(join(client, path)) }));
}
