import { type Lang, type Message, say, type Text } from '../../../base/messages/index.ts';
import { render } from '../../../base/messages/render.ts';
import type { CertificateRecord } from '../../certificates/record.ts';
import type { PublishedRegister } from '../../certificates/register.ts';
import type { Answer } from './certified.ts';
import type { Question, Questions } from './questions.ts';

export const OUTCOMES = ['certified', 'not-certified', 'not-found', 'unsure', 'unreadable'] as const;

const MOST_NAMED = 20;
const COLUMNS = ['outcome', 'reason', 'number', 'model', 'producer', 'validUntil', 'link', 'asOf'] as const;

export function lineOf({ sheet, line }: Pick<Question, 'sheet' | 'line'>): string {
  return sheet === undefined ? String(line) : `${sheet}:${line}`;
}

export function reasonOf({ reasons }: Answer, lang: Lang): string {
  return reasons.map((reason) => render(reason, lang)).join(lang === 'zh' ? '' : ' ');
}

/** Says how the table was read, apart from its columns. */
export function readingNotes({ isBare, columns, passedOver, otherSheets }: Questions): Message[] {
  const lines = passedOver.map(lineOf);
  return [
    ...(isBare ? [say('lists.columns.bare')] : []),
    ...(!isBare && !columns.some(({ role }) => role === 'boughtOn') ? [say('lists.columns.noDay')] : []),
    ...(lines.length > 0
      ? [
          say('lists.columns.passedOver', {
            lines: lines.length > MOST_NAMED ? [...lines.slice(0, MOST_NAMED), '…'] : lines,
          }),
        ]
      : []),
    ...(otherSheets.length > 0 ? [say('lists.columns.otherSheets', { sheets: otherSheets })] : []),
  ];
}

/** The table that was given, whole and in its order, with the answer after each row. The header comes first. */
export function resultRows(
  { header, questions }: Questions,
  answers: readonly Answer[],
  { asOf, sample }: Pick<PublishedRegister, 'asOf' | 'sample'>,
  linkTo: (record: CertificateRecord) => string,
  lang: Lang,
): string[][] {
  const t = (text: Text): string => render(text, lang);
  const width = questions.reduce((most, { cells }) => Math.max(most, cells.length), header.length);
  const padded = (cells: string[]): string[] => Array.from({ length: width }, (_, at) => cells[at] ?? '');
  const mark = sample ? [t(say('lists.sampleMark'))] : [];
  const rows = answers.map((answer, index) => {
    const { record, outcome } = answer;
    const question = questions[index] as Question;
    const found = record
      ? [record.number, record.model, record.producer, record.validUntil, linkTo(record)]
      : ['', '', '', '', ''];
    return [
      lineOf(question),
      ...padded(question.cells),
      t(say(`lists.outcome.${outcome}`)),
      reasonOf(answer, lang),
      ...found,
      asOf,
      ...mark,
    ];
  });
  const own = COLUMNS.map((column) => t(say(`lists.column.${column}`)));
  return [
    [t(say('lists.column.line')), ...padded(header), ...own, ...mark.map(() => t(say('lists.column.note')))],
    ...rows,
  ];
}
