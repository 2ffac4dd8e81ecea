import type { Day } from '../../base/calendar/day.ts';
import type { Options } from '../checks/examination.ts';
import { Examiner } from '../checks/examiner.ts';
import { classOf } from '../checks/sampling.ts';
import type { Dossier } from '../../records/dossier/dossier.ts';
import { problemAt } from '../../records/dossier/problem-at.ts';
import { provinceOf } from '../../records/dossier/provinces.ts';
import { replay } from '../machines/replay.ts';
import { hasErrors, inOrder } from '../../base/messages/problem.ts';
import { STAGES } from '../../records/outline/outline.ts';
import { THE_CERTIFICATE } from '../../records/outline/vocabulary.ts';
import type { Appraisal, Product } from '../results/appraisal.ts';
import { deadlinesOf } from './deadlines.ts';
import { type DecidedRow, decideRows } from './decisions.ts';
import { certificateOf, interpretationsOf, reportOf } from './documents.ts';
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
  const stages = outline ? STAGES[outline.info.kind] : [];
  return {
    id,
    asOf,
    outline: outline?.info ?? null,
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

/** The appraisal, and what became of each row of evidence. */
export function appraiseRows(
  dossier: Dossier,
  asOf: Day,
  options: Options = {},
): { appraisal: Appraisal; rows: DecidedRow[] } {
  const { outline } = dossier;
  const start = unjudged(dossier, asOf);
  if (!outline || hasErrors(dossier.problems)) return { appraisal: start, rows: [] };

  const examiner = new Examiner(dossier, outline, options);
  const replayed = replay(examiner, asOf);
  const { lifecycle, steps } = replayed;
  const stages = stageResults(replayed, asOf);
  const covered = coveredModels(replayed);
  const isReliedOn = ({ id }: { id: string }): boolean =>
    [...stages, ...covered].some(({ findings }) => findings.some((each) => each.interpretations.includes(id)));
  const { backupSince } = lifecycle.appraisal.snapshot.context;
  const examination = examiner.examination({ day: asOf, until: asOf, backupSince });
  const appraisal: Appraisal = {
    ...start,
    product: { ...start.product, sizeClass: classOf(examination)?.name ?? null },
    state: lifecycle.state,
    verdict: lifecycle.verdict,
    stages,
    covered,
    timeline: timelineOf(replayed),
    report: reportOf(replayed),
    certificate: certificateOf(
      replayed,
      covered.filter(({ outcome }) => outcome === 'pass').map(({ model }) => model),
      interpretationsOf(outline, ({ concerns }) => concerns.includes(THE_CERTIFICATE)),
    ),
    changes: lifecycle.certificate?.snapshot.context.changes ?? [],
    // Past a refused row the log is not known, so nothing in it can be called overdue.
    deadlines: deadlinesOf(steps, asOf, start.retestOf !== null, dossier.calendar).filter(
      ({ doneOn }) => doneOn ?? !replayed.problems.length,
    ),
    interpretations: interpretationsOf(outline, isReliedOn),
    alternatives: alternativesOf(replayed, stages, options),
  };
  const rows = decideRows(replayed, asOf);
  const warnings = warningsOf(appraisal, replayed, rows, examination).map(([cell, message]) =>
    problemAt(dossier, 'warning', cell, message),
  );
  const problems = inOrder([...dossier.problems, ...replayed.problems, ...warnings]);
  return { appraisal: { ...appraisal, problems }, rows };
}

/** Replays the dossier's log through the machines up to `asOf`. It reads no file and no clock. */
export function appraise(dossier: Dossier, asOf: Day, options: Options = {}): Appraisal {
  return appraiseRows(dossier, asOf, options).appraisal;
}
