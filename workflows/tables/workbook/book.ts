import { RunCollector, type Run } from './runs.ts';
import { NO_STYLES, readStyles, type Styles } from './styles.ts';
import { unpack } from './unpack.ts';
import { walk } from './xml.ts';

/** A workbook whose sheets are not parsed yet: only those named like a table will be. */
export interface Book {
  sheets: { name: string; xml: string; hidden: boolean }[];
  strings: Run[][];
  styles: Styles;
  /** Days to add to a serial number: old Mac workbooks count from 1904. */
  epochShift: number;
}

const DAYS_FROM_1900_TO_1904 = 1462;

function sharedStrings(xml: string): Run[][] {
  const strings: Run[][] = [];
  const runs = new RunCollector();
  walk(xml, (name, attributes, text, parent) => {
    if (name === 'si') strings.push(runs.take());
    else runs.visit(name, attributes, text, parent);
  });
  return strings;
}

/** Throws if the bytes are no workbook. */
export function openBook(bytes: Uint8Array): Book {
  const parts = unpack(bytes);
  const part = (path: string | undefined): string => {
    const xml = parts.get(path ?? '');
    if (xml === undefined) throw new RangeError(`The workbook has no ${path}`);
    return xml;
  };

  const sheetPaths = new Map<string | undefined, string>();
  const book: Book = { sheets: [], strings: [], styles: NO_STYLES, epochShift: 0 };
  const sharedPaths: Partial<Record<string, string>> = {};
  walk(part('xl/_rels/workbook.xml.rels'), (_, { Id, Type = '', Target = '' }) => {
    const path = (Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`).toLowerCase();
    const type = Type.slice(Type.lastIndexOf('/') + 1);
    if (type === 'worksheet') sheetPaths.set(Id, path);
    else if (parts.has(path)) sharedPaths[type] = path;
  });
  if (sharedPaths.sharedStrings) book.strings = sharedStrings(part(sharedPaths.sharedStrings));
  if (sharedPaths.styles) book.styles = readStyles(part(sharedPaths.styles));

  walk(part('xl/workbook.xml'), (element, { name = '', id, date1904, state = 'visible' }) => {
    if (date1904 === '1' || date1904 === 'true') book.epochShift = DAYS_FROM_1900_TO_1904;
    const path = element === 'sheet' && sheetPaths.get(id);
    if (!path) return;
    book.sheets.push({ name, xml: part(path), hidden: state !== 'visible' });
    // One part under many names would be parsed many times.
    parts.delete(path);
  });
  return book;
}
