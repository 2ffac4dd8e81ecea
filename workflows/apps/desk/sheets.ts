import { join } from 'node:path';
import { type Message, say } from '../../base/messages/index.ts';
import { choicesOf } from '../../entry/forms/choices.ts';
import { csvFile } from '../../entry/forms/csv.ts';
import { EditableCsv, type EditedRow } from '../../entry/forms/editable.ts';
import { type Dossier, DOSSIER_TABLES } from '../../records/dossier/index.ts';
import { blankTables } from '../../records/outline/blank.ts';
import { type SourceFile, type TableName, tableOfFile, TABLES } from '../../records/tables/index.ts';
import { issuingRows } from '../../station/issued/issuing-rows.ts';
import { problemsOf, stagesOf } from './describe.ts';
import { type OpenDossier, versionOf } from './dossier.ts';
import { isOpenInSpreadsheet, type UndoneSave } from './outside.ts';
import { Rejection, Unconfirmed } from './rejection.ts';
import type { DossierView, EditCheck, Saved, SheetView } from './views.ts';
import { words } from './wording.ts';
import { refuseOtherVersion } from './write.ts';
import { type Caller, hasRole, requireRole, roleNames } from './caller.ts';
import { editorsOf } from './rights.ts';

/** One table of a dossier, open for editing. A table that has no file yet starts as the outline's blank one. */
export interface Sheet {
  table: TableName;
  name: string;
  version: string;
  csv: EditableCsv;
}

function blankRows({ outline, application, registers }: Dossier): Map<TableName, string[][]> {
  return new Map(
    outline
      ? blankTables(outline, application.variant, registers.equipment.length > 0).map(({ table, rows }) => [
          table,
          rows,
        ])
      : [],
  );
}

/** The tables that the dossier has or that its outline asks for. */
export function tablesOf({ source }: OpenDossier, dossier: Dossier): DossierView['tables'] {
  const [blank, isCertified] = [blankRows(dossier), dossier.log.some(({ event }) => event === '发证')];
  return DOSSIER_TABLES.flatMap((table) => {
    const present = table in dossier.tables || source.files.some(({ name }) => tableOfFile(name) === table);
    return present || blank.has(table) || table === 'application' || (table === 'supervision' && isCertified)
      ? { table, title: TABLES[table].chinese, present }
      : [];
  });
}

/** Finds the sheet, or says why its table cannot be edited here. */
async function findSheet({ source }: OpenDossier, dossier: Dossier, table: TableName): Promise<Sheet | Message> {
  const files = source.files.filter(({ name }) => tableOfFile(name) === table);
  const unread = source.problems?.find(({ file }) => tableOfFile(file) === table);
  const inWorkbook = dossier.tables[table];
  if (unread) return unread.message;
  if (files.length > 1) return say('desk.twoFiles', { names: files.map(({ name }) => name) });
  if (files.length === 0 && inWorkbook) return say('desk.inWorkbook', { file: inWorkbook.file });
  const rows = blankRows(dossier).get(table) ?? [TABLES[table].required];
  const [file = csvFile({ table, rows }, 'chinese')] = files;
  const csv = await EditableCsv.open(table, file);
  if (csv instanceof EditableCsv) return { table, name: file.name, version: versionOf(files), csv };
  return say('desk.unreadable', { file: file.name, line: csv.line, reason: csv.message });
}

export async function openSheet(open: OpenDossier, dossier: Dossier, table: TableName): Promise<Sheet> {
  const sheet = await findSheet(open, dossier, table);
  if ('key' in sheet) throw new Rejection(422, sheet);
  return sheet;
}

export function fileOf({ name, csv }: Sheet, rows: readonly EditedRow[]): SourceFile & { lines: number[] } {
  return { name, ...csv.write(rows) };
}

/** The column of one of the contract's names. It is added after every filled cell if the table lacks it. */
export function columnFor({ header }: EditableCsv, rows: EditedRow[], key: string): number {
  const cells = rows[header.index]?.cells ?? [];
  const known = header.keys.includes(key) ? header.keys.indexOf(key) : cells.indexOf(key);
  if (known >= 0) return known;
  const added = rows.reduce((most, row) => Math.max(most, row.cells.findLastIndex(Boolean) + 1), 0);
  setCell(cells, added, key);
  return added;
}

