import { numberFormat, type NumberFormat } from './number-format.ts';
import { unpack } from './unpack.ts';
import { unescaped, walk } from './xml.ts';

/** A workbook whose sheets are not parsed yet: only those named like a table will be. */
export interface Book {
  sheets: { name: string; xml: string }[];
  strings: string[];
  /** By a cell's style number. */
  formats: NumberFormat[];
  /** Days to add to a serial number: old Mac workbooks count from 1904. */
  epochShift: number;
}

const DAYS_FROM_1900_TO_1904 = 1462;

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let runs = '';
  walk(xml, (name, _, text, parent) => {
    // rPh is a phonetic guide, not the cell's text.
    if (name === 't' && parent !== 'rPh') runs += text;
    if (name !== 'si') return;
    strings.push(unescaped(runs));
    runs = '';
  });
  return strings;
}

function cellFormats(xml: string): NumberFormat[] {
  const codes = new Map<number, string | undefined>();
  const ids: number[] = [];
  walk(xml, (name, { numFmtId, formatCode }, _, parent) => {
    if (name === 'numFmt' && parent === 'numFmts') codes.set(Number(numFmtId), formatCode);
    if (name === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId ?? 0));
  });
  const formats = new Map([...new Set(ids)].map((id) => [id, numberFormat(id, codes.get(id))]));
  return ids.flatMap((id) => formats.get(id) ?? []);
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
  const book: Book = { sheets: [], strings: [], formats: [], epochShift: 0 };
  const sharedPaths: Partial<Record<string, string>> = {};
  walk(part('xl/_rels/workbook.xml.rels'), (_, { Id, Type = '', Target = '' }) => {
    const path = (Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`).toLowerCase();
    const type = Type.slice(Type.lastIndexOf('/') + 1);
    if (type === 'worksheet') sheetPaths.set(Id, path);
    else if (parts.has(path)) sharedPaths[type] = path;
  });
  if (sharedPaths.sharedStrings) book.strings = sharedStrings(part(sharedPaths.sharedStrings));
  if (sharedPaths.styles) book.formats = cellFormats(part(sharedPaths.styles));

  walk(part('xl/workbook.xml'), (element, { name = '', id, date1904 }) => {
    if (date1904 === '1' || date1904 === 'true') book.epochShift = DAYS_FROM_1900_TO_1904;
    const path = element === 'sheet' && sheetPaths.get(id);
    if (!path) return;
    book.sheets.push({ name, xml: part(path) });
    // One part under many names would be parsed many times.
    parts.delete(path);
  });
  return book;
}
