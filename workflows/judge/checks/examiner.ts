import type { Day } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import type { Dossier } from '../../records/dossier/index.ts';
import { type Outline, type Stage, STAGES } from '../../records/outline/index.ts';
import type { Cell } from '../../records/tables/index.ts';
import type { Finding, StageOutcome } from '../results/index.ts';
import { consistencyFindings } from './consistency.ts';
import { type Placing, selectRows } from './counting/count.ts';
import { whicheverTry } from './counting/doubt.ts';
import { placingsOf } from './counting/undated.ts';
import { withDefectClasses } from './defects.ts';
import { type EvidenceIndex, evidenceOf } from './evidence.ts';
import { Examination, type Options } from './examination.ts';
import { isValid, outcomeOf } from './finding.ts';
import { innovationFindings } from './innovation.ts';
import { materialsFindings } from './materials.ts';
import { testFindings } from './performance.ts';
import { safetyFindings } from './safety.ts';
import { samplingFindings } from './sampling.ts';
import type { Exclusion, Moment, RowSelection, Setting } from './selection.ts';

export interface Judgement {
  outcome: Exclude<StageOutcome, 'pending'>;
  findings: Finding[];
  /** It says which rows counted. */
  selection: RowSelection;
}

type Check = (examination: Examination) => Finding[];

function classified(stage: Stage, check: Check = (examination) => testFindings(stage, examination)): Check {
  return (examination) => withDefectClasses(stage, check(examination), examination.selection.outline);
}

export const CHECKS: Record<Stage, Check> = {
  materials: materialsFindings,
  sampling: samplingFindings,
  consistency: consistencyFindings,
  innovation: innovationFindings,
  safety: classified('safety', safetyFindings),
  performance: classified('performance'),
  applicability: classified('applicability'),
  reliability: classified('reliability'),
};

function usualPlacing(stage: Stage, setting: Setting): Placing {
  return placingsOf(stage, setting).usual;
}

/** Judges a dossier's stages for the machine's guards, each stage and day once. */
export class Examiner {
  readonly dossier: Dossier;
  readonly outline: Outline;
  readonly evidence: EvidenceIndex;
  private readonly options: Options;
  private readonly judged = new Map<string, Judgement>();

  constructor(dossier: Dossier, outline: Outline, options: Options = {}, evidence = evidenceOf(dossier, outline)) {
    this.dossier = dossier;
    this.outline = outline;
    this.evidence = evidence;
    this.options = options;
  }

  /** Gives the rows that count at a moment, with the undated ones in their usual places or as `placingOf` has them. */
  selection(moment: Moment, model = '', placingOf = usualPlacing): RowSelection {
    const setting = this.settingAt(moment, model);
    return selectRows(
      setting,
      (stage) => placingOf(stage, setting),
      (stage, selection) => isValid(CHECKS[stage](new Examination(selection))),
    );
  }

  private settingAt({ day, until, backupSince }: Moment, model: string): Setting {
    return { day, until, backupSince, model, dossier: this.dossier, outline: this.outline, evidence: this.evidence };
  }

  examination(moment: Moment, model = ''): Examination {
    return new Examination(this.selection(moment, model), this.options);
  }

  /** Runs a stage's check once for each way in which its undated rows could lie. */
  examine(stage: Stage, moment: Moment, model = '', check = CHECKS[stage]): Judgement {
    const { usual, others, mustDate } = placingsOf(stage, this.settingAt(moment, model));
    const selectionWith = (placing: Placing): RowSelection =>
      this.selection(moment, model, (each, setting) => (each === stage ? placing : usualPlacing(each, setting)));
    const selection = selectionWith(usual);
    const otherwise = others.map(({ placing, moved }) => {
      const examination = new Examination(selectionWith(placing), {
        redefined: this.options.redefined,
      });
      return { moved, findings: check(examination) };
    });
    const findings = whicheverTry(check(new Examination(selection, this.options)), otherwise, mustDate);
    return { outcome: outcomeOf(findings), findings, selection };
  }

  judge(stage: Stage, day: Day, backupSince: Day | null, until = day): Judgement {
    const key = `${stage} ${day} ${backupSince} ${until}`;
    const judgement = this.judged.get(key) ?? this.examine(stage, { day, until, backupSince });
    this.judged.set(key, judgement);
    return judgement;
  }

  /** The first cell of each row of the stage that is dated after its event, up to `until`. */
  lateCells(stage: Stage, day: Day, until: Day): Cell[] {
    return (this.evidence.byStage.get(stage) ?? [])
      .filter(({ model, record: { date, struck } }) => date && date > day && date <= until && !model && !struck)
      .map(({ cell }) => cell);
  }

  /** What the rows recorded between a stage's event and the verdict do to that stage. */
  afterwards(stage: Stage, day: Day, backupSince: Day | null, until: Day): 'same' | 'vetoed' | 'changed' {
    if (!this.lateCells(stage, day, until).length) return 'same';
    const { outcome, findings } = this.judge(stage, day, backupSince, until);
    if (findings.some((each) => each.kind === 'veto' && each.outcome === 'fail')) return 'vetoed';
    return outcome === this.judge(stage, day, backupSince).outcome ? 'same' : 'changed';
  }

  /** A finding that the first sample's own rows already fail, whether or not their stage has been logged. */
  firstSampleFailure(backupOn: Day): Finding | undefined {
    const evidence = this.evidence.rows.filter(({ model, ofSample }) => !model && ofSample);
    const serials = this.dossier.samples.flatMap(({ serial, use }) => (use === '试验' ? serial : []));
    const own = evidence.filter(({ record: { sample, date } }) =>
      sample ? serials.includes(sample) : date && date < backupOn,
    );
    if (!own.length) return undefined;

    const owned = new Set(own);
    const others = new Set(
      evidence.filter((row) => !owned.has(row) && row.reading?.role !== 'target').map(({ record }) => record),
    );
    const ofBackup: Exclusion = { rule: 'later', reason: say('row.later') };
    const until = own.reduce((last, { record: { date } }) => (date && date > last ? date : last), backupOn);
    const selection = this.selection({ day: backupOn, until, backupSince: null });
    const excluded: RowSelection['excluded'] = (row) => {
      const exclusion = others.has(row) ? ofBackup : selection.excluded(row);
      return exclusion && { ...exclusion, shown: false };
    };
    const examination = new Examination({ ...selection, excluded }, { takenAsValid: true });
    const cells = new Set(own.map(({ cell }) => cell));
    return STAGES[this.outline.info.kind]
      .filter((stage) => own.some((row) => row.stage === stage))
      .flatMap((stage) => CHECKS[stage](examination))
      .find((each) => each.outcome === 'fail' && !each.tolerated && each.cells.some((cell) => cells.has(cell)));
  }
}
