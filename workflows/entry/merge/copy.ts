import type { Library } from '../../records/outline/library.ts';
import { RECORD_ID, type Table, type Tables } from '../../records/tables/index.ts';
import { readTables } from '../../records/tables/read.ts';
import { csvFile } from '../forms/csv.ts';
import { type Form, formsOf } from '../forms/form.ts';
import { keepsIds, labelOf, newId } from './identity.ts';
import type { Origin } from './origin.ts';
import { identified, mergeRecordsOf, type Subject, subjectOf } from './records.ts';
import { type Snapshot, snapshotOf } from './snapshot.ts';

/** Gives the forms as a merge will see them when they come back untouched. */
export async function snapshotOfForms(forms: readonly Form[], library: Library): Promise<Snapshot> {
  const { tables } = await readTables(forms.map((form) => csvFile(form, 'english')));
  return snapshotOf(tables, subjectOf(tables, library));
}

function labelled(table: Table, subject: Subject, copy: string): Table {
  const records = identified(table, mergeRecordsOf(table, subject));
  const ids = new Map(records.flatMap(({ id, rows }, index) => rows.map((row) => [row, id || labelOf(copy, index)])));
  const kept = table.columns.flatMap(({ key }, position) => (key === RECORD_ID ? [] : position));
  return {
    ...table,
    columns: [...table.columns.filter(({ key }) => key !== RECORD_ID), { key: RECORD_ID, header: RECORD_ID }],
    rows: table.rows.map((row) => ({ ...row, cells: [...kept.map((at) => row.cells[at] ?? ''), ids.get(row) ?? ''] })),
  };
}

/** Makes a copy of a dossier's tables that can be filled in elsewhere, and merged when it comes back. */
export async function copyOf(id: string, tables: Tables, library: Library): Promise<{ forms: Form[]; origin: Origin }> {
  const [copy, subject] = [newId(), subjectOf(tables, library)];
  const withIds = Object.values(tables).map((table) => [
    table.name,
    keepsIds(table.name) ? labelled(table, subject, copy) : table,
  ]);
  const forms = formsOf(Object.fromEntries(withIds));
  return { forms, origin: { format: 1, dossier: id, copy, sequence: 0, state: await snapshotOfForms(forms, library) } };
}
