import type { StageOutcome } from '../findings/appraisal.ts';
import type { Finding } from '../findings/finding.ts';
import type { Day } from '../calendar/day.ts';
import type { Dossier } from '../dossier/dossier.ts';
import type { Outline, Stage } from '../outline/outline.ts';
import { consistencyFindings } from './consistency.ts';
import { Examination, type Options } from './examination.ts';
import { outcomeOf } from './finding.ts';
import { innovationFindings } from './innovation.ts';
import { materialsFindings } from './materials.ts';
import { testFindings } from './performance.ts';
import { safetyFindings } from './safety.ts';
import { samplingFindings } from './sampling.ts';

export interface Judgement {
  outcome: Exclude<StageOutcome, 'pending'>;
  findings: Finding[];
}

const CHECKS: Record<Stage, (examination: Examination) => Finding[]> = {
  materials: materialsFindings,
  sampling: samplingFindings,
  consistency: consistencyFindings,
  innovation: innovationFindings,
  safety: safetyFindings,
  performance: (examination) => testFindings('performance', examination),
  applicability: (examination) => testFindings('applicability', examination),
  reliability: (examination) => testFindings('reliability', examination),
};

/** Judges a dossier's stages for the machine's guards, each stage and day once. */
export class Examiner {
  readonly dossier: Dossier;
  readonly outline: Outline;
  private readonly options: Options;
  private readonly judged = new Map<string, Judgement>();

  constructor(dossier: Dossier, outline: Outline, options: Options = {}) {
    this.dossier = dossier;
    this.outline = outline;
    this.options = options;
  }

  examination(day: Day, backupSince: Day | null = null, model = ''): Examination {
    return new Examination({ dossier: this.dossier, outline: this.outline, day, backupSince, model }, this.options);
  }

  judge(stage: Stage, day: Day, backupSince: Day | null): Judgement {
    const key = `${stage} ${day} ${backupSince}`;
    let judgement = this.judged.get(key);
    if (!judgement) {
      const findings = CHECKS[stage](this.examination(day, backupSince));
      this.judged.set(key, (judgement = { outcome: outcomeOf(findings), findings }));
    }
    return judgement;
  }
}
