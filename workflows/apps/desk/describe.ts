import { nextStep, progressOf as standingInWords, tasksOf } from '../../judge/appraisal/tasks.ts';
import type { Appraisal, StageResult } from '../../judge/results/appraisal.ts';
import type { Finding } from '../../judge/results/finding.ts';
import { type JudgedDossier, unissuedRows } from '../../station/issued/judge.ts';
import { say } from '../../base/messages/message.ts';
import { hasErrors, type Problem } from '../../base/messages/problem.ts';
import type { Badge, DossierRow, FindingView, ProblemView, StageView } from './views.ts';
import { outcomeBadge, problemView, words } from './wording.ts';

export function stateBadge(appraisal: Appraisal): Badge {
  const { certificate, verdict, problems, timeline, state, stages } = appraisal;
  if (certificate) {
    const text = words(say('desk.certificate', { status: say(`certificate.${certificate.status}`) }));
    return { text, tone: certificate.status === 'valid' ? 'good' : certificate.ended ? 'bad' : 'plain' };
  }
  if (verdict) return { text: words(say(`verdict.${verdict}`)), tone: verdict === 'pass' ? 'good' : 'bad' };
  if (timeline.length === 0 && !hasErrors(problems)) return { text: words(say('state.unopened')), tone: 'plain' };
  const isStuck =
    hasErrors(problems) || stages.some(({ stage, outcome }) => stage === state && outcome === 'incomplete');
  return { text: words(standingInWords(appraisal)), tone: isStuck ? 'warn' : 'plain' };
}

function tasksIn(appraisal: Appraisal): DossierRow['tasks'] {
  if (appraisal.timeline.length === 0) {
    const what = words(say('desk.fillApplication'));
    return nextStep(appraisal) && !hasErrors(appraisal.problems) ? [{ list: 'waiting', what, due: null }] : [];
  }
  return tasksOf(appraisal).map(({ list, what, due }) => ({ list, what: words(what), due }));
}

/** A dossier's line in the list, before the problems that it has with the rest of the register are known. */
export function rowOf(key: string | null, standing: JudgedDossier<Appraisal>): DossierRow {
  const { appraisal } = standing;
  const { id, product, certificate, report } = appraisal;
  return {
    key,
    id,
    product: `${product.model} ${product.name}`.trim(),
    producer: certificate?.holder.producer ?? product.producer,
    state: stateBadge(appraisal),
    certificate:
      certificate &&
      (certificate.ended
        ? certificate.number
        : words(say('desk.validUntil', certificate as Pick<typeof certificate, 'number' | 'validUntil'>))),
    publicFacts:
      certificate &&
      JSON.stringify([
        certificate.number,
        certificate.status,
        certificate.validUntil,
        certificate.holder,
        report?.revisions.length,
      ]),
    tasks: tasksIn(appraisal),
    unissued: unissuedRows(standing).map(({ kind, row: { event, date } }) =>
      words(
        say('desk.unissued', { id, event, date, number: (kind === 'report' ? report : certificate)?.number ?? '' }),
      ),
    ),
  };
}

/** Puts a dossier's errors and the documents that wait to be issued ahead of its other tasks. */
export function withUrgentTasks(row: DossierRow, problems: readonly Problem[]): DossierRow {
  const count = problems.filter(({ severity }) => severity === 'error').length;
  const urgent: DossierRow['tasks'] = [];
  if (count > 0) urgent.push({ list: 'errors', what: words(say('desk.errors', { count })), due: null });
  if (row.unissued.length > 0) urgent.push({ list: 'waiting', what: words(say('desk.waitsForIssue')), due: null });
  return { ...row, tasks: [...urgent, ...row.tasks] };
}

function findingView({ kind, item, clause, requirement, observed, outcome, notes, cells }: Finding): FindingView {
  const cell = kind === 'consistency' ? cells.at(-1) : cells[0];
  const wanting = kind !== 'figure' && (outcome === 'fail' || outcome === 'incomplete');
  return {
    item: words(item),
    clause: words(clause),
    requirement: words(requirement),
    observed: words(observed ?? ''),
    outcome: kind === 'figure' ? { text: words(say('desk.notJudged')), tone: 'plain' } : outcomeBadge(outcome),
    notes: notes.map(words),
    prominent: wanting || (kind === 'indicator' && outcome === 'pass'),
    cell: cell ? { table: cell.table, line: cell.line, column: cell.column ?? null } : null,
  };
}

function stageView({ stage, outcome, date, by, findings, preview }: StageResult, { state }: Appraisal): StageView {
  const isOver = state === 'terminated' || state === 'failed';
  return {
    name: words(say(`stage.${stage}`)),
    outcome: outcomeBadge(outcome),
    logged: date || isOver ? `${date ?? ''} ${by ?? ''}`.trim() : null,
    current: stage === state,
    findings: (outcome === 'pending' && !isOver ? preview : findings).map(findingView),
  };
}

export function stagesOf(appraisal: Appraisal): StageView[] {
  const covered = appraisal.covered.map(({ model, outcome, findings }) => ({
    name: words(say('check.covered', { model })),
    outcome: outcomeBadge(outcome),
    logged: outcome === 'pending' ? null : '',
    current: false,
    findings: findings.map(findingView),
  }));
  return [...appraisal.stages.map((stage) => stageView(stage, appraisal)), ...covered];
}

/** The reminder to run `nongjian issue` is left out, since the desk has a button for it. */
export function problemsOf(problems: readonly Problem[]): ProblemView[] {
  return problems.filter(({ message }) => message.key !== 'issued.notFixed').map(problemView);
}
