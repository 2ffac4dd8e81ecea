import type { Hit } from './format.ts';
import { facetKey, FACETS, foldForSearch, headKey, LONGEST_KEY, tailKey, WHOLE, type Facet } from './keys.ts';

/** A certificate as the index is given it. */
export interface Searchable extends Hit, Record<Facet, string> {
  /** `readingsOf` its producer's name, then each former one, then the product's. */
  readings: string[];
}

/** Past this many ways to read one ending of a name, its later characters keep their likeliest reading. */
const MOST_SPELLINGS = 16;

function endings(folded: string): string[] {
  const keys = [folded.length > LONGEST_KEY ? folded.slice(0, LONGEST_KEY) : folded + WHOLE];
  let start = 0;
  for (const character of folded) {
    start += character.length;
    // One character alone is never looked for.
    if (start < folded.length - 1) keys.push(folded.slice(start, start + LONGEST_KEY));
  }
  return keys;
}

/** The spellings of every ending of a name, given the choices for each of its characters. */
function spelledEndings(choices: string[][]): string[] {
  const keys: string[] = [];
  let rest = [''];
  for (const readings of choices.toReversed()) {
    const start = keys.length;
    for (const after of rest.slice(0, Math.floor(MOST_SPELLINGS / readings.length))) {
      for (const reading of readings) keys.push((reading + after).slice(0, LONGEST_KEY));
    }
    rest = keys.slice(start);
  }
  return keys;
}

function pinyinKeys(readings: string): string[] {
  const syllables = readings.split(' ').map((choices) => choices.split('/'));
  const initials = syllables.map((choices) => [...new Set(choices.map(([initial = '']) => initial))]);
  return [...spelledEndings(syllables), ...spelledEndings(initials)].filter((key) => key.length > 1);
}

/** A number that ends in 号 is as often quoted without it. */
export function numberForms(number: string): string[] {
  const folded = foldForSearch(number);
  return folded.endsWith('号') ? [folded, folded.slice(0, -1)] : [folded];
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (!list) lists.set(key, [item]);
  else if (list[list.length - 1] !== item) list.push(item);
}

/** For each key, the lists of certificates filed under it. A name that many share is taken apart only once. */
export function fileUnderKeys(certificates: readonly Searchable[]): Map<string, number[][]> {
  const table = (): Map<string, number[]> => new Map();
  const [texts, readings, numbers] = [table(), table(), table()];
  const filed = new Map<string, number[][]>();
  certificates.forEach((each, index) => {
    for (const text of [each.model, ...each.covered, each.name, each.producer, ...each.formerProducers]) {
      append(texts, text, index);
    }
    for (const reading of each.readings) append(readings, reading, index);
    for (const number of [...numberForms(each.number), ...numberForms(each.report)]) append(numbers, number, index);
  });
  for (const facet of FACETS) {
    const values = table();
    certificates.forEach((each, index) => append(values, each[facet], index));
    for (const [value, members] of values) append(filed, facetKey(facet, value), members);
  }

  const file = (sources: Map<string, number[]>, keysOf: (source: string) => string[]): void => {
    for (const [source, members] of sources) for (const key of keysOf(source)) append(filed, key, members);
  };
  file(texts, (text) => endings(foldForSearch(text)));
  file(readings, pinyinKeys);
  file(numbers, (number) => [tailKey(number) + WHOLE, headKey(number)]);
  return filed;
}
