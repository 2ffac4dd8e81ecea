import { say } from '../../base/messages/index.ts';
import type { Appraisal, Figure, Finding, FindingKind } from '../../judge/results/index.ts';
import { findingAnchor } from './anchors.ts';
import type { Prompt } from './prompt.ts';

/** A guard or a step is designed to sit near its limit, so a safety dimension must be nearer to be worth a look. */
const CLOSE: Partial<Record<FindingKind, number>> = { indicator: 0.05, consistency: 0.05, dimension: 0.01 };
const FLOAT_SLACK = 1e-9;

/** A rate that must be at least 98 % has 2 points of room. Against 98 itself, even a perfect result would be close. */
function room({ margin, min, max, unit }: Figure): number | null {
  const highRate = unit === '%' && max === null && min !== null && min > 50 && min < 100;
  return highRate && margin !== null ? (margin * min) / (100 - min) : margin;
}

function isClose({ kind, outcome, figure }: Finding): boolean {
  const left = figure ? room(figure) : null;
  const threshold = CLOSE[kind];
  return outcome === 'pass' && left !== null && threshold !== undefined && left <= threshold + FLOAT_SLACK;
}

export function closePasses({ stages }: Pick<Appraisal, 'stages'>): Prompt[] {
  return stages.flatMap(({ stage, findings }) =>
    findings.flatMap((finding, index): Prompt[] => {
      if (!isClose(finding)) return [];
      const { item, observed, requirement } = finding;
      const text = say('review.close-pass', { item, observed: observed ?? '', requirement });
      return [{ kind: 'close-pass', text, href: `#${findingAnchor(stage, index)}` }];
    }),
  );
}
