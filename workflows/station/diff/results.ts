import { say, type Text } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import type { Appraisal, Finding } from '../../judge/results/index.ts';
import { type Fact, plainFact } from './facts.ts';

function findingFact(within: Text, { kind, clause, item, requirement, observed, outcome, figure }: Finding): Fact {
  const reported = kind === 'indicator' || kind === 'figure';
  const show = (value: Text | null): Text => {
    if (kind === 'figure' && value) return value;
    const judged = say(`outcome.${outcome}`);
    return value ? say('history.diff.finding', { value, requirement, outcome: judged }) : judged;
  };
  return {
    topic: reported ? kind : 'finding',
    subject: reported ? [item] : [within, clause, item],
    // An issued report keeps its words in Chinese, so they are compared in that form.
    // What was observed for any other finding is a record, and is listed as one.
    meaning: JSON.stringify([
      outcome,
      reported && [figure?.value, render(requirement, 'zh')],
      figure?.min,
      figure?.max,
    ]),
    shown: show(observed),
    ...(figure?.value && { precise: show(`${figure.value} ${figure.unit}`.trim()) }),
    routine: outcome === 'not-applicable' || (!reported && outcome === 'pass'),
  };
}

function certificateFacts({ certificate, changes }: Appraisal): Fact[] {
  if (!certificate) return [];
  const { number, status, validUntil, holder, coveredModels } = certificate;
  const name = say('history.diff.certificate');
  const standing = say('history.standing', { number, status: say(`certificate.${status}`), validUntil });
  return [
    ...plainFact('certificate', [name], standing),
    ...[
      ...plainFact('certificate', [name, '生产者'], holder.producer),
      ...plainFact('certificate', [name, '注册地址'], holder.address),
    ].map((fact) => ({ ...fact, routine: true })),
    ...plainFact('certificate', [name, '涵盖型号'], coveredModels.join('、')),
    ...changes.flatMap(({ item, date, outcome }) => plainFact('change', [name, item, date], say(`change.${outcome}`))),
  ];
}

/** What follows from the records, weightiest first. */
export function resultFacts(appraisal: Appraisal): Fact[] {
  const { verdict, state, report, stages, covered } = appraisal;
  const judged = stages.filter(({ outcome }) => outcome !== 'pending');
  const standing = plainFact('state', [say('history.diff.state')], say(`state.${state}`));
  return [
    ...plainFact('verdict', [say('history.diff.verdict')], verdict && say(`verdict.${verdict}`)),
    ...standing.map((fact) => (verdict ? { ...fact, meaning: 'said by the verdict', routine: true } : fact)),
    ...certificateFacts(appraisal),
    ...plainFact('report', [say('history.diff.report')], report?.number),
    ...judged.flatMap(({ stage, outcome }) => plainFact('stage', [say(`stage.${stage}`)], say(`outcome.${outcome}`))),
    ...covered.flatMap(({ model, outcome }) => plainFact('covered', ['涵盖型号', model], say(`outcome.${outcome}`))),
    ...judged.flatMap(({ stage, findings }) => findings.map((each) => findingFact(say(`stage.${stage}`), each))),
    ...covered.flatMap(({ model, findings }) => findings.map((each) => findingFact(model, each))),
  ];
}
