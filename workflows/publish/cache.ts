import { randomUUID } from 'node:crypto';
import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import type { DossierRecord } from './dossiers/record.ts';
import { sha256 } from './files.ts';
import type { WrittenFile } from './folder/draft.ts';

/** Files, and the digest of what they alone were made from. */
export interface Unit {
  key: string;
  files: WrittenFile[];
}

/** All of a site's files, by what they were made from. */
export interface Made {
  /** By the dossier's folder under the data folder. */
  dossiers: ReadonlyMap<string, DossierRecord>;
  units: ReadonlyMap<string, Unit>;
}

/** What the last build of one output folder made. The files themselves are in that folder. */
export interface BuildRecord extends Made {
  /** The digest of what all its files depend on besides the code: the outlines, the station and the date. */
  key: string;
  finishedAt: number;
}

export const NOTHING: Made = { dossiers: new Map(), units: new Map() };

export function filesOf({ dossiers, units }: Made): WrittenFile[] {
  return [...dossiers.values(), ...units.values()].flatMap(({ files }) => files);
}

const HOUR_MS = 3_600_000;
const ENTRY = /^(renderer|site|log|spare)-[\da-f]{20}/;
const SEAL_LENGTH = 64;
const KEPT_OF_A_KIND = 4;

export function openCache(cacheDir: string): void {
  // Only in a folder made here: the user's own may hold files that git should see.
  if (mkdirSync(cacheDir, { recursive: true })) writeFileSync(join(cacheDir, '.gitignore'), '*\n');
}

export function cacheEntry(cacheDir: string, kind: 'renderer' | 'site' | 'log' | 'spare', identity: string): string {
  return join(cacheDir, `${kind}-${sha256(identity).slice(0, 20)}`);
}

/** It tells damage, and must be quick on tens of megabytes. */
function sealOf(code: string, body: Uint8Array): string {
  return sha256(`${code} ${body.length} ${crc32(body)}`);
}

/** A missing or damaged record is an empty one, and so is another program's, whose shape may differ. */
export function readRecord(file: string, code: string): BuildRecord {
  try {
    const bytes = readFileSync(file);
    const body = bytes.subarray(SEAL_LENGTH);
    if (bytes.toString('latin1', 0, SEAL_LENGTH) === sealOf(code, body)) return deserialize(body);
  } catch {
    // Everything is built anew.
  }
  return { ...NOTHING, key: '', finishedAt: 0 };
}

export function writeRecord(file: string, code: string, record: BuildRecord): void {
  const body = serialize(record);
  const draft = `${file}-${randomUUID()}`;
  try {
    writeFileSync(draft, sealOf(code, body));
    appendFileSync(draft, body);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Removes entries unused for a month, and all but the newest few of each kind. Another build may be using a fresh one. */
export function pruneCache(cacheDir: string, inUse: readonly string[]): void {
  const entries = readdirSync(cacheDir)
    .filter((name) => ENTRY.test(name))
    .map((name) => ({ kind: name.split('-')[0], path: join(cacheDir, name) }))
    .map((entry) => ({ ...entry, age: Date.now() - (statSync(entry.path, { throwIfNoEntry: false })?.mtimeMs ?? 0) }))
    .sort((a, b) => a.age - b.age);
  for (const ofAKind of Map.groupBy(entries, ({ kind }) => kind).values()) {
    for (const [rank, { path, age }] of ofAKind.entries()) {
      const allowed = rank < KEPT_OF_A_KIND ? 30 * 24 * HOUR_MS : HOUR_MS;
      if (age > allowed && !inUse.includes(path)) rmSync(path, { recursive: true, force: true });
    }
  }
}
