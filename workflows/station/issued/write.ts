import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { renameBlocking, replaceFile } from '../../base/disk/index.ts';
import type { Outline } from '../../records/outline/index.ts';
import type { KeptRow } from './evidence.ts';
import { readKeptOutline } from './kept-outline.ts';
import { keptOutlineFile, storeFolder } from './paths.ts';
import { folderNameOf, type IssueRecord } from './record.ts';
import { checksummedJson, pdfNameOf, RECORD_FILE, ROWS_FILE } from './store.ts';

// Everything is written in a hidden folder and then renamed into place, so a killed run leaves a document whole or absent.

const UNFINISHED = /^\.issuing-(\d+)-/;

function inScratchFolder<Result>(dataDir: string, work: (scratch: string) => Result): Result {
  const parent = join(dataDir, 'issued');
  mkdirSync(parent, { recursive: true });
  const scratch = mkdtempSync(join(parent, `.issuing-${process.pid}-`));
  try {
    return work(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes what killed runs have left behind. */
export function removeUnfinished(dataDir: string): void {
  const parent = join(dataDir, 'issued');
  for (const name of existsSync(parent) ? readdirSync(parent) : []) {
    const pid = UNFINISHED.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(join(parent, name), { recursive: true, force: true });
  }
}

export function keepOutline(dataDir: string, { info, source }: Outline): void {
  const file = keptOutlineFile(dataDir, info.digest);
  if (!readKeptOutline(dataDir, info.digest))
    inScratchFolder(dataDir, (scratch) => replaceFile(file, source, { scratch }));
}

export interface IssuedDocument {
  record: IssueRecord;
  pdf: Uint8Array | null;
  rows: KeptRow[] | null;
}

/** Returns false when another run has issued the same document first. A folder that holds files is never replaced. */
export function writeDocument(dataDir: string, { record, pdf, rows }: IssuedDocument): boolean {
  const target = join(storeFolder(dataDir, record.id), folderNameOf(record));
  return inScratchFolder(dataDir, (scratch) => {
    const folder = join(scratch, 'document');
    mkdirSync(folder);
    writeFileSync(join(folder, RECORD_FILE), checksummedJson(record), { flush: true });
    if (pdf) writeFileSync(join(folder, pdfNameOf(record)), pdf, { flush: true });
    if (rows) writeFileSync(join(folder, ROWS_FILE), checksummedJson({ rows }), { flush: true });
    mkdirSync(dirname(target), { recursive: true });
    try {
      renameBlocking(folder, target);
      return true;
    } catch (error) {
      if (existsSync(join(target, RECORD_FILE))) return false;
      throw error;
    }
  });
}

/** Keeps the rows that a report rests on, where it was taken back from a site without them. */
export function writeRows(dataDir: string, record: IssueRecord, rows: KeptRow[]): void {
  const file = join(storeFolder(dataDir, record.id), folderNameOf(record), ROWS_FILE);
  inScratchFolder(dataDir, (scratch) => replaceFile(file, checksummedJson({ rows }), { scratch }));
}

/** Moves a file or a folder of the store into a new folder under `issued/set-aside/`, and returns where it now is. */
export function setAside(dataDir: string, path: string): string {
  const parent = join(dataDir, 'issued', 'set-aside');
  mkdirSync(parent, { recursive: true });
  const target = join(mkdtempSync(join(parent, `${basename(dirname(path))}-`)), basename(path));
  renameBlocking(path, target);
  return target;
}
