import type { Day } from '../../base/calendar/day.ts';
import type { Dossier } from '../../records/dossier/index.ts';
import { judgeCovered, isOpen } from '../checks/covered.ts';
import type { Examiner } from '../checks/examiner.ts';
import type { State } from '../results/index.ts';
import { appraisalMachines } from './appraisal.ts';
import { Run } from './run.ts';

/** An edition takes applications from its own first day until its successor's. */
export function editionOn({ outline, successor }: Dossier, day: Day): 'early' | 'current' | 'replaced' {
  if (day < (outline?.info.effective ?? '')) return 'early';
  return successor?.info.effective && day >= successor.info.effective ? 'replaced' : 'current';
}

/** One dossier's appraisal machine, whose guards ask the examiner about the records. */
export class AppraisalRun extends Run<(typeof appraisalMachines)['专项']> {
  readonly examiner: Examiner;

  constructor(examiner: Examiner) {
    const { dossier, outline } = examiner;
    super(appraisalMachines[outline.info.kind], {
      outcome: (stage, day, backupSince) => examiner.judge(stage, day, backupSince).outcome,
      afterwards: (...moment) => examiner.afterwards(...moment),
      firstSampleFails: (day) => examiner.firstSampleFailure(day) !== undefined,
      coveredModelWaits: (stage, day) =>
        dossier.application.covered.some((model) => isOpen(judgeCovered(examiner, model, stage, day).findings)),
      inEffect: (day) => editionOn(dossier, day) === 'current',
      hasBackup: dossier.samples.some(({ use }) => use === '备用'),
    });
    this.examiner = examiner;
  }

  /** The state as users see it. Before 申请 there is nothing to do but gather the materials. */
  get progress(): State {
    return this.state === 'unopened' ? 'materials' : (this.state as State);
  }

  get verdict(): 'pass' | 'fail' | null {
    return this.state === 'passed' ? 'pass' : this.state === 'failed' ? 'fail' : null;
  }
}
