import { registrableFrom } from '../machines/law.ts';
import type { Replay } from '../machines/replay.ts';
import type { Interpretation, InterpretationRule, Outline } from '../outline/outline.ts';
import { THE_CERTIFICATE } from '../outline/vocabulary.ts';
import type { CoveredModel, IssuedReport } from '../findings/appraisal.ts';
import type { Certificate, CertificateStatus } from '../findings/certificate.ts';

export function interpretationsOf(outline: Outline, relied: (rule: InterpretationRule) => boolean): Interpretation[] {
  return outline.interpretations
    .filter(relied)
    .map(({ id, clause, text, alternative }) => ({ id, clause, text, alternative }));
}

export function reportOf({ lifecycle, steps }: Replay): IssuedReport | null {
  const issue = steps.find(({ event }) => event === '出具报告');
  if (!issue || !lifecycle.report) return null;
  const { deliveredOn, retestRequestedOn } = lifecycle.report.snapshot.context;
  const publishedOn = steps.find(({ event }) => event === '公布')?.date ?? null;
  return {
    number: issue.note,
    issuedOn: issue.date,
    issuedBy: issue.by,
    cell: issue.cell,
    deliveredOn,
    publishedOn,
    retestRequestedOn,
  };
}

export function certificateOf({ lifecycle, steps }: Replay, covered: readonly CoveredModel[]): Certificate | null {
  const issue = steps.find(({ event }) => event === '发证');
  const holder = lifecycle.certificate?.snapshot.context.holders.at(-1);
  if (!issue || !lifecycle.certificate || !holder) return null;
  const { validUntil, holders, registrations, ended } = lifecycle.certificate.snapshot.context;
  return {
    number: issue.note,
    cell: issue.cell,
    status: lifecycle.certificate.state as CertificateStatus,
    issuedOn: issue.date,
    validUntil,
    registrableFrom: registrableFrom(validUntil),
    holder,
    formerHolders: holders.slice(0, -1),
    coveredModels: covered.filter(({ outcome }) => outcome === 'pass').map(({ model }) => model),
    interpretations: interpretationsOf(lifecycle.examiner.outline, ({ concerns }) =>
      concerns.includes(THE_CERTIFICATE),
    ),
    registrations,
    ended,
  };
}
