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
import type { DossierRecord } from './dossiers/record.ts';
import { sha256 } from './files.ts';
import type { WrittenFile } from './folder/draft.ts';

/** Files, and the digest of all that they were made from. */
export interface Unit {
  key: string;
  files: WrittenFile[];
}

/** What the last build of one output folder made. The files themselves are kept only once, in that folder. */
export interface BuildRecord {
  finishedAt: number;
  /** By the dossier's folder under the data folder. */
  dossiers: Map<string, DossierRecord>;
  units: Map<string, Unit>;
}

const HOUR_MS = 3_600_000;
const ENTRY = /^(renderer|site|log|spare)-[\da-f]{20}/;
const SEAL_LENGTH = 64;
const TIME_LENGTH = 16;
const KEPT_OF_A_KIND = 4;

export function openCache(cacheDir: string): void {
  // Only in a folder made here: the user's own may hold files that git should see.
  if (mkdirSync(cacheDir, { recursive: true })) writeFileSync(join(cacheDir, '.gitignore'), '*\n');
}

export function cacheEntry(cacheDir: string, kind: 'renderer' | 'site' | 'log' | 'spare', identity: string): string {
  return join(cacheDir, `${kind}-${sha256(identity).slice(0, 20)}`);
}

/** A missing or damaged record is an empty one, and so is another program's, whose shape may differ. */
export function readRecord(file: string, code: string): BuildRecord {
  try {
    const bytes = readFileSync(file);
    const time = bytes.toString('latin1', SEAL_LENGTH, SEAL_LENGTH + TIME_LENGTH);
    const body = bytes.subarray(SEAL_LENGTH + TIME_LENGTH);
    if (bytes.toString('latin1', 0, SEAL_LENGTH) === sha256(code + time + sha256(body)))
      return { ...deserialize(body), finishedAt: Number(time) };
  } catch {
    // Everything is built anew.
  }
  return { finishedAt: 0, dossiers: new Map(), units: new Map() };
}

/** The slow part of writing a record, which need not wait for the build's end. */
export interface PackedRecord {
  body: Buffer;
  digest: string;
}

export function packRecord(record: Omit<BuildRecord, 'finishedAt'>): PackedRecord {
  const body = serialize(record);
  return { body, digest: sha256(body) };
}

export function writeRecord(file: string, code: string, { body, digest }: PackedRecord, finishedAt: number): void {
  const time = String(finishedAt).padStart(TIME_LENGTH);
  const draft = `${file}-${randomUUID()}`;
  try {
    writeFileSync(draft, sha256(code + time + digest) + time);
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
