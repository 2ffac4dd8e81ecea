import { type Message, type Problem, say } from '../../base/messages/index.ts';
import type { HeaderScore } from '../../records/tables/csv/dialect.ts';
import { readCsv } from '../../records/tables/csv/read.ts';
import { loadParser } from '../../records/tables/csv/records.ts';
import { errorAt, type Grid, isEmptyRow, LIMITS, megabytes, type SourceFile } from '../../records/tables/index.ts';
import { containerOf } from '../../records/tables/signature.ts';
import { failure } from '../../records/tables/workbook/failure.ts';
import { openBook } from '../../records/tables/workbook/open.ts';
import type { Sheet } from '../../records/tables/workbook/sheet.ts';

/** A CSV file, or one sheet of a workbook with its `look`. */
export interface Page extends Grid {
  look?: Sheet;
}

function sheetsOf({ name: file, bytes }: SourceFile): Page[] {
  return openBook(bytes).sheets.map(({ name: sheet, read }) => {
    const look = read();
    return { file, sheet, delimiter: ',', rows: look.rows, merges: look.merges, look };
  });
}

/** The cells of a file that is not one of a dossier's tables. Its first bytes say what it is. */
export async function readPages(source: SourceFile, score: HeaderScore, noHeader: Message): Promise<Page[] | Problem> {
  const { name: file, bytes } = source;
  const container = containerOf(bytes);
  if (bytes.length > LIMITS.listBytes)
    return errorAt({ file }, 1, say('tables.fileSize', { most: megabytes(LIMITS.listBytes) }));
  if (container || /\.(?:xls[xm]|ods)$/i.test(file)) {
    try {
      return sheetsOf(source);
    } catch (error) {
      return failure({ file }, error);
    }
  }
  const grid = readCsv(await loadParser(), source, score, noHeader, LIMITS.listRows);
  return 'rows' in grid ? [grid] : grid;
}

/** Gives each row of a merged range the text that the sheet shows across it, below the line `from`. */
export function fillMerges({ rows, merges = [] }: Page, from: number): void {
  for (const { top, bottom, left } of merges) {
    const text = top > from && rows[top - 1]?.cells[left];
    for (const { cells } of text ? rows.slice(top, bottom) : []) {
      if (isEmptyRow(cells)) continue;
      while (cells.length <= left) cells.push('');
      cells[left] = text || '';
    }
  }
}
