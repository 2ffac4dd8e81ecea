import type { Day } from '../../../base/calendar/day.ts';
import { say } from '../../../base/messages/index.ts';
import { type CertificateFact, type CertificateRecord, isListed, knownTo } from '../../certificates/record.ts';
import { modelKey } from '../../search/models.ts';
import type { Answer } from './certified.ts';
import { modelsNamed } from './lookup.ts';

/** Says why one of a certificate's models was not on it on a day, or may not have been. It is null when it was. */
export function modelNotOn(record: CertificateRecord, model: string, day: Day, asOf: Day): Answer | null {
  const { history, formerModels } = record;
  const has = (models: string[]): boolean => models.some((each) => modelKey(each) === modelKey(model));
  const isNamed = (fact: CertificateFact): boolean => has(Object.values(modelsNamed(record, fact)).flat());
  const isOwn = (fact: CertificateFact): boolean => has(modelsNamed(record, fact).own);
  const answer = (isSure: boolean, reason: Answer['reasons'][number]): Answer => ({
    outcome: isSure ? 'not-certified' : 'unsure',
    reasons: [reason],
    record,
  });
  const past = history.filter(({ date }) => date <= day);
  const last = past[past.length - 1];
  // A machine that was made before its model was renamed keeps the old name.
  if (past.some(isOwn) || (last && isNamed(last))) return null;

  // A list of changes may name only the models that it adds.
  if (past.some(isNamed)) return answer(!isListed(record), say('lists.batch.modelDropped', { model }));
  const added = history.find((fact) => fact.date > day && isNamed(fact));
  const wasUnsaid = isListed(record) && last?.coveredModels?.length === 0 && added && !isOwn(added);
  if (added && last)
    return answer(added.event === '换证' && !wasUnsaid, say('lists.batch.modelLater', { model, date: added.date }));
  // A certificate that is known from its reissue onwards may have had any of its models before.
  const isSinceStart = added ? added.event !== '换证' : history.length === 0 || has(formerModels);
  const known = knownTo(record, { asOf }) || asOf;
  return isSinceStart || (!added && day >= known) ? null : answer(false, say('lists.batch.modelSometime', { model }));
}
