import { distance } from 'fastest-levenshtein';
import { foldForSearch, headKey, tailKey } from './keys.ts';
import type { IndexReader } from './reader.ts';
import { addPacked, membersOf } from './sets.ts';

const MOST_SUGGESTIONS = 3;
/** Each costs the fetch of a record. */
const MOST_CANDIDATES = 6;

/** On a worn nameplate O is taken for 0, and I or l for 1. */
function asDigits(word: string): string {
  return /\d/.test(word) ? word.replace(/o/g, '0').replace(/[il]/g, '1') : word;
}

/** The edits between a word and the start of a text. */
function editsToStart(word: string, text: string): number {
  return Math.min(...[-1, 0, 1].map((more) => distance(word, text.slice(0, word.length + more))));
}

function editsToPart(word: string, text: string): number {
  return Math.min(...Array.from(text, (_, start) => editsToStart(word, text.slice(start))));
}

/** Certificates filed beside the word, or under all of it but its start, nearest first. */
async function candidates(index: IndexReader, word: string, allowed: number): Promise<number[]> {
  const probes = [word, ...(index.mayBeNumber(word) || /\d{4}/.test(word) ? [headKey(word), tailKey(word)] : [])];
  const beside = await Promise.all(
    probes.map(async (probe) =>
      (await index.around(probe)).map(([key, set]) => ({ set, edits: editsToStart(probe, key) })),
    ),
  );
  const found = beside
    .flat()
    .filter(({ edits }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits)
    .slice(0, MOST_CANDIDATES)
    .flatMap(({ set }) => membersOf(addPacked(index.none(), set)).slice(-1));
  for (let start = 1; found.length === 0 && start <= Math.min(3, word.length - 2); start += 1) {
    found.push(...membersOf(await index.find(word.slice(start))).slice(-MOST_CANDIDATES));
  }
  return found;
}

/** The numbers, models and names that a word which matches nothing may be a slip for. */
export async function suggest(index: IndexReader, word: string): Promise<string[]> {
  if (word.length < 3) return [];
  // Two characters of a Chinese name make it another firm's.
  const allowed = word.length < 8 || /\p{sc=Han}{4}/u.test(word) ? 1 : 2;
  const probe = asDigits(word);
  const hits = await Promise.all((await candidates(index, probe, allowed)).map((each) => index.hit(each)));
  const texts = hits.flatMap((hit) => [
    ...[hit.number, hit.report, hit.model, hit.name, hit.producer],
    ...hit.covered,
    ...hit.formerProducers,
  ]);
  const near = [...new Set(texts)]
    .map((text) => ({ text, edits: editsToPart(probe, asDigits(foldForSearch(text))) }))
    .filter(({ edits }) => edits <= allowed);
  const least = Math.min(...near.map(({ edits }) => edits));
  return near
    .filter(({ edits }) => edits === least)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ text }) => text);
}
