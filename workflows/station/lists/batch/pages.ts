import { type Problem, say } from '../../../base/messages/index.ts';
import { decodings } from '../../../records/tables/csv/decode.ts';
import { findDelimiter } from '../../../records/tables/csv/dialect.ts';
import { loadParser, parseRecords } from '../../../records/tables/csv/records.ts';
import { errorAt, LIMITS, type SourceFile } from '../../../records/tables/index.ts';
import { type Page, readPages } from '../grids.ts';
import { columnsOf } from './columns.ts';

/** A header names the number or the model. Without a figure in it, any other column that is read will do. */
export function isHeader(cells: string[]): boolean {
  const roles = columnsOf(cells, new Map()).flatMap(({ role, isSure }) => (isSure && role !== 'unused' ? role : []));
  if (roles.includes('number') || roles.includes('model')) return true;
  return roles.length > 0 && cells.filter(Boolean).length > 1 && !cells.some((cell) => /\d/.test(cell));
}

/** Of the delimiters that show a header, the one that makes most cells is taken. */
function score(cells: string[]): number {
  return isHeader(cells) ? 1 - 0.4 / cells.length : 0;
}

/** Without headings, a pasted table has tabs. One beside a comma or a quote is only a stray in a CSV file's cell. */
function bareDelimiter(text: string): string {
  if (/[^,"\n]\t+[^,"\n\t]/.test(text)) return '\t';
  return findDelimiter(text.replace(/\t/g, ''), (cells) => (cells.length - 1) / cells.length) ?? ',';
}

/** Gives the cells of a pasted table, a CSV file or a workbook. */
export async function readPurchases(source: SourceFile): Promise<Page[] | Problem> {
  const noHeader = say('lists.batch.empty');
  const pages = await readPages(source, score, noHeader);
  if (Array.isArray(pages) || pages.message !== noHeader) return pages;
  const { name: file, bytes } = source;
  for (const { text, brokenLine } of decodings(bytes)) {
    if (brokenLine || text.includes('\0')) continue;
    const grid = parseRecords(await loadParser(), file, text, bareDelimiter(text), LIMITS.listRows);
    return 'rows' in grid ? [grid] : grid;
  }
  return errorAt({ file }, 1, say('tables.encoding'));
}
