import type { TableView } from '../../../workflows/judge/results/index.ts';
import { FIRST_READING } from '../../../workflows/station/review/row-groups.ts';
import { type AnchoredRow, isSame } from './rows.ts';

/** Rows of a logger's file as plain text, one a line. A browser cannot lay out 100,000 of them as a table. */
export interface FoldedRows extends Pick<AnchoredRow, 'decision'> {
  lines: string[];
}

/** An appraisal's page links to fewer readings of an item than this. */
const MOST_SHOWN = 1000;
const LABELS = ['项目', '样机'];
const WITHHELD = '*';

/** Keeps the first readings of each item as they are, and folds the rest. Nothing is left out. */
export function withFolds({ table, columns }: TableView, rows: AnchoredRow[]): (AnchoredRow | FoldedRows)[] {
  if (table !== 'measurements') return rows;
  const labels = columns.flatMap(({ header }, at) => (LABELS.includes(header) ? at : []));
  const firstReading = columns.findIndex(({ header }) => FIRST_READING.includes(header));
  const counts = new Map<string, number>();
  const shown: (AnchoredRow | FoldedRows)[] = [];
  for (const row of rows) {
    const key = [row.decision?.status, ...labels.map((at) => row.cells[at]?.text)].join('\n');
    const count = counts.get(key) ?? 0;
    counts.set(key, count + row.cells.slice(firstReading).filter(({ text }) => text).length);
    const last = shown.at(-1);
    if (count < MOST_SHOWN) {
      shown.push(row);
      continue;
    }
    const line = [row.address, ...row.cells.map(({ text }) => text ?? WITHHELD)].join('\t').trimEnd();
    if (last && 'lines' in last && isSame(last.decision, row.decision)) last.lines.push(line);
    else shown.push({ decision: row.decision, lines: [line] });
  }
  // A decision's cell cannot span rows that are no longer there.
  return shown.some((row) => 'lines' in row) ? shown.map((row) => ('lines' in row ? row : { ...row, span: 1 })) : shown;
}
