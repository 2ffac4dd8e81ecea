import { setImmediate } from 'node:timers/promises';
import { type Day, today } from '../../base/calendar/day.ts';
import { errorsIn, type Message, say } from '../../base/messages/index.ts';
import { citationOf, ENDINGS } from '../../judge/machines/law.ts';
import type { Appraisal } from '../../judge/results/index.ts';
import {
  type Dossier,
  EVENT_NAMES,
  type EventName,
  EVENTS,
  isEnding,
  isOfReview,
  postsLogging,
  ruleOf,
} from '../../records/dossier/index.ts';
import type { SourceFile } from '../../records/tables/index.ts';
import type { JudgedDossier } from '../../station/issued/judge.ts';
import { statusOf } from '../../station/status.ts';
import { stateBadge, verdictBadge } from './describe.ts';
import type { OpenDossier } from './dossier.ts';
import { withOthers } from './register.ts';
import { Rejection, Unconfirmed } from './rejection.ts';
import { columnFor, confirmIssuings, fileOf, openSheet, setCell, type Sheet } from './sheets.ts';
import type { Badge, EventOffer, Saved } from './views.ts';
import { outcomeBadge, words } from './wording.ts';
import { refuseOtherVersion } from './write.ts';
import { bindingOf } from '../../judge/machines/review.ts';
import { numberProposer } from '../../station/numbers.ts';
import { nextEvent } from '../../judge/appraisal/tasks.ts';
import { type Caller, hasRole, requireRole, roleNames } from './caller.ts';

interface NewEvent {
  event: EventName;
  date: Day;
  by: string;
  note: string;
}

/** The log with one more event. It goes below the last one, into a blank form's own row for it if there is one. */
function logWith(sheet: Sheet, { event, date, by, note }: NewEvent): SourceFile & { line: number } {
  const rows = sheet.csv.copy();
  const values = Object.entries({ 日期: date, 事件: event, 经办人: by, ...(note && { 内容: note }) });
  const [dateAt, eventAt] = [columnFor(sheet.csv, rows, '日期'), columnFor(sheet.csv, rows, '事件')];
  const last = Math.max(
    sheet.csv.header.index,
    rows.findLastIndex(({ cells }) => cells[dateAt] && cells[eventAt]),
  );
  const reminder = rows.findIndex(
    ({ cells }, index) =>
      index > last && cells.filter(Boolean).length === 1 && EVENTS.find(cells[eventAt] ?? '') === event,
  );
  const [row = { from: null, cells: sheet.csv.header.keys.map(() => '') }] =
    reminder < 0 ? [] : rows.splice(reminder, 1);
  for (const [key, value] of values) setCell(row.cells, columnFor(sheet.csv, rows, key), value);
  rows.splice(last + 1, 0, row);
  const file = fileOf(sheet, rows);
  return { ...file, line: file.lines[last + 1] ?? 0 };
}

interface Trial {
  file: ReturnType<typeof logWith>;
  after: JudgedDossier;
  step: Appraisal['timeline'][number] | undefined;
  /** Why the machines did not take the event. */
  refusal: Message | null;
}

/** Has the library judge the dossier with the event in its log. The desk has no rules of its own about events. */
async function tryEvent(open: OpenDossier, sheet: Sheet, entry: NewEvent): Promise<Trial> {
  const file = logWith(sheet, entry);
  const after = await open.judge(open.sourceWith([file]));
  const { timeline, problems } = after.appraisal;
  const isOwn = (place: { file: string; line: number }): boolean =>
    place.file === file.name && place.line === file.line;
  const step = timeline.find(({ cell }) => isOwn(cell));
  const errors = errorsIn(problems);
  const refusal = errors.find(isOwn)?.message ?? (step ? null : say('desk.mendFirst'));
  return { file, after, step, refusal };
}

/** What an event's note has to give. The first choice, or else `sample`, stands in for it when the event is tried. */
function noteFor(event: EventName, { changes, product }: Appraisal): (EventOffer['note'] & { sample: string }) | null {
  const asking = (label: Message, choices: [string, string][] = [], sample = '1'): ReturnType<typeof noteFor> => ({
    label: words(label),
    choices: choices.map(([value, text]) => ({ value, text })),
    sample: choices[0]?.[0] ?? sample,
  });
  const { note, machine } = ruleOf(event);
  if (note === 'number') return asking(say(machine === 'report' ? 'desk.note.report' : 'desk.note.certificate'));
  if (note === 'reason') return asking(say('desk.note.reason', { event }));
  if (note === 'holder') return asking(say('desk.note.holder'), [], `生产者=${product.producer}`);
  if (note === 'item') {
    const waiting = changes.filter(({ outcome, confirmedOn }) => outcome === 'confirm' && !confirmedOn);
    return asking(
      say('desk.note.item'),
      waiting.map(({ item }) => [item, item]),
    );
  }
  if (!isEnding(event)) return null;
  const { article, grounds } = ENDINGS[event];
  return asking(
    say('desk.note.ground'),
    grounds.map((ground, index) => {
      const citation = citationOf({ article, item: index + 1 });
      return [citation, `${citation} ${words(say(`ground.${ground}`))}`];
    }),
  );
}

/** Gives what a stage, the verdict or a corrected report would come to. */
function outcomeOf(event: EventName, { step, after: { appraisal } }: Trial): Badge | null {
  if (step?.outcome) return outcomeBadge(step.outcome);
  if (event === '更正报告') return appraisal.verdict && verdictBadge(appraisal.verdict);
  return event === '综合判定' ? stateBadge(appraisal) : null;
}

