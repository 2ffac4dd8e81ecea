import { type Message, type MessageKey, say } from '../../base/messages/index.ts';
import { showDue } from '../../judge/appraisal/deadlines.ts';
import type { Appraisal, Deadline, Provenance, TracedAppraisal } from '../../judge/results/index.ts';
import { cellAddress, cellAnchor, RECORDS, shortHash } from './anchors.ts';
import { closePasses } from './margins.ts';
import { testersWhoApproved } from './people.ts';
import { gravestFirst, type Prompt, type PromptKind } from './prompt.ts';

/** These warnings are left out, because other prompts say the same. */
const OWN_PROMPT: MessageKey[] = ['warning.missed', 'warning.overdue', 'warning.reappraise', 'warning.alternative'];

/** These warnings are about the issued documents as a whole, and have a kind of prompt to themselves. */
const ABOUT_ISSUED: Partial<Record<MessageKey, PromptKind>> = {
  'issued.outlineDiffers': 'judged-otherwise',
  'issued.programDiffers': 'judged-otherwise',
  'issued.certificateOnFailure': 'certified-failure',
};

function changedEvidence({ verdict }: Appraisal, { amendment, uncommitted }: Provenance): Prompt[] {
  if (!amendment) return [];
  const issued = shortHash(amendment.issuedIn);
  let text = say(uncommitted ? 'review.changed-uncommitted' : 'review.changed-later', { issued });
  if (amendment.changedIn) text = say('review.changed-in', { issued, changed: shortHash(amendment.changedIn) });
  if (amendment.verdict !== verdict) {
    const word = (given: Appraisal['verdict']): Message => say(given ? `verdict.${given}` : 'review.no-verdict');
    text = say('review.changed-verdict', { change: text, then: word(amendment.verdict), now: word(verdict) });
  }
  return [{ kind: 'changed-evidence', text, href: '#provenance' }];
}

function missedDeadline(deadline: Deadline): Prompt[] {
  const { kind, status, doneOn } = deadline;
  if (status !== 'missed' && status !== 'overdue') return [];
  const what = { task: say(`deadline.${kind}`), due: showDue(deadline) };
  const text = doneOn ? say('review.missed', { ...what, done: doneOn }) : say('review.overdue', what);
  return [{ kind: 'deadline', text, href: '#deadlines' }];
}

/** Gives the prompts that every reader of the appraisal sees, in either edition. */
export function cautions({ certificate, changes, alternatives, interpretations }: Appraisal): Prompt[] {
  const reappraisals = changes
    .filter(({ outcome }) => outcome === 'reappraise' && !certificate?.ended)
    .map(({ date, item, certified, changedTo }): Prompt => {
      const text = say('review.reappraisal', { date, item, certified, changedTo });
      return { kind: 'reappraisal', text, href: '#changes' };
    });
  const otherVerdicts = alternatives
    .filter(({ changesVerdict }) => changesVerdict)
    .map(({ interpretation, stage, outcome }): Prompt => {
      const clause = interpretations.find(({ id }) => id === interpretation)?.clause ?? interpretation;
      const text = say('review.alternative', {
        clause,
        stage: say(`stage.${stage}`),
        outcome: say(`outcome.${outcome}`),
      });
      return { kind: 'alternative', text, href: '#interpretations' };
    });
  return [...reappraisals, ...otherVerdicts];
}

/** Gives every prompt that one dossier can raise by itself. */
export function dossierPrompts(appraisal: TracedAppraisal, provenance: Provenance): Prompt[] {
  const warnings = appraisal.problems
    .filter(({ severity, message }) => severity === 'warning' && !OWN_PROMPT.includes(message.key))
    .map((problem): Prompt => {
      const { file, sheet, line, message } = problem;
      const kind = ABOUT_ISSUED[message.key];
      if (kind) return { kind, text: message, href: '#issued' };
      const view = appraisal.trail.tables.find((each) => each.file === file && each.sheet === sheet);
      // The header has one anchor for all its cells.
      const address = cellAddress(line === view?.headerLine ? { line } : problem);
      const href = view ? `${RECORDS}#${cellAnchor(view.table, address)}` : RECORDS;
      return { kind: 'warning', text: say('review.warning', { file, line, message }), href };
    });
  return gravestFirst([
    ...changedEvidence(appraisal, provenance),
    ...testersWhoApproved(appraisal.timeline),
    ...cautions(appraisal),
    ...closePasses(appraisal),
    ...appraisal.deadlines.flatMap(missedDeadline),
    ...warnings,
  ]);
}
