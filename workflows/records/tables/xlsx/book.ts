import { DAYS_FROM_1900_TO_1904, type Book } from '../workbook/book.ts';
import type { Run } from '../workbook/content.ts';
import { walk } from '../workbook/xml.ts';
import type { Shared } from './cell.ts';
import { RunCollector } from './runs.ts';
import { readSheet } from './sheet.ts';
import { NO_STYLES, readStyles } from './styles.ts';

function sharedStrings(xml: string): Run[][] {
  const strings: Run[][] = [];
  const runs = new RunCollector();
  walk(xml, (name, attributes, text, parent) => {
    if (name === 'si') strings.push(runs.take());
    else runs.visit(name, attributes, text, parent);
  });
  return strings;
}

/** Opens an .xlsx workbook from its unpacked parts, and throws if one is missing. */
export function openXlsx(parts: Map<string, string>): Book['sheets'] {
  const part = (path: string | undefined): string => {
    const xml = parts.get(path ?? '');
    if (xml === undefined) throw new RangeError(`The workbook has no ${path}`);
    return xml;
  };

  const sheetPaths = new Map<string | undefined, string>();
  const sheets: Book['sheets'] = [];
  const shared: Shared = { strings: [], styles: NO_STYLES, epochShift: 0 };
  const sharedPaths: Partial<Record<string, string>> = {};
  walk(part('xl/_rels/workbook.xml.rels'), (_, { Id, Type = '', Target = '' }) => {
    const path = (Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`).toLowerCase();
    const type = Type.slice(Type.lastIndexOf('/') + 1);
    if (type === 'worksheet') sheetPaths.set(Id, path);
    else if (parts.has(path)) sharedPaths[type] = path;
  });
  if (sharedPaths.sharedStrings) shared.strings = sharedStrings(part(sharedPaths.sharedStrings));
  if (sharedPaths.styles) shared.styles = readStyles(part(sharedPaths.styles));

  walk(part('xl/workbook.xml'), (element, { name = '', id, date1904, state = 'visible' }) => {
    if (date1904 === '1' || date1904 === 'true') shared.epochShift = DAYS_FROM_1900_TO_1904;
    const path = element === 'sheet' && sheetPaths.get(id);
    if (!path) return;
    const xml = part(path);
    sheets.push({ name, read: () => readSheet(xml, shared, state !== 'visible') });
    // One part under many names would be parsed many times.
    parts.delete(path);
  });
  return sheets;
}
