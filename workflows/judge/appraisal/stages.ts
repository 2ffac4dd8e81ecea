import type { Day } from '../../base/calendar/day.ts';
import type { Text } from '../../base/messages/index.ts';
import { type Stage, STAGE_NAMES, stageNamed } from '../../records/outline/index.ts';
import { coveredStages, judgeCovered, isOpen } from '../checks/covered.ts';
import { namesBehind } from '../checks/behind.ts';
import type { Evidence } from '../checks/evidence.ts';
import type { Options } from '../checks/examination.ts';
import { Examiner } from '../checks/examiner.ts';
import { outcomeOf } from '../checks/finding.ts';
import type { Moment } from '../checks/selection.ts';
import type { Replay } from '../machines/replay.ts';
import type { Alternative, CoveredModel, StageOutcome, StageResult, Step } from '../results/index.ts';

// The machine has decided each outcome. These fetch the findings that its guards saw.

function backupBefore(step: Step, steps: readonly Step[]): Day | null {
  return steps.slice(0, steps.indexOf(step)).find(({ event }) => event === '启用备用样机')?.date ?? null;
}

/** An event that was logged only for a covered model leaves the main model's result as it was. */
function judgesMainModel({ guard }: Step): boolean {
  return guard !== 'coveredModelWaits';
}

function lastEventOf(stage: Stage, { tests, steps }: Replay): Step | undefined {
  const { judged } = tests.context;
  return judged[stage] && steps.findLast((step) => step.event === STAGE_NAMES[stage] && judgesMainModel(step));
}

/** When the stage's standing result was judged; null while it is pending. */
export function momentOf(stage: Stage, replayed: Replay): Moment | null {
  const step = lastEventOf(stage, replayed);
  if (!step) return null;
  const until = replayed.tests.context.judged[stage]?.until ?? step.date;
  return { day: step.date, until, backupSince: backupBefore(step, replayed.steps) };
}

export function stageResults(replayed: Replay, asOf: Day): StageResult[] {
  const { examiner, context } = replayed.tests;
  const { stages, backupSince } = context;
  return stages.map((stage) => {
    const moment = momentOf(stage, replayed);
    if (!moment) {
      const preview = examiner.judge(stage, asOf, backupSince).findings;
      return { stage, outcome: 'pending', date: null, by: null, findings: [], preview };
    }
    const { outcome, findings } = examiner.judge(stage, moment.day, moment.backupSince, moment.until);
    return { stage, outcome, date: moment.day, by: lastEventOf(stage, replayed)?.by ?? null, findings, preview: [] };
  });
}

/** Marks each stage event whose result no longer stands with what was wrong at the time. */
export function timelineOf(replayed: Replay): Step[] {
  const { tests, steps } = replayed;
  return steps.map((step) => {
    const stage = stageNamed(step.event);
    if (!stage || !judgesMainModel(step) || step === lastEventOf(stage, replayed)) return step;
    const { findings } = tests.examiner.judge(stage, step.date, backupBefore(step, steps));
    return { ...step, superseded: findings.filter(({ outcome }) => outcome === 'incomplete' || outcome === 'fail') };
  });
}

/**
 * When a covered model's stage was judged: at the first of its events that found nothing lacking, or else the last. A
 * finding dated between that and the verdict is read too if it would take the pass away.
 */
export function coveredMoment(model: string, stage: Stage, { tests: { examiner }, steps }: Replay): Moment | null {
  const days = steps.filter(({ event }) => event === STAGE_NAMES[stage]).map(({ date }) => date);
  const day =
    days.slice(0, -1).find((each) => !isOpen(judgeCovered(examiner, model, stage, each).findings)) ?? days.at(-1);
  if (!day) return null;
  const verdictOn = steps.find(({ event }) => event === '综合判定')?.date ?? day;
  const isLate = ({ model: own, record: { date } }: Evidence): boolean => own === model && (date ?? day) > day;
  const spoilt =
    examiner.evidence.byStage.get(stage)?.some(isLate) &&
    outcomeOf(judgeCovered(examiner, model, stage, day, verdictOn).findings) !== 'pass';
  return { day, until: spoilt ? verdictOn : day, backupSince: null };
}

export function coveredModels(replayed: Replay): CoveredModel[] {
  const { examiner } = replayed.tests;
  return examiner.dossier.application.covered.map((model) => {
    const stages = coveredStages(examiner.outline).map((stage) => {
      const moment = coveredMoment(model, stage, replayed);
      return moment && judgeCovered(examiner, model, stage, moment.day, moment.until).findings;
    });
    if (stages.includes(null)) return { model, outcome: 'pending', findings: [] };
    // Whether it may be covered at all comes first.
    const findings = stages
      .flatMap((each) => each ?? [])
      .sort((a, b) => Number(b.kind === 'coverage') - Number(a.kind === 'coverage'));
    return { model, outcome: outcomeOf(findings), findings };
  });
}

function overall(outcomes: readonly StageOutcome[]): StageOutcome {
  return outcomes.includes('fail') ? 'fail' : outcomes.includes('incomplete') ? 'incomplete' : 'pass';
}

export function alternativesOf({ tests }: Replay, stages: readonly StageResult[], options: Options): Alternative[] {
  const { dossier, outline, evidence } = tests.examiner;
  const { backupSince } = tests.context;
  return outline.interpretations.flatMap(({ id, redefines }) => {
    if (!redefines) return [];
    const { definition } = redefines;
    const affected = outline.requirements.filter(
      (each) =>
        each === definition ||
        namesBehind(each.formula.root).some((name) => name.kind === 'definition' && name.definition === definition),
    );
    const isAffected = (item: Text): boolean => affected.some(({ name }) => name === item);
    const explain: Options['explain'] = (each, examination) =>
      isAffected(each.name) ? options.explain?.(each, examination) : undefined;
    const examiner = new Examiner(dossier, outline, { ...options, explain, redefined: redefines }, evidence);
    return stages.flatMap(({ stage, date }, index) => {
      if (!date || !affected.some((each) => each.stage === stage)) return [];
      const judgement = examiner.judge(stage, date, backupSince);
      const findings = judgement.findings.filter(
        ({ item, figure, source }) => figure?.value && !source && isAffected(item),
      );
      const outcomes = stages.map((each) => each.outcome);
      const changesVerdict = overall(outcomes.with(index, judgement.outcome)) !== overall(outcomes);
      return findings.length ? { interpretation: id, stage, findings, outcome: judgement.outcome, changesVerdict } : [];
    });
  });
}
