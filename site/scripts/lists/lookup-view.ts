import type { Question, Questions } from '../../../workflows/station/lists/batch/questions.ts';
import { lineOf, OUTCOMES, reasonOf, resultRows } from '../../../workflows/station/lists/batch/results.ts';
import type { Answer, Outcome } from '../../../workflows/station/lists/batch/certified.ts';
import type { PublishedRegister } from '../../../workflows/station/certificates/register.ts';
import { say } from '../../../workflows/base/messages/index.ts';
import { label } from '../../labels/label.ts';
import { listPages, lookup } from '../../labels/lists.ts';
import { toLabel } from '../../labels/text.ts';
import { fill, h, type Content } from '../dom.ts';
import { language } from '../language.ts';
import { certificateLink, downloadButton, stackedRow, stackedTable, WORKBOOK_TYPE } from './parts.ts';

const ROWS_AT_A_TIME = 100;
const COLUMNS = [
  toLabel(say('lists.column.line')),
  lookup.given,
  toLabel(say('lists.column.outcome')),
  lookup.certificate,
];
const TAGS: Record<Outcome, string> = {
  certified: 'pass',
  'not-certified': 'fail',
  'not-found': '',
  unsure: 'warning',
  unreadable: 'warning',
};

function rowOf(question: Question, answer: Answer): HTMLTableRowElement {
  const { outcome, record } = answer;
  const { number, model, name, producer, day, codes, words, cells, fault } = question;
  const given =
    fault || codes.length + words.length || !(number || model) ? cells : [number, model, name, producer, day];
  return stackedRow(COLUMNS, [
    lineOf(question),
    given.filter(Boolean).map((cell) => h('span', { class: 'given' }, cell, ' ')),
    [
      h('span', { class: `tag ${TAGS[outcome]}` }, toLabel(say(`lists.outcome.${outcome}`))),
      h('div', {}, label(reasonOf(answer, 'zh'), reasonOf(answer, 'en'))),
    ],
    record
      ? [
          h('span', { class: 'nowrap' }, certificateLink(record.number)),
          h('small', {}, `${record.model} ${record.producer}`),
        ]
      : '—',
  ]);
}

function downloads(table: Questions, answers: Answer[], register: PublishedRegister): Content {
  const rows = (): string[][] =>
    resultRows(table, answers, register, ({ number }) => certificateLink(number).href, language());
  const name = (): string => lookup.fileName[language()];
  const workbook = async (): Promise<File> => {
    const { textWorkbook } = await import('../../../workflows/station/lists/files.ts');
    const bytes = await textWorkbook([{ name: name(), titles: [], rows: rows() }]);
    return new File([bytes], `${name()}.xlsx`, { type: WORKBOOK_TYPE });
  };
  const csv = async (): Promise<File> => {
    const { textCsv } = await import('../../../workflows/station/lists/files.ts');
    return new File([textCsv(rows())], `${name()}.csv`, { type: 'text/csv' });
  };
  return h(
    'p',
    { class: 'list-buttons no-print' },
    downloadButton(listPages.workbook, workbook),
    downloadButton(listPages.csv, csv),
  );
}

/** Shows the counts, which also choose the rows to show; the downloads, which always hold every row; and the rows. */
export function resultsView(table: Questions, answers: Answer[], register: PublishedRegister): Content {
  const all = answers.map((answer, index) => ({ answer, question: table.questions[index] as Question }));
  const [body, more] = [h('tbody'), h('button', { type: 'button', class: 'secondary' })];
  let waiting = all;
  const showMore = (): void => {
    body.append(...waiting.slice(0, ROWS_AT_A_TIME).map(({ question, answer }) => rowOf(question, answer)));
    waiting = waiting.slice(ROWS_AT_A_TIME);
    fill(more, lookup.more(waiting.length));
    more.style.display = waiting.length ? '' : 'none';
  };
  more.addEventListener('click', showMore);

  const groups = OUTCOMES.map((outcome) => ({
    text: toLabel(say(`lists.outcome.${outcome}`)),
    rows: all.filter(({ answer }) => answer.outcome === outcome),
  }));
  const filters = [{ text: lookup.all, rows: all }, ...groups.filter(({ rows }) => rows.length)].map(
    ({ text, rows }) => {
      const button = h('button', { type: 'button' }, text, `\u00a0${rows.length}`);
      button.addEventListener('click', () => {
        for (const each of filters) {
          each.setAttribute('aria-pressed', String(each === button));
          each.className = each === button ? '' : 'secondary';
        }
        waiting = rows;
        fill(body);
        showMore();
      });
      return button;
    },
  );
  filters[0]?.click();
  return [
    downloads(table, answers, register),
    h('p', { class: 'list-buttons' }, filters),
    stackedTable(COLUMNS, body),
    h('p', {}, more),
  ];
}
