import type { RowDecision, TableView } from '../../judge/results/index.ts';
import { isVoidable, type TableName } from '../../records/tables/index.ts';

/** The rows of one table that share a day, a decision and its reason. */
export interface RowGroup {
  /** The day is as it was typed, and is empty for undated rows. */
  date: string;
  decision: RowDecision;
  /** The reason in the rows' 作废. It is empty when there is none, and null when it is withheld. */
  struckOut: string | null;
  count: number;
  /** What the rows are about, each with its first line. The name is empty where only a person would name the row. */
  subjects: { name: string; line: number; column?: number }[];
}

export interface RowGroups {
  table: TableName;
  groups: RowGroup[];
}

const SUBJECT_COLUMNS = ['项目', '条款', '级别'];
export const FIRST_READING = ['1', '数值'];
const MOST_SUBJECTS = 40;

/** The tables of evidence are those whose rows are judged one by one, and can be void. */
export function holdsEvidence(table: TableName): boolean {
  return isVoidable(table);
}

function groupsOf({ columns, rows }: TableView): RowGroup[] {
  const [subjectAt, dateAt, reasonAt, readingAt] = [SUBJECT_COLUMNS, ['日期'], ['作废'], FIRST_READING].map((names) =>
    columns.findIndex(({ header }) => names.includes(header)),
  ) as [number, number, number, number];
  const groups = new Map<string, RowGroup>();
  let above = { name: '', date: '' };
  for (const { line, cells, decision, spots } of rows) {
    // A row that leaves its item to a merged cell leaves its day to the row above as well.
    const continues = cells[subjectAt] === '';
    const name = continues ? above.name : (cells[subjectAt] ?? '');
    const date = cells[dateAt] || (continues ? above.date : '');
    above = { name, date };
    if (!decision) continue;
    const struckOut = reasonAt < 0 || decision.status !== 'void' ? '' : (cells[reasonAt] ?? null);
    const key = JSON.stringify([date, decision, struckOut]);
    const group = groups.get(key) ?? { date, decision, struckOut, count: 0, subjects: [] };
    groups.set(key, group);
    group.count += 1;
    const isNew = !name || !group.subjects.some((subject) => subject.name === name);
    if (isNew && group.subjects.length < MOST_SUBJECTS) group.subjects.push({ name, line, ...spots?.[readingAt] });
  }
  return [...groups.values()];
}

/** `2025/5/6` and `2025-05-10` sort as days. */
function byDate(one: RowGroup, other: RowGroup): number {
  const key = ({ date }: RowGroup): string =>
    date
      .match(/\d+/g)
      ?.map((part) => part.padStart(2, '0'))
      .join('') ?? '~';
  return key(one) < key(other) ? -1 : Number(key(one) > key(other));
}

/** Sums up the tables that need explaining: those with a void row, or with work of more than one day. */
export function rowGroups(tables: readonly TableView[]): RowGroups[] {
  return tables.flatMap((view) => {
    const isVoid = ({ decision }: Pick<TableView['rows'][number], 'decision'>): boolean => decision?.status === 'void';
    if (!holdsEvidence(view.table)) return [];
    if (!view.rows.some(isVoid) && !view.columns.some(({ header }) => header === '日期')) return [];
    const groups = groupsOf(view);
    const days = new Set(groups.map(({ date }) => date).filter(Boolean));
    return groups.some(isVoid) || days.size > 1 ? { table: view.table, groups: groups.sort(byDate) } : [];
  });
}