export function setCell(cells: string[], column: number, value: string): void {
  while (cells.length < column) cells.push('');
  cells[column] = value;
}

/** Says why the caller can only read this table, if that is so. */
export function lockFor(caller: Caller, table: TableName): string | null {
  const roles = editorsOf(table);
  return hasRole(caller, roles) ? null : words(say('shared.readOnly', { roles: roleNames(roles) }));
}

export async function sheetView(
  open: OpenDossier,
  table: TableName,
  undone: readonly UndoneSave[],
): Promise<SheetView> {
  const { dossier } = await open.judge();
  const sheet = await findSheet(open, dossier, table);
  const { chinese: title } = TABLES[table];
  if ('key' in sheet) {
    const { file = '', headerLine = 1, columns = [], rows = [] } = dossier.tables[table] ?? {};
    const all = [{ line: headerLine, cells: columns.map(({ header }) => header) }, ...rows];
    const keys = columns.map(({ key }) => key);
    const locked = words(sheet);
    return {
      table,
      title,
      file,
      version: '',
      rows: all,
      header: 0,
      keys,
      absent: [],
      choices: {},
      locked,
      isOpenElsewhere: false,
      undone: null,
    };
  }
  const choices = dossier.outline ? choicesOf(table, dossier.outline) : {};
  const numbers = table === 'instruments' ? [...new Set(dossier.registers.equipment.map(({ number }) => number))] : [];
  return {
    ...editableView(sheet, join(open.folder.dir, sheet.name)),
    locked: lockFor(open.caller, table),
    choices: { ...choices, ...(numbers.length > 0 && { 仪器编号: numbers }) },
    undone: undone.find((each) => each.saved.table === table) ?? null,
  };
}

export function editableView({ table, name: file, version, csv: { rows, header } }: Sheet, path: string): SheetView {
  const { chinese: title, required, optional } = TABLES[table];
  return {
    ...{
      table,
      title,
      file,
      version,
      rows,
      header: header.index,
      keys: header.keys,
      choices: {},
      locked: null,
      undone: null,
    },
    absent: [...required, ...optional].filter((key) => key !== '数值' && !header.keys.includes(key)),
    isOpenElsewhere: isOpenInSpreadsheet(path),
  };
}

export interface TableEdit {
  table: TableName;
  version: string;
  rows: EditedRow[];
}

async function editedFile(open: OpenDossier, dossier: Dossier, edit: TableEdit): Promise<ReturnType<typeof fileOf>> {
  const sheet = await openSheet(open, dossier, edit.table);
  refuseOtherVersion(edit.version, sheet.version);
  return fileOf(sheet, edit.rows);
}

export async function checkEdit(open: OpenDossier, edit: TableEdit): Promise<EditCheck> {
  const file = await editedFile(open, (await open.judge()).dossier, edit);
  const judged = await open.judge(open.sourceWith([file]));
  return {
    lines: file.lines,
    problems: problemsOf(await open.station.problemsOf(judged)),
    stages: stagesOf(judged.appraisal),
  };
}

/** A row that issues a document or ends a certificate needs a person's word, however it gets into the log. */
export function confirmIssuings(before: Dossier, after: Dossier, confirmed: boolean): void {
  const named = ({ log }: Dossier): string[] =>
    issuingRows(log).map(({ row }) => `${row.date} ${row.event} ${row.note}`.trim());
  const [had, has] = [named(before), named(after)];
  const rows = [...has.filter((row) => !had.includes(row)), ...had.filter((row) => !has.includes(row))];
  // A log that an edit has made unreadable has lost no row yet, and its error says so.
  if (rows.length > 0 && after.tables.log && !confirmed) throw new Unconfirmed(say('desk.confirmRows', { rows }));
}

export async function saveEdit(
  open: OpenDossier,
  edit: TableEdit & { by: string; note: string; confirmed: boolean },
): Promise<Saved> {
  const { folder } = open;
  requireRole(open.caller, editorsOf(edit.table));
  const { dossier } = await open.judge();
  const file = await editedFile(open, dossier, edit);
  if (edit.table === 'log')
    confirmIssuings(dossier, (await open.judge(open.sourceWith([file]))).dossier, edit.confirmed);
  const subject = say('desk.commit.table', { id: folder.id, table: TABLES[edit.table].chinese });
  return open.save({ files: [file] }, { ...edit, subject });
}
