import type { Day } from '../../base/calendar/day.ts';
import { errorsIn, hasErrors, type Problem, say } from '../../base/messages/index.ts';
import { nextStep, progressOf as standingInWords, type Task } from '../../judge/appraisal/tasks.ts';
import { registrableFrom } from '../../judge/machines/law.ts';
import { type Appraisal, type Finding, needsAttention, type StageResult } from '../../judge/results/index.ts';
import type { CertificateRecord } from '../../station/certificates/record.ts';
import { type DossierStatus, waitingInWords } from '../../station/status.ts';
import type { Badge, DossierRow, FindingView, ListedRow, ProblemView, StageView } from './views.ts';
import { outcomeBadge, problemView, words } from './wording.ts';

export function verdictBadge(verdict: 'pass' | 'fail'): Badge {
  return { text: words(say(`verdict.${verdict}`)), tone: verdict === 'pass' ? 'good' : 'bad' };
}

function certificateBadge({ status, ended }: Pick<CertificateRecord, 'status'> & { ended: object | null }): Badge {
  const text = words(say('desk.certificate', { status: say(`certificate.${status}`) }));
  return { text, tone: status === 'valid' ? 'good' : ended ? 'bad' : 'plain' };
}

export function stateBadge(appraisal: Appraisal): Badge {
  const { certificate, verdict, problems, timeline, state, stages } = appraisal;
  if (certificate) return certificateBadge(certificate);
  if (verdict) return verdictBadge(verdict);
  if (timeline.length === 0 && !hasErrors(problems)) return { text: words(say('state.unopened')), tone: 'plain' };
  const isStuck =
    hasErrors(problems) || stages.some(({ stage, outcome }) => stage === state && outcome === 'incomplete');
  return { text: words(standingInWords(appraisal)), tone: isStuck ? 'warn' : 'plain' };
}

function taskViews(appraisal: Appraisal, tasks: readonly Task[]): DossierRow['tasks'] {
  if (appraisal.timeline.length === 0) {
    const what = words(say('desk.fillApplication'));
    return nextStep(appraisal) && !hasErrors(appraisal.problems) ? [{ list: 'waiting', what, due: null }] : [];
  }
  return tasks.map(({ list, what, due }) => ({ list, what: words(what), due }));
}

/** Gives a dossier's line in the list. Its errors and the documents that wait to be issued come before its other tasks. */
export function rowOf(
  key: string | null,
  { appraisal, unissued, reviewPeople }: DossierStatus,
  tasks: readonly Task[],
): DossierRow {
  const { id, product, certificate, report } = appraisal;
  const count = errorsIn(appraisal.problems).length;
  const urgent: DossierRow['tasks'] = [];
  if (count > 0) urgent.push({ list: 'errors', what: words(say('desk.errors', { count })), due: null });
  if (reviewPeople?.returned) {
    const { by, reason, isMended } = reviewPeople.returned;
    urgent.push({
      list: 'waiting',
      what: words(say(isMended ? 'shared.mended' : 'shared.returned', { by, reason })),
      due: null,
    });
  }
  if (unissued.length > 0) urgent.push({ list: 'waiting', what: words(say('desk.waitsForIssue')), due: null });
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
    tasks: [...urgent, ...taskViews(appraisal, tasks)],
    unissued: unissued.map((row) => words(waitingInWords(id, row))),
    endings: unissued.filter(({ kind }) => kind === 'ending').map((row) => words(waitingInWords(id, row))),
    otherNames: [
      ...[product.producer, report?.number ?? [], certificate?.model ?? []],
      ...(certificate
        ? [certificate.coveredModels, certificate.formerHolders.map(({ producer, model }) => `${producer} ${model}`)]
        : []),
    ].flat(),
  };
}

export function listedRow(record: CertificateRecord, today: Day): ListedRow {
  const { number, model, product, producer, status, validUntil, lists } = record;
  return {
    ...{ number, producer, validUntil, lists, product: `${model} ${product}` },
    state: certificateBadge(record),
    otherNames: [record.report, ...record.coveredModels, ...record.formerModels, ...record.formerProducers].filter(
      Boolean,
    ),
    isExpiring: status === 'valid' && today >= registrableFrom(validUntil),
  };
}

function findingView(finding: Finding): FindingView {
  const { kind, item, clause, requirement, observed, outcome, notes, cells } = finding;
  const cell = kind === 'consistency' ? cells.at(-1) : cells[0];

  return {
    item: words(item),
    clause: words(clause),
    requirement: words(requirement),
    observed: words(observed ?? ''),
    outcome: kind === 'figure' ? { text: words(say('desk.notJudged')), tone: 'plain' } : outcomeBadge(outcome),
    notes: notes.map(words),
    prominent: needsAttention(finding) || (kind === 'indicator' && outcome === 'pass'),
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

/** The reminder to run `nongjian issue` is not shown, since the desk has a button for it. */
export function isShown({ message }: Problem): boolean {
  return message.key !== 'issued.notFixed';
}

export function problemsOf(problems: readonly Problem[]): ProblemView[] {
  return problems.filter(isShown).map(problemView);
}
