import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { keyOf, reasonOf, sha256 } from '../../base/disk/index.ts';
import { type Message, type Problem, say } from '../../base/messages/index.ts';
import { digestOf } from '../../records/outline/index.ts';
import { missingLfsObject } from '../files/lfs.ts';
import type { KeptRow } from './evidence.ts';
import { ledgerFactsOf } from './ledger/file.ts';
import { factOf, type LedgerFact, withdrawnPaths } from './ledger/lines.ts';
import { foldersIn, storeFolder } from './paths.ts';
import { type FileDigest, folderNameOf, isDocument, type IssueRecord, numberedPath, RECORD_FORMAT } from './record.ts';

export const [RECORD_FILE, ROWS_FILE] = ['record.json', 'rows.json'];

export function fileDigest(bytes: Uint8Array): FileDigest {
  return { sha256: sha256(bytes), size: bytes.length };
}

export function pdfNameOf(record: IssueRecord): string {
  return `${folderNameOf(record)}.pdf`;
}

/** JSON with a checksum of its content, which shows a slip of the hand or a bad merge whatever the line ends are. */
export function checksummedJson(content: object): string {
  const fields = Object.entries({ ...content, checksum: digestOf(JSON.stringify(content)) });
  return `{\n${fields.map(([name, value]) => `  "${name}": ${JSON.stringify(value)}`).join(',\n')}\n}\n`;
}

/** Checks the rows against their checksum without parsing them, which is possible while the file has the layout that we gave it. */
function hasRowsAsWritten(bytes: Uint8Array): boolean {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  const [, rows = '', checksum] = /^\{\n {2}"rows": (.*),\n {2}"checksum": "(\w+)"\n\}\n$/.exec(text) ?? [];
  return checksum === sha256(Buffer.from(`{"rows":${rows}}`, 'latin1'));
}

/** One dossier's issued documents, for reading. Whatever is missing or damaged is added to `problems`. */
export class IssuedStore {
  readonly dataDir: string;
  readonly folder: string;
  readonly problems: Problem[] = [];
  /** The records that are sound, by revision and then by copy. */
  readonly records: IssueRecord[];
  /** What the ledger says of this dossier. A record that it contradicts is not among the sound ones. */
  readonly ledger: readonly LedgerFact[];
  readonly #folders: string[];
  #isRead = false;
  /** Each file is read and hashed once. */
  readonly #files = new Map<string, { bytes: Uint8Array; sha256: string } | null>();

  constructor(dataDir: string, id: string) {
    this.dataDir = dataDir;
    this.folder = resolve(storeFolder(dataDir, id));
    this.#folders = existsSync(this.folder) ? foldersIn(this.folder) : [];
    this.ledger = ledgerFactsOf(dataDir, id);
    this.records = this.#folders
      .flatMap((name) => this.#readRecord(name, id) ?? [])
      .sort((a, b) => a.revision - b.revision || a.copy - b.copy);
    for (const { name, day, event = '', number } of this.ledger) {
      if (event && !this.#folders.includes(name))
        this.refuse(join(this.folder, name, RECORD_FILE), say('ledger.recordLost', { day, event, number }));
    }
  }

  isInLedger(record: Pick<IssueRecord, 'kind' | 'revision' | 'copy'>): boolean {
    return this.ledger.some(({ name }) => name === folderNameOf(record));
  }

  isWithdrawn(record: IssueRecord): boolean {
    return withdrawnPaths(this.ledger).has(numberedPath(record));
  }

  /** Lists the whole records that the ledger should have and lacks. A report joins it when its certificate does. */
  awaitingLedger(): IssueRecord[] {
    if (this.ledger.length === 0 && this.records.every(({ kind }) => kind === 'report')) return [];
    return this.records.filter((record) => !this.isInLedger(record) && (!isDocument(record.kind) || this.pdf(record)));
  }

  /** The bytes that were issued, or null when the file no longer holds them or has been withdrawn. */
  pdf(record: IssueRecord): Uint8Array | null {
    if (this.isWithdrawn(record)) return null;
    const file = join(this.folder, folderNameOf(record), pdfNameOf(record));
    const found = record.pdf && this.#read(file);
    if (!found || found.sha256 === record.pdf?.sha256) return found?.bytes ?? null;
    return this.refuse(file, say('issued.damaged'));
  }

  /** A site does not publish the rows that a report rests on, so one that was taken back from there may lack them. */
  lacksRows(record: IssueRecord): boolean {
    return Boolean(record.recovered) && !existsSync(join(this.folder, folderNameOf(record), ROWS_FILE));
  }

  /** The rows that a report rests on. */
  rows(record: IssueRecord): KeptRow[] | null {
    if (this.lacksRows(record)) return null;
    return this.#readJson<{ rows: KeptRow[] }>(join(this.folder, folderNameOf(record), ROWS_FILE))?.rows ?? null;
  }

  /** Reads every file that the records stand on, so that `problems` is complete. */
  readAll(): void {
    if (this.#isRead) return;
    this.#isRead = true;
    for (const record of this.records) {
      this.pdf(record);
      const file = join(this.folder, folderNameOf(record), ROWS_FILE);
      const rows = record.kind === 'report' && !this.lacksRows(record) && this.#read(file);
      if (rows && !hasRowsAsWritten(rows.bytes)) this.#readJson(file);
    }
  }

  /** It changes when any of those files does. */
  digest(): string {
    this.readAll();
    const files = [...this.#files].map(([file, found]) => `${file.slice(this.folder.length)} ${found?.sha256}`);
    return keyOf(this.#folders, files.sort(), this.ledger);
  }

  refuse(file: string, message: Message): null {
    if (!this.problems.some((problem) => problem.file === file))
      this.problems.push({ severity: 'error', file, line: 1, message });
    return null;
  }

  #readRecord(name: string, id: string): IssueRecord | null {
    const file = join(this.folder, name, RECORD_FILE);
    const record = this.#readJson<IssueRecord>(file);
    if (!record) return null;
    if (record.format !== RECORD_FORMAT) return this.refuse(file, say('issued.newer', { version: record.version }));
    if (record.id.normalize('NFC') !== id.normalize('NFC') || folderNameOf(record) !== name)
      return this.refuse(file, say('issued.misplaced', { id: record.id, name: folderNameOf(record) }));
    const fact = this.ledger.find((each) => each.name === name);
    const agrees = !fact || isDeepStrictEqual({ ...fact, ...factOf(record) }, fact);
    return agrees ? record : this.refuse(file, say('ledger.recordDiffers'));
  }

  #read(file: string): { bytes: Uint8Array; sha256: string } | null {
    if (!this.#files.has(file)) {
      const bytes = this.#load(file);
      this.#files.set(file, bytes && { bytes, sha256: sha256(bytes) });
    }
    return this.#files.get(file) ?? null;
  }

  #load(file: string): Uint8Array | null {
    try {
      const bytes = readFileSync(file);
      const missing = missingLfsObject(file, bytes);
      return missing ? this.refuse(file, missing) : bytes;
    } catch (error) {
      return this.refuse(file, say('issued.unreadable', { reason: reasonOf(error) }));
    }
  }

  #readJson<Content>(file: string): Content | null {
    const bytes = this.#read(file)?.bytes;
    if (!bytes) return null;
    try {
      const { checksum, ...content } = JSON.parse(new TextDecoder().decode(bytes));
      return checksum === digestOf(JSON.stringify(content)) ? content : this.refuse(file, say('issued.damaged'));
    } catch {
      return this.refuse(file, say('issued.damaged'));
    }
  }
}
