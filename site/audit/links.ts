import { published, type Step, WHOLE_TABLE } from '../../workflows/judge/results/index.ts';
import { type Cell, type TableName, TABLES } from '../../workflows/records/tables/index.ts';
import { cellAddress, cellAnchor, RECORDS } from '../../workflows/station/review/anchors.ts';
import { label, type Label } from '../labels/label.ts';

export function appraisalUrl(root: string, id: string): string {
  return root + encodeURI(published.appraisal(id));
}

/** The link from an appraisal's page to a cell of its records, to a whole row when there is no column, or to a table. */
export function cellUrl(cell: Pick<Cell, 'table' | 'line' | 'column'>): string {
  return `${RECORDS}#${cell.line === WHOLE_TABLE ? cell.table : cellAnchor(cell.table, cellAddress(cell))}`;
}

export function supersededAnchor({ cell }: Pick<Step, 'cell'>): string {
  return `superseded-${cell.line}`;
}

export function tableName(table: TableName): Label {
  return label(TABLES[table].chinese, table.charAt(0).toUpperCase() + table.slice(1));
}

/** A logger's series can fill thousands of rows, and the last link leads to the rest of them. */
const MOST_CELL_LINKS = 40;

/** Gives one link for each row that the cells are in, as in `测量记录 D11–H11`, `D12–H12`. */
export function cellLinks(cells: readonly Cell[]): { href: string; text: Label | string }[] {
  const runs: { first: Cell; last: Cell }[] = [];
  for (const cell of cells) {
    const run = runs.at(-1);
    if (run?.first.table === cell.table && (run.first.line === cell.line || runs.length >= MOST_CELL_LINKS))
      run.last = cell;
    else runs.push({ first: cell, last: cell });
  }
  return runs.map(({ first, last }, at) => {
    const range = [...new Set([cellAddress(first), cellAddress(last)])].join('–');
    const href = cellUrl(first);
    if (first.line === WHOLE_TABLE) return { href, text: tableName(first.table) };
    if (runs[at - 1]?.first.table === first.table) return { href, text: range };
    const { zh, en } = tableName(first.table);
    return { href, text: label(`${zh} ${range}`, `${en} ${range}`) };
  });
}
