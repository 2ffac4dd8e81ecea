import { tableOfTitle } from '../schema.ts';
import { refused, type Found } from '../sources.ts';
import type { SourceFile } from '../table.ts';
import { openBook, type Book } from './book.ts';
import { failure } from './failure.ts';
import { sheetTable } from './sheet-table.ts';
import { readSheet } from './sheet.ts';

/** A sheet is the table that it is named after. If no sheet is, the file's own name may say which table it holds. */
export function readWorkbook({ name: file, bytes }: SourceFile, stem: string): Found[] {
  let book: Book;
  try {
    book = openBook(bytes);
  } catch (error) {
    return [refused(tableOfTitle(stem), failure({ file }, error))];
  }
  const named = book.sheets.some(({ name }) => tableOfTitle(name));
  const own = named ? null : tableOfTitle(stem);
  if (!named && !own) return [{ file, title: stem }];

  return book.sheets.flatMap<Found>(({ name: title, xml, hidden }) => {
    const origin = { file, sheet: title };
    const name = own ?? tableOfTitle(title);
    if (!name) return { ...origin, title };
    try {
      const sheet = readSheet(xml, book, hidden);
      return sheet.rows.length ? { name, ...origin, ...sheetTable(name, origin, sheet) } : [];
    } catch (error) {
      return refused(name, failure(origin, error));
    }
  });
}
