// The station's staff and equipment, which its dossiers are judged against.

import type { Day } from '../../base/calendar/day.ts';
import { asWarning, type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { memoised } from '../../base/text/memo.ts';
import { type Post, POSTS } from '../outline/vocabulary.ts';
import { errorAt, type SourceFile, type Table, tableOfFile } from '../tables/index.ts';
import { readTables } from '../tables/read.ts';
import { type RowReader, rowsOf } from './row.ts';

export interface Appointment {
  name: string;
  post: Post;
  from: Day;
  /** It is the last day, or null while the person holds the post. */
  until: Day | null;
}

export interface Calibration {
  number: string;
  name: string;
  model: string;
  parameter: string;
  range: string;
  accuracy: string;
  certificate: string;
  from: Day;
  until: Day;
}

/** How the station works. None of it is published. */
export interface StationRules {
  /** A report of this day or later needs 审核 and 批准. */
  reviewFrom: Day | null;
  patterns: Partial<Record<'report' | 'certificate', string>>;
}

/** It is plain data, so it crosses threads. */
export interface Registers extends StationRules {
  staff: Appointment[];
  equipment: Calibration[];
}

export const NO_REGISTERS: Registers = { reviewFrom: null, patterns: {}, staff: [], equipment: [] };

/** Gives the people whom a cell names. A space parts two Chinese names (张三 李四), but not the halves of one (张 三, Li Si). */
export const namesIn = memoised(1000, (cell): readonly string[] =>
  cell
    .normalize('NFKC')
    .replace(/\([^()]*\)/g, '')
    .split(/[、,;/&+\n]|(?<=\p{Script=Han}{2})\s+(?=\p{Script=Han}{2})/u)
    .map((name) => name.trim())
    .filter((name) => /[\p{L}\p{N}]/u.test(name)),
);

export function holdsPost({ staff }: Registers, person: string, wanted: Appointment['post'], day: Day): boolean {
  return staff.some(
    ({ name, post, from, until }) =>
      post === wanted && fold(name) === fold(person) && from <= day && day <= (until ?? day),
  );
}

function endsEarly(row: RowReader, column: string, from: Day, until: Day | null): boolean {
  if (until !== null && until < from) row.error(column, say('office.endsEarly', { from, until }));
  return until !== null && until < from;
}

function readStaff(table: Table | undefined, problems: Problem[]): Appointment[] {
  return rowsOf(table, problems).flatMap((row) => {
    const [name, typed, from, until] = [
      row.needed('姓名', row.text('姓名')),
      row.needed('岗位', row.raw('岗位')),
      row.needed('起', row.day('起')),
      row.day('止'),
    ];
    const words = typed?.split(/[、,，;；/\s]+/).filter(Boolean) ?? [];
    const posts = words.flatMap(
      (word) =>
        POSTS.find((post) => [post, `${post}人`, `${post}员`].includes(word)) ??
        row.error('岗位', say('dossier.notAChoice', { text: word, choices: POSTS })) ??
        [],
    );
    // A last day that cannot be read must not leave someone in their post for good.
    if (!name || !from || (!until && !row.blank('止')) || endsEarly(row, '止', from, until)) return [];
    return posts.map((post) => ({ name, post, from, until }));
  });
}

export function readEquipment(table: Table | undefined, problems: Problem[]): Calibration[] {
  return rowsOf(table, problems).flatMap((row) => {
    const [number, name, parameter, range, accuracy] = ['仪器编号', '名称', '被测参数', '量程', '准确度'].map(
      (column) => row.needed(column, row.text(column)),
    );
    const [from, until] = ['校准日期', '有效期至'].map((column) => row.needed(column, row.day(column)));
    if (
      !number ||
      !name ||
      !parameter ||
      !range ||
      !accuracy ||
      !from ||
      !until ||
      endsEarly(row, '有效期至', from, until)
    )
      return [];
    const [model = '', certificate = ''] = ['型号', '校准证书号'].map((column) =>
      row.blank(column) ? '' : row.text(column),
    );
    return { number, name, model, parameter, range, accuracy, certificate, from, until };
  });
}

/** `files` are the data folder's. A row with an error is left out, so nothing can rest on it. */
export async function readRegisters(
  files: readonly SourceFile[],
  rules: StationRules,
): Promise<{ registers: Registers; problems: Problem[] }> {
  const { tables, problems } = await readTables(
    files.filter(({ name }) => ['staff', 'equipment'].includes(tableOfFile(name) ?? '')),
  );
  const staff = readStaff(tables.staff, problems);
  if (tables.staff && rules.reviewFrom === null && staff.some(({ post }) => post === '审核'))
    problems.push(asWarning(errorAt(tables.staff, tables.staff.headerLine, say('office.noReviewDay'))));
  return { registers: { ...rules, staff, equipment: readEquipment(tables.equipment, problems) }, problems };
}
