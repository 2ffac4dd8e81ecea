/** Finds the names that are read as a word is, since an input method readily gives 玉丰 for 豫丰. */
import { foldForSearch } from './fold.ts';
import { LONGEST_SPELLING } from './keys.ts';
import { withoutPlaceEndings } from './names.ts';
import type { IndexReader } from './reader.ts';
import { both, either, isEmpty, type CertificateSet } from './sets.ts';

export interface SoundMatch {
  /** The word as it was looked for, which is without 牌, and may be without 省 or 市. */
  text: string;
  holders: CertificateSet;
  /** Matches each text that is read as the word is. */
  homophones: RegExp;
}

/** Once a query has used this much of the index it tries no more sounds, so that it stays light on a slow connection. */
const MOST_BYTES = 80_000;
const MOST_SPELLINGS = 4;
/** Another syllable must start where the word ends, so that yu does not find yuan or yun. */
const NEXT_SYLLABLE = /^(?:$|[^a-z]|(?:[zcs]h|[^aeiouv])[aeiouv])/;

/** A key holds only so many letters, so a long name is looked for by its start and by its end. */
async function spelledSo(index: IndexReader, syllables: string[]): Promise<CertificateSet> {
  const fits = (from: number): boolean => syllables.slice(from).join('').length <= LONGEST_SPELLING - 3;
  const from = syllables.findIndex((_, at) => fits(at));
  const end = index.find(syllables.slice(from).join(''), NEXT_SYLLABLE);
  if (from === 0) return end;
  return both(...(await Promise.all([end, index.find(syllables.join('').slice(0, LONGEST_SPELLING))])));
}

/** Gives null when none of the certificates `within` has a name that sounds like the word. */
export async function findBySound(
  index: IndexReader,
  word: string,
  within: CertificateSet,
): Promise<SoundMatch | null> {
  const folded = foldForSearch(word).replace(/牌$/, '');
  for (const text of new Set([folded, withoutPlaceEndings(folded)])) {
    if (!/^\p{sc=Han}{2,}$/u.test(text) || index.bytesUsed > MOST_BYTES) continue;
    const table = Object.entries(await index.sounds());
    const readings = [...text].map((character) => table.filter(([, characters]) => characters.includes(character)));
    const spellings = readings.reduce<string[][]>(
      (starts, choices) =>
        choices.flatMap(([syllable]) => starts.map((start) => [...start, syllable])).slice(0, MOST_SPELLINGS),
      [[]],
    );
    const sets = await Promise.all(spellings.map((syllables) => spelledSo(index, syllables)));
    const holders = sets.reduce(either, index.none());
    if (isEmpty(both(holders, within))) continue;
    const classes = readings.map((choices) => `[${choices.map(([, characters]) => characters).join('')}]`);
    return { text, holders, homophones: new RegExp(classes.join(''), 'u') };
  }
  return null;
}
