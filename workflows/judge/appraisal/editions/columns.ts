import type { CellValue, Dossier, Recorded } from '../../../records/dossier/index.ts';
import {
  hasPrintedNote,
  isEnding,
  provinceOf,
  WITHHELD,
  withoutNumbers,
  withoutLongNumbers,
} from '../../../records/dossier/index.ts';
import type { Cell, ColumnRule, Spot, Table, TableName } from '../../../records/tables/index.ts';
import { columnRule, textUnder } from '../../../records/tables/index.ts';
import { citationOf, groundOf } from '../../machines/law.ts';
import { isGroupLabel, plainValueTest } from './plain-values.ts';

/** What each edition shows of a cell. Null is withheld. */
export type Shown = readonly [toAuditors: string | null, toPublic: string | null];

export type CellRule = (text: string, spot: Spot) => Shown;

/** Gives the part of an event's 内容 that is public. Of an ending, that is the number of its ground. */
export function publicNote(event: string, note: string): string {
  if (isEnding(event)) return citationOf(groundOf(event, note));
  return hasPrintedNote(event) ? note : '';
}

/** Gives a test for the values of items that the outline declares as text, such as 结构型式 and 土壤质地. */
function declaredTextTest(table: TableName, dossier: Dossier): (spot: Spot) => boolean {
  const entries: Partial<Record<TableName, readonly CellValue<Recorded>[]>> = {
    specification: dossier.specification,
    consistency: dossier.consistency,
    measurements: table === 'measurements' ? dossier.measurements.flatMap((row) => row.entries) : [],
    changes: dossier.changes.filter(({ item }) => item),
  };
  // Where readings run down, one line holds those of several items.
  const keyOf = ({ line, column }: Pick<Cell, 'line' | 'column'>): string =>
    table === 'measurements' ? `${line} ${column}` : `${line}`;
  const texts = new Set(entries[table]?.filter(({ value }) => value?.kind === 'text').map(({ cell }) => keyOf(cell)));
  return (spot) => texts.size > 0 && texts.has(keyOf(spot));
}

/** Gives what each edition shows of each column of one table. A column is private unless it is declared public. */
export function columnRules(
  table: TableName,
  dossier: Dossier,
  redact: (text: string) => string,
): (key: string) => CellRule {
  const isPlain = plainValueTest(dossier);
  const isDeclaredText = declaredTextTest(table, dossier);
  const personal: CellRule = () => [null, null];
  const name: CellRule = (text) => [text, text];
  const remark: CellRule = (text) => [redact(text), null];
  const value: CellRule = (text, spot) => (isPlain(text) ? name(text, spot) : remark(text, spot));
  const description: CellRule = (text, spot) => {
    if (!isDeclaredText(spot)) return value(text, spot);
    return name(table === 'measurements' ? redact(text) : text, spot);
  };

  const applied: CellRule = (text, spot) => {
    const is = (item: string): boolean => dossier.application.items.get(item)?.cell.line === spot.line;
    if (is('试验地点')) return name(withoutLongNumbers(redact(text)), spot);
    return is('原项目编号') ? personal(text, spot) : name(is('项目负责人') ? withoutLongNumbers(text) : text, spot);
  };
  const logged: CellRule = (text, { line }) => {
    const event = dossier.log.find(({ cell }) => cell.line === line)?.event ?? '';
    return [hasPrintedNote(event) ? text : redact(text), publicNote(event, text) || null];
  };
  // These show more or less than their declaration says, depending on the row.
  const particular: Record<string, CellRule> = {
    'application 内容': applied,
    'log 经办人': (text, spot) => name(withoutNumbers(text), spot),
    'log 内容': logged,
    'measurements 组': (text, spot) =>
      (isGroupLabel(text, dossier.outline) && redact(text) === text ? name : remark)(text, spot),
    // The reason stands beside the vote, where 张教授 would say whose it is as well as the whole name would.
    'innovation 作废': (text, { line }) => {
      const [surname] = dossier.tables.innovation ? reviewerOn(line, dossier.tables.innovation) : '';
      return [
        surname && /\p{Script=Han}/u.test(surname) ? redact(text).replaceAll(surname, WITHHELD) : redact(text),
        null,
      ];
    },
    // A village, beside a user's answers, can tell who the user is.
    'survey 区域': (text) => [redact(text), provinceOf(text)],
  };

  const declared = { typed: name, plain: value, declared: description, private: remark };
  return (key) => {
    // A survey's other columns are its outline's questions, which are answered in the outline's words.
    const rule: ColumnRule = columnRule(table, key) ?? (table === 'survey' ? { public: 'plain' } : {});
    return rule.personal ? personal : (particular[`${table} ${key}`] ?? declared[rule.public ?? 'private']);
  };
}

function reviewerOn(line: number, table: Table): string {
  const row = table.rows.find((each) => each.line === line);
  return row ? textUnder(table, row, '评审人') : '';
}
