import { type Message, say } from '../messages/message.ts';
import type { Question } from '../outline/outline.ts';
import { FAULT_LEVELS, FAULT_SOURCES } from '../outline/vocabulary.ts';
import { meanings, NO_UNIT } from '../quantities/units.ts';
import { parseYesNo } from '../tables/cells/index.ts';
import { fold, nearest } from '../tables/fold.ts';
import { TABLES } from '../tables/schema.ts';
import type { Table } from '../tables/table.ts';
import type { Context } from './context.ts';
import type { Fault, User } from './dossier.ts';
import { regionOf } from './provinces.ts';
import type { RowReader } from './row.ts';
import { readValue } from './values.ts';

type Choice = Question['choices'][number];

/** A score may be given as its word, its number or both: 较好, 4, 4分, 较好[4]. */
function readAnswer(row: RowReader, position: number, { choices }: Question): Choice | null {
  if (row.blank(position)) return null;
  const typed = fold(row.raw(position)).replace(/^[√☑✓]|[√✓]$/g, '');
  const [, word = '', digits = ''] = /^(\D*?)[[(]?([\d.]*)分?[\])]?$/.exec(typed) ?? [];
  const yes = parseYesNo(typed);
  const choice =
    choices.find((each) => fold(each.word) === typed) ??
    choices.find((each) => digits && each.score?.valueOf() === Number(digits) && (!word || fold(each.word) === word)) ??
    (yes !== null && choices.length === 2 ? choices.find((each) => parseYesNo(each.word) === yes) : undefined);
  const known = choices.map((each) => (each.score ? `${each.word} (${each.score.toString()})` : each.word));
  return choice ?? row.error(position, say('dossier.notAChoice', { text: row.raw(position), choices: known }));
}

function questionColumns(table: Table, { names, outline, problems }: Context): Map<Question, number> {
  const columns = new Map<Question, number>();
  const complain = (position: number, message: Message): void => {
    const { file, sheet, headerLine: line } = table;
    problems.push({
      severity: 'error',
      file,
      ...(sheet && { sheet }),
      line,
      column: position + 1,
      header: table.columns[position]?.header,
      message,
    });
  };
  const strange: [string, number][] = [];
  for (const [position, { key, header }] of table.columns.entries()) {
    const question = names.questions.find(header) ?? names.questions.find(key);
    if (question && columns.has(question)) complain(position, say('dossier.questionTwice', { name: question.name }));
    else if (question) columns.set(question, position);
    else if (![...TABLES.survey.required, ...TABLES.survey.optional].includes(key)) strange.push([header, position]);
  }
  const absent = outline.questions.filter((question) => !columns.has(question)).map(({ name }) => name);
  for (const [name, position] of strange) {
    const suggestion = nearest(name, absent);
    if (suggestion) complain(position, say('dossier.misspelt', { name, suggestion }));
  }
  return columns;
}

export function readUsers(context: Context): User[] {
  const table = context.tables.survey;
  if (!table || !context.outline.questions.length) return [];
  const columns = [...questionColumns(table, context)];
  return context.rows('survey').map((row) => ({
    identity: ['用户', '电话', '地址'].map((column) => fold(row.raw(column))).join('\n'),
    named: !row.blank('用户'),
    region: row.blank('区域') ? '' : regionOf(row.text('区域')),
    seasons: row.count('作业季数', false),
    answers: new Map(
      columns.map(([question, at]) => [question, { value: readAnswer(row, at, question), cell: row.cell(at) }]),
    ),
    cell: row.cell('用户'),
  }));
}

export const REPAIR_TIME = { name: '排除时间', type: '数值', unit: meanings('min')[0] ?? NO_UNIT } as const;
const LEVEL_SPELLINGS = Object.fromEntries(FAULT_LEVELS.map((level) => [`${level}故障`, level]));

export function readFaults(context: Context): Fault[] | null {
  if (!context.tables.faults) return null;
  return context.rows('faults').map((row) => {
    const repair = readValue(row, '排除时间', REPAIR_TIME, row.raw('单位'), 'single');
    if (repair?.kind === 'amount' && repair.parts.some((part) => part.compare(0) <= 0)) {
      row.error(
        '排除时间',
        say('dossier.impossible', { name: '排除时间', text: row.raw('排除时间'), possible: '> 0' }),
      );
    }
    return {
      ...context.dated(row),
      source: { value: row.choice('来源', FAULT_SOURCES), cell: row.cell('来源') },
      level: { value: row.choice('级别', FAULT_LEVELS, LEVEL_SPELLINGS), cell: row.cell('级别') },
      repair: { value: repair, cell: row.cell('排除时间') },
      description: row.blank('描述') ? '' : row.text('描述'),
    };
  });
}
