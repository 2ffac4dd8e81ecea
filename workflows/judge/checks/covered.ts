import type { Day } from '../../base/calendar/day.ts';
import { sameValue } from '../../records/dossier/index.ts';
import type { CoveredTest, Outline, Requirement, Stage } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { consistencyFindings, designOf } from './consistency.ts';
import { coverageFindings } from './coverage.ts';
import type { Examination } from './examination.ts';
import type { Examiner, Judgement } from './examiner.ts';
import { ownMaterialFindings } from './materials.ts';
import { extraTestFindings } from './performance.ts';
import { sampleFindings } from './sampling.ts';

const CHECKS = new Map<Stage, (examination: Examination) => Finding[]>([
  ['materials', ownMaterialFindings],
  ['sampling', sampleFindings],
  ['consistency', (examination) => [...coverageFindings(examination.selection), ...consistencyFindings(examination)]],
]);

/** A covered model goes through the first three stages, and any in which it has an extra test, on the main model's events. */
export function coveredStages({ coveredTests }: Outline): Stage[] {
  return [...new Set([...CHECKS.keys(), ...coveredTests.map(({ indicator }) => indicator.stage)])];
}

/** Lists the indicators that the model must meet on its own sample. One that might be needed is needed. */
export function extraTestsOf({ selection, scope }: Examination): Requirement[] {
  const isNeeded = ({ when, differing }: CoveredTest): boolean => {
    const [own, main] = [selection.model, ''].map((model) => differing && designOf(selection, differing, model)?.value);
    return scope.truth(when) !== false && !(own && main && sameValue(own, main));
  };
  return [...new Set(selection.outline.coveredTests.filter(isNeeded).map(({ indicator }) => indicator))];
}

export function judgeCovered(examiner: Examiner, model: string, stage: Stage, day: Day, until = day): Judgement {
  const ofTests = (examination: Examination): Finding[] =>
    extraTestFindings(
      extraTestsOf(examination).filter((each) => each.stage === stage),
      examination,
    );
  return examiner.examine(stage, { day, until, backupSince: null }, model, CHECKS.get(stage) ?? ofTests);
}

export function isOpen(findings: readonly Finding[]): boolean {
  return findings.some(({ outcome }) => outcome === 'incomplete');
}
