import type { Examination } from '../checks/examination.ts';
import { readingFinding } from '../checks/readings.ts';
import { type Message, say } from '../messages/message.ts';
import type { Cell } from '../tables/table.ts';
import type { Appraisal } from '../findings/appraisal.ts';
import { deadlineWarnings } from './deadlines.ts';
import { doubtfulDates } from './sequence.ts';
import { uncountedRows } from './uncounted.ts';

/** What deserves a second look, and changes no outcome. */
export function warningsOf(appraisal: Appraisal, examination: Examination): [Cell, Message][] {
  const { timeline, certificate } = appraisal;
  const { scope, occasion } = examination;
  const warnings = [...deadlineWarnings(appraisal.deadlines, timeline), ...uncountedRows(appraisal, occasion.dossier)];
  const warn = (cell: Cell | undefined, message: Message): void => void (cell && warnings.push([cell, message]));
  for (const [cell, message] of doubtfulDates(appraisal, occasion)) warn(cell, message);
  for (const { when, condition, text, clause } of occasion.outline.cautions) {
    if (scope.truth(when) !== true || scope.truth(condition) !== true) continue;
    warn(
      examination.cellsBehind([condition.root])[0] ?? occasion.dossier.application.items.get('大纲')?.cell,
      say('caution', { text, clause }),
    );
  }
  const safety = appraisal.stages.find(({ stage }) => stage === 'safety')?.findings ?? [];
  const waived = safety.filter(({ kind, outcome }) => kind === 'clause' && outcome === 'not-applicable');
  for (const dimension of occasion.outline.readings) {
    const { role, clause, name } = dimension;
    if (role !== 'dimension' || !waived.some((each) => each.clause === clause)) continue;
    const { outcome, cells } = readingFinding(dimension, examination);
    if (outcome === 'fail') warn(cells[0], say('warning.waivedDimension', { clause, name }));
  }
  for (const { outcome, item, certified, changedTo, cell } of appraisal.changes) {
    if (outcome === 'reappraise' && certificate?.status === 'valid')
      warn(cell, say('warning.reappraise', { item, from: certified, to: changedTo }));
  }
  if (certificate?.ended && !certificate.ended.ground)
    warn(
      timeline.findLast(({ machine }) => machine === 'certificate')?.cell,
      say('warning.unknownGround', { article: certificate.ended.article }),
    );
  for (const { changesVerdict, interpretation, stage, outcome, findings } of appraisal.alternatives) {
    if (!changesVerdict) continue;
    warn(
      findings[0]?.cells[0],
      say('warning.alternative', {
        id: interpretation,
        stage: say(`stage.${stage}`),
        outcome: say(`outcome.${outcome}`),
      }),
    );
  }
  return warnings;
}
