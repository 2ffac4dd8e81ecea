import { Refusal, say } from '../../../base/messages/index.ts';
import { LIMITS, megabytes } from '../limits.ts';
import { mostBytes, tableOfTitle } from '../schema.ts';
import { containerOf } from '../signature.ts';
import { type Found, refused } from '../sources.ts';
import type { SourceFile } from '../table.ts';
import type { Book } from './book.ts';
import { failure } from './failure.ts';
import { openBook } from './open.ts';
import { sheetTable } from './sheet-table.ts';

const tooLarge = (most: number): Refusal => new Refusal(say('tables.fileSize', { most: megabytes(most) }), 1);

/** The pictures in a workbook's cells do not count towards the limit of a table's file. */
function openWithinLimits({ name, bytes }: SourceFile): Book {
  const most = containerOf(bytes) ? mostBytes(name) : LIMITS.fileBytes;
  if (bytes.length > most) throw tooLarge(most);
  const book = openBook(bytes);
  const pictureBytes = [...new Set(book.pictures.values())].reduce((sum, { length }) => sum + length, 0);
  if (bytes.length - pictureBytes > LIMITS.fileBytes) throw tooLarge(LIMITS.fileBytes);
  return book;
}

/** A sheet is the table that it is named after. If no sheet is, the file's own name may say which table it holds. */
export function readWorkbook(source: SourceFile, stem: string): Found[] {
  const file = source.name;
  let book: Book;
  try {
    book = openWithinLimits(source);
  } catch (error) {
    return [refused(tableOfTitle(stem), failure({ file }, error))];
  }
  const named = book.sheets.some(({ name }) => tableOfTitle(name));
  const own = named ? null : tableOfTitle(stem);
  if (!named && !own) return [{ file, title: stem }];

  return book.sheets.flatMap<Found>(({ name: title, read }) => {
    const origin = { file, sheet: title };
    const name = own ?? tableOfTitle(title);
    if (!name) return { ...origin, title };
    try {
      const sheet = read();
      return sheet.rows.length ? { name, ...origin, ...sheetTable(name, origin, sheet, book.pictures) } : [];
    } catch (error) {
      return refused(name, failure(origin, error));
    }
  });
}
