import { LIMITS } from '../limits.ts';
import { rangeOf } from '../workbook/references.ts';
import { SheetBuilder, tooManyCells, type PlacedContent, type Sheet } from '../workbook/sheet.ts';
import { readCell } from './cell.ts';
import type { StoredSheet } from './stored.ts';
import type { Styles } from './styles.ts';

function countOf(attribute: string | undefined): number {
  const count = Number(attribute ?? 1);
  if (!Number.isSafeInteger(count) || count < 1) throw new RangeError(`${attribute} is no count`);
  return count;
}

/** An address names its sheet at each end, as in `'Sheet 1'.A2:'Sheet 1'.C9`. Spaces part one range from the next. */
function referencesIn(address: string): string[] {
  return address
    .replace(/'[^']*'|\$/g, '')
    .split(' ')
    .filter(Boolean)
    .map((range) => range.replace(/(^|:)[^:]*\./g, '$1'));
}

export function readSheet(stored: StoredSheet, styles: Styles): Sheet {
  const builder = new SheetBuilder(styles.hides('table', stored.attributes));
  const { sheet } = builder;
  for (const [address, rule] of stored.rules) builder.addRule(referencesIn(address).map(rangeOf), rule);

  const columnStyles: (string | undefined)[] = [];
  for (const column of stored.columns) {
    const end = Math.min(LIMITS.columns, columnStyles.length + countOf(column['number-columns-repeated']));
    while (columnStyles.length < end) {
      if (styles.hides('table-column', column)) sheet.hiddenColumns.add(columnStyles.length);
      columnStyles.push(column['default-cell-style-name']);
    }
  }

  let top = 1;
  for (const { attributes: row, cells } of stored.rows) {
    const bottom = top + countOf(row['number-rows-repeated']) - 1;
    const filled: PlacedContent[] = [];
    let left = 0;
    for (const cell of cells) {
      const { attributes, runs } = cell;
      const end = left + countOf(attributes['number-columns-repeated']);
      const [across, down] = [
        countOf(attributes['number-columns-spanned']),
        countOf(attributes['number-rows-spanned']),
      ];
      for (let line = top; across * down > 1 && line <= Math.min(bottom, LIMITS.loggerRows); line++) {
        const merge = { top: line, bottom: line + down - 1, left, right: left + across - 1 };
        if (sheet.merges.push(merge) > LIMITS.cells) throw tooManyCells();
      }
      // A sheet's empty rest is written as one cell and one row, repeated a million times.
      const isEmpty = !runs.length && !attributes['value-type'] && !attributes.formula;
      if (!isEmpty && end > LIMITS.cells) throw tooManyCells();
      for (let index = left; !isEmpty && index < end; index++) {
        const style = attributes['style-name'] ?? row['default-cell-style-name'] ?? columnStyles[index] ?? 'Default';
        // LibreOffice repeats the sheet's rules in each cell's style.
        for (const rule of stored.rules.length ? [] : styles.rulesOf(style))
          builder.addRule([{ top, bottom, left: index, right: index }], rule);
        const content = readCell(cell, styles.cell(style));
        if (content.text || content.uncalculated) filled.push({ index, content });
        else if (index >= LIMITS.columns) break;
      }
      left = end;
    }
    for (let line = top; filled.length && line <= bottom; line++) {
      if (styles.hides('table-row', row)) sheet.hiddenLines.add(line);
      builder.addRow(line, filled);
    }
    top = bottom + 1;
  }
  return builder.finish();
}
