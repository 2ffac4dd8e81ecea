import { registrableFrom } from '../machines/law.ts';
import type { Lifecycle } from '../machines/appraisal-run.ts';
import type { Interpretation, InterpretationRule, Outline } from '../../records/outline/outline.ts';
import type { IssuedReport, Step } from '../results/appraisal.ts';
import type { Certificate, CertificateStatus } from '../results/certificate.ts';

export function interpretationsOf(outline: Outline, relied: (rule: InterpretationRule) => boolean): Interpretation[] {
  return outline.interpretations
    .filter(relied)
    .map(({ id, clause, text, alternative }) => ({ id, clause, text, alternative }));
}

interface Replayed<Machine extends keyof Lifecycle> {
  lifecycle: Pick<Lifecycle, Machine>;
  steps: readonly Step[];
}

export function reportOf({ lifecycle, steps }: Replayed<'report'>): IssuedReport | null {
  const issue = steps.find(({ event }) => event === '出具报告');
  if (!issue || !lifecycle.report) return null;
  const { deliveredOn, retestRequestedOn } = lifecycle.report.snapshot.context;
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

export function certificateOf(
  { lifecycle, steps }: Replayed<'certificate'>,
  coveredModels: string[],
  interpretations: Interpretation[],
): Certificate | null {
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
    model: holder.model,
    formerModels: [...new Set(holders.map(({ model }) => model))].filter((model) => model !== holder.model),
    coveredModels,
    interpretations,
    registrations,
    ended,
  };
}
