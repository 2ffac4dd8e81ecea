/** No key is longer, so a very long name costs the index no more than its length. Longer words are cut to it. */
export const LONGEST_KEY = 100;

/** Ends a key that is a whole field. Folded text has no such mark. */
export const WHOLE = '!';

export const FACETS = ['kind', 'outline', 'province', 'year'] as const;
export type Facet = (typeof FACETS)[number];

/** Letters and digits only, whatever their width, case or accents. A decimal point stays: 1S-2.5 is not 1S-25. */
export function foldForSearch(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('u\u0308', 'v')
    .replace(/(\d)[.。](?=\d)|[^\p{L}\p{N}]/gu, (_, digit?: string) => (digit ? `${digit}.` : ''));
}

/** A number is filed backwards, so that its tails are prefixes and its other parts are not found at all. */
export function tailKey(folded: string): string {
  return `<${[...folded].reverse().join('')}`;
}

/** It is also filed forwards, which only suggestions use. */
export function headKey(folded: string): string {
  return `>${folded}`;
}

/** No key has a space. */
export function facetKey(facet: Facet, value: string): string {
  return `@${facet}=${value.replaceAll(' ', '+')}${WHOLE}`;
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
