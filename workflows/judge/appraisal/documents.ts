import type { Day } from '../../base/calendar/day.ts';
import { fold } from '../../base/text/fold.ts';
import { type Dossier, modelsNamedBy, ruleOf } from '../../records/dossier/index.ts';
import type { Interpretation, InterpretationRule, Kind, Outline } from '../../records/outline/index.ts';
import { THE_CERTIFICATE } from '../../records/outline/index.ts';
import type { AppraisalRun } from '../machines/appraisal-run.ts';
import { registrableFrom } from '../machines/law.ts';
import type { CertifiedFacts, Replay } from '../machines/replay.ts';
import type { Appraisal, Certificate, CertificateStatus, IssuedReport, Step } from '../results/index.ts';

export function interpretationsOf(outline: Outline, relied: (rule: InterpretationRule) => boolean): Interpretation[] {
  return outline.interpretations
    .filter(relied)
    .map(({ id, clause, text, alternative }) => ({ id, clause, text, alternative }));
}

export function reportOf({ report, steps }: Replay<AppraisalRun | null>): IssuedReport | null {
  const issue = steps.find(({ event }) => event === '出具报告');
  if (!issue || !report) return null;
  const { deliveredOn, retestRequestedOn } = report.context;
  const publishedOn = steps.find(({ event }) => event === '公布')?.date ?? null;
  return {
    number: issue.note,
    issuedOn: issue.date,
    issuedBy: issue.by,
    cell: issue.cell,
    revisions: steps
      .filter(({ event }) => event === '更正报告')
      .map(({ date, by, cell }, index) => ({ revision: index + 2, date, by, cell })),
    deliveredOn,
    publishedOn,
    retestRequestedOn,
  };
}

/** Gives the models that the report covered, and then those that these steps have added. */
function coveredAfter(tested: readonly string[], steps: readonly Step[]): string[] {
  const all = [...tested, ...steps.flatMap(modelsNamedBy)];
  return all.filter((model, at) => all.findIndex((other) => fold(other) === fold(model)) === at);
}

/** `testedIn` gives the models that the report covered when a revision of the certificate was made out, if that is known. */
export function formerCoversOf(
  steps: readonly Step[],
  testedIn: (revision: number) => readonly string[] | undefined,
  now: readonly string[],
): Certificate['formerCovers'] {
  const covers = steps
    .filter(({ event }) => ruleOf(event).issues === 'certificate')
    .flatMap((next, revision) => {
      const tested = revision > 0 && testedIn(revision);
      return tested ? { until: next.date, models: coveredAfter(tested, steps.slice(0, steps.indexOf(next))) } : [];
    });
  return covers.every(({ models }) => models.join() === now.join()) ? undefined : covers;
}

/** A review is asked for until the report is issued, and after that only once one has begun. */
export function reviewOf(
  { report, verdict }: Replay<AppraisalRun | null>,
  { registers }: Dossier,
  asOf: Day,
): Appraisal['review'] {
  const state = report?.context.isUndone
    ? 'undone'
    : ((report?.stateFor('review') ?? 'unreviewed') as Appraisal['review']);
  const isDue = verdict !== null && !report?.context.isIssued && asOf >= (registers.reviewFrom ?? '9');
  return isDue || state !== 'unreviewed' ? state : undefined;
}

export function certificateOf(
  { certificate, steps }: Replay<AppraisalRun | null>,
  { coveredModels: tested, interpretations }: CertifiedFacts,
): Certificate | null {
  const issue = steps.find(({ event }) => event === '发证');
  const holder = certificate?.context.holders.at(-1);
  if (!issue || !certificate || !holder) return null;
  const { validUntil, holders, registrations, ended, overturned } = certificate.context;
  const coveredModels = coveredAfter(tested, steps);
  const formerCovers = formerCoversOf(steps, () => tested, coveredModels);
  return {
    ...(formerCovers && { formerCovers }),
    number: issue.note,
    cell: issue.cell,
    status: certificate.state as CertificateStatus,
    issuedOn: issue.date,
    validUntil,
    registrableFrom: registrableFrom(validUntil),
    holder,
    formerHolders: holders.slice(0, -1),
    model: holder.model,
    formerModels: [...new Set(holders.map(({ model }) => model))].filter((model) => model !== holder.model),
    coveredModels,
    interpretations,
    registrations,
    ended,
    ...(overturned.length > 0 && { overturned }),
  };
}

/** What a certificate would be made out from, given these results. */
export function certifiedFacts(
  { product, covered }: Pick<Appraisal, 'product' | 'covered'>,
  kind: Kind,
  interpretations: Interpretation[],
): CertifiedFacts {
  const { model, producer, address } = product;
  const coveredModels = covered.filter(({ outcome }) => outcome === 'pass').map((each) => each.model);
  return { product: { model, producer, address }, kind, coveredModels, interpretations };
}

/** The outline's interpretations that a certificate's dates rest on. */
export function certificateInterpretations({ outline }: Dossier): Interpretation[] {
  return outline ? interpretationsOf(outline, ({ concerns }) => concerns.includes(THE_CERTIFICATE)) : [];
}
