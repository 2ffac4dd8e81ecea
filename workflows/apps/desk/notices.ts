// What a station has made public: its announcements and its ledger.

import { type Day, today } from '../../base/calendar/day.ts';
import { isError, say } from '../../base/messages/index.ts';
import type { PublishedRegister } from '../../station/certificates/register.ts';
import { everyProblem } from '../../station/checked.ts';
import { ledgerProblems, readLedger } from '../../station/issued/ledger/file.ts';
import { citableHead, headOf, ledgerOn } from '../../station/issued/ledger/lines.ts';
import {
  type Announcement,
  announcementOf,
  announcementSheets,
  noticeCells,
  titleOf,
} from '../../station/lists/announcement.ts';
import type { Places } from './places.ts';
import { stationAt } from './register.ts';
import { Rejection } from './rejection.ts';
import type { AnnouncementView, LedgerView } from './views.ts';
import { problemView, words } from './wording.ts';

const LINES_A_PAGE = 50;

interface Span {
  from: Day;
  to: Day;
}

async function announce(places: Places, { from, to }: Span): Promise<[Announcement, PublishedRegister]> {
  const station = await stationAt(places);
  const status = await station.check();
  if (everyProblem(status).some(isError)) throw new Rejection(422, say('lists.dataErrors'));
  const ledger = citableHead(ledgerOn(readLedger(places.data), today()));
  const register = { ...station.registerOf(status), ...(ledger && { ledger }) };
  const announcement = announcementOf(register, from, to);
  if (from > announcement.to) throw new Rejection(422, say('desk.badSpan'));
  return [announcement, register];
}

export async function announcementView(places: Places, span: Span): Promise<AnnouncementView> {
  const [{ to, parts, undated }] = await announce(places, span);
  return {
    to,
    parts: parts.map(({ event, notices }) => ({ title: words(titleOf(event)), rows: notices.map(noticeCells) })),
    notes: undated > 0 ? [words(say('lists.announce.undated', { count: undated }))] : [],
  };
}

export async function announcementWorkbook(places: Places, span: Span): Promise<Uint8Array> {
  const { textWorkbook } = await import('../../station/lists/files.ts');
  return textWorkbook(announcementSheets(...(await announce(places, span))));
}

export async function ledgerView(places: Places, skip: number): Promise<LedgerView> {
  const station = await stationAt(places);
  const behind = (await station.statuses(await station.folders())).filter(({ awaitsLedger }) => awaitsLedger);
  const ledger = readLedger(places.data);
  const rows = ledger.facts
    .map(({ day, event, number, appraisal }, at) => [
      `${at + 1}`,
      day,
      event ?? words(say('desk.withdrawn')),
      number,
      appraisal,
    ])
    .reverse();
  return {
    rows: rows.slice(skip, skip + LINES_A_PAGE),
    more: rows.length > skip + LINES_A_PAGE,
    head: rows.length > 0 ? words(say('lists.announce.ledger', { ...headOf(ledger) })) : null,
    problems: ledgerProblems(places.data, behind.length).map(problemView),
  };
}
