import type { Day } from '../../base/calendar/day.ts';
import type { Message, Place, Problem } from '../../base/messages/index.ts';
import { asWarning, errorAtPlace, hasErrors, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { Appraisal } from '../../judge/results/index.ts';
import { producerWarnings } from './producers.ts';

/** Keys are folded, since names that differ only in case or width are one folder on Windows, and one to a reader. */
function indexBy(
  all: readonly Appraisal[],
  key: (each: Appraisal) => string | undefined,
): (value: string) => Appraisal[] {
  const index = Map.groupBy(all, (each) => key(each) && fold(key(each) ?? ''));
  return (value) => index.get(fold(value)) ?? [];
}

/** The producer may have changed its name since, which a reissued certificate shows. A name that is not given yet is no clash. */
function isOfSameProducer({ product: { producer } }: Appraisal, { product, certificate }: Appraisal): boolean {
  const known = [product, ...(certificate ? [...certificate.formerHolders, certificate.holder] : [])];
  return !producer || !product.producer || known.some((each) => fold(each.producer) === fold(producer));
}

function retestFault(
  retest: Appraisal,
  id: string,
  first: Appraisal | undefined,
  rivals: readonly Appraisal[],
): Message | null {
  const rival = rivals.find((other) => other !== retest);
  if (!first) return say('register.noFirst', { id });
  if (first === retest) return say('register.retestsItself');
  if (first.retestOf) return say('register.retestOfRetest', { id });
  if (rival) return say('register.secondRetest', { id, other: rival.id });
  if (!isOfSameProducer(retest, first)) return say('register.otherProducer', { id, producer: first.product.producer });
  // Before its own 申请 a re-test is only a folder, and the request may still lie after the day asked about.
  const [appliedOn, date] = [retest.timeline[0]?.date, first.report?.retestRequestedOn];
  if (!appliedOn) return null;
  // A request that came too late is an error in the first dossier, and so was never taken.
  if (!date) return say(hasErrors(first.problems) ? 'register.requestNotTaken' : 'register.notRequested', { id });
  return appliedOn < date ? say('register.beforeRequest', { id, date }) : null;
}

/**
 * For each dossier, in the same order, its problems against the others. A clash is told on both sides. The warnings
 * about a producer depend on the day, and are given only with `asOf`.
 */
export function registerProblems(all: readonly Appraisal[], asOf?: Day): Problem[][] {
  const aboutProducer = asOf ? producerWarnings(all, asOf) : () => [];
  const withId = indexBy(all, ({ id }) => id);
  const withNumber = {
    report: indexBy(all, (each) => each.report?.number),
    certificate: indexBy(all, (each) => each.certificate?.number),
  };
  const retestsOf = indexBy(all, ({ retestOf }) => retestOf?.id);
  return all.map((appraisal) => {
    const problems: Problem[] = aboutProducer(appraisal);
    const refuse = (place: Place, message: Message | null): void =>
      void (message && problems.push(errorAtPlace(place, message)));
    if (withId(appraisal.id).length > 1)
      refuse({ file: 'application.csv', line: 1 }, say('register.idTwice', { id: appraisal.id }));
    for (const kind of ['report', 'certificate'] as const) {
      const document = appraisal[kind];
      const other = document && withNumber[kind](document.number).find((each) => each !== appraisal);
      if (other) refuse(document.cell, say(`register.${kind}Twice`, { number: document.number, other: other.id }));
    }
    const { retestOf: first } = appraisal;
    if (!first) return problems;
    const [earlier] = withId(first.id);
    refuse(first.cell, retestFault(appraisal, first.id, earlier, retestsOf(first.id)));
    const model = earlier?.product.model;
    if (model && appraisal.product.model && fold(model) !== fold(appraisal.product.model))
      problems.push(asWarning(errorAtPlace(first.cell, say('register.otherModel', { id: earlier.id, model }))));
    return problems;
  });
}

/** Maps each first dossier's id to its re-test's. */
export function retests(all: readonly Appraisal[]): Map<string, string> {
  const withId = indexBy(all, ({ id }) => id);
  return new Map(
    all.flatMap(({ id, retestOf }) => (retestOf ? withId(retestOf.id).map((first) => [first.id, id] as const) : [])),
  );
}
