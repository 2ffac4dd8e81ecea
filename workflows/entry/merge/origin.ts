// A copy that leaves the desk or a phone says where it came from, so that it can be merged when it comes back.

import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { LIMITS, type SourceFile, TABLE_NAMES } from '../../records/tables/index.ts';
import { containerOf } from '../../records/tables/signature.ts';
import { isOwnId } from './identity.ts';
import type { Snapshot } from './snapshot.ts';

export interface Origin {
  format: 1;
  /** The dossier's id. It is empty for a test that was begun without one. */
  dossier: string;
  /** It names one downloaded workbook, or one test on one phone. */
  copy: string;
  /** A phone's later export has a higher one. It is 0 for a workbook from the desk. */
  sequence: number;
  /** The tables as they were exported, before any edit in a spreadsheet. */
  state: Snapshot;
  /** The tables as they were when a phone took them. */
  start?: Snapshot;
  /** The dossier itself is known to have stood as `start` says. */
  startedAtDesk?: boolean;
}

/** What a dossier remembers of the last import of one copy. */
export interface Imported extends Pick<Origin, 'format' | 'sequence' | 'state'> {
  /** The tables as they last arrived from each person who changed that export in a spreadsheet. */
  arrivals: Snapshot[];
  /** The digests of the files that have been imported. */
  files: string[];
}

/** A workbook has its origin in this sheet, and a zip in this file. */
export const [ORIGIN_SHEET, ORIGIN_FILE] = ['来源', 'origin.nongjian'];
/** A dossier keeps what it remembers of each copy in this folder. */
export const IMPORTS = 'imports';

/** A dossier that was renumbered lists its former ids in this file, one on each line. Copies may still bear them. */
export const FORMER_IDS = `${IMPORTS}/former-ids.txt`;

export function formerIdsIn(files: readonly SourceFile[]): string[] {
  return files.flatMap(({ name, bytes }) =>
    name === FORMER_IDS ? strFromU8(bytes).split(/\r?\n/).filter(Boolean) : [],
  );
}

const MARK = 'nongjian:';
const CHARACTERS_A_CELL = 1500;

export function importedPath({ copy }: Origin): string {
  return `${IMPORTS}/${copy}.json`;
}

/** Gives lines of plain letters, which a spreadsheet leaves alone. */
export function originLines(origin: Origin): string[] {
  const text = btoa(strFromU8(deflateSync(strToU8(JSON.stringify(origin))), true));
  return (text.match(new RegExp(`.{1,${CHARACTERS_A_CELL}}`, 'g')) ?? []).map((line) => MARK + line);
}

export function originFile(origin: Origin): SourceFile {
  return { name: ORIGIN_FILE, bytes: strToU8(originLines(origin).join('\n')) };
}

function isSnapshot(value: unknown): boolean {
  const isTexts = (texts: unknown): boolean => Array.isArray(texts) && texts.every((each) => typeof each === 'string');
  return Object.entries(value as Snapshot).every(
    ([table, rows]) =>
      TABLE_NAMES.some((name) => name === table) &&
      rows.every(({ id, cells, readings }) => isTexts([id, ...Object.values(cells)]) && isTexts(readings)),
  );
}

function parsed(lines: readonly string[]): Origin | 'damaged' {
  try {
    const packed = strToU8(atob(lines.map((line) => line.trim().slice(MARK.length)).join('')), true);
    const origin = JSON.parse(strFromU8(inflateSync(packed, { out: new Uint8Array(LIMITS.unpackedBytes) }))) as Origin;
    const { format, dossier, copy, sequence, state, start = {} } = origin;
    const isSound = format === 1 && typeof dossier === 'string' && Number.isInteger(sequence);
    return isSound && isOwnId(copy) && [state, start].every(isSnapshot) ? origin : 'damaged';
  } catch {
    return 'damaged';
  }
}

async function linesIn({ name, bytes }: SourceFile): Promise<string[]> {
  if (name.endsWith(ORIGIN_FILE)) return strFromU8(bytes).split('\n');
  if (!containerOf(bytes)) return [];
  const { openBook } = await import('../../records/tables/workbook/open.ts');
  try {
    const sheet = openBook(bytes).sheets.find((each) => each.name === ORIGIN_SHEET);
    return sheet?.read().rows.flatMap(({ cells }) => cells.filter((cell) => cell.startsWith(MARK))) ?? [];
  } catch {
    // Reading its tables says what is wrong with the workbook.
    return [];
  }
}

/** Gives the origin of each of these files that names one. */
export async function originsIn(files: readonly SourceFile[]): Promise<(Origin | 'damaged')[]> {
  const found = await Promise.all(files.map(linesIn));
  return found.flatMap((lines) => (lines.length > 0 ? parsed(lines) : []));
}

/** Gives nothing for a record that cannot be read. The copy is then merged as if for the first time. */
export function importedFrom(file: SourceFile | undefined): Imported | undefined {
  try {
    const imported = JSON.parse(strFromU8(file?.bytes ?? new Uint8Array())) as Imported;
    const { format, state, arrivals, files } = imported;
    return format === 1 && Array.isArray(files) && [state, ...arrivals].every(isSnapshot) ? imported : undefined;
  } catch {
    return undefined;
  }
}
