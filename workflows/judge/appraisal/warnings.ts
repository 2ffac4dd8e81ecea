import { type Message, say } from '../../base/messages/index.ts';
import { type Dossier, isEnding, namesIn } from '../../records/dossier/index.ts';
import type { Cell } from '../../records/tables/index.ts';
import type { Examination } from '../checks/examination.ts';
import { editionOn } from '../machines/appraisal-run.ts';
import type { Replay } from '../machines/replay.ts';
import { bindingIn } from '../machines/review.ts';
import { fold } from '../../base/text/fold.ts';
import { groupBy } from '../../base/text/group.ts';
import { type Appraisal, awaitsMending, needsAttention } from '../results/index.ts';
import { readingsBeyondInstruments } from './beyond-instruments.ts';
import { deadlineWarnings } from './deadlines.ts';
import type { DecidedRow } from './decisions.ts';
import { setAsideWarnings } from './set-aside.ts';
import { decisiveVoids, uncountedRows } from './uncounted.ts';
import { upgradeWarnings } from './upgrade.ts';

type Warning = [Cell | undefined, Message];

export function cautions(examination: Examination): Warning[] {
  const { scope, selection } = examination;
  return selection.outline.cautions.flatMap(({ when, condition, text, clause }): Warning[] => {
    if (scope.truth(when) !== true || scope.truth(condition) !== true) return [];
    const cell = examination.cellsBehind([condition.root])[0] ?? selection.dossier.application.items.get('大纲')?.cell;
    return [[cell, say('caution', { text, clause })]];
  });
}

function certificateWarnings({ certificate, changes, timeline }: Appraisal, dossier: Dossier): Warning[] {
  const warnings: Warning[] = [];
  const forbidden = changes.filter(({ outcome }) => outcome === 'reappraise');
  for (const { item, certified, changedTo, cell } of certificate?.status === 'valid' ? forbidden : [])
    warnings.push([cell, say('warning.reappraise', { item, from: certified, to: changedTo })]);
  for (const { event, date, cell } of timeline) {
    if (event === '注册') {
      const items = forbidden.filter((change) => change.date <= date).map(({ item }) => item);
      if (items.length) warnings.push([cell, say('warning.registeredAfterChange', { items })]);
      const successor = editionOn(dossier, date) === 'replaced' && dossier.successor?.info;
      if (successor)
        warnings.push([cell, say('warning.registeredUnderOld', { successor: successor.number ?? successor.id })]);
    }
    if (isEnding(event) && certificate?.ended?.date === date && !certificate.ended.ground)
      warnings.push([cell, say('warning.unknownGround', { article: certificate.ended.article })]);
  }
  return warnings;
}

function supervisionWarnings({ supervisions = [], certificate, asOf }: Appraisal, dossier: Dossier): Warning[] {
  const unlogged = dossier.supervision.filter(
    ({ date }) => date <= asOf && !supervisions.some((each) => each.date === date),
  );
  const open = supervisions.filter(
    (each) => !certificate?.ended && (awaitsMending(each) || each.outcome === 'incomplete'),
  );
  return [
    ...[...groupBy(unlogged, ({ date }) => date)].map(([date, [first]]): Warning => [
      first?.cell,
      say('office.unloggedSupervision', { date }),
    ]),
    ...open.flatMap(({ findings, cell, date }): Warning[] => {
      if (findings.length === 0) return [[cell, say('office.emptySupervision', { date })]];
      return findings
        .filter(needsAttention)
        .map(({ item, requirement, observed, notes, cells }) => [
          cells[0],
          say('office.supervisionMiss', { item, requirement, observed: observed ?? '—', notes }),
        ]);
    }),
  ];
}

function reviewWarnings({ review, timeline }: Appraisal, { registers, application }: Dossier): Warning[] {
  const signed = (['审核', '批准'] as const).flatMap(
    (wanted) => timeline.findLast(({ event }) => event === wanted) ?? [],
  );
  if (review === 'undone') return [[signed[0]?.cell, say('office.undone')]];
  if (registers.reviewFrom === null) return [];
  const leads = namesIn(application.items.get('项目负责人')?.value ?? '').map(fold);
  return [
    [signed.find((step) => bindingIn(step) === undefined)?.cell, say('office.unbound')],
    ...signed
      .filter(({ by }) => namesIn(by).some((name) => leads.includes(fold(name))))
      .map(({ cell, by: name, event }): Warning => [cell, say('office.leadSigns', { name, event })]),
  ];
}

function alternativeWarnings({ alternatives }: Appraisal): Warning[] {
  return alternatives
    .filter(({ changesVerdict }) => changesVerdict)
    .map(({ interpretation: id, stage, outcome, findings }) => [
      findings[0]?.cells[0],
      say('warning.alternative', { id, stage: say(`stage.${stage}`), outcome: say(`outcome.${outcome}`) }),
    ]);
}

function unreadSurvey({ tables: { survey }, outline }: Dossier): Warning[] {
  const [first] = survey?.rows ?? [];
  if (!survey || !first || outline?.questions.length) return [];
  const { file, sheet } = survey;
  return [[{ table: 'survey', file, ...(sheet && { sheet }), line: first.line }, say('warning.noSurvey')]];
}

/** What deserves a second look, and changes no outcome. */
export function warningsOf(
  appraisal: Appraisal,
  replayed: Replay,
  rows: readonly DecidedRow[],
  examination: Examination,
): [Cell, Message][] {
  const { deadlines, timeline, stages, asOf } = appraisal;
  const { dossier } = examination.selection;
  const warnings: Warning[] = [
    ...deadlineWarnings(deadlines, timeline),
    ...uncountedRows(rows, replayed, asOf),
    ...unreadSurvey(dossier),
    ...decisiveVoids(replayed, asOf),
    ...setAsideWarnings(replayed),
    ...readingsBeyondInstruments(rows, stages, dossier),
    ...upgradeWarnings(stages, rows, replayed),
    ...cautions(examination.withOpenEnds()),
    ...certificateWarnings(appraisal, dossier),
    ...supervisionWarnings(appraisal, dossier),
    ...reviewWarnings(appraisal, dossier),
    ...alternativeWarnings(appraisal),
  ];
  return warnings.filter((warning): warning is [Cell, Message] => warning[0] !== undefined);
}
