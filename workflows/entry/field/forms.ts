import { RECORD_ID, TABLES } from '../../records/tables/index.ts';
import type { Form } from '../forms/form.ts';
import { keepsIds, labelOf } from '../merge/identity.ts';
import { fitting } from '../merge/values.ts';
import type { Address, Notebook, NotebookRow, NotebookTable } from './notebook.ts';

const READINGS_A_LINE = 20;

export interface NotebookForm extends Form {
  table: NotebookTable;
  /** Each line under the header comes from this row of the notebook, and starts at this reading. */
  origins: Required<Address>[];
}

function linesOf({ readings = [] }: NotebookRow): string[][] {
  const rest = [...readings];
  const lines: string[][] = [];
  do lines.push(rest.splice(0, fitting(rest, READINGS_A_LINE) || READINGS_A_LINE));
  while (rest.length);
  return lines;
}

function formOf(table: NotebookTable, rows: NotebookRow[], copy: string): NotebookForm {
  const used = new Set(rows.flatMap(({ cells }) => Object.keys(cells).filter((key) => cells[key])));
  const { required, optional } = TABLES[table];
  const keys = [...new Set([...required, ...optional.filter((key) => used.has(key)), ...used])];
  const lines = rows.flatMap((row, index) => {
    let taken = 0;
    return linesOf(row).map((readings) => {
      const origin = { table, row: index, reading: taken };
      taken += readings.length;
      const id = keepsIds(table) ? [row.id ?? labelOf(copy, index)] : [];
      return { cells: keys.map((key) => row.cells[key] ?? ''), readings, id, origin };
    });
  });
  const width = table === 'measurements' ? Math.max(1, ...lines.map(({ readings }) => readings.length)) : 0;
  const numbers = Array.from({ length: width }, (_, index) => index);
  return {
    table,
    rows: [
      [...keys, ...numbers.map((index) => String(index + 1)), ...(keepsIds(table) ? [RECORD_ID] : [])],
      ...lines.map(({ cells, readings, id }) => [...cells, ...numbers.map((index) => readings[index] ?? ''), ...id]),
    ],
    origins: lines.map(({ origin }) => origin),
  };
}

/** Those of the named tables that the notebook has, ready to be written as sheets or CSV files. */
export function notebookForms({ tables, origin }: Notebook, names: readonly NotebookTable[]): NotebookForm[] {
  return names.flatMap((name) => {
    const rows = tables[name];
    return rows ? formOf(name, rows, origin?.copy ?? '') : [];
  });
}
