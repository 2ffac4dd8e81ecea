import { type Place, say, type Text } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';

/** One thing that a version of the register says. Facts with the same topic and subject form a series. */
export interface Fact {
  /** A table's name, or a kind of result such as `verdict`. */
  topic: string;
  /** The parts run from the general to the particular, and empty ones are dropped. */
  subject: (Text | null)[];
  /** What is compared. It is never printed, so it may hold personal data. */
  meaning: string;
  shown: Text;
  /** This is shown instead when rounding hides the difference. */
  precise?: Text;
  place?: Place;
  /** It is not worth a line when it only appears or goes, as each clause does that passes in a newly judged stage. */
  routine?: boolean;
}

export interface Change {
  topic: string;
  subject: Text[];
  /** Null for what was added. */
  before: Text[] | null;
  /** Null for what was removed. */
  after: Text[] | null;
  /** This is its place in the later version. */
  place: Place | null;
}

function inSeries(facts: readonly Fact[]): Map<string, Fact[]> {
  return Map.groupBy(facts, ({ topic, subject }) =>
    JSON.stringify([topic, subject.map((part) => render(part ?? '', 'zh'))]),
  );
}

function change(before: Fact[], after: Fact[], position: number | null): Change[] {
  const first = after[0] ?? before[0];
  if (!first) return [];
  if ((before.length === 0 || after.length === 0) && [...before, ...after].every(({ routine }) => routine)) return [];
  const lookAlike =
    JSON.stringify(before.map(({ shown }) => shown)) === JSON.stringify(after.map(({ shown }) => shown));
  const show = (facts: Fact[]): Text[] | null =>
    facts.length > 0 ? facts.map(({ shown, precise }) => (lookAlike && precise) || shown) : null;
  const subject = first.subject.filter((part): part is Text => Boolean(part));
  if (position !== null) subject.push(say('history.diff.position', { position: position + 1 }));
  return [{ topic: first.topic, subject, before: show(before), after: show(after), place: after[0]?.place ?? null }];
}

/** A reading put into the middle of a series is one change, not a change of every reading after it. */
function compareSeries(before: Fact[], after: Fact[]): Change[] {
  if (before.length === 0 || after.length === 0) return change(before, after, null);
  const numbered = (position: number): number | null => (before.length + after.length > 2 ? position : null);
  if (before.length === after.length) {
    return before.flatMap((old, position) =>
      old.meaning === after[position]?.meaning
        ? []
        : change([old], after.slice(position, position + 1), numbered(position)),
    );
  }
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head]?.meaning === after[head]?.meaning) head++;
  while (head + tail < shorter && before.at(-1 - tail)?.meaning === after.at(-1 - tail)?.meaning) tail++;
  return change(before.slice(head, before.length - tail), after.slice(head, after.length - tail), numbered(head));
}

export function compareFacts(before: readonly Fact[], after: readonly Fact[]): Change[] {
  const [earlier, later] = [inSeries(before), inSeries(after)];
  const keys = new Set([...later.keys(), ...earlier.keys()]);
  return [...keys].flatMap((key) => compareSeries(earlier.get(key) ?? [], later.get(key) ?? []));
}

/** A fact that means exactly what it shows. None when there is nothing to show. */
export function plainFact(topic: string, subject: Fact['subject'], shown: Text | null | undefined): Fact[] {
  return shown ? [{ topic, subject, meaning: JSON.stringify(shown), shown }] : [];
}
