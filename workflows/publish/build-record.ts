import { randomUUID } from 'node:crypto';
import { appendFileSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import type { DossierRecord } from './dossiers/record.ts';
import { sha256 } from './files.ts';
import type { Handover } from './folder/handover.ts';
import type { Listing } from './folder/listing.ts';

/** Files, and the digest of what they alone were made from. */
export interface Unit {
  key: string;
  files: Listing;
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
  /** The outlines as `packTrees` gives them. */
  outlines: string;
  /** Of its files. */
  count: number;
  finishedAt: number;
  handover?: Handover;
}

export const NOTHING: Made = { dossiers: new Map(), units: new Map() };

export function unitsOf({ dossiers, units }: Made): Unit[] {
  return [...dossiers.values(), ...units.values()];
}

const SEAL_LENGTH = 64;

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
  return { ...NOTHING, key: '', outlines: '[]', count: 0, finishedAt: 0 };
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
