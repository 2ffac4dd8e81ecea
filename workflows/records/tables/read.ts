import { asWarning, type Problem, say } from '../../base/messages/index.ts';
import { readCsv } from './csv/read.ts';
import { loadParser } from './csv/records.ts';
import { errorAt } from './grid.ts';
import { noHeader } from './layout/header.ts';
import { layOut, likeHeader } from './layout/table.ts';
import { LIMITS, megabytes } from './limits.ts';
import { fileKind, isTableFile, mostRows, tableOfTitle } from './schema.ts';
import { containerOf } from './signature.ts';
import { type Found, gather, refused } from './sources.ts';
import type { SourceFile, Tables } from './table.ts';

export { quoteOf } from './grid.ts';

/** A file's first bytes say what it is, whatever it was renamed to. */
async function readFile(source: SourceFile, alone: boolean): Promise<Found[]> {
  const { name: file, bytes } = source;
  const { kind, stem = '' } = fileKind(file) ?? {};
  const name = tableOfTitle(stem);
  const container = containerOf(bytes);
  if (!name && kind === 'text') return [{ file, title: stem }];

  const isText = name && !container && kind !== 'workbook' && !/\.ods$/i.test(file);
  if (!isText) {
    // Loaded only when needed: most registers have no workbook.
    const found = (await import('./workbook/read.ts')).readWorkbook(source, stem);
    // Beside other tables, an .xls file that cannot be opened is most likely an attachment.
    const mayBeAttachment = kind === 'other-workbook' && !alone;
    return found.map((each) => (mayBeAttachment && 'severity' in each ? asWarning(each) : each));
  }
  if (bytes.length > LIMITS.fileBytes) {
    return [refused(name, errorAt({ file }, 1, say('tables.fileSize', { most: megabytes(LIMITS.fileBytes) })))];
  }

  const grid = readCsv(await loadParser(), source, (cells) => likeHeader(name, cells), noHeader(name), mostRows(name));
  return ['rows' in grid ? { name, file, ...layOut(name, grid) } : refused(name, grid)];
}

/** Every table among a folder's files. One that cannot be read is absent, and an error says why. */
export async function readTables(files: readonly SourceFile[]): Promise<{ tables: Tables; problems: Problem[] }> {
  const wanted = files.filter(({ name }) => isTableFile(name));
  const found: Found[][] = [];
  for (const file of wanted) found.push(await readFile(file, wanted.length === 1));
  return gather(found.flat());
}
