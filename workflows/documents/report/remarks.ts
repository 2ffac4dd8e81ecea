import type { Alternative, StageResult, Step } from '../../judge/results/index.ts';
import { longDate, zh } from '../wording.ts';
import { coveredModels, type Facts, interpretationNumber, stageName } from './facts.ts';
import { sourcesOf } from './findings.ts';

export function supersededRemark(facts: Facts, { date, event }: Step): string {
  return zh('pdf.case.superseded', { date: longDate(date), stage: facts.outline.headings?.[event] ?? event });
}

export function acceptedRemarks(facts: Facts, { stage, findings }: StageResult): string[] {
  return sourcesOf(findings).map((source) => zh('pdf.case.accepted', { stage: stageName(facts, stage), ...source }));
}

export function coveredRemarks(facts: Facts): string[] {
  const sentences = [
    ['pdf.case.coveredPassed', coveredModels(facts, 'pass')],
    ['pdf.case.coveredFailed', coveredModels(facts, 'fail')],
    ['pdf.case.coveredOpen', coveredModels(facts, 'incomplete', 'pending')],
  ] as const;
  return sentences.filter(([, models]) => models.length > 0).map(([key, models]) => zh(key, { models }));
}

export function alternativeRemark(facts: Facts, alternative: Alternative): string {
  return zh('pdf.case.alternativeDiffers', {
    number: interpretationNumber(facts, alternative.interpretation),
    stage: stageName(facts, alternative.stage),
    outcome: zh(`outcome.${alternative.outcome}`),
  });
}

/** Gives a sentence for each correction of the report, oldest first. The reason for a correction is never printed. */
export function revisionRemarks({ issued }: Facts): string[] {
  if (!issued) return [];
  return issued.earlierDates.map((earlierDate, index) =>
    zh('pdf.case.replaces', {
      revision: index + 2,
      date: longDate(issued.earlierDates[index + 1] ?? issued.date),
      earlier: index + 1,
      earlierDate: longDate(earlierDate),
    }),
  );
}

/** Tells those who sign the report of everything that was unusual in this appraisal. */
export function remarks(facts: Facts): string[] {
  const { retest, steps, stages, alternatives } = facts;
  const backup = steps.find(({ event }) => event === '启用备用样机');
  const repeated = steps.slice(backup ? steps.indexOf(backup) : 0).filter(({ superseded }) => superseded);
  return [
    ...revisionRemarks(facts),
    ...(retest ? [zh('pdf.case.retest')] : []),
    ...coveredRemarks(facts),
    ...stages.flatMap((stage) => acceptedRemarks(facts, stage)),
    ...(backup ? [zh('pdf.case.backup', { date: longDate(backup.date) })] : []),
    ...repeated
      .filter(({ from }) => from !== 'materials' && from !== 'sampling')
      .map((step) => supersededRemark(facts, step)),
    ...(facts.trail.voidRows.length > 0 ? [zh('pdf.case.seeVoidRows')] : []),
    ...alternatives.filter(({ changesVerdict }) => changesVerdict).map((other) => alternativeRemark(facts, other)),
  ];
}
