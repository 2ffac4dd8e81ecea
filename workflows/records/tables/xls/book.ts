import { Refusal, say } from '../../../base/messages/index.ts';
import { LIMITS, megabytes } from '../limits.ts';
import { type Book, DAYS_FROM_1900_TO_1904 } from '../workbook/book.ts';
import { cellPictures } from '../workbook/pictures.ts';
import type { Font, Run } from '../workbook/runs.ts';
import { openCompound } from './compound.ts';
import { recordsOf, TYPE } from './records.ts';
import { readSheet } from './sheet.ts';
import { sharedStrings } from './strings.ts';
import { StyleCollector } from './styles.ts';

const EXCEL_97 = 0x600;
const WORKSHEET = 0;

function readSheets(stream: Uint8Array): Book['sheets'] {
  const collector = new StyleCollector();
  const fontOf = (number: number): Font => collector.font(number);
  const listed: { start: number; hidden: boolean; kind: number; name: string }[] = [];
  let strings: Run[][] = [];
  let epochShift = 0;
  for (const record of recordsOf(stream)) {
    const { type } = record;
    if (type === TYPE.BOF && record.short() !== EXCEL_97) throw new Refusal(say('tables.oldWorkbook'), 1);
    else if (type === TYPE.FilePass) throw new Refusal(say('tables.encrypted'), 1);
    else if (type === TYPE.Date1904) epochShift = record.short() ? DAYS_FROM_1900_TO_1904 : 0;
    else if (type === TYPE.SST) strings = sharedStrings(record, fontOf);
    else if (type === TYPE.BoundSheet) {
      const [start, state, kind] = [record.long(), record.byte(), record.byte()];
      listed.push({ start, hidden: (state & 3) !== 0, kind, name: record.text(record.byte()) });
    } else collector.visit(record);
  }

  const shared = { strings, styles: collector.take(), epochShift, fontOf, formatOf: collector.format.bind(collector) };
  // Each sheet ends where the next starts, so that no part of the stream is read under many names.
  const starts = listed.map(({ start }) => start).sort((a, b) => a - b);
  const ends = new Map(starts.map((start, index) => [start, starts[index + 1]]));
  if (ends.size < listed.length) throw new RangeError('Two sheets are in one place');
  return listed
    .filter(({ kind }) => kind === WORKSHEET)
    .map(({ start, hidden, name }) => ({
      name,
      read: () => readSheet(stream.subarray(start, ends.get(start)), shared, hidden),
    }));
}

/** Opens an .xls file of Excel 97 or later, or an .et file of WPS, which has the same form. */
export function openXls(bytes: Uint8Array): Book {
  const streams = openCompound(bytes);
  // An .xlsx with a password is kept in a compound file too.
  if (streams.has('encryptedpackage')) throw new Refusal(say('tables.encrypted'), 1);
  const stream = streams.get('workbook')?.();
  if (!stream) throw new Refusal(say('tables.oldWorkbook'), 1);
  if (stream.length > LIMITS.unpackedBytes) {
    throw new Refusal(say('tables.unpackedSize', { most: megabytes(LIMITS.unpackedBytes) }), 1);
  }
  const pictures = streams.get('etcellimagedata')?.();
  return { sheets: readSheets(stream), pictures: pictures?.length ? cellPictures(pictures) : new Map() };
}
