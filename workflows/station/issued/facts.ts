import { say, type Text } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import type {
  Appraisal,
  DesignValue,
  Finding,
  ResultChange,
  StageResult,
  TracedAppraisal,
  Trail,
} from '../../judge/results/index.ts';
import type { Interpretation, OutlineInfo } from '../../records/outline/index.ts';

/** What the register says of an appraisal. Its words are kept as Chinese text, since a message's key may not last. */
export interface PublicFacts extends Pick<Appraisal, 'product' | 'state' | 'verdict' | 'covered' | 'interpretations'> {
  outline: OutlineInfo;
  /** Their findings are the indicators and figures alone. */
  stages: Omit<StageResult, 'preview'>[];
  specification: DesignValue[];
  /** The interpretations that a certificate's dates rest on. */
  certificateInterpretations: Interpretation[];
}

type Results = Pick<PublicFacts, 'verdict' | 'stages' | 'covered'>;

const inChinese = (text: Text): string => render(text, 'zh');

function keptFinding(finding: Finding): Finding {
  const { kind, clause, item, requirement, observed, outcome, interpretations, figure, source } = finding;
  return {
    ...{ kind, clause: inChinese(clause), item: inChinese(item), requirement: inChinese(requirement) },
    ...{ observed: observed && inChinese(observed), outcome, notes: [], cells: [], interpretations },
    ...(figure && { figure: { ...figure, derivation: undefined } }),
    ...(source && { source }),
    ...(finding.tolerated && { tolerated: true }),
  };
}

/** `shown` has been through the public edition's allow-list. */
export function factsOf(
  shown: TracedAppraisal,
  outline: OutlineInfo,
  certificateInterpretations: Interpretation[],
): PublicFacts {
  const { product, state, verdict, interpretations } = shown;
  return {
    ...{ product, outline, state, verdict, interpretations, certificateInterpretations },
    stages: shown.stages.map(({ stage, outcome, date, by, findings }) => ({
      ...{ stage, outcome, date, by },
      findings: findings.filter(({ kind }) => kind === 'indicator' || kind === 'figure').map(keptFinding),
    })),
    covered: shown.covered.map(({ model, outcome }) => ({ model, outcome, findings: [] })),
    specification: shown.trail.specification,
  };
}

export const EMPTY_TRAIL: Trail = {
  ...{ reportDigest: '', certificateDigest: null, specification: [], samples: [], instruments: [] },
  ...{ readings: [], survey: [], faults: null, photographs: [], voidRows: [], tables: [] },
};

/** Puts the facts that were issued in the place of what today's records give. */
export function withFacts(appraisal: TracedAppraisal, facts: PublicFacts, tables: Trail['tables']): TracedAppraisal {
  const { product, outline, state, verdict, covered, interpretations, specification } = facts;
  const { reportDigest, certificateDigest } = appraisal.trail;
  return {
    ...appraisal,
    ...{ product, outline, state, verdict, covered, interpretations, alternatives: [] },
    stages: facts.stages.map((stage) => ({ ...stage, preview: [] })),
    trail: { ...EMPTY_TRAIL, reportDigest, certificateDigest, specification, tables },
  };
}

function indicatorsOf({ stages }: Results): Map<string, Finding> {
  const indicators = stages
    .flatMap(({ findings }) => findings)
    .filter(({ kind, outcome }) => kind === 'indicator' && outcome !== 'not-applicable');
  return new Map(indicators.map((finding) => [inChinese(finding.item), finding]));
}

/** An adopted report's figures may be known only as they were printed. */
function sameResult(a: Finding | undefined, b: Finding | undefined): boolean {
  if (!a || !b || a.outcome !== b.outcome) return false;
  if (a.figure?.shown && b.figure?.shown) return a.figure.value === b.figure.value;
  return inChinese(a.observed ?? '') === inChinese(b.observed ?? '');
}

/** The indicators and covered models whose results differ. */
export function resultChanges(before: Results, after: Results): ResultChange[] {
  const [then, now] = [indicatorsOf(before), indicatorsOf(after)];
  const shown = (finding: Finding | undefined): Text | null =>
    finding
      ? say('issued.result', { value: finding.observed ?? '—', outcome: say(`outcome.${finding.outcome}`) })
      : null;
  const indicators = [...new Set([...then.keys(), ...now.keys()])]
    .filter((item) => !sameResult(then.get(item), now.get(item)))
    .map((item) => ({ item, before: shown(then.get(item)), after: shown(now.get(item)) }));

  const isCovered = ({ covered }: Results, model: string): boolean =>
    covered.some((each) => each.model === model && each.outcome === 'pass');
  const coverage = (results: Results, model: string): Text =>
    say(isCovered(results, model) ? 'issued.covered' : 'issued.notCovered');
  const models = [...new Set([...before.covered, ...after.covered].map(({ model }) => model))]
    .filter((model) => isCovered(before, model) !== isCovered(after, model))
    .map((model) => ({ item: model, before: coverage(before, model), after: coverage(after, model) }));
  return [...indicators, ...models];
}

/** Says how `today` differs from the facts that were issued. The list is empty when it does not. */
export function disagreements(issued: Results, today: Results): Text[] {
  const change = (item: Text, before: Text | null, after: Text | null): Text =>
    say('issued.change', { item, before: before ?? '—', after: after ?? '—' });
  const verdictOf = ({ verdict }: Results): Text => (verdict ? say(`verdict.${verdict}`) : say('issued.noVerdict'));
  const stages = issued.stages.flatMap(({ stage, outcome }) => {
    const now = today.stages.find((each) => each.stage === stage)?.outcome ?? 'pending';
    // A stage that today's replay never reached says nothing of its own.
    if (now === outcome || now === 'pending') return [];
    return change(say(`stage.${stage}`), say(`outcome.${outcome}`), say(`outcome.${now}`));
  });
  const results = today.verdict ? resultChanges(issued, today) : [];
  return [
    ...(issued.verdict === today.verdict ? [] : [change(say('issued.verdict'), verdictOf(issued), verdictOf(today))]),
    ...stages,
    ...results.map(({ item, before, after }) => change(item, before, after)),
  ];
}