/** `appraisal` is the dossier with the event in its log. */
function questionFor(event: EventName, { certificate, verdict }: Appraisal): string | null {
  const number = certificate?.number ?? '';
  if (event === '恢复') return words(say('desk.ask.restore', { number }));
  if (event === '更正报告' && verdict === 'fail' && certificate && !certificate.ended)
    return words(say('desk.ask.failingCorrection', { number }));
  if (isEnding(event)) return words(say('desk.ask.ending', { event, number }));
  return ruleOf(event).closesStages ? words(say('desk.ask.final', { event })) : null;
}

function refuseFuture(date: Day): void {
  if (date > today()) throw new Rejection(422, say('desk.futureDate', { date }));
}

/** Where people type their names, who may sign is asked when they do. So the event is tried by each person who has its post. */
function signersOf(event: EventName, { registers }: Dossier, { name }: Caller): Iterable<string> {
  if (name !== null) return [name];
  const people = registers.staff.filter(({ post }) => ruleOf(event).posts?.some((each) => each === post));
  return people.length > 0 ? new Set(people.map((each) => each.name)) : ['-'];
}

/** The events that the dossier's machines would take from the caller on that day. */
export async function offerEvents(
  open: OpenDossier,
  date: Day,
): Promise<{ offers: EventOffer[]; why: string | null; version: string }> {
  refuseFuture(date);
  const { dossier, appraisal } = await open.judge();
  const sheet = await openSheet(open, dossier, 'log');
  const offers: EventOffer[] = [];
  let [why, hindrance]: (string | null)[] = [null, null];
  const { caller } = open;
  const awaited = nextEvent(appraisal);
  const next = awaited && isOfReview(awaited) ? awaited : null;
  if (awaited && !hasRole(caller, postsLogging(awaited)))
    hindrance = words(say('shared.othersTurn', { event: awaited, roles: roleNames(postsLogging(awaited)) }));
  for (const event of EVENT_NAMES.filter((each) => hasRole(caller, postsLogging(each)))) {
    await setImmediate();
    const note = noteFor(event, appraisal);
    let trial: Trial | undefined;
    for (const by of appraisal.verdict ? signersOf(event, dossier, caller) : ['-'])
      if (!trial || trial.refusal) trial = await tryEvent(open, sheet, { event, date, by, note: note?.sample ?? '' });
    if (!trial) continue;
    const { after, refusal } = trial;
    if (refusal) {
      if (event === next) hindrance = words(refusal);
      const isGeneral = ['refused.backwards', 'desk.mendFirst'].includes(refusal.key);
      if (isGeneral || (event === '申请' && dossier.log.length === 0)) why ??= words(refusal);
      continue;
    }
    const question = questionFor(event, after.appraisal);
    const { unusual, posts, issues, note: noted } = ruleOf(event);
    // A station that asks for no review is offered none.
    if (posts && dossier.registers.reviewFrom === null) continue;
    const usual = !unusual || event === next || (event === '退回' && next !== null);
    const numbers =
      noted === 'number' && dossier.outline
        ? (await numberProposer(open.station))(dossier.outline.info.kind, date.slice(0, 4))
        : {};
    const proposed = issues === 'report' ? numbers.report : numbers.certificate;
    const offer = { event, outcome: outcomeOf(event, trial), usual, note, question, isReview: isOfReview(event) };
    offers.push({ ...offer, ...(proposed && { proposed }) });
  }
  return { offers, why: hindrance ?? (offers.length > 0 ? null : why) ?? null, version: open.version };
}

export async function logEvent(
  open: OpenDossier,
  entry: NewEvent & { version: string; confirmed: boolean; oddNumber: boolean; saver: string },
): Promise<Saved> {
  const { folder, caller } = open;
  requireRole(caller, postsLogging(entry.event));
  refuseOtherVersion(entry.version, open.version);
  refuseFuture(entry.date);
  const { dossier } = await open.judge();
  const isOwn = caller.name !== null && isOfReview(entry.event);
  if (isOwn && entry.date !== today()) throw new Rejection(422, say('shared.signsToday', { event: entry.event }));
  // A shared desk binds a 退回 too, to tell when its records have been mended. The digest is no reason for one.
  const isSigned = entry.event === '退回' ? isOwn && entry.note !== '' : isOfReview(entry.event);
  const note = isSigned ? `${bindingOf(dossier, entry.date)} ${entry.note}`.trim() : entry.note;
  const { file, after, step, refusal } = await tryEvent(open, await openSheet(open, dossier, 'log'), {
    ...entry,
    by: (isOwn && caller.name) || entry.by,
    note,
  });
  if (refusal) throw new Rejection(422, refusal);
  const [{ appraisal }] = await withOthers(open, statusOf(after, after.appraisal.problems));
  const clash = appraisal.problems.find(
    ({ severity, file: name, line }) => severity === 'error' && name === file.name && line === step?.cell.line,
  );
  if (clash) throw new Rejection(422, clash.message);
  const odd = (await open.station.problemsOf(after)).find(
    ({ message, line }) => message.key === 'office.oddNumber' && line === step?.cell.line,
  );
  if (odd && !entry.oddNumber) throw new Unconfirmed(odd.message, 'oddNumber');
  confirmIssuings(dossier, after.dossier, entry.confirmed);
  const subject = say('desk.commit.event', { id: folder.id, event: entry.event });
  return open.save({ files: [file], signed: file.line }, { by: entry.saver, subject });
}
