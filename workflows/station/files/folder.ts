import type { Dirent } from 'node:fs';
import path from 'node:path';
import { entriesOf, isFolder, readInside, readUpTo, reasonOf } from '../../base/disk/index.ts';
import { type Message, type Problem, say } from '../../base/messages/index.ts';
import type { DossierSource } from '../../records/dossier/dossier.ts';
import type { SourceFile } from '../../records/tables/index.ts';
import { fileKind, isTableFile, LIMITS, megabytes, mostBytes, tableOfFile } from '../../records/tables/index.ts';
import { missingLfsObject } from './lfs.ts';
import { spelledOnDisk } from './spelling.ts';

export interface DossierFolder {
  id: string;
  dir: string;
  /** The folder is a link, which is not followed: it could lead anywhere, and git would not hold its records. */
  linked?: boolean;
  /** The dossier is this one workbook, whatever else the folder holds. */
  workbook?: string;
  /** Only its issued documents are left, and `dir` is their folder. */
  lost?: boolean;
  /** The folder has been given another name since its documents were issued under `id`. */
  renamed?: boolean;
}

/** The folders of a data folder that hold something other than dossiers. */
export const NOT_DOSSIERS = ['outlines', 'calendars', 'lists', 'issued', 'fonts', 'templates'];

function isHidden({ name }: Dirent): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

function visibleIn(dir: string): Dirent[] {
  try {
    return entriesOf(dir).filter((entry) => !isHidden(entry));
  } catch {
    return [];
  }
}

function holdsTable(entry: Dirent): boolean {
  return !entry.isDirectory() && isTableFile(entry.name);
}

export function isWorkbook(name: string): boolean {
  return (fileKind(name)?.kind ?? 'text') !== 'text';
}

export function isDataFolder(dir: string): boolean {
  return visibleIn(dir).some(({ name }) => tableOfFile(name) === 'station');
}

/** The data folder that a dossier lies in, if any. */
export function findDataFolder(dir: string): string | null {
  for (let at = path.resolve(dir); ; at = path.dirname(at)) {
    if (isDataFolder(at)) return at;
    if (at === path.dirname(at)) return null;
  }
}

/**
 * Every dossier in or under `dir`. A folder is one when it holds a table, or a workbook and no dossier below it. What
 * lies inside a dossier is its attachments.
 */
export function findDossiers(dir: string): DossierFolder[] {
  const entries = visibleIn(dir);
  const tableFiles = entries.filter(holdsTable).map(({ name }) => name);
  const own = [{ id: path.basename(path.resolve(dir)), dir }];
  const isData = entries.some(({ name }) => tableOfFile(name) === 'station');
  if (!isData && tableFiles.some((name) => tableOfFile(name) !== null)) return own;
  const below = entries.flatMap((entry): DossierFolder[] => {
    const child = path.join(dir, entry.name);
    if (entry.isSymbolicLink() && isFolder(child)) return [{ id: entry.name, dir: child, linked: true }];
    return entry.isDirectory() && !(isData && NOT_DOSSIERS.includes(entry.name)) ? findDossiers(child) : [];
  });
  const workbook = entries.some(({ name }) => isWorkbook(name));
  return workbook && !isData && !below.length ? own : below;
}

/** A folder's table files, or `only` one of them. A link may not lead out of it. */
export function readFolder(dir: string, only?: string): DossierSource & { problems: Problem[] } {
  const files: SourceFile[] = [];
  const problems: Problem[] = [];
  let name = '.';
  const refuse = (message: Message): void => void problems.push({ severity: 'error', file: name, line: 1, message });
  let entries: Dirent[] = [];
  try {
    entries = entriesOf(dir);
  } catch (error) {
    refuse(say('register.unreadable', { name: dir, reason: reasonOf(error) }));
  }
  for (const entry of entries.filter((each) => holdsTable(each) && each.name === (only ?? each.name))) {
    name = entry.name;
    try {
      const bytes = entry.isFile()
        ? readUpTo(path.join(dir, name), mostBytes(name))
        : readInside(dir, name, mostBytes(name));
      if ('key' in bytes) refuse(bytes);
      else {
        const missing = missingLfsObject(name, bytes);
        if (missing) refuse(missing);
        else files.push({ name, bytes });
      }
    } catch (error) {
      refuse(say('register.unreadable', { name, reason: reasonOf(error) }));
    }
  }
  return { id: path.basename(path.resolve(dir)), files, problems };
}

/** A 文件 of the dossier, or why it cannot be had. */
export function readAttachment(dir: string, name: string): Uint8Array | Message {
  const bytes = readInside(dir, spelledOnDisk(dir, name), LIMITS.photographBytes);
  if ('key' in bytes) return bytes;
  if (bytes.length > LIMITS.photographBytes)
    return say('register.tooLarge', { name, most: megabytes(LIMITS.photographBytes) });
  return missingLfsObject(name, bytes) ?? bytes;
}
