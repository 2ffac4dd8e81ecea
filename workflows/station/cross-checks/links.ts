import type { Day } from '../../base/calendar/day.ts';
import { type Message, say } from '../../base/messages/message.ts';
import type { Place, Problem } from '../../base/messages/problem.ts';
import { fold } from '../../base/text/fold.ts';
import type { Claims } from './claims.ts';
import { producerWarnings } from './producers.ts';

export { type Claims, claimsOf } from './claims.ts';

/** Keys are folded, since names that differ only in case or width are one folder on Windows, and one to a reader. */
function indexBy(all: readonly Claims[], key: (claims: Claims) => string | undefined): (value: string) => Claims[] {
  const index = new Map<string, Claims[]>();
  for (const claims of all) {
    const value = key(claims);
    if (value === undefined) continue;
    const folded = fold(value);
    const others = index.get(folded);
    if (others) others.push(claims);
    else index.set(folded, [claims]);
  }
  return (value) => index.get(fold(value)) ?? [];
}

function retestFault(retest: Claims, id: string, first: Claims | undefined, rivals: readonly Claims[]): Message | null {
  const rival = rivals.find((other) => other !== retest);
  if (!first) return say('register.noFirst', { id });
  if (first === retest) return say('register.retestsItself');
  if (first.retestOf) return say('register.retestOfRetest', { id });
  if (rival) return say('register.secondRetest', { id, other: rival.id });
  // Before its own 申请 a re-test is only a folder, and the request may still lie after the day asked about.
  if (!retest.appliedOn || first.broken) return null;
  if (!first.retestRequestedOn) return say('register.notRequested', { id });
  return retest.appliedOn < first.retestRequestedOn
    ? say('register.beforeRequest', { id, date: first.retestRequestedOn })
    : null;
}

/**
 * For each dossier, in the same order, its problems against the others. A clash is told on both sides. The warnings
 * about a producer depend on the day, and are given only with `asOf`.
 */
export function registerProblems(all: readonly Claims[], asOf?: Day): Problem[][] {
  const aboutProducer = asOf ? producerWarnings(all, asOf) : () => [];
  const withId = indexBy(all, ({ id }) => id);
  const withNumber = {
    report: indexBy(all, (each) => each.report?.value),
    certificate: indexBy(all, (each) => each.certificate?.value),
  };
  const retestsOf = indexBy(all, ({ retestOf }) => retestOf?.value);
  return all.map((claims) => {
    const problems: Problem[] = aboutProducer(claims);
    const refuse = (place: Place, message: Message | null): void =>
      void (message && problems.push({ severity: 'error', ...place, message }));
    if (withId(claims.id).length > 1)
      refuse({ file: 'application.csv', line: 1 }, say('register.idTwice', { id: claims.id }));
    for (const kind of ['report', 'certificate'] as const) {
      const number = claims[kind];
      const other = number && withNumber[kind](number.value).find((each) => each !== claims);
      if (other) refuse(number.place, say(`register.${kind}Twice`, { number: number.value, other: other.id }));
    }
    const { retestOf: first } = claims;
    if (!first) return problems;
    const [earlier] = withId(first.value);
    refuse(first.place, retestFault(claims, first.value, earlier, retestsOf(first.value)));
    if (earlier?.model && claims.model && fold(earlier.model) !== fold(claims.model)) {
      const message = say('register.otherModel', { id: earlier.id, model: earlier.model });
      problems.push({ severity: 'warning', ...first.place, message });
    }
    return problems;
  });
}

/** Maps each first dossier's id to its re-test's. */
export function retests(all: readonly Claims[]): Map<string, string> {
  const withId = indexBy(all, ({ id }) => id);
  return new Map(
    all.flatMap(({ id, retestOf }) => (retestOf ? withId(retestOf.value).map((first) => [first.id, id] as const) : [])),
  );
}
