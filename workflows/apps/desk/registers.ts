// The staff list and the equipment register are edited in the same grid as a dossier's tables.

import { join } from 'node:path';
import { say } from '../../base/messages/index.ts';
import { csvFile } from '../../entry/forms/csv.ts';
import { EditableCsv } from '../../entry/forms/editable.ts';
import { NO_REGISTERS, readRegisters } from '../../records/dossier/index.ts';
import { type SourceFile, tableOfFile, TABLES } from '../../records/tables/index.ts';
import { readFolder } from '../../station/files/folder.ts';
import { problemsOf } from './describe.ts';
import { versionOf } from './dossier.ts';
import { type Places, refuseLinks } from './places.ts';
import { stationAt } from './register.ts';
import { Rejection } from './rejection.ts';
import { editableView, fileOf, lockFor, type Sheet, type TableEdit } from './sheets.ts';
import type { EditCheck, Saved, SheetView } from './views.ts';
import { refuseOtherVersion, save } from './write.ts';
import { type Caller, requirePassword } from './caller.ts';

export type RegisterName = 'staff' | 'equipment';

async function openRegister(places: Places, table: RegisterName): Promise<Sheet & { basis: SourceFile[] }> {
  refuseLinks(places);
  const basis = readFolder(places.data).files.filter(({ name }) => tableOfFile(name) === table);
  if (basis.length > 1) throw new Rejection(422, say('desk.twoFiles', { names: basis.map(({ name }) => name) }));
  const [file = csvFile({ table, rows: [Object.keys(TABLES[table].columns)] }, 'chinese')] = basis;
  const csv = await EditableCsv.open(table, file);
  if (csv instanceof EditableCsv) return { table, name: file.name, version: versionOf(basis), csv, basis };
  throw new Rejection(422, say('desk.unreadable', { file: file.name, line: csv.line, reason: csv.message }));
}

export async function registerView(places: Places, table: RegisterName, caller: Caller): Promise<SheetView> {
  const sheet = await openRegister(places, table);
  const parameters = (await stationAt(places)).library.outlines.flatMap(({ accuracy }) =>
    accuracy.map(({ parameter }) => parameter),
  );
  return {
    ...editableView(sheet, join(places.data, sheet.name)),
    locked: lockFor(caller, table),
    choices: { 岗位: [...(TABLES.staff.columns.岗位?.choices ?? [])], 被测参数: [...new Set(parameters)] },
  };
}

async function edited(
  places: Places,
  edit: TableEdit & { table: RegisterName },
): Promise<[ReturnType<typeof fileOf>, SourceFile[]]> {
  const sheet = await openRegister(places, edit.table);
  refuseOtherVersion(edit.version, sheet.version);
  return [fileOf(sheet, edit.rows), sheet.basis];
}

export async function checkRegister(places: Places, edit: TableEdit & { table: RegisterName }): Promise<EditCheck> {
  const [file] = await edited(places, edit);
  const { problems } = await readRegisters([file], (await stationAt(places)).setup.registers ?? NO_REGISTERS);
  return { lines: file.lines, problems: problemsOf(problems), stages: [] };
}

export async function saveRegister(
  places: Places,
  edit: TableEdit & { table: RegisterName; by: string; note: string },
  caller: Caller,
): Promise<Saved> {
  const [file, basis] = await edited(places, edit);
  // The staff list gives people their rights.
  if (edit.table === 'staff') requirePassword(caller);
  const subject = say('office.commit.register', { table: TABLES[edit.table].chinese });
  return save(places, { dir: places.data, basis, files: [file] }, { ...edit, subject });
}
