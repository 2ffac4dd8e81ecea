import type { TableView } from '../../../workflows/findings/trail.ts';
import { cellAnchor, columnLetters } from '../../../workflows/review/anchors.ts';
import { TABLES } from '../../../workflows/tables/schema.ts';
import { records } from '../../labels/audit.ts';
import { label, type Label } from '../../labels/label.ts';
import { markup, toHtml, type Markup } from './markup.ts';

export function tableName({ table }: TableView): Label {
  return label(TABLES[table].chinese, table.charAt(0).toUpperCase() + table.slice(1));
}

const WITHHELD = markup`<i>${records.withheld}</i>`;

/** The table as filed. Any row or cell can be the target of a link. */
export function recordTable(view: TableView): Markup {
  const { table, columns, headerLine, rows } = view;
  const letters = columns.map(({ position }) => columnLetters(position));
  const head = columns.map(({ header }, at) => markup`<th><small>${letters[at]}</small>${header}</th>`);
  const openings = letters.map((column) => ['<td id="', cellAnchor(table, column)].join(''));
  // End tags are optional here, and with the padding after a row's readings they would be half of the page.
  const body = rows.map(({ line, cells }) => {
    const used = table === 'measurements' ? cells.findLastIndex((text) => text !== '') + 3 : cells.length;
    const close = `${line}">`;
    const shown: string[] = [];
    cells.slice(0, used).forEach((text, at) => shown.push(openings[at] ?? '', close, toHtml(text ?? WITHHELD)));
    const padding = used < cells.length && markup`<td colspan="${cells.length - used}">`;
    return markup`<tr id="${cellAnchor(table, String(line))}"><th>${line}${{ html: shown.join('') }}${padding}`;
  });
  return markup`<table class="records"><thead><tr id="${cellAnchor(table, String(headerLine))}"><th><small>${records.line}</small>${headerLine}</th>${head}</tr></thead><tbody>${body}</tbody></table>`;
}
