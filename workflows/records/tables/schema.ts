import { fold } from '../../base/text/fold.ts';
import { memoised } from '../../base/text/memo.ts';
import { TABLE_NAMES, type TableName, TABLES } from './declarations.ts';
import { LIMITS } from './limits.ts';

const BY_TITLE = new Map<string, TableName>(
  TABLE_NAMES.flatMap((name) =>
    [name, TABLES[name].chinese, `${TABLES[name].chinese}表`].map((title) => [title, name]),
  ),
);

// Windows hides extensions, so `log.csv.csv` is what many get when they type `log.csv`.
const EXTENSIONS = [
  ['text', /(?:\.(?:csv|tsv|txt)){1,3}$/],
  ['workbook', /(?:\.xls[xm]){1,2}$/],
  ['other-workbook', /(?:\.(?:xls|xlsb|et|ods)){1,2}$/],
] as const;

type FileKind = Readonly<{ kind: (typeof EXTENSIONS)[number][0]; stem: string }> | null;

/** What kind of file a name promises, and the name without its extension. Null for locks, hidden and other files. */
export const fileKind: (name: string) => FileKind = memoised(1000, kindOf);

function kindOf(name: string): FileKind {
  const base = fold(name.slice(name.lastIndexOf('/') + 1));
  if (base.startsWith('~$') || base.startsWith('.')) return null;
  const [kind, extension] = EXTENSIONS.find(([, pattern]) => pattern.test(base)) ?? [];
  return kind && extension ? { kind, stem: base.replace(extension, '') } : null;
}

/** The table that a sheet's name or a file's stem stands for. A number in front, as in `01-申请表`, only orders them. */
export function tableOfTitle(title: string): TableName | null {
  return BY_TITLE.get(fold(title).replace(/^\d{1,2}[-_.、]?/, '')) ?? null;
}

export const tableOfFile: (name: string) => TableName | null = memoised(1000, (name) => {
  const file = fileKind(name);
  return file?.kind === 'text' ? tableOfTitle(file.stem) : null;
});

/** Whether `readTables` should see this file. Every CSV file and spreadsheet counts, so a misnamed one is noticed. */
export function isTableFile(name: string): boolean {
  return tableOfFile(name) !== null || (fileKind(name) !== null && !fold(name).endsWith('.txt'));
}

/** No more than one byte past this need be read of a table's file. */
export function mostBytes(name: string): number {
  return (fileKind(name)?.kind ?? 'text') === 'text' ? LIMITS.fileBytes : LIMITS.workbookBytes;
}

export function mostRows(table: TableName): number {
  return table === 'measurements' ? LIMITS.loggerRows : LIMITS.rows;
}
