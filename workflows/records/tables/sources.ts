import { distance } from 'fastest-levenshtein';
import { asWarning, type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { TABLE_NAMES, type TableName, TABLES } from './declarations.ts';
import { errorAt, type Grid } from './grid.ts';
import type { TableReading } from './layout/table.ts';
import type { Table, Tables } from './table.ts';
import { isOfStation } from './declarations.ts';

export type Origin = Pick<Grid, 'file' | 'sheet'>;

/** A file or a sheet whose name is a table's. */
interface Source extends TableReading, Origin {
  name: TableName;
}

/** A file or a sheet whose name is not. */
interface UnknownSource extends Origin {
  title: string;
}

/** A bare problem is a workbook that could not be opened, so nobody knows which tables it holds. */
export type Found = Source | UnknownSource | Problem;

export function refused(name: TableName | null, problem: Problem): Found {
  return name ? { name, file: problem.file, sheet: problem.sheet, table: null, problems: [problem] } : problem;
}

function describe({ file, sheet }: Origin): string {
  return sheet === undefined ? file : `${file} [${sheet}]`;
}

function content({ columns, rows }: Table): string {
  const filled = columns.flatMap(({ header }, index) =>
    header ? [[header, rows.map(({ cells }) => cells[index] ?? '')]] : [],
  );
  return JSON.stringify(filled);
}

const NOT_A_TABLE = new Set(['tables.noHeader', 'tables.oldWorkbook', 'tables.encrypted']);

/** The applicant's own 申请表.xlsx, or some program's log.txt, shares a table's name and nothing else. */
function isNamesake({ file, problems }: Source): boolean {
  return !fold(file).endsWith('.csv') && NOT_A_TABLE.has(problems[0]?.message.key ?? '');
}

/** One table from all that bear its name. Copies that agree are one table; of two that differ, neither is believed. */
function settle(sources: Source[]): TableReading {
  const meant = sources.some(({ table }) => table) ? sources.filter((source) => !isNamesake(source)) : sources;
  const [first, ...others] = [...meant].sort((a, b) => Number(a.sheet !== undefined) - Number(b.sheet !== undefined));
  if (!first) return { table: null, problems: [] };
  const differing = others.filter(({ table }) => !table || !first.table || content(table) !== content(first.table));
  const passedOver = sources.filter((source) => !meant.includes(source));
  const unread = say('tables.unreadCopy', { table: TABLES[first.name].chinese });
  const twice = say('tables.twice', { table: TABLES[first.name].chinese, other: describe(first) });
  return {
    table: differing.length ? null : first.table,
    problems: first.problems.concat(
      differing.map((source) => errorAt(source, 1, twice)),
      passedOver.map((source) => asWarning(errorAt(source, 1, unread))),
    ),
  };
}

/** The table whose name `title` nearly is: `measurement`, `测量纪录`, `log (1)`, `测量记录 - 副本`. */
function nearTable(title: string): TableName | undefined {
  const typed = fold(title);
  const words = title.toLowerCase().split(/[^a-z]+/);
  return TABLE_NAMES.find((name) => {
    const { chinese } = TABLES[name];
    if (isOfStation(name)) return false;
    if (words.includes(name) || distance(typed, name) <= (name.length > 6 ? 2 : 1)) return true;
    // 样机 is short enough to start other names, such as 样机照片.
    if (chinese.length < 3) return /^样机(?:[^\p{L}]|记录|信息|清单|副本)/u.test(typed);
    return typed.includes(chinese) || distance(typed, chinese) <= 1;
  });
}

/** A near miss of a table that is otherwise absent is an error: its records would silently not count. */
function unknownSourceProblems(stranger: UnknownSource, present: ReadonlySet<TableName>): Problem[] {
  const name = nearTable(stranger.title);
  if (!name) return stranger.sheet === undefined ? [asWarning(errorAt(stranger, 1, say('tables.unread')))] : [];
  const names = { table: TABLES[name].chinese, english: name };
  if (!present.has(name)) return [errorAt(stranger, 1, say('tables.nameSlip', names))];
  return [asWarning(errorAt(stranger, 1, say('tables.unreadCopy', { table: names.table })))];
}

export function gather(found: Found[]): { tables: Tables; problems: Problem[] } {
  const sources = found.filter((entry) => 'name' in entry);
  const present = new Set(sources.map(({ name }) => name));
  const tables: Tables = {};
  const problems = [found.filter((entry) => 'severity' in entry)];
  for (const name of present) {
    const settled = settle(sources.filter((source) => source.name === name));
    if (settled.table) tables[name] = settled.table;
    problems.push(settled.problems);
  }
  for (const entry of found) if ('title' in entry) problems.push(unknownSourceProblems(entry, present));
  return { tables, problems: problems.flat() };
}
