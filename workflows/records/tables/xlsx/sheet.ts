import { LIMITS } from '../limits.ts';
import { positionOf, rangeOf } from '../workbook/references.ts';
import { LEAST, SheetBuilder, type Rule, type Sheet } from '../workbook/sheet.ts';
import { isOn, walk, type Attributes, type Visit } from '../workbook/xml.ts';
import { readCell, type Shared, type StoredCell } from './cell.ts';
import { RunCollector, WITHOUT_PHONETICS } from './runs.ts';

export function readSheet(xml: string, shared: Shared, hidden: boolean): Sheet {
  const builder = new SheetBuilder(hidden);
  const { sheet } = builder;
  const columnStyles: (string | undefined)[] = [];
  const runs = new RunCollector();
  // Some writers leave out the references, and cells just follow each other.
  let line = 1;
  let index = -1;
  let stored: (StoredCell & { index: number })[] = [];
  let value = '';
  let formula: string | null = null;
  const rules: Rule[] = [];

  const closeColumns = ({ min, max, style, hidden, width }: Attributes): void => {
    for (let at = Math.max(0, Number(min) - 1); at < Math.min(Number(max), LIMITS.columns); at += 1) {
      columnStyles[at] = style;
      if (isOn(hidden) || Number(width) < LEAST.width) sheet.hiddenColumns.add(at);
    }
  };

  const closeCell = (attributes: Attributes): void => {
    ({ line, index } = attributes.r ? positionOf(attributes.r) : { line, index: index + 1 });
    const inline = runs.take();
    if (value || inline.length || formula !== null) stored.push({ attributes, value, inline, formula, index });
    [value, formula] = ['', null];
  };

  const closeRow = ({ r, hidden, ht, s: rowStyle }: Attributes): void => {
    line = Number(r ?? line);
    if (isOn(hidden) || Number(ht) < LEAST.height) sheet.hiddenLines.add(line);
    builder.addRow(
      line,
      stored.map((cell) => ({
        index: cell.index,
        content: readCell(cell, rowStyle ?? columnStyles[cell.index], shared),
      })),
    );
    [line, index, stored] = [line + 1, -1, []];
  };

  const visit: Visit = (name, attributes, text, parent) => {
    if (name === 'v') value += text;
    else if (name === 'f' && parent === 'c') formula = text;
    else if (name === 'c') closeCell(attributes);
    else if (name === 'row' && parent === 'sheetData') closeRow(attributes);
    else if (name === 'col' && parent === 'cols') closeColumns(attributes);
    else if (name === 'mergeCell' && attributes.ref) sheet.merges.push(rangeOf(attributes.ref));
    else if (name === 'cfRule') rules.push(shared.styles.conditional[Number(attributes.dxfId)] ?? {});
    else if (name === 'conditionalFormatting') {
      for (const rule of rules.splice(0).filter(({ struck, format }) => struck || format)) {
        builder.addRule((attributes.sqref?.split(' ') ?? []).map(rangeOf), rule);
      }
    } else runs.visit(name, attributes, text, parent);
  };
  walk(xml, visit, WITHOUT_PHONETICS);
  return builder.finish();
}
