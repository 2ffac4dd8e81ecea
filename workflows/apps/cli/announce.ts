import { dirname } from 'node:path';
import type { Command } from 'commander';
import { isDay } from '../../base/calendar/day.ts';
import { type Lang, Refusal, say, type Text } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { printable } from '../../base/text/printable.ts';
import type { PublishedRegister } from '../../station/certificates/register.ts';
import { readLedger } from '../../station/issued/ledger/file.ts';
import { citableHead, ledgerOn } from '../../station/issued/ledger/lines.ts';
import {
  type Announcement,
  announcementOf,
  announcementSheets,
  noticeCells,
  titleOf,
} from '../../station/lists/announcement.ts';
import { textWorkbook } from '../../station/lists/files.ts';
import { folderCopy } from '../../station/published/copy.ts';
import { ledgerOf } from '../../station/published/shown.ts';
import { aligned } from './columns.ts';
import { asOfOption, dataOption, outlinesOption, type Translate } from './options.ts';
import { checkOut, publicRegister, type RegisterOptions, writeOut } from './register-source.ts';

interface Options extends RegisterOptions {
  from?: string;
  to?: string;
}

function asText(
  { from, to, parts, undated }: Announcement,
  { station, sample, ledger }: PublishedRegister,
  lang: Lang,
): string {
  const t = (text: Text): string => printable(render(text, lang));
  const sections = parts.map(({ event, notices }) => {
    const rows = notices.map((notice) => noticeCells(notice).map(printable));
    return [`${t(titleOf(event))} (${notices.length})`, ...aligned(rows, '  ')].join('\n');
  });
  return [
    t(say('lists.announce.heading', { station, from, to })),
    ...(sample ? [t(say('lists.sampleMark'))] : []),
    ...sections,
    ...(undated ? [t(say('lists.announce.undated', { count: undated }))] : []),
    ...(ledger ? [t(say('lists.announce.ledger', { ...ledger }))] : []),
  ].join('\n\n');
}

/** A `register.json` has its ledger beside it, if it lies in a copy of its site. */
async function ledgerHead({ register, data, asOf }: Options): Promise<PublishedRegister['ledger']> {
  const beside = register === undefined ? undefined : await ledgerOf(folderCopy(dirname(register)));
  const ledger = beside === undefined ? ledgerOn(readLedger(data), asOf) : beside;
  return ledger ? citableHead(ledger) : undefined;
}

async function run(options: Options, lang: Lang): Promise<void> {
  const { from, to = options.asOf, out } = options;
  if (from === undefined) throw new Refusal(say('lists.announce.span'));
  for (const text of [from, to]) if (!isDay(text)) throw new Refusal(say('cli.badDate', { text }));
  checkOut(options, ['.xlsx']);
  const register = { ...(await publicRegister(options, lang)), ledger: await ledgerHead(options) };
  if (register.lacksHistory) throw new Refusal(say('lists.announce.old'));
  const announcement = announcementOf(register, from, to);
  if (from > announcement.to) throw new Refusal(say('lists.announce.span'));
  console.log(asText(announcement, register, lang));
  if (out) writeOut(out, await textWorkbook(announcementSheets(announcement, register)), lang);
}

export function define(command: Command, lang: Lang, t: Translate): void {
  command
    .description(t(say('lists.announce')))
    .option('--from <date>', t(say('lists.announce.from')))
    .option('--to <date>', t(say('lists.announce.to')))
    .addOption(dataOption(lang))
    .option('--register <file>', t(say('lists.lookup.register')))
    .option('--out <file>', t(say('lists.announce.out')))
    .option('--force', t(say('lists.force')))
    .addOption(asOfOption(lang))
    .addOption(outlinesOption(lang))
    .addHelpText('after', `\n${t(say('lists.announce.help'))}`)
    .action((options: Options) => run(options, lang));
}
