import { fold } from '../../base/text/fold.ts';
import { oneLine } from '../../base/text/one-line.ts';
import type { Dossier } from '../../records/dossier/dossier.ts';
import { blankTables, HINT } from '../../records/outline/blank.ts';
import type { Outline } from '../../records/outline/index.ts';
import { TABLES } from '../../records/tables/index.ts';
import { identified, type MergeRecord, mergeRecordsOf, readingsIn } from '../merge/records.ts';
import type { Value } from '../merge/values.ts';
import { BACKGROUND_TABLES, FIELD_TABLES, type FieldTable, type Notebook, type NotebookRow } from './notebook.ts';

/** The column that names a row, in the tables that have a row for each item of the outline. */
export const NAMED_BY: Partial<Record<FieldTable, string>> = {
  application: '项目',
  specification: '项目',
  consistency: '项目',
  safety: '条款',
};

/** The rows of the outline's blank form, with their hints. */
export function blankRows(outline: Outline, variant: string | null, name: FieldTable): Record<string, string>[] {
  const [header = [], ...rows] = blankTables(outline, variant).find(({ table }) => table === name)?.rows ?? [];
  return rows.map((cells) => Object.fromEntries(header.map((key, index) => [key, cells[index] ?? ''])));
}

/** Adds the rows of the blank form that the notebook lacks. Readings get their rows when they are taken. */
function withBlankRows(notebook: Notebook, outline: Outline, variant: string | null): Notebook {
  for (const table of FIELD_TABLES.filter((name) => name !== 'measurements')) {
    const rows = notebook.tables[table] ?? [];
    const key = NAMED_BY[table];
    const named = new Set(rows.flatMap(({ cells }) => (key && !cells.型号 ? fold(cells[key] ?? '') : [])));
    const lacking = blankRows(outline, variant, table)
      .filter((cells) => (key ? !named.has(fold(cells[key] ?? '')) : !rows.length))
      .map((cells) => ({
        cells: Object.fromEntries(Object.entries(cells).filter(([at, text]) => text && at !== HINT)),
      }));
    if (rows.length || lacking.length) notebook.tables[table] = [...rows, ...lacking];
  }
  return notebook;
}

export function blankNotebook(outline: Outline, variant: string | null, name: string, model: string): Notebook {
  const notebook = withBlankRows({ name, tables: {} }, outline, variant);
  for (const { cells } of notebook.tables.application ?? []) if (cells.项目 === '产品型号') cells.内容 = model;
  return notebook;
}

function rowOf(entry: MergeRecord, hasUnit: boolean): NotebookRow {
  const textOf = ({ text, unit }: Value): string =>
    oneLine(unit && (!hasUnit || unit !== entry.unit) ? `${text} ${unit}` : text);
  const cells: Record<string, string> = {};
  for (const [key, value] of entry.values) cells[key] = textOf(value);
  // An empty 单位 would repeat the row above.
  if (hasUnit) cells.单位 = entry.unit || '/';
  if (entry.reason) cells.作废 = oneLine(entry.reason);
  const remark = entry.remarks.get('备注');
  if (remark) cells.备注 = oneLine(remark);
  return { cells, readings: readingsIn(entry).map(textOf), ...(entry.id && { id: entry.id }) };
}

/** Takes a dossier into the field. Its surveyed users and its experts stay behind. */
export function notebookOf({ id, tables, application }: Dossier, outline: Outline): Notebook {
  const notebook: Notebook = { name: id, tables: {} };
  for (const name of [...FIELD_TABLES, ...BACKGROUND_TABLES]) {
    const table = tables[name];
    if (!table) continue;
    const rows = identified(table, mergeRecordsOf(table, { outline, model: application.model })).map((entry) =>
      rowOf(entry, TABLES[name].required.includes('单位')),
    );
    notebook.tables[name] =
      name === 'measurements'
        ? rows.filter(({ readings }) => readings?.length)
        : rows.map(({ cells, id }) => ({ cells, ...(id && { id }) }));
  }
  if (notebook.tables.faults?.length === 0) notebook.tables.faults.push({ cells: { 级别: '无' } });
  return withBlankRows(notebook, outline, application.variant);
}
