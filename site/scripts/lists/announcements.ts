import { type Day, isDay } from '../../../workflows/base/calendar/day.ts';
import { say } from '../../../workflows/base/messages/index.ts';
import { isEnding } from '../../../workflows/records/dossier/events.ts';
import type { Announcement, Notice } from '../../../workflows/station/lists/announcement.ts';
import {
  announcementOf,
  announcementSheets,
  latestSpan,
  titleOf,
} from '../../../workflows/station/lists/announcement.ts';
import type { PublishedRegister } from '../../../workflows/station/certificates/register.ts';
import type { Label } from '../../labels/label.ts';
import { layout } from '../../labels/layout.ts';
import { announcements as words, listPages } from '../../labels/lists.ts';
import { toLabel } from '../../labels/text.ts';
import { byId, type Content, fill, h } from '../dom.ts';
import { language } from '../language.ts';
import { certificateLink, downloadButton, stackedRow, stackedTable, tell, tellError, WORKBOOK_TYPE } from './parts.ts';
import { fetchRegister, once } from './register.ts';

const load = once(fetchRegister);

function cellsOf(notice: Notice, station: string): Content[] {
  const { record, model, producer, date, event } = notice;
  const aside = (name: Label, texts: string[]): Content => texts.length > 0 && h('small', {}, name, texts.join('、'));
  const unbroken = (content: Content): Content => h('span', { class: 'nowrap' }, content);
  const reissued = event === '换证';
  return [
    [
      unbroken(certificateLink(record.number)),
      aside(words.issuer, record.issuer && record.issuer !== station ? [record.issuer] : []),
    ],
    [
      `${model} ${record.product} `,
      record.outline.draft && h('span', { class: 'tag outlined' }, layout.draft),
      aside(words.covered, record.coveredModels),
      reissued && aside(words.formerly, notice.formerModels),
    ],
    [producer, reissued && aside(words.formerly, notice.formerProducers)],
    unbroken(date),
    unbroken((isEnding(event) ? notice.citation : notice.validUntil) || '—'),
  ];
}

function view(announcement: Announcement, register: PublishedRegister): Content {
  const { from, to, parts, undated } = announcement;
  const workbook = async (): Promise<File> => {
    const { textWorkbook } = await import('../../../workflows/station/lists/files.ts');
    const { lines, digest } = document.getElementById('ledger')?.dataset ?? {};
    const ledger = digest ? { lines: Number(lines), digest } : undefined;
    const bytes = await textWorkbook(announcementSheets(announcement, { ...register, ledger }));
    return new File([bytes], `${words.fileName[language()]} ${from} ${to}.xlsx`, { type: WORKBOOK_TYPE });
  };
  const tables = parts
    .filter(({ notices }) => notices.length)
    .map(({ event, notices }) => {
      const columns = [
        words.number,
        words.product,
        words.producer,
        words.date,
        isEnding(event) ? words.ground : words.validUntil,
      ];
      const rows = h('tbody');
      for (const notice of notices) rows.append(stackedRow(columns, cellsOf(notice, register.station)));
      return [h('h3', {}, toLabel(titleOf(event)), ` (${notices.length})`), stackedTable(columns, rows)];
    });
  return [
    tables.length
      ? [
          h('p', { class: 'no-print' }, downloadButton(listPages.workbook, workbook)),
          tables,
          h('p', { class: 'hint' }, words.results),
        ]
      : h('p', {}, words.none),
    undated > 0 && h('p', { class: 'hint' }, toLabel(say('lists.announce.undated', { count: undated }))),
  ];
}

/** Shows a span's announcement, or with no days the latest one. Gives the span that is shown, if any is. */
export async function showAnnouncement(first: string, last: string): Promise<[Day, Day] | null> {
  const register = await load();
  const [from, to] = first || last ? [first, last || register.asOf] : latestSpan(register);
  if (!isDay(from) || !isDay(to) || from > to || from > register.asOf) {
    tellError(words.badSpan);
    return null;
  }
  const announcement = announcementOf(register, from, to);
  tell(h('h2', {}, toLabel(say('lists.announce.heading', { station: register.station, from, to: announcement.to }))));
  fill(byId('results', HTMLElement), view(announcement, register));
  return [from, announcement.to];
}
