import type { Day } from '../../base/calendar/day.ts';
import type { Finding, IssuedReport, Step, TracedAppraisal } from '../../judge/results/index.ts';
import { ruleOf } from '../../records/dossier/events.ts';
import { type Interpretation, type OutlineInfo, type Stage, STAGE_NAMES } from '../../records/outline/index.ts';

type Settled = 'id' | 'product' | 'state' | 'stages' | 'covered' | 'alternatives' | 'trail';

/**
 * This holds all that a report may say. Whatever moves after the report is issued (the day of asking, deadlines, the
 * certificate, later events) is left out here, so that no section can print it.
 */
export interface Facts extends Pick<TracedAppraisal, Settled> {
  outline: OutlineInfo;
  /** `date` is the day of the latest revision, and `earlierDates` are the days of those that it follows. */
  issued: { number: string; date: Day; earlierDates: Day[] } | null;
  /** These are the appraisal's own steps, up to its verdict or termination. */
  steps: Step[];
  /** The 审核 and the 批准 that this revision rests on. */
  signed: { reviewer?: Step; approver?: Step };
  /** The first dossier is not named: it seldom has a certificate, and then nothing of it may be published. */
  retest: boolean;
  /** The interpretations are in the order in which they are numbered. */
  interpretations: Interpretation[];
}

export function findingsOf({ stages, covered }: Pick<Facts, 'stages' | 'covered'>): Finding[] {
  return [...stages, ...covered].flatMap(({ findings }) => findings);
}

function issueOf({ number, issuedOn, revisions }: IssuedReport): Facts['issued'] {
  const dates = [issuedOn, ...revisions.map(({ date }) => date)];
  return { number, date: dates.at(-1) ?? issuedOn, earlierDates: dates.slice(0, -1) };
}

function signedIn(timeline: readonly Step[]): Facts['signed'] {
  const issues = timeline.flatMap(({ event }, at) => (ruleOf(event).issues === 'report' ? at : []));
  const review = timeline.slice(issues.at(-2) ?? 0, issues.at(-1)).filter(({ event }) => ruleOf(event).posts);
  const last = review.at(-1);
  if (!last || last.to === 'unreviewed') return {};
  return {
    reviewer: review.findLast(({ event }) => event === '审核'),
    ...(last.to === 'approved' && { approver: last }),
  };
}

/** Gives a stage's name as the outline has it. */
export function stageName({ outline }: Pick<Facts, 'outline'>, stage: Stage): string {
  return outline.headings?.[STAGE_NAMES[stage]] ?? STAGE_NAMES[stage];
}

export function factsOf(appraisal: TracedAppraisal, outline: OutlineInfo): Facts {
  const { id, product, state, stages, covered, alternatives, trail, report, retestOf } = appraisal;
  const reliedOn = new Set(findingsOf(appraisal).flatMap(({ interpretations }) => interpretations));
  return {
    ...{ id, product, state, stages, covered, alternatives, trail, outline },
    issued: report && issueOf(report),
    steps: appraisal.timeline.filter(({ machine }) => machine === 'appraisal'),
    signed: signedIn(appraisal.timeline),
    retest: retestOf !== null,
    interpretations: appraisal.interpretations.filter((interpretation) => reliedOn.has(interpretation.id)),
  };
}

export function coveredModels({ covered }: Facts, ...outcomes: string[]): string[] {
  return covered.filter(({ outcome }) => outcomes.includes(outcome)).map(({ model }) => model);
}

export function interpretationNumber({ interpretations }: Facts, id: string): number {
  return interpretations.findIndex((interpretation) => interpretation.id === id) + 1;
}
