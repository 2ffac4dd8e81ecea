import { errorAtPlace, type Message, say } from '../../base/messages/index.ts';
import { fold, nearest } from '../../base/text/fold.ts';
import type { Question } from '../outline/index.ts';
import { parseYesNo } from '../tables/cells/index.ts';
import { columnRule, type Table, TABLES } from '../tables/index.ts';
import type { Context } from './context.ts';
import type { User } from './dossier.ts';
import { regionOf } from './provinces.ts';
import type { RowReader } from './row.ts';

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
    problems.push(
      errorAtPlace(
        { ...table, line: table.headerLine, column: position + 1, header: table.columns[position]?.header },
        message,
      ),
    );
  };
  const strange: [string, number][] = [];
  for (const [position, { key, header }] of table.columns.entries()) {
    const question = names.questions.find(header) ?? names.questions.find(key);
    if (question && columns.has(question)) complain(position, say('dossier.questionTwice', { name: question.name }));
    else if (question) columns.set(question, position);
    else if (!columnRule('survey', key)) strange.push([header, position]);
  }
  const absent = outline.questions.filter((question) => !columns.has(question)).map(({ name }) => name);
  for (const [name, position] of strange) {
    const suggestion = nearest(name, absent);
    if (suggestion) complain(position, say('dossier.misspelt', { name, suggestion }));
  }
  return columns;
}

/** Two rows with one name are one user, unless both give a telephone or an address and these differ. */
function repeatWatch(): (row: RowReader) => boolean {
  const seen = new Map<string, string[][]>();
  return (row) => {
    const [name = '', ...details] = TABLES.survey.personal.map((column) =>
      row.blank(column) ? '' : fold(row.raw(column)).replace(/[-()]/g, ''),
    );
    const namesakes = seen.get(name) ?? [];
    const repeated = namesakes.some((other) =>
      other.every((text, at) => !text || !details[at] || text === details[at]),
    );
    namesakes.push(details);
    seen.set(name, namesakes);
    return repeated;
  };
}

export function readUsers(context: Context): User[] {
  const table = context.tables.survey;
  if (!table || !context.outline.questions.length) return [];
  const columns = [...questionColumns(table, context)];
  const isRepeat = repeatWatch();
  return context.rows('survey').map((row) => ({
    identity: TABLES.survey.personal.map((column) => fold(row.raw(column))).join('\n'),
    repeated: isRepeat(row),
    named: !row.blank('用户'),
    region: row.blank('区域') ? '' : regionOf(row.text('区域')),
    seasons: row.count('作业季数', false),
    answers: new Map(
      columns.map(([question, at]) => [question, { value: readAnswer(row, at, question), cell: row.cell(at) }]),
    ),
    cell: row.cell('用户'),
  }));
}
