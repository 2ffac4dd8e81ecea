/** Offers other texts to look for, when one that matches nothing may be a slip. */
import { distance } from 'fastest-levenshtein';
import { foldForSearch } from './fold.ts';
import { numberKey } from './models.ts';
import { asDigits, distanceBetween, neighbours } from './near.ts';
import type { IndexReader } from './reader.ts';
import { addPacked, membersOf, type PackedSet } from './sets.ts';

const MOST_SUGGESTIONS = 3;

/** Each costs the fetch of a record. */
function hitsOf(index: IndexReader, sets: PackedSet[]): ReturnType<IndexReader['hit']>[] {
  const first = sets.slice(0, 2 * MOST_SUGGESTIONS);
  return first.flatMap((set) => membersOf(addPacked(index.none(), set)).slice(-1)).map((each) => index.hit(each));
}

function nearest(texts: string[], apart: (text: string) => number): string[] {
  const least = Math.min(...texts.map(apart));
  return [...new Set(texts)].filter((text) => least < Infinity && apart(text) === least).slice(0, MOST_SUGGESTIONS);
}

/** A wrong number is never shown as a result, for it tells nothing of the certificate that is one digit away. */
async function nearNumbers(index: IndexReader, key: string): Promise<string[]> {
  const sets = (await neighbours(index, 'number', key)).map(({ set }) => set);
  const numbers = (await Promise.all(hitsOf(index, sets))).flatMap(({ number, report }) => [number, report]);
  return nearest(numbers, (number) => distanceBetween(key, numberKey(number)) ?? Infinity);
}

/** The edits between a word and the start of a text. */
function editsToStart(word: string, text: string): number {
  return Math.min(...[-1, 0, 1].map((more) => distance(word, text.slice(0, word.length + more))));
}

async function nearNames(index: IndexReader, key: string): Promise<string[]> {
  const sets = (await index.around(key)).filter(([filed]) => editsToStart(key, filed) <= 1).map(([, set]) => set);
  const hits = await Promise.all(hitsOf(index, sets));
  const names = hits.flatMap((hit) => [hit.name, hit.producer, hit.brand, hit.factory, ...hit.formerProducers]);
  return nearest(names, (name) => {
    const folded = foldForSearch(name);
    const edits = Math.min(...Array.from(folded, (_, start) => editsToStart(key, folded.slice(start))));
    return edits <= 1 ? edits : Infinity;
  });
}

export async function suggest(index: IndexReader, text: string): Promise<string[]> {
  if (/\d{4}/.test(asDigits(numberKey(text)))) return nearNumbers(index, numberKey(text));
  return /^\p{sc=Han}{3}/u.test(text) ? nearNames(index, foldForSearch(text)) : [];
}
