import { lettersAndDigits, normalise } from './fold.ts';
import { modelKey } from './models.ts';

/** A text in three parts, of which the middle one is what differs. It is empty where the other text has more. */
export type Marked = [same: string, different: string, same: string];

/** Marks what lies between the start and the end that two models share. */
export function markDifference(a: string, b: string): [Marked, Marked] {
  // Hyphens and spaces are passed over, unless they are all that differs.
  const isIgnored = (character: string): boolean => /[\s()型-]/.test(character);
  const keepAll = modelKey(a).replace(/-/g, '') === modelKey(b).replace(/-/g, '');
  const placesOf = (text: string): { at: number; key: string }[] =>
    text
      .split('')
      .map((character, at) => ({ at, key: lettersAndDigits(character) || normalise(character) }))
      .filter(({ key }) => keepAll || !isIgnored(key));
  const [ofA, ofB] = [placesOf(a), placesOf(b)];
  const shortest = Math.min(ofA.length, ofB.length);
  let [head, tail] = [0, 0];
  while (head < shortest && ofA[head]?.key === ofB[head]?.key) head += 1;
  while (head + tail < shortest && ofA[ofA.length - 1 - tail]?.key === ofB[ofB.length - 1 - tail]?.key) tail += 1;

  const mark = (text: string, places: { at: number }[]): Marked => {
    const [first, last] = [places[head], places[places.length - 1 - tail]];
    if (!first || !last || last.at < first.at) return [text, '', ''];
    return [text.slice(0, first.at), text.slice(first.at, last.at + 1), text.slice(last.at + 1)];
  };
  return [mark(a, ofA), mark(b, ofB)];
}
