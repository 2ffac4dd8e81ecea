import { hash } from 'node:crypto';
import { published } from '../../judge/results/paths.ts';
import type { Day } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/message.ts';
import { render } from '../../base/messages/render.ts';
import type { Site } from './output.ts';
import { escapeMarkup } from './markup.ts';
import { byText, type PublicEntry } from './entry.ts';
import { addressOf } from './exports.ts';

const MOST_ITEMS = 200;

interface Item {
  event: '发证' | '撤销' | '注销';
  date: Day;
  entry: PublicEntry;
}

/** A list may give no day for an issue or an ending. An ending is then dated by the list, if that has a day. */
function itemsOf(entry: PublicEntry): Item[] {
  const { issuedOn, status, ended, listed } = entry;
  const items: Item[] = [{ event: '发证', date: issuedOn, entry }];
  const endedOn = ended?.date || (listed?.statusAsOf ?? '');
  if (ended) items.unshift({ event: status === 'revoked' ? '撤销' : '注销', date: endedOn, entry });
  return items.filter(({ date }) => date !== '');
}

const element = (name: string, text: string): string => `<${name}>${escapeMarkup(text)}</${name}>`;
const link = (rel: string, href: string): string => `<link rel="${rel}" href="${escapeMarkup(href)}"/>`;
const updated = (day: Day): string => element('updated', `${day}T00:00:00+08:00`);
const marked = (title: string, site: Site): string => (site.station.sample ? `[示例数据] ${title}` : title);

/** It outlives a move of the site to another address. */
function id(site: Site, ...parts: string[]): string {
  return element('id', `urn:nongjian:${hash('sha256', JSON.stringify([site.station.name, ...parts])).slice(0, 32)}`);
}

function itemXml({ event, date, entry }: Item, site: Site): string {
  const { number, model, name, producer, covered, ended, listed } = entry;
  const summary = [
    producer && `生产者：${producer}`,
    covered.length > 0 && `涵盖型号：${covered.join('、')}`,
    ended ? `${ended.date} ${render(say(`certificate.${entry.status}`), 'zh')}`.trim() : `有效期至 ${entry.validUntil}`,
    ended && (ended.words || render(ended.ground ?? '', 'zh')),
    listed && `来自名单：${listed.lists.join('、')}`,
    entry.draft && '依据大纲草案',
  ];
  return [
    '<entry>',
    id(site, number, event),
    element('title', marked(`${event}：${number} ${model} ${name}`, site)),
    link('alternate', addressOf(published.certificate(number), site)),
    updated(date),
    `<category term="${event}"/>`,
    element('summary', summary.filter(Boolean).join('；')),
    '</entry>',
  ].join('');
}

/** Writes the Atom feed, with the newest event first. */
export function feed(entries: readonly PublicEntry[], site: Site): string {
  const byDate = byText<Item>(({ date }) => date);
  const items = entries.flatMap(itemsOf).sort((a, b) => byDate(b, a));
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="zh-CN">',
    id(site),
    element('title', marked(`${site.station.name}：发证、撤销与注销`, site)),
    `<author>${element('name', site.station.name)}</author>`,
    link('self', addressOf('feed.xml', site)),
    link('alternate', addressOf('', site) || './'),
    updated(site.asOf),
    ...items.slice(0, MOST_ITEMS).map((item) => itemXml(item, site)),
    '</feed>\n',
  ].join('\n');
}
