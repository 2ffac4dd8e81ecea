import type { Day } from '../../base/calendar/day.ts';
import type { Stage } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { consistencyFindings } from './consistency.ts';
import { coverageFindings } from './coverage.ts';
import type { Examination } from './examination.ts';
import type { Examiner } from './examiner.ts';
import { ownMaterialFindings } from './materials.ts';
import { sampleFindings } from './sampling.ts';

/** A covered model goes through these three stages, on the main model's events. */
export const COVERED_CHECKS = new Map<Stage, (examination: Examination) => Finding[]>([
  ['materials', ownMaterialFindings],
  ['sampling', sampleFindings],
  ['consistency', (examination) => [...coverageFindings(examination.selection), ...consistencyFindings(examination)]],
]);

export function coveredFindings(examiner: Examiner, model: string, stage: Stage, day: Day, until = day): Finding[] {
  const check = COVERED_CHECKS.get(stage);
  return check ? examiner.examine(stage, { day, until, backupSince: null }, model, check).findings : [];
}

export function isOpen(findings: readonly Finding[]): boolean {
  return findings.some(({ outcome }) => outcome === 'incomplete');
}
