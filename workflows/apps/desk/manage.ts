// What can be done with a dossier as a whole, for as long as nothing of it has been issued.

import { mkdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isFile, openCache, readInside, reasonOf, rename, replaceFile } from '../../base/disk/index.ts';
import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { EditedRow } from '../../entry/forms/editable.ts';
import { IDENTITIES } from '../../entry/merge/identity.ts';
import { FORMER_IDS, formerIdsIn } from '../../entry/merge/origin.ts';
import { isBlank, mergeRecordsOf } from '../../entry/merge/records.ts';
import type { Dossier } from '../../records/dossier/index.ts';
import { blankTables } from '../../records/outline/blank.ts';
import { isOfStation, LIMITS, type SourceFile, type Table } from '../../records/tables/index.ts';
import type { JudgedDossier } from '../../station/issued/judge.ts';
import { ledgerFactsOf } from '../../station/issued/ledger/file.ts';
import type { OpenDossier } from './dossier.ts';
import { KEPT_COPY } from './imports.ts';
import { chosenOutline, freeFolder } from './new-dossier.ts';
import type { Places } from './places.ts';
import { stationAt } from './register.ts';
import { Rejection, Unconfirmed } from './rejection.ts';
import { columnFor, fileOf, openSheet, setCell, type Sheet } from './sheets.ts';
import type { Saved } from './views.ts';
import { dossierKey } from './wording.ts';
import { changeAt, refuseOtherVersion } from './write.ts';
import { guardLog } from './log-guard.ts';

interface Request {
  key: string;
  version: string;
  by: string;
}

export function hasIssued({ places, folder }: OpenDossier, judged: JudgedDossier): boolean {
  return judged.hasIssued || ledgerFactsOf(places.data, folder.id).length > 0;
}

async function unissued(open: OpenDossier, { version }: Request): Promise<Dossier> {
  refuseOtherVersion(version, open.version);
  const judged = await open.judge();
  if (hasIssued(open, judged)) throw new Rejection(422, say('desk.hasIssued', { id: open.folder.id }));
  return judged.dossier;
}

async function move({ folder }: OpenDossier, to: string): Promise<void> {
  await rename(folder.dir, to).catch((error: unknown) => {
    throw new Rejection(423, say('desk.cannotWrite', { name: folder.id, code: reasonOf(error) }));
  });
}

/** The folder is only moved out of the data, since it may hold files that the history does not. */
export async function removeDossier(open: OpenDossier, request: Request & { confirmed: boolean }): Promise<Saved> {
  const { places, folder } = open;
  await unissued(open, request);
  await guardLog(open.caller, { before: open.source.files, after: [] });
  if (!request.confirmed) throw new Unconfirmed(say('desk.ask.remove', { id: folder.id }));
  const removed = join(places.work, 'removed');
  openCache(places.work);
  mkdirSync(removed, { recursive: true });
  const signature = { by: request.by, subject: say('desk.commit.remove', { id: folder.id }) };
  return changeAt(places, [folder.dir], signature, () => move(open, join(removed, `${folder.id}-${Date.now()}`)));
}

export async function renumberDossier(
  open: OpenDossier,
  request: Request & { id: string },
): Promise<Saved & { key: string }> {
  const { places, station, folder } = open;
  await unissued(open, request);
  const { key, dir } = await freeFolder(places, station, posix.dirname(request.key), request.id);
  const signature = { by: request.by, subject: say('desk.commit.renumber', { id: folder.id, next: request.id }) };
  const ids = [...formerIdsOf(folder.dir), folder.id].map((id) => `${id}\n`).join('');
  const change = async (scratch: string): Promise<void> => {
    await move(open, dir);
    replaceFile(join(dir, FORMER_IDS), ids, { scratch });
  };
  return { key, ...(await changeAt(places, [folder.dir, dir], signature, change)) };
}

function formerIdsOf(dir: string): string[] {
  const bytes = isFile(join(dir, FORMER_IDS)) && readInside(dir, FORMER_IDS, LIMITS.fileBytes);
  return !bytes || 'key' in bytes ? [] : formerIdsIn([{ name: FORMER_IDS, bytes }]);
}

