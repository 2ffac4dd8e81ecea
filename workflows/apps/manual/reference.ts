// The tables of the manual's reference that are made from declarations. `npm run manual` writes them into docs/reference/.
import type { Command } from 'commander';
import {
  EVENT_MEANINGS,
  FUNCTION_MEANINGS,
  NOTE_MEANINGS,
  REFERENCE_WORDS,
  SECTION_MEANINGS,
  TABLE_HEADS,
} from '../../base/messages/zh/reference.ts';
import { EVENT_NAMES, type EventName, postsLogging, ruleOf } from '../../records/dossier/events.ts';
import type { FunctionName } from '../../records/outline/formula/functions.ts';
import { SECTIONS } from '../../records/outline/sections/index.ts';
import { STAGE_NAMES } from '../../records/outline/vocabulary.ts';
import { TABLE_NAMES, TABLES } from '../../records/tables/declarations.ts';
import { createProgram } from '../cli/program.ts';

type Row = string[];

const listed = (items: readonly string[]): string => items.join('、');
const code = (text: string): string => `\`${text}\``;

/** Makes one row of neighbours that differ only in their first cell. */
function joinAlike(rows: readonly Row[]): Row[] {
  const joined: Row[] = [];
  for (const [name = '', ...rest] of rows) {
    const last = joined.at(-1);
    if (last?.slice(1).join('|') === rest.join('|')) last[0] = listed([last[0] ?? '', name]);
    else joined.push([name, ...rest]);
  }
  return joined;
}

function columnRows(): Row[] {
  return TABLE_NAMES.map((name) => {
    const { chinese, columns, required, optional, suffices } = TABLES[name];
    const withChoices = (column: string): string => {
      const choices = columns[column]?.choices;
      // The events have a table of their own.
      return choices && choices !== EVENT_NAMES ? REFERENCE_WORDS.choices(column, choices) : column;
    };
    const alone = suffices ? REFERENCE_WORDS.suffices(suffices) : '';
    return [chinese, code(name), listed(required.map(withChoices)) + alone, listed(optional.map(withChoices))];
  });
}

function eventRows(meanings: Record<EventName, string>): Row[] {
  return EVENT_NAMES.map((event) => {
    const { otherName, note, issues } = ruleOf(event);
    // Publishing records an ending by itself, so nobody has to issue one.
    const mustIssue = issues && issues !== 'ending';
    return [
      otherName ? REFERENCE_WORDS.otherName(event, otherName) : event,
      note ? NOTE_MEANINGS[note] : '',
      mustIssue ? REFERENCE_WORDS.yes : '',
      listed(postsLogging(event)),
      meanings[event],
    ];
  });
}

function sectionRows(meanings: Record<string, string>): Row[] {
  const order = Object.keys(meanings);
  return SECTIONS.toSorted((a, b) => order.indexOf(a.heading) - order.indexOf(b.heading)).map(
    ({ heading, required, optional = [], stages = [] }) => {
      const meaning = meanings[heading];
      if (!meaning) throw new Error(`Describe ${heading} in workflows/base/messages/zh/reference.ts.`);
      return [heading, listed(required), listed(optional), listed(stages.map((stage) => STAGE_NAMES[stage])), meaning];
    },
  );
}

function functionRows(meanings: Record<FunctionName, readonly [parameters: string, result: string]>): Row[] {
  return Object.entries(meanings).map(([name, [parameters, result]]) => [code(`${name}(${parameters})`), result]);
}

/** The page says these once, under the table. */
const COMMON_OPTIONS = ['--lang', '--data', '--as-of', '--outlines'];

function commandRows(parent: Command, prefix: string[] = []): Row[] {
  return parent.commands.flatMap((command) => {
    const names = [...prefix, command.name()];
    if (command.commands.length > 0) return commandRows(command, names);
    const options = command.options.flatMap(({ long }) => (long && !COMMON_OPTIONS.includes(long) ? code(long) : []));
    return [[code(names.join(' ')), command.description(), options.join(' ')]];
  });
}

/** Gives each table by the name of its region, with its heading as the first row. */
export async function referenceTables(): Promise<Record<string, Row[]>> {
  return {
    columns: [TABLE_HEADS.columns, ...columnRows()],
    events: [TABLE_HEADS.events, ...joinAlike(eventRows(EVENT_MEANINGS))],
    sections: [TABLE_HEADS.sections, ...sectionRows(SECTION_MEANINGS)],
    functions: [TABLE_HEADS.functions, ...joinAlike(functionRows(FUNCTION_MEANINGS))],
    commands: [TABLE_HEADS.commands, ...commandRows(await createProgram('zh'))],
  };
}
