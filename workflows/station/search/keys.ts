/** No key is longer, so a very long name costs the index no more than its length. Longer words are cut to it. */
export const LONGEST_KEY = 100;

/** Pinyin makes most of the keys, and this many letters tell names apart well enough. */
export const LONGEST_SPELLING = 20;

/** Ends a key that is a whole name. Folded text has no such mark. */
export const WHOLE = '!';

/** Ends a key that is a whole brand, or a firm's name without 有限公司. It leads to that maker's certificates. */
export const MAKER = '$';

export const FACETS = ['kind', 'outline', 'province', 'year'] as const;
export type Facet = (typeof FACETS)[number];

/**
 * One of these ends the key of a whole model or number, and says which it is to its certificate. A further key
 * ends with `sharedModel` when several firms have the model.
 */
export const CODE_MARKS = { model: '!', otherModel: '$', sharedModel: '%', number: '#' } as const;

/** A model or number is filed forwards, where it is found whole and beside those that start alike. */
export function forwardKey(code: string): string {
  return `>${code}`;
}

/** It is also filed backwards, where a number is found by its tail and a model beside those that end alike. */
export function backwardKey(code: string): string {
  return `<${[...code].reverse().join('')}`;
}

/** No key has a space. */
export function facetKey(facet: Facet, value: string): string {
  return `@${facet}=${value.replace(/ /g, '+')}${WHOLE}`;
}

export function commonLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length += 1;
  return length;
}

/** How many of the sorted texts come before `text` or equal it. */
export function countUpTo(sorted: readonly string[], text: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? '') <= text) low = middle + 1;
    else high = middle;
  }
  return low;
}
