import type { Derivation, ReadingGroup } from '../../../workflows/findings/trail.ts';
import { cellAddress, cellAnchor, RECORDS } from '../../../workflows/review/anchors.ts';
import type { Cell } from '../../../workflows/tables/table.ts';
import { markup, toHtml, type Markup, type Part } from './markup.ts';

export function cellLink(cell: Cell, text: Part): Markup {
  // An anchor is letters and digits of our own, and a page has hundreds.
  return {
    html: ['<a href="', RECORDS, '#', cellAnchor(cell.table, cellAddress(cell)), '">', toHtml(text), '</a>'].join(''),
  };
}

/** One link for each row that the cells are in: `measurements D11–H11, D12–H12`. */
export function cellLinks(cells: readonly Cell[]): Markup[] {
  const runs: { first: Cell; last: Cell }[] = [];
  for (const cell of cells) {
    const run = runs.at(-1);
    if (run?.first.table === cell.table && run.first.line === cell.line) run.last = cell;
    else runs.push({ first: cell, last: cell });
  }
  return runs.map(({ first, last }, at) => {
    const table =
      runs[at - 1]?.first.table === first.table ? '' : `${first.sheet ?? first.file.replace(/\.\w+$/, '')} `;
    const to = last.column === first.column ? '' : `–${cellAddress(last)}`;
    return cellLink(first, table + cellAddress(first) + to);
  });
}

function group({ name, readings }: ReadingGroup): Markup {
  const links = readings.map(({ text, cell }) => cellLink(cell, text || '?'));
  return markup`<dd>${name && markup`<b>${name}</b>`}${links}</dd>`;
}

/** Every reading, as a link to its cell. */
export function readingList(series: Derivation['inputs']): Markup {
  const entries = series.map(({ name, unit, groups }) => [
    markup`<dt>${name}${unit && ` (${unit})`}</dt>`,
    groups.map(group),
  ]);
  return markup`<dl class="readings">${entries}</dl>`;
}
