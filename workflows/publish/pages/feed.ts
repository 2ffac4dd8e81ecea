import { hash } from 'node:crypto';
import type { Day } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { byText } from '../../base/text/group.ts';
import { groundNamed } from '../../judge/machines/law.ts';
import { published } from '../../judge/results/index.ts';
import { changesStatus, isEnding } from '../../records/dossier/events.ts';
import { type CertificateRecord, type HistoryEvent, isListed } from '../../station/certificates/record.ts';
import { addressOf } from '../../station/certificates/register.ts';
import { escapeMarkup } from './markup.ts';
import type { Site } from './output.ts';

const MOST_ITEMS = 200;

interface Item {
  event: HistoryEvent;
  date: Day;
  /** It counts the earlier items of the same event, which a 恢复 makes possible. */
  repeat: number;
  record: CertificateRecord;
}

/** A list may give no day for an issue or an ending. An ending is then dated by the list, if that has a day. */
function itemsOf(record: CertificateRecord): Item[] {
  const { issuedOn, status, ended, statusAsOf, history } = record;
  const changes = history.filter(({ event }) => changesStatus(event));
  const facts: Pick<Item, 'event' | 'date'>[] = [
    { event: '发证', date: issuedOn },
    ...changes.slice(0, changes.findLastIndex(({ event }) => event === '恢复') + 1),
    ...(ended
      ? [
          {
            event: status === 'revoked' ? ('撤销' as const) : ('注销' as const),
            date: ended.date || (statusAsOf ?? ''),
          },
        ]
      : []),
  ];
  const repeats = (index: number): number =>
    facts.slice(0, index).filter((each) => each.event === facts[index]?.event).length;
  return facts
    .map(({ event, date }, index) => ({ event, date, record, repeat: repeats(index) }))
    .filter(({ date }) => date !== '')
    .reverse();
}

const element = (name: string, text: string): string => `<${name}>${escapeMarkup(text)}</${name}>`;
const link = (rel: string, href: string): string => `<link rel="${rel}" href="${escapeMarkup(href)}"/>`;
const updated = (day: Day): string => element('updated', `${day}T00:00:00+08:00`);
const marked = (title: string, site: Site): string => (site.station.sample ? `[示例数据] ${title}` : title);

/** It outlives a move of the site to another address. */
function id(site: Site, ...parts: string[]): string {
  return element('id', `urn:nongjian:${hash('sha256', JSON.stringify([site.station.name, ...parts])).slice(0, 32)}`);
}

function itemXml({ event, date, record, repeat }: Item, site: Site): string {
  const { number, model, product: name, producer, coveredModels: covered, ended, lists } = record;
  const summary = [
    producer && `生产者：${producer}`,
    covered.length > 0 && `涵盖型号：${covered.join('、')}`,
    ended
      ? `${ended.date} ${render(say(`certificate.${record.status}`), 'zh')}`.trim()
      : `有效期至 ${record.validUntil}`,
    isEnding(event) && !ended && '此后已恢复',
    record.status === 'doubtful' && render(say('certificate.doubtful'), 'zh'),
    ended && render(groundNamed(ended) ?? '', 'zh'),
    isListed(record) && `来自名单：${lists.join('、')}`,
    record.outline.draft && '依据大纲草案',
  ];
  return [
    '<entry>',
    id(site, number, event + (repeat || '')),
    element('title', marked(`${event}：${number} ${model} ${name}`, site)),
    link('alternate', addressOf(published.certificate(number), site.station)),
    updated(date),
    `<category term="${event}"/>`,
    element('summary', summary.filter(Boolean).join('；')),
    '</entry>',
  ].join('');
}

/** Writes the Atom feed, with the newest event first. */
export function feed(records: readonly CertificateRecord[], site: Site): string {
  const byDate = byText<Item>(({ date }) => date);
  const items = records.flatMap(itemsOf).sort((a, b) => byDate(b, a));
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="zh-CN">',
    id(site),
    element('title', marked(`${site.station.name}：发证、撤销与注销`, site)),
    `<author>${element('name', site.station.name)}</author>`,
    link('self', addressOf('feed.xml', site.station)),
    link('alternate', addressOf('', site.station) || './'),
    updated(site.asOf),
    ...items.slice(0, MOST_ITEMS).map((item) => itemXml(item, site)),
    '</feed>\n',
  ].join('\n');
}
