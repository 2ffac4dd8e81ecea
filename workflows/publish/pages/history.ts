import { shift } from '../../base/calendar/day.ts';
import { byText, type Certified } from './entry.ts';
import type { HistoryEvent } from './pages.ts';

/** Lists the events from the report onwards, oldest first. */
export function historyOf({ report, certificate, changes }: Certified): HistoryEvent[] {
  const { issuedOn, validUntil, status, ended } = certificate;
  const events: HistoryEvent[] = [];
  if (report) events.push({ date: report.issuedOn, event: '出具报告', number: report.number });
  for (const { date, revision } of report?.revisions ?? []) events.push({ date, event: '更正报告', revision });
  if (report?.publishedOn) events.push({ date: report.publishedOn, event: '公布' });
  [...certificate.formerHolders, certificate.holder].forEach((to, index, holders) => {
    const from = holders[index - 1];
    events.push(from ? { date: to.since, event: '换证', from, to } : { date: issuedOn, event: '发证', holder: to });
  });
  for (const change of changes) {
    events.push({ date: change.date, event: '产品变更', change });
    if (change.confirmedOn) events.push({ date: change.confirmedOn, event: '变更确认', change });
  }
  for (const registration of certificate.registrations) events.push({ ...registration, event: '注册' });
  if (status === 'expired' || (ended && ended.date > validUntil)) {
    events.push({ date: shift(validUntil, { days: 1 }), event: '到期' });
  }
  if (ended) events.push({ date: ended.date, event: status === 'revoked' ? '撤销' : '注销', ended });
  return events.sort(byText(({ date }) => date));
}
