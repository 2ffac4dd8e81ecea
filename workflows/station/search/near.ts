/** Finds the models and numbers that are almost what was typed. */
import { distance } from 'fastest-levenshtein';
import { backwardKey, CODE_MARKS, commonLength, forwardKey } from './keys.ts';
import { modelKey } from './models.ts';
import type { IndexReader } from './reader.ts';
import type { PackedSet } from './sets.ts';

/** On a worn nameplate O is taken for 0, and I or l for 1. */
export function asDigits(key: string): string {
  return /\d/.test(key) ? key.replace(/o/g, '0').replace(/[il]/g, '1') : key;
}

export const SWAP_DISTANCE = 0.05;
/** Either half of a longer model is long enough to be filed beside it. */
const LONGEST_SWAPPED = 20;

const ROMAN = ['i', 'ii', 'iii', 'iv', 'v'];

/** Few keyboards have Ⅱ, so people type 2 for it. */
function withoutRoman(key: string): string {
  return key.replace(/(?:iv|i{1,3}|v)$/, (numeral) => String(ROMAN.indexOf(numeral) + 1));
}

/** Each other text that two neighbouring characters of `key` make by changing places. */
function swapsOf(key: string): string[] {
  const swaps = Array.from(key.slice(1), (next, at) => key.slice(0, at) + next + key.charAt(at) + key.slice(at + 2));
  return swaps.filter((swap) => swap !== key);
}

/** The keys of the models that a model may be with two characters swapped, whether or not a hyphen lay between them. */
export function swappedKeys(model: string): string[] {
  const key = modelKey(model);
  if (key.length > LONGEST_SWAPPED) return [];
  // A swap that pushes a mark to the end, as from 19.5 to 195., has lost that mark.
  const lengthOf = (text: string): number => text.replace(/-/g, '').length;
  const asPrinted = swapsOf(model)
    .map(modelKey)
    .filter((swap) => lengthOf(swap) === lengthOf(key));
  return [...new Set([...asPrinted, ...swapsOf(key)])].filter((swap) => swap !== key);
}

/**
 * How far a code is from the one typed, or null when it is too far to be worth showing. A code that goes on from the
 * other, as 4LZ-7(G4) does from 4LZ-7, is nearer than one with a character changed. Nearer still is one with
 * two characters swapped, which has all that was typed and no more. Both are given as keys.
 */
export function distanceBetween(typed: string, known: string): number | null {
  if (typed !== known && withoutRoman(typed) === withoutRoman(known)) return 0.1;
  const [a, b] = [asDigits(typed), asDigits(known)];
  const added = Math.abs(a.length - b.length);
  if (a === b) return typed === known ? 0 : 0.1;
  if (b.startsWith(a) || (a.startsWith(b) && b.length > 3 && added <= 4)) return Math.min(added, 9) / 10;
  if (added > 2) return null;
  const edits = distance(a, b);
  if (edits === 2 && added === 0 && swapsOf(a).includes(b)) return SWAP_DISTANCE;
  if (edits > (a.length < 8 ? 1 : 2)) return null;
  // 1LFXY-435 is nearer to 1LFX-435 than 1LFX-535 is, for it has the same figures.
  return edits + (typed.replace(/[a-z]/g, '') === known.replace(/[a-z]/g, '') ? 0 : 0.5);
}

export interface Neighbour {
  set: PackedSet;
  distance: number;
}

/** The codes that are near `key`, nearest first, among those filed beside it. One slip leaves one of its ends whole. */
export async function neighbours(
  index: IndexReader,
  kind: 'model' | 'number',
  key: string,
  sides = [forwardKey, backwardKey],
): Promise<Neighbour[]> {
  const probe = kind === 'number' ? asDigits(key) : key;
  const found: Neighbour[] = [];
  for (const shard of await Promise.all(sides.map((keyOf) => index.around(keyOf(probe))))) {
    for (const [filed, set] of shard) {
      if (!/^[<>]/.test(filed) || filed.endsWith(CODE_MARKS.number) !== (kind === 'number')) continue;
      const code = filed.slice(1, -1);
      const apart = distanceBetween(key, filed.startsWith('>') ? code : backwardKey(code).slice(1));
      if (apart !== null) found.push({ set, distance: apart });
    }
  }
  return found.sort((a, b) => a.distance - b.distance);
}

/**
 * The models that are this one with two characters swapped. A swap in the middle leaves neither end long enough to be filed
 * beside it, so each is looked up, from the end that it shares more of.
 */
export async function swappedModels(index: IndexReader, model: string): Promise<Neighbour[]> {
  const key = modelKey(model);
  const found = swappedKeys(model)
    .filter((swap) => index.mayBe('model', swap))
    .map(async (swap) => {
      const probe = 2 * commonLength(swap, key) + 2 >= key.length ? forwardKey(swap) : backwardKey(swap);
      const filed = await Promise.all(
        [CODE_MARKS.model, CODE_MARKS.otherModel].map(async (mark) =>
          (await index.around(probe + mark)).filter(([each]) => each === probe + mark),
        ),
      );
      return filed.flat().map(([, set]) => ({ set, distance: SWAP_DISTANCE }));
    });
  return (await Promise.all(found)).flat();
}
