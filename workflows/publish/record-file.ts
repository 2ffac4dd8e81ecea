import { randomUUID } from 'node:crypto';
import { appendFileSync, closeSync, fstatSync, openSync, read, renameSync, rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import { type BuildRecord, NOTHING, type Unit } from './build-record.ts';
import type { DossierRecord } from './dossiers/record.ts';
import { sha256 } from './files.ts';

/** From one record to the next. An entry that has gone is null, and so is `prepared` if it is the same. */
type Changes = Omit<BuildRecord, 'dossiers' | 'units'> & {
  dossiers: Map<string, DossierRecord | null>;
  units: Map<string, Unit | null>;
};

const EMPTY: BuildRecord = { ...NOTHING, key: '', prepared: null, count: 0, finishedAt: 0 };
const SEAL_LENGTH = 64;
const HEAD_LENGTH = SEAL_LENGTH + 4;
/** Of the first part's length. With more, the file is written anew. */
const MOST_ADDED = 0.25;

function differences<T>(before: ReadonlyMap<string, T>, after: ReadonlyMap<string, T>): Map<string, T | null> {
  const found = new Map<string, T | null>();
  for (const name of before.keys()) if (!after.has(name)) found.set(name, null);
  for (const [name, entry] of after) if (before.get(name) !== entry) found.set(name, entry);
  return found;
}

function packChanges(before: BuildRecord, after: BuildRecord): Buffer {
  return serialize({
    ...after,
    dossiers: differences(before.dossiers, after.dossiers),
    units: differences(before.units, after.units),
    prepared: before.prepared === after.prepared ? null : after.prepared,
  } satisfies Changes);
}

function joined<T>(steps: readonly ReadonlyMap<string, T | null>[]): Map<string, T> {
  const entries = new Map<string, T>();
  for (const step of steps) {
    for (const [name, entry] of step) {
      if (entry === null) entries.delete(name);
      else entries.set(name, entry);
    }
  }
  return entries;
}

function recordOf(parts: readonly Changes[]): BuildRecord {
  return {
    ...(parts.at(-1) ?? EMPTY),
    dossiers: joined(parts.map(({ dossiers }) => dossiers)),
    units: joined(parts.map(({ units }) => units)),
    prepared: parts.findLast(({ prepared }) => prepared)?.prepared ?? null,
  };
}

/** It tells damage, must be quick on tens of megabytes, and fits only after the seal `before`. */
function sealOf(before: string, body: Uint8Array): string {
  return sha256(`${before} ${body.length} ${crc32(body)}`);
}

function appendPart(file: string, before: string, body: Uint8Array): void {
  const head = Buffer.alloc(HEAD_LENGTH, sealOf(before, body), 'latin1');
  head.writeUInt32BE(body.length, SEAL_LENGTH);
  for (const bytes of [head, body]) appendFileSync(file, bytes);
}

/** In one call, so that it goes on while this thread is busy. A file that cannot be read is empty. */
async function readAside(file: string): Promise<Buffer> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const bytes = Buffer.allocUnsafe(fstatSync(descriptor).size);
    const { bytesRead } = await promisify(read)(descriptor, bytes, 0, bytes.length, 0);
    return bytes.subarray(0, bytesRead);
  } catch {
    return Buffer.alloc(0);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The parts before the first that is not intact, as after a kill. The very first must be by this program. */
function readParts(bytes: Buffer, code: string): { bodies: Buffer[]; seal: string; isWhole: boolean } {
  const bodies: Buffer[] = [];
  let [seal, rest] = [code, bytes];
  while (rest.length > HEAD_LENGTH) {
    const body = rest.subarray(HEAD_LENGTH, HEAD_LENGTH + rest.readUInt32BE(SEAL_LENGTH));
    const stored = rest.toString('latin1', 0, SEAL_LENGTH);
    if (stored !== sealOf(seal, body)) break;
    bodies.push(body);
    [seal, rest] = [stored, rest.subarray(HEAD_LENGTH + body.length)];
  }
  return { bodies, seal, isWhole: rest.length === 0 };
}

/** Keeps a build's record for the next. A large site's is tens of megabytes, so a rebuild appends only what it changed. */
export class RecordFile {
  /** After damage it is an earlier build's, or empty. Another program's is empty too, for its shape may differ. */
  readonly record: BuildRecord;
  readonly #file: string;
  readonly #code: string;
  readonly #lastSeal: string;
  /** The bytes that may still be appended. */
  readonly #room: number;

  /** Begins to read the file at once. The function that it returns takes the digest of the program. */
  static open(file: string): (code: string) => Promise<RecordFile> {
    const reading = readAside(file);
    return async (code) => new RecordFile(file, code, await reading);
  }

  private constructor(file: string, code: string, bytes: Buffer) {
    const { bodies, seal, isWhole } = readParts(bytes, code);
    const [first = 0, ...added] = bodies.map(({ length }) => length);
    this.record = recordOf(bodies.map((body): Changes => deserialize(body)));
    this.#file = file;
    this.#code = code;
    this.#lastSeal = seal;
    this.#room = isWhole ? added.reduce((room, length) => room - length, first * MOST_ADDED) : 0;
  }

  /** Once only. `next` has the very objects of `record` for the entries that are the same. */
  store(next: BuildRecord): void {
    const changes = next.key === this.record.key && packChanges(this.record, next);
    if (changes && changes.length <= this.#room) return appendPart(this.#file, this.#lastSeal, changes);
    const draft = `${this.#file}-${randomUUID()}`;
    try {
      appendPart(draft, this.#code, packChanges(EMPTY, next));
      renameSync(draft, this.#file);
    } finally {
      rmSync(draft, { force: true });
    }
  }
}
