import { type Day, shift } from '../base/calendar/day.ts';
import { type Message, type Problem, say } from '../base/messages/index.ts';
import { daysIn, nextChange } from '../judge/appraisal/next-change.ts';
import { figuresOf } from '../judge/appraisal/summary.ts';
import { type Appraisal, type Finding, needsAttention, type Summary } from '../judge/results/index.ts';
import { type IssuingRow, issuingRows } from './issued/issuing-rows.ts';
import { type JudgedDossier, unissuedRows } from './issued/judge.ts';
import { daysOfWork, type Dossier, modelsNamedBy } from '../records/dossier/index.ts';
import { type ReviewPeople, reviewPeople } from '../judge/machines/review.ts';

/** The days on which something holds: from `from` up to the day before `until`, or for good if that is null. */
export interface Span {
  from: Day;
  until: Day | null;
}

export interface WaitingRow extends Pick<IssuingRow, 'kind' | 'revision'> {
  event: string;
  date: Day;
  number: string;
  /** The latest correction has the verdict that it will give, if today's records give one. */
  verdict?: 'pass' | 'fail';
}

/** How one dossier stands, without the other dossiers. It is plain JSON, and small enough to keep for a whole register. */
export interface DossierStatus {
  /** Its problems are all that `check` reports. Of its findings only those that need attention are here. */
  appraisal: Appraisal;
  figures: Pick<Summary, 'indicators' | 'figures'>;
  /** The rows of the log whose record `issue` has still to write, in their order. */
  unissued: WaitingRow[];
  /** It has a record that the ledger lacks. */
  awaitsLedger: boolean;
  /** It has an issued document, or its log calls for one. */
  issues: boolean;
  /** The numbers of its instruments, the days on which they may have been used, and whether one has no number. */
  instruments: { numbers: string[]; days: Day[]; hasUnnumbered: boolean };
  /** It is left out unless a report is under review. */
  reviewPeople?: ReviewPeople;
  /** The days for which all of it holds, the previews of an open dossier aside. Those hold for the first day alone. */
  span: Span;
}

export function holdsOn({ from, until }: Span, day: Day): boolean {
  return from <= day && (until === null || day < until);
}

/** Gives the days for which the same files give the same appraisal, the previews of pending stages aside. */
export function spanOf({ dossier, appraisal, store }: JudgedDossier): Span {
  const days = [nextChange(dossier, appraisal), ...(store?.records ?? []).map(({ date }) => date)];
  const later = days.filter((day) => day !== null && day > appraisal.asOf);
  return { from: appraisal.asOf, until: later.sort()[0] ?? null };
}

export function isUndecided({ verdict, state }: Appraisal): boolean {
  return verdict === null && state !== 'terminated';
}

function abridged({ appraisal }: JudgedDossier, problems: Problem[], inFull: boolean): Appraisal {
  const { outline, stages, covered, timeline, certificate } = appraisal;
  const kept = (findings: Finding[]): Finding[] =>
    findings
      .filter((each) => needsAttention(each) || (inFull && (each.kind === 'indicator' || each.kind === 'figure')))
      .map((each) => ({ ...each, figure: undefined, cells: each.cells.toSpliced(1, each.cells.length - 2) }));
  return {
    ...appraisal,
    ...{ trail: undefined, interpretations: [], alternatives: [], problems },
    outline: outline && { ...outline, title: '', summary: '' },
    stages: stages.map(({ stage, outcome, date, findings, preview }) => ({
      ...{ stage, outcome, date, by: null },
      findings: kept(findings),
      preview: !isUndecided(appraisal) ? [] : inFull ? preview : kept(preview),
    })),
    covered: covered.map((model) => ({ ...model, findings: kept(model.findings) })),
    // The first step is enough to tell when the dossier was opened.
    timeline: timeline.slice(0, 1).map((step) => ({ ...step, by: '', note: '' })),
    certificate: certificate && { ...certificate, interpretations: [] },
  };
}

function instrumentsOf(dossier: Dossier): DossierStatus['instruments'] {
  const numbers = [...new Set(dossier.instruments.map(({ number }) => number))];
  const { measurements, consistency } = dossier.ofAddedModels;
  const ofTests = daysOfWork({
    log: dossier.log,
    measurements: [...dossier.measurements, ...measurements],
    consistency: [...dossier.consistency, ...consistency],
  });
  // The undated rows of an added model belong to the day of its 换证.
  const later = [...dossier.supervision, ...dossier.log.filter((row) => modelsNamedBy(row).length > 0)];
  const days = numbers.length > 0 ? [...new Set([...ofTests, ...later.map(({ date }) => date)])].sort() : [];
  return { numbers: numbers.filter(Boolean), days, hasUnnumbered: numbers.includes('') };
}

/** With `inFull` the status also keeps the figures that pass, and all that a pending stage would find. */
export function statusOf(judged: JudgedDossier, problems: Problem[], inFull = false): DossierStatus {
  const { appraisal, dossier, hasIssued } = judged;
  const { asOf, stages, report, certificate, verdict } = appraisal;
  // A pending stage is previewed as if it were logged today, and its undated rows then belong to today.
  const isOfOneDay = stages.some(({ date }) => !date) && daysIn(dossier).includes(asOf);
  return {
    appraisal: abridged(judged, problems, inFull),
    figures: figuresOf(appraisal),
    unissued: unissuedRows(judged).map(({ kind, revision, row: { event, date } }) => ({
      ...{ kind, revision, event, date, number: (kind === 'report' ? report : certificate)?.number ?? '' },
      ...(kind === 'report' && revision === report?.revisions.at(-1)?.revision && verdict && { verdict }),
    })),
    instruments: instrumentsOf(dossier),
    ...(appraisal.review && { reviewPeople: reviewPeople(dossier, asOf) }),
    awaitsLedger: Boolean(judged.store?.awaitingLedger().length),
    issues: hasIssued || issuingRows(dossier.log, asOf).length > 0,
    span: isOfOneDay ? { from: asOf, until: shift(asOf, { days: 1 }) } : spanOf(judged),
  };
}

/** Names a row that waits to be issued, and says what a correction will conclude. */
export function waitingInWords(id: string, { event, date, number, verdict }: WaitingRow): Message {
  const what = say('desk.unissued', { id, event, number, date });
  return verdict ? say('issued.withVerdict', { what, verdict: say(`verdict.${verdict}`) }) : what;
}
