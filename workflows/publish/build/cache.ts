import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join, sep } from 'node:path';
import type { FileOutput } from '../pages/output.ts';
import { readChecked, sha256, withChecksum } from '../../base/disk/index.ts';

const INDEX = 'entry';
const LAST_BUILD = 'last-build';

/** The cached outputs of one output folder. The lock on that folder guards them too. */
export interface OutputCache {
  dir: string;
  /** The time at which the last successful build ended, by the file system's clock. */
  lastBuildMs: number;

  wasEmpty: boolean;
}

/** An entry is the folder `<key>/`, which holds an index and numbered files. */
export interface CachedOutputs<Record = unknown> {
  key: string;
  /** Each `path` is a place on the site. Places with the same content, such as a report's two, share a file. */
  files: { path: string; number: number; bytes: number; dated?: true }[];
  record: Record;
}

interface Index<Record> extends CachedOutputs<Record> {
  checks: { sha256: string; mtimeMs: number }[];
}

export function openOutputCache(dir: string): OutputCache {
  mkdirSync(dir, { recursive: true });
  // Pruning goes by this time.
  utimesSync(dir, new Date(), new Date());
  const lastBuildMs = statSync(join(dir, LAST_BUILD), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return { dir, lastBuildMs, wasEmpty: readdirSync(dir).length === 0 };
}

export function cachedFile({ dir }: OutputCache, key: string, name: number | string): string {
  return dir + sep + key + sep + name;
}

/**
 * Returns the entry if it is whole. A published file is a hard link to the cached one, so an edit to the site changes
 * both. As in git, a file is compared with its digest whenever its times cast doubt on it.
 */
export function readOutputs<Record>(cache: OutputCache, key: string): CachedOutputs<Record> | null {
  const text = readChecked(cachedFile(cache, key, INDEX));
  if (text === null) return null;
  const { checks, ...entry } = JSON.parse(text) as Index<Record>;
  const isWhole = checks.every((check, number) => {
    const file = cachedFile(cache, key, number);
    const found = statSync(file, { throwIfNoEntry: false });
    if (!found?.isFile()) return false;
    const isUntouched = found.mtimeMs === check.mtimeMs && found.ctimeMs < cache.lastBuildMs;
    return isUntouched || sha256(readFileSync(file)) === check.sha256;
  });
  return isWhole ? entry : null;
}

export function writeOutputs<Record>(
  cache: OutputCache,
  key: string,
  outputs: readonly FileOutput[],
  record: Record,
): CachedOutputs<Record> {
  // Writing over an old entry's files would change the published site through their links.
  rmSync(join(cache.dir, key), { recursive: true, force: true });
  mkdirSync(join(cache.dir, key));
  const contents = [...new Set(outputs.map(({ content }) => content))];
  const checks = contents.map((content, number) => {
    const file = cachedFile(cache, key, number);
    writeFileSync(file, content);
    return { sha256: sha256(content), mtimeMs: statSync(file).mtimeMs };
  });
  const files = outputs.map(({ path, content, dated }) => ({
    path,
    number: contents.indexOf(content),
    bytes: Buffer.byteLength(content),
    dated,
  }));
  const entry = { key, files, record };
  // The index comes last, so that an entry which a killed build began is never read.
  writeFileSync(cachedFile(cache, key, INDEX), withChecksum(JSON.stringify({ ...entry, checks })));
  return entry;
}

/** Removes every other entry. It must come after the old site's removal, which changes the times of the linked files. */
export async function keepOnly({ dir }: OutputCache, entries: readonly CachedOutputs[]): Promise<void> {
  const used = new Set(entries.map(({ key }) => key));
  for (const name of readdirSync(dir)) {
    if (!used.has(name)) await rm(join(dir, name), { recursive: true, force: true });
  }
  writeFileSync(join(dir, LAST_BUILD), '');
}
