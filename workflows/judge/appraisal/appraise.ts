import type { Day } from '../../base/calendar/day.ts';
import { hasErrors, inOrder } from '../../base/messages/index.ts';
import { type Dossier, problemAt, provinceOf } from '../../records/dossier/index.ts';
import { STAGES } from '../../records/outline/index.ts';
import type { Examination, Options } from '../checks/examination.ts';
import { Examiner } from '../checks/examiner.ts';
import { classOf } from '../checks/sampling.ts';
import { AppraisalRun } from '../machines/appraisal-run.ts';
import { type Issued, Replay } from '../machines/replay.ts';
import type { Appraisal, Product } from '../results/index.ts';
import { deadlinesOf } from './deadlines.ts';
import { type DecidedRow, decideRows } from './decisions.ts';
import {
  certificateInterpretations,
  certificateOf,
  certifiedFacts,
  interpretationsOf,
  reportOf,
  reviewOf,
} from './documents.ts';
import { alternativesOf, coveredModels, stageResults, timelineOf } from './stages.ts';
import { warningsOf } from './warnings.ts';

function productOf({ application }: Dossier): Product {
  const item = (name: string): string | null => application.items.get(name)?.value ?? null;
  const address = item('注册地址') ?? '';
  return {
    name: item('产品名称') ?? '',
    model: application.model,
    producer: item('生产者') ?? '',
    address,
    province: provinceOf(address),
    factory: item('生产厂'),
    factoryAddress: item('生产厂地址'),
    brand: item('商标'),
    category: item('品目'),
    variant: application.variant,
    sizeClass: null,
  };
}

/** A dossier before any event. One with an unreadable table gets no further. */
function unjudged(dossier: Dossier, asOf: Day): Appraisal {
  const { id, outline, application, problems } = dossier;
  const first = application.items.get('原项目编号');
  const next = dossier.successor?.info;
  const stages = outline ? STAGES[outline.info.kind] : [];
  return {
    id,
    asOf,
    outline: outline?.info ?? null,
    ...(next?.effective && { successor: { name: next.number ?? next.id, effective: next.effective } }),
    product: productOf(dossier),
    state: 'materials',
    verdict: null,
    stages: stages.map((stage) => ({ stage, outcome: 'pending', date: null, by: null, findings: [], preview: [] })),
    covered: application.covered.map((model) => ({ model, outcome: 'pending', findings: [] })),
    timeline: [],
    report: null,
    retestOf: first?.value ? { id: first.value, cell: first.cell } : null,
    certificate: null,
    changes: [],
    deadlines: [],
    interpretations: [],
    alternatives: [],
    problems: inOrder(problems),
  };
}

/** A dossier whose tests have been judged, and whose report and certificate are still to be replayed. */
export interface TestResults {
  dossier: Dossier;
  /** It has no report or certificate yet, and its problems are those of reading the tables. */
  results: Appraisal;
  replay: Replay | Replay<null>;
  /** What became of each row of evidence. */
  rows: DecidedRow[];
}

function examinationOn({ examiner, context }: AppraisalRun, asOf: Day): Examination {
  return examiner.examination({ day: asOf, until: asOf, backupSince: context.backupSince });
}

function isJudged(replay: TestResults['replay']): replay is Replay {
  return replay.tests !== null;
}

/** Replays the log as far as the verdict. */
export function judgeTests(dossier: Dossier, asOf: Day, options: Options = {}): TestResults {
  const { outline } = dossier;
  const start = unjudged(dossier, asOf);
  if (!outline || hasErrors(dossier.problems))
    return { dossier, results: start, replay: new Replay(dossier, null, asOf), rows: [] };

  const tests = new AppraisalRun(new Examiner(dossier, outline, options));
  const replay = new Replay(dossier, tests, asOf);
  const stages = stageResults(replay, asOf);
  const covered = coveredModels(replay);
  const isReliedOn = ({ id }: { id: string }): boolean =>
    [...stages, ...covered].some(({ findings }) => findings.some((each) => each.interpretations.includes(id)));
  const results: Appraisal = {
    ...start,
    product: { ...start.product, sizeClass: classOf(examinationOn(tests, asOf))?.name ?? null },
    state: tests.progress,
    verdict: tests.verdict,
    stages,
    covered,
    interpretations: interpretationsOf(outline, isReliedOn),
    alternatives: alternativesOf(replay, stages, options),
  };
  return { dossier, results, replay, rows: decideRows(replay, asOf) };
}

/** Replays the rest of the log, under the documents that have been issued if there are any, and adds the warnings. */
export function completeAppraisal({ dossier, results, replay, rows }: TestResults, issued?: Issued): Appraisal {
  const { asOf, outline, retestOf } = results;
  const facts =
    issued?.certificate ??
    (outline && isJudged(replay) && certifiedFacts(results, outline.kind, certificateInterpretations(dossier)));
  if (!facts) return results;
  if (issued) replay.finishAs(issued);
  else replay.finish(facts);

  const [review, { supervisions = [] } = {}] = [reviewOf(replay, dossier, asOf), replay.certificate?.context];
  const appraisal: Appraisal = {
    ...results,
    ...(review && { review }),
    ...(supervisions.length > 0 && { supervisions }),
    timeline: isJudged(replay) ? timelineOf(replay) : replay.steps,
    report: reportOf(replay),
    certificate: certificateOf(replay, facts),
    changes: replay.certificate?.context.changes ?? [],
    deadlines: deadlinesOf(replay.steps, asOf, retestOf !== null, dossier.calendar),
  };
  // Past a refused row the log is not known, so nothing in it can be called overdue.
  const deadlines = appraisal.deadlines.filter(({ doneOn }) => doneOn ?? !hasErrors(replay.problems));
  const warnings = isJudged(replay)
    ? warningsOf({ ...appraisal, deadlines }, replay, rows, examinationOn(replay.tests, asOf))
    : [];
  const problems = warnings.map(([cell, message]) => problemAt(dossier, 'warning', cell, message));
  return {
    ...appraisal,
    ...(!issued && { deadlines }),
    problems: inOrder([...results.problems, ...replay.problems, ...problems]),
  };
}

/** Replays the dossier's log through the machines up to `asOf`. It reads no file and no clock. */
export function appraise(dossier: Dossier, asOf: Day, options: Options = {}): Appraisal {
  return completeAppraisal(judgeTests(dossier, asOf, options));
}
