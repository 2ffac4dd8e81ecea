import type { Alternative, StageResult, Step } from '../../findings/appraisal.ts';
import { longDate, zh } from '../wording.ts';
import { coveredModels, type Facts, interpretationNumber } from './facts.ts';
import { sourcesOf } from './findings.ts';

export function supersededRemark({ date, event }: Step): string {
  return zh('pdf.case.superseded', { date: longDate(date), stage: event });
}

export function acceptedRemarks({ stage, findings }: StageResult): string[] {
  return sourcesOf(findings).map((source) => zh('pdf.case.accepted', { stage: zh(`stage.${stage}`), ...source }));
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
  return zh(alternative.changesVerdict ? 'pdf.case.alternativeDiffers' : 'pdf.case.alternativeSame', {
    number: interpretationNumber(facts, alternative.interpretation),
    stage: zh(`stage.${alternative.stage}`),
    outcome: zh(`outcome.${alternative.outcome}`),
  });
}

/** Whatever took this appraisal off the straight path, for those who sign it. */
export function remarks(facts: Facts): string[] {
  const { retest, steps, stages, alternatives } = facts;
  const backup = steps.find(({ event }) => event === '启用备用样机');
  const repeated = steps.slice(backup ? steps.indexOf(backup) : 0).filter(({ superseded }) => superseded);
  return [
    ...(retest ? [zh('pdf.case.retest')] : []),
    ...coveredRemarks(facts),
    ...stages.flatMap(acceptedRemarks),
    ...(backup ? [zh('pdf.case.backup', { date: longDate(backup.date) })] : []),
    ...repeated.filter(({ from }) => from !== 'materials' && from !== 'sampling').map(supersededRemark),
    ...alternatives.filter(({ changesVerdict }) => changesVerdict).map((other) => alternativeRemark(facts, other)),
  ];
}
