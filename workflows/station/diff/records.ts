import { say, type Text } from '../../base/messages/index.ts';
import { NO_UNIT } from '../../base/quantities/index.ts';
import type { Dossier, DossierTable, Meaning, RowMeaning } from '../../records/dossier/index.ts';
import { comparedForm, DOSSIER_TABLES, mayNamePeople, meaningsOf, showValue } from '../../records/dossier/index.ts';
import { columnsWhere, type TableName, TABLES } from '../../records/tables/index.ts';
import type { Fact } from './facts.ts';

function shown(value: Meaning | undefined, unit = NO_UNIT): string {
  if (typeof value === 'boolean') return value ? '是' : '否';
  if (value === null || typeof value !== 'object') return String(value ?? '');
  return value.kind === 'spelled' ? value.text : showValue(value, unit);
}

function fact(table: TableName, subject: Fact['subject'], compared: (Meaning | undefined)[], text: Text): Fact {
  const meaning = JSON.stringify(compared.map(comparedForm));
  return {
    topic: table,
    subject: [TABLES[table].chinese, ...subject],
    meaning,
    shown: text || say('history.diff.blank'),
  };
}

/** A row's finding is one fact, or its several columns together are. Whatever else it has filled in is a fact beside it. */
function rowFacts(table: DossierTable, { cell, values, unit, readings }: RowMeaning): Fact[] {
  const { columns, about, value } = TABLES[table];
  const subject = about.map((column) => shown(values[column]));
  const others = Object.keys(columns).filter((column) => column !== value && !about.includes(column));
  const together = value ? [] : others.filter((column) => column !== '作废');
  const isFilled = (column: string): boolean => shown(values[column]) !== '';
  const findings = readings ?? (value ? [{ value: values[value], cell }] : []);
  const words = together.filter(isFilled).map((column) => `${column} ${shown(values[column], unit)}`);
  const compared = [...findings.map((each) => each.value), ...together.map((column) => values[column])];
  const place = { ...cell, column: undefined };
  return [
    ...findings.map((each) => ({ ...fact(table, subject, [each.value], shown(each.value, unit)), place: each.cell })),
    ...(value ? [] : [{ ...fact(table, subject, compared, words.join('，')), place }]),
    ...others
      .filter((column) => !together.includes(column) && isFilled(column))
      .map((column) => {
        const text = shown(values[column], unit);
        // Rows may share a subject, so a mark that moves from one of them to another is known by the row that it is on.
        return { ...fact(table, [...subject, column], [text, ...(column === '作废' ? compared : [])], text), place };
      }),
  ];
}

function tally(table: TableName, subject: Fact['subject'], answers: string[]): Fact[] {
  const counts = Map.groupBy(answers.filter(Boolean).sort(), String);
  const words = [...counts].map(([answer, { length }]) => `${answer} × ${length}`).join('，');
  return words ? [fact(table, subject, [words], words)] : [];
}

function withheld(table: TableName, subject: Fact['subject'], texts: string[]): Fact[] {
  const filled = texts.filter(Boolean).sort();
  return filled.length > 0 ? [fact(table, subject, filled, say('history.diff.withheld'))] : [];
}

/** In a table of people the public columns are counted, and nobody is named or pointed to by a line. */
function peopleFacts(table: DossierTable, rows: readonly RowMeaning[]): Fact[] {
  const { about } = TABLES[table];
  const counted = columnsWhere(table, (rule) => rule.public).filter((column) => !about.includes(column));
  const hidden = columnsWhere(table, (rule) => !rule.public).filter((column) => column !== '作废');
  const groups = Map.groupBy(rows, ({ values }) => about.map((column) => shown(values[column])).join(' '));
  return [...groups].flatMap(([group, all]) => {
    const valid = all.filter(({ values }) => !shown(values.作废));
    const answers = Map.groupBy(
      valid.flatMap((row) => row.answers ?? []),
      ([question]) => question,
    );
    const people = all.map(({ values }) => hidden.map((column) => shown(values[column])).join('\0'));
    return [
      ...withheld(table, [hidden.join('、'), group], people).map((each) => ({ ...each, routine: true })),
      ...counted.flatMap((column) =>
        tally(
          table,
          [column, group],
          valid.map(({ values }) => shown(values[column])),
        ),
      ),
      ...[...answers].flatMap(([question, given]) =>
        tally(
          table,
          [question],
          given.map(([, answer]) => answer ?? ''),
        ),
      ),
      ...withheld(
        table,
        ['作废', group],
        all.map(({ values }) => shown(values.作废)),
      ),
    ];
  });
}

/** What a dossier's tables say, whatever their encoding, layout and units. */
export function recordFacts(dossier: Dossier): Fact[] {
  const facts = DOSSIER_TABLES.flatMap((table) => {
    const rows = meaningsOf(dossier, table);
    if (!mayNamePeople(table)) return rows.flatMap((row) => rowFacts(table, row));
    // Answers that have changed places leave every count as it was, so the rows as a whole are a fact too.
    return [
      ...peopleFacts(table, rows),
      ...withheld(
        table,
        [],
        rows.map(({ values, answers }) => JSON.stringify([values, answers?.toSorted()])),
      ),
    ];
  });
  return dossier.faults?.length === 0 ? [...facts, fact('faults', [], ['无故障'], '无故障')] : facts;
}
