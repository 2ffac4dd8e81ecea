import { foldForSearch, LONGEST_KEY } from './keys.ts';

export function isTooShort(word: string): boolean {
  return [...word].length < 2;
}

/** The folded words of a query. A lone character belongs to its neighbour, as in `2BHQF 4`. */
export function wordsOf(query: string): string[] {
  const words: string[] = [];
  for (const word of query.split(/[\s,，、;；]+/).map(foldForSearch)) {
    const last = words.at(-1);
    if (last !== undefined && (isTooShort(last) || isTooShort(word))) words[words.length - 1] = last + word;
    else words.push(word);
  }
  return words.filter(Boolean).map((word) => word.slice(0, LONGEST_KEY));
}

/** A word parted where Chinese meets letters or digits, less the 型 or 号 that a nameplate puts after a model. */
export function runsOf(word: string): string[] {
  return word.replace(/([a-z\d])[型号]/g, '$1 ').match(/\p{sc=Han}+|[^\p{sc=Han} ]+/gu) ?? [];
}
