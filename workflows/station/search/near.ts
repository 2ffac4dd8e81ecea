/** Finds the models and numbers that are almost what was typed. */
import { distance } from 'fastest-levenshtein';
import { backwardKey, CODE_MARKS, forwardKey } from './keys.ts';
import type { IndexReader } from './reader.ts';
import type { PackedSet } from './sets.ts';

/** On a worn nameplate O is taken for 0, and I or l for 1. */
export function asDigits(key: string): string {
  return /\d/.test(key) ? key.replace(/o/g, '0').replace(/[il]/g, '1') : key;
}

const ROMAN = ['i', 'ii', 'iii', 'iv', 'v'];

/** Few keyboards have Ⅱ, so people type 2 for it. */
function withoutRoman(key: string): string {
  return key.replace(/(?:iv|i{1,3}|v)$/, (numeral) => String(ROMAN.indexOf(numeral) + 1));
}

/**
 * How far a code is from the one typed, or null when it is too far to be worth showing. A code that goes on from the
 * other, as 4LZ-7(G4) does from 4LZ-7, is nearer than one with a character changed. Both are given as keys.
 */
export function distanceBetween(typed: string, known: string): number | null {
  if (typed !== known && withoutRoman(typed) === withoutRoman(known)) return 0.1;
  const [a, b] = [asDigits(typed), asDigits(known)];
  const added = Math.abs(a.length - b.length);
  if (b.startsWith(a) || (a.startsWith(b) && b.length > 3 && added <= 4)) return Math.min(added, 9) / 10;
  if (added > 2) return null;
  const edits = distance(a, b);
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
