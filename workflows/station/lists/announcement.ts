import type { Day } from '../../base/calendar/day.ts';
import { type Message, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { byText } from '../../base/text/group.ts';
import { citationOf } from '../../judge/machines/law.ts';
import { isEnding } from '../../records/dossier/events.ts';
import type { CertificateFact, CertificateRecord, HistoryEvent } from '../certificates/record.ts';
import { HISTORY_EVENTS, knownTo } from '../certificates/record.ts';
import type { PublishedRegister } from '../certificates/register.ts';
import type { TextSheet } from './files.ts';
import { type Field, headingOf } from './headings.ts';

/** One line of an announcement: an event, with the certificate as it stood after it. */
export interface Notice extends CertificateFact {
  record: CertificateRecord;
  /** The names that it had had by then. */
  formerProducers: string[];
  formerModels: string[];
  /** The article and item that an ending cites, such as 第25条第4项. */
  citation: string;
}

export interface Announcement {
  from: Day;
  /** No later than the register's own day. */
  to: Day;
  /** Every kind of event, with or without notices, in the order of a certificate's life. */
  parts: { event: HistoryEvent; notices: Notice[] }[];
  /** How many certificates have a grant or an ending whose day no list gives, so that it can be in no announcement. */
  undated: number;
}

function noticesOf(record: CertificateRecord): Notice[] {
  const { history: events, ended } = record;
  return events.map((event, index) => {
    const earlier = (field: 'producer' | 'model'): string[] =>
      [...new Set(events.slice(0, index).map((each) => each[field]))].filter((name) => name !== event[field]);
    const citation = isEnding(event.event) && event.date === ended?.date ? citationOf(ended) : '';
    return { ...event, record, formerProducers: earlier('producer'), formerModels: earlier('model'), citation };
  });
}

/** What articles 19, 25 and 26 have a station publish, for a span of days with both ends included. */
export function announcementOf({ certificates, asOf }: PublishedRegister, from: Day, until: Day): Announcement {
  const to = until < asOf ? until : asOf;
  const order = ({ date, record }: Notice): string => `${date} ${record.number}`;
  const notices = certificates
    .flatMap(noticesOf)
    .filter(({ date }) => from <= date && date <= to)
    .sort(byText(order));
  return {
    from,
    to,
    parts: HISTORY_EVENTS.map((event) => ({ event, notices: notices.filter((notice) => notice.event === event) }))
      // A 恢复 is so rare that its part is there only when it has something to announce.
      .filter(({ event, notices }) => event !== '恢复' || notices.length > 0),
    undated: certificates.filter(({ issuedOn, ended }) => !issuedOn || ended?.date === '').length,
  };
}

/** The span runs from the start of the month of the latest event to the register's own day. */
export function latestSpan({ certificates, asOf }: PublishedRegister): [from: Day, to: Day] {
  const latest = certificates
    .flatMap(({ history }) => history)
    .reduce((day, { date }) => (date > day ? date : day), '');
  return [`${(latest || asOf).slice(0, 7)}-01`, asOf];
}

/** Gives a notice in brief: its day, number, model and producer, and then its ground or its last day. */
export function noticeCells({ date, event, record, model, producer, validUntil, citation }: Notice): string[] {
  return [date, record.number, model, producer, isEnding(event) ? citation : validUntil];
}

export function titleOf(event: HistoryEvent): Message {
  return say(`lists.announce.${event}`);
}

/** The sheets are Chinese, and headed as lists are, so that they read back as one. An empty span still has a sheet. */
export function announcementSheets({ from, to, parts }: Announcement, register: PublishedRegister): TextSheet[] {
  const { station, sample, ledger } = register;
  const columns: Partial<Record<Field, (notice: Notice) => string | null | undefined>> = {
    number: ({ record }) => record.number,
    name: ({ record }) => record.product,
    model: ({ model }) => model,
    covered: ({ record }) => record.coveredModels.join('、'),
    formerModels: ({ formerModels }) => formerModels.join('、'),
    brand: ({ record }) => record.brand,
    category: ({ record }) => record.category,
    producer: ({ producer }) => producer,
    formerProducers: ({ formerProducers }) => formerProducers.join('、'),
    factory: ({ record }) => record.factory,
    kind: ({ record }) => record.kind,
    issuedOn: ({ record }) => record.issuedOn,
    validUntil: ({ validUntil }) => validUntil,
    status: ({ event }) => event,
    date: ({ date }) => date,
    reason: ({ citation }) => citation,
    issuer: ({ record }) => record.issuer ?? station,
    draft: ({ record }) => (record.outline.draft ? '是' : ''),
    statusAsOf: ({ record, date }) => [knownTo(record, register) || date, to].sort()[0],
    url: ({ record }) => (/^https?:/.test(record.url) ? record.url : ''),
    sample: () => (sample ? '是' : ''),
  };
  const filled = parts.filter(({ notices }) => notices.length);
  return (filled.length ? filled : parts.slice(0, 1)).map(({ event, notices }) => {
    const cells = Object.entries(columns).map(([field, cellOf]) => [
      headingOf(field as Field),
      ...notices.map((notice) => cellOf(notice) ?? ''),
    ]);
    const kept = cells.filter((column, index) => index < 3 || column.slice(1).some(Boolean));
    const titles = [
      say('lists.announce.heading', { station, from, to }),
      titleOf(event),
      ...(sample ? [say('lists.sampleMark')] : []),
      ...(ledger ? [say('lists.announce.ledger', { ...ledger })] : []),
    ];
    return {
      name: event,
      titles: titles.map((title) => render(title, 'zh')),
      rows: Array.from({ length: notices.length + 1 }, (_, row) => [
        row ? String(row) : '序号',
        ...kept.map((column) => column[row] ?? ''),
      ]),
    };
  });
}