/** Gives the key of the dossier that once had this one. */
export async function renumberedTo(places: Places, key: string): Promise<string | null> {
  const [folders, id] = [await (await stationAt(places)).folders(), posix.basename(key)];
  const found = !folders.some((each) => each.id === id) && folders.find(({ dir }) => formerIdsOf(dir).includes(id));
  return found ? dossierKey(places.data, found.dir) : null;
}

/** Keeps every row that has been filled in, and puts the new form's blank rows in the place of the old one's. */
function withOtherForm(
  { csv }: Sheet,
  table: Table,
  dossier: Dossier,
  [header = [], ...blanks]: string[][],
): EditedRow[] {
  const records = mergeRecordsOf(table, { outline: dossier.outline, model: dossier.application.model });
  const unfilled = new Set(
    records.flatMap((record) => (isBlank(table, record) && !record.remarks.size ? record.rows[0]?.line : [])),
  );
  const rows = csv.copy().filter((_, index) => !unfilled.has(csv.rows[index]?.line));
  const { subject, printed } = IDENTITIES[table.name];
  const named = (subject.length > 0 ? subject : printed).filter((key) => header.includes(key));
  const nameOf = (cells: string[], keys: string[]): string =>
    fold(named.map((key) => cells[keys.indexOf(key)] ?? '').join());
  const kept = new Set(rows.slice(csv.header.index + 1).map(({ cells }) => nameOf(cells, csv.header.keys)));
  for (const blank of blanks.filter((cells) => !kept.has(nameOf(cells, header)))) {
    const row = { from: null, cells: [] };
    for (const [at, key] of header.entries()) setCell(row.cells, columnFor(csv, rows, key), blank[at] ?? '');
    rows.push(row);
  }
  return rows;
}

export async function changeOutline(
  open: OpenDossier,
  request: Request & { outline: string; variant: string | null },
): Promise<Saved> {
  const { folder } = open;
  const dossier = await unissued(open, request);
  const outline = chosenOutline(open.station, request.outline, request.variant);
  const forms = new Map(blankTables(outline, request.variant).map(({ table, rows }) => [table, rows]));
  const [files, removed]: [SourceFile[], string[]] = [[], []];
  for (const table of Object.values(dossier.tables).filter(({ name }) => name !== 'log' && !isOfStation(name))) {
    const sheet = await openSheet(open, dossier, table.name);
    const rows = withOtherForm(sheet, table, dossier, forms.get(table.name) ?? []);
    if (table.name === 'application') {
      const [itemAt, valueAt] = [columnFor(sheet.csv, rows, '项目'), columnFor(sheet.csv, rows, '内容')];
      const values = new Map([
        ['大纲', outline.info.id],
        ['机型', request.variant ?? ''],
      ]);
      for (const { cells } of rows)
        if (values.has(cells[itemAt] ?? '')) setCell(cells, valueAt, values.get(cells[itemAt] ?? '') ?? '');
    }
    if (forms.has(table.name) || rows.length > sheet.csv.header.index + 1) files.push(fileOf(sheet, rows));
    else removed.push(sheet.name);
  }
  const subject = say('desk.commit.outline', { id: folder.id, name: outline.info.name });
  return open.save({ files, removed }, { by: request.by, subject });
}

export function fileNamed({ source }: OpenDossier, name: string): SourceFile {
  const file = source.files.find((each) => each.name === name);
  if (!file) throw new Rejection(404, say('desk.notFound'));
  return file;
}

/** Renames a file so that no table is read from it, as a second copy or a damaged one needs. */
export async function setFileAside(
  open: OpenDossier,
  request: Request & { name: string; confirmed: boolean },
): Promise<Saved> {
  const { folder } = open;
  refuseOtherVersion(request.version, open.version);
  const { name, bytes } = fileNamed(open, request.name);
  if (!request.confirmed) throw new Unconfirmed(say('desk.ask.setAside', { name }));
  const files = [{ name: `${name}.${Date.now()}${KEPT_COPY}`, bytes }];
  const subject = say('desk.commit.setAside', { id: folder.id, name });
  return open.save({ files, removed: [name] }, { by: request.by, subject });
}
