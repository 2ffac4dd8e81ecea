import type { Text } from '../../../workflows/messages/message.ts';
import type { Label } from '../../labels/label.ts';
import { toLabel } from '../../labels/text.ts';
import { markup, toHtml, type Markup, type Part } from './markup.ts';

/** A list of names and values, without those that have no value. */
export function factList(facts: readonly (readonly [Label | Text, Part])[]): Markup {
  const rows = facts.map(([name, value]) => {
    const html = toHtml(value);
    return html && markup`<div><dt>${name}</dt><dd>${{ html }}</dd></div>`;
  });
  return markup`<dl class="facts">${rows}</dl>`;
}

/** A table whose rows become blocks on a phone. A row's first cell names it. */
export function stackedTable(columns: readonly (Label | Text)[], rows: readonly (readonly Part[])[]): Markup {
  const names = columns.map(toLabel);
  const body = rows.map(([first, ...rest]) => {
    const cells = rest.map(
      (cell, at) => markup`<td data-zh="${names[at + 1]?.zh}" data-en="${names[at + 1]?.en}"><div>${cell}</div></td>`,
    );
    return markup`<tr><th>${first}</th>${cells}</tr>`;
  });
  return markup`<table class="stack"><thead><tr>${names.map((name) => markup`<th>${name}</th>`)}</tr></thead><tbody>${body}</tbody></table>`;
}
