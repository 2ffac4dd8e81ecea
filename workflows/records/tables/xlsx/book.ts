import { Refusal, say } from '../../../base/messages/index.ts';
import { DAYS_FROM_1900_TO_1904, type Book } from '../workbook/book.ts';
import { cellPictures } from '../workbook/pictures.ts';
import type { Run } from '../workbook/runs.ts';
import { unpackXml } from '../workbook/unpack.ts';
import { isOn, walk, type Visit } from '../workbook/xml.ts';
import type { Shared } from './cell.ts';
import { relationshipsOf, type Relationship } from './relationships.ts';
import { RunCollector, WITHOUT_PHONETICS } from './runs.ts';
import { readSheet } from './sheet.ts';
import { NO_STYLES, readStyles } from './styles.ts';

const READ_TYPES = ['worksheet', 'sharedStrings', 'styles'];

function sharedStrings(xml: string): Run[][] {
  const strings: Run[][] = [];
  const runs = new RunCollector();
  const visit: Visit = (name, attributes, text, parent) => {
    if (name === 'si') strings.push(runs.take());
    else runs.visit(name, attributes, text, parent);
  };
  walk(xml, visit, WITHOUT_PHONETICS);
  return strings;
}

/** A package that does not say where its workbook is can only mean the usual place. */
function workbookPath(lists: Map<string, string>): string {
  const [main, other] = relationshipsOf(lists, '')?.filter(({ type }) => type === 'officeDocument') ?? [];
  if (other) throw new RangeError('The package has two workbooks');
  const path = main?.path ?? (lists.has('xl/_rels/workbook.bin.rels') ? 'xl/workbook.bin' : 'xl/workbook.xml');
  if (path.endsWith('.bin')) throw new Refusal(say('tables.oldWorkbook'), 1);
  return path;
}

function sheetsOf(parts: Map<string, string>, main: string, related: Relationship[]): Book['sheets'] {
  // One part under many names would be parsed many times, so each is given out once.
  const take = (path = ''): string => {
    const xml = parts.get(path);
    if (xml === undefined) throw new RangeError(`The workbook has no ${path}`);
    parts.delete(path);
    return xml;
  };
  const shared: Shared = { strings: [], styles: NO_STYLES, epochShift: 0 };
  for (const { type, path } of related.filter((each) => parts.has(each.path))) {
    if (type === 'sharedStrings') shared.strings = sharedStrings(take(path));
    else if (type === 'styles') shared.styles = readStyles(take(path));
  }

  const byId = new Map(related.map((each) => [each.id, each]));
  const sheets: Book['sheets'] = [];
  walk(take(main), (element, { name = '', id = '', date1904, state = 'visible' }, _, parent) => {
    if (parent === '' && element !== 'workbook') throw new RangeError('The package holds no workbook');
    if (isOn(date1904)) shared.epochShift = DAYS_FROM_1900_TO_1904;
    // A chart or a macro has a sheet of another type. A sheet that leads nowhere is damage.
    const { type = 'worksheet', path } = byId.get(id) ?? {};
    if (element !== 'sheet' || type !== 'worksheet') return;
    const xml = take(path);
    sheets.push({ name, read: () => readSheet(xml, shared, state !== 'visible') });
  });
  return sheets;
}

/** Opens an .xlsx workbook by the `lists` of its parts' relationships, and throws if a part is missing. */
export function openXlsx(bytes: Uint8Array, lists: Map<string, string>): Book {
  const main = workbookPath(lists);
  const related = relationshipsOf(lists, main);
  if (!related) throw new RangeError('The workbook does not list its parts');
  const wanted = new Set([main, ...related.flatMap(({ type, path }) => (READ_TYPES.includes(type) ? path : []))]);
  const parts = unpackXml(bytes, (path) => wanted.has(path));
  const hasPictures = [...lists.keys()].some((path) => path.endsWith('/cellimages.xml.rels'));
  return { sheets: sheetsOf(parts, main, related), pictures: hasPictures ? cellPictures(bytes) : new Map() };
}
