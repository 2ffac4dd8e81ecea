import type { Examination } from '../checks/examination.ts';
import { type Message, say } from '../messages/message.ts';
import type { Cell } from '../tables/table.ts';
import type { Appraisal } from './appraisal.ts';
import { deadlineWarnings } from './deadlines.ts';

/** What deserves a second look, and changes no outcome. */
export function warningsOf(appraisal: Appraisal, examination: Examination): [Cell, Message][] {
  const { timeline, certificate } = appraisal;
  const warnings = deadlineWarnings(appraisal.deadlines, timeline);
  const warn = (cell: Cell | undefined, message: Message): void => void (cell && warnings.push([cell, message]));
  const { scope, occasion } = examination;
  for (const { when, condition, text, clause } of occasion.outline.cautions) {
    if (scope.truth(when) !== true || scope.truth(condition) !== true) continue;
    warn(
      examination.cellsBehind([condition.root])[0] ?? occasion.dossier.application.items.get('大纲')?.cell,
      say('caution', { text, clause }),
    );
  }
  for (const { outcome, item, certified, changedTo, cell } of appraisal.changes) {
    if (outcome === 'reappraise' && certificate?.status === 'valid')
      warn(cell, say('warning.reappraise', { item, from: certified, to: changedTo }));
  }
  if (certificate?.ended && !certificate.ended.ground) warn(timeline.at(-1)?.cell, say('warning.unknownGround'));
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
