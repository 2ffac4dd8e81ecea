import type { Day } from '../calendar/day.ts';
import { consistencyFindings } from '../checks/consistency.ts';
import { coverageFindings } from '../checks/coverage.ts';
import { namesBehind, type Options } from '../checks/examination.ts';
import { Examiner } from '../checks/examiner.ts';
import { outcomeOf } from '../checks/finding.ts';
import { ownMaterialFindings } from '../checks/materials.ts';
import { sampleFindings } from '../checks/sampling.ts';
import type { Replay } from '../machines/replay.ts';
import type { Text } from '../messages/message.ts';
import { STAGE_NAMES, stageNamed } from '../outline/vocabulary.ts';
import type { Alternative, CoveredModel, StageOutcome, StageResult, Step } from '../findings/appraisal.ts';

// The machine has decided each outcome. These fetch the findings that its guards saw.

function backupBefore(step: Step, steps: readonly Step[]): Day | null {
  return steps.slice(0, steps.indexOf(step)).find(({ event }) => event === '启用备用样机')?.date ?? null;
}

export function stageResults({ lifecycle, steps }: Replay, asOf: Day): StageResult[] {
  const { stages, judged, backupSince } = lifecycle.appraisal.snapshot.context;
  return stages.map((stage) => {
    const step = judged[stage] && steps.findLast(({ event }) => event === STAGE_NAMES[stage]);
    if (!step) {
      const preview = lifecycle.examiner.judge(stage, asOf, backupSince).findings;
      return { stage, outcome: 'pending', date: null, by: null, findings: [], preview };
    }
    const { outcome, findings } = lifecycle.examiner.judge(stage, step.date, backupBefore(step, steps));
    return { stage, outcome, date: step.date, by: step.by, findings, preview: [] };
  });
}

/** Marks each stage event whose result no longer stands with what was wrong at the time. */
export function timelineOf({ lifecycle, steps }: Replay): Step[] {
  const { judged } = lifecycle.appraisal.snapshot.context;
  return steps.map((step) => {
    const stage = stageNamed(step.event);
    if (!stage || (judged[stage] && step === steps.findLast(({ event }) => event === step.event))) return step;
    const { findings } = lifecycle.examiner.judge(stage, step.date, backupBefore(step, steps));
    return { ...step, superseded: findings.filter(({ outcome }) => outcome === 'incomplete' || outcome === 'fail') };
  });
}

/** A covered model is judged with the main one, on the days of the same three events. */
export function coveredModels({ lifecycle: { examiner }, steps }: Replay): CoveredModel[] {
  const [reviewed, sampled, checked] = [STAGE_NAMES.materials, STAGE_NAMES.sampling, STAGE_NAMES.consistency].map(
    (name) => steps.findLast(({ event }) => event === name)?.date,
  );
  return examiner.dossier.application.covered.map((model) => {
    if (!reviewed || !sampled || !checked) return { model, outcome: 'pending', findings: [] };
    const examination = examiner.examination(checked, null, model);
    const findings = [
      ...coverageFindings(examination.occasion),
      ...ownMaterialFindings(examiner.examination(reviewed, null, model)),
      ...sampleFindings(examiner.examination(sampled, null, model)),
      ...consistencyFindings(examination),
    ];
    return { model, outcome: outcomeOf(findings), findings };
  });
}

function overall(outcomes: readonly StageOutcome[]): StageOutcome {
  return outcomes.includes('fail') ? 'fail' : outcomes.includes('incomplete') ? 'incomplete' : 'pass';
}

export function alternativesOf({ lifecycle }: Replay, stages: readonly StageResult[], options: Options): Alternative[] {
  const { dossier, outline } = lifecycle.examiner;
  const { backupSince } = lifecycle.appraisal.snapshot.context;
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
    const examiner = new Examiner(dossier, outline, { ...options, explain, redefined: redefines });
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
