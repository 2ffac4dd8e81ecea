import type { Appraisal, Deadline } from '../appraisal/appraisal.ts';
import type { Provenance } from '../history/provenance.ts';
import { say, type Message } from '../messages/message.ts';
import { RECORDS, shortHash } from './anchors.ts';
import { closePasses } from './margins.ts';
import { testersWhoApproved } from './people.ts';
import { gravestFirst, type Prompt } from './prompt.ts';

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

function missedDeadline({ kind, status, due, doneOn, estimated }: Deadline): Prompt[] {
  // The re-test window is the applicant's to use or not.
  if (kind === 'retest' || (status !== 'missed' && status !== 'overdue')) return [];
  const what = { task: say(`deadline.${kind}`), due: estimated ? say('review.estimated', { due }) : due };
  const text = doneOn ? say('review.missed', { ...what, done: doneOn }) : say('review.overdue', what);
  return [{ kind: 'deadline', text, href: '#deadlines' }];
}

/** What every reader of the appraisal is told, in either edition. */
export function cautions({ changes, alternatives, interpretations }: Appraisal): Prompt[] {
  const reappraisals = changes
    .filter(({ outcome }) => outcome === 'reappraise')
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

/** Every prompt that one dossier can raise by itself. */
export function dossierPrompts(appraisal: Appraisal, provenance: Provenance): Prompt[] {
  // The engine warns of these too, and one prompt for each is enough.
  const warnings = appraisal.problems
    .filter(({ severity, message }) => severity === 'warning' && !RAISED_ELSEWHERE.test(message.key))
    .map(({ file, line, message }): Prompt => {
      return { kind: 'warning', text: say('review.warning', { file, line, message }), href: RECORDS };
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

const RAISED_ELSEWHERE = /deadline|reapprais/;
