/** Cuts a word that no name holds whole, such as 豫丰播种机, into pieces that one certificate holds. */
import { nameKey } from './names.ts';
import type { IndexReader } from './reader.ts';
import { both, isEmpty, type CertificateSet } from './sets.ts';

export interface Cut {
  found: { text: string; holders: CertificateSet }[];
  /** The stretches of the word that are in no piece. */
  missing: string[];
}

/** Once a query has used this much of the index it cuts no further, so that it stays light on a slow connection. */
const MOST_BYTES = 100_000;
/** After this many tries the best cut so far will do. */
const MOST_TRIES = 40;
const LEAST_PINYIN = 4;

/** A cut with nothing missing is best, and otherwise one with long pieces. */
function worth({ found, missing }: Cut): number {
  return missing.length === 0 ? Infinity : found.reduce((sum, { text }) => sum + text.length ** 2, 0);
}

/** Nothing with a digit is ever cut, so a wrong model or number cannot be pieced together from right ones. */
export async function cutIntoPieces(index: IndexReader, word: string, within: CertificateSet): Promise<Cut> {
  const key = nameKey(word);
  const uncut: Cut = { found: [], missing: [word] };
  const isPinyin = /^[a-z]+$/.test(key);
  if (!isPinyin && !/^\p{sc=Han}+$/u.test(key)) return uncut;
  const least = isPinyin ? LEAST_PINYIN : 2;
  let tries = 0;

  /** `skipped` is what has been passed over just before `rest`. */
  async function cut(rest: string[], set: CertificateSet, skipped: string): Promise<Cut> {
    const text = rest.join('');
    const before = skipped ? [skipped] : [];
    let best: Cut = { found: [], missing: skipped + text ? [skipped + text] : [] };
    if (rest.length < least || index.bytesUsed > MOST_BYTES) return best;
    const consider = (other: Cut): Cut => (worth(other) > worth(best) ? other : best);
    const mayGoOn = (): boolean =>
      best.found.length === 0 || (best.missing.length > before.length && tries < MOST_TRIES);

    const longest = [...text.slice(0, await index.reach(text))].length;
    for (let length = longest; length >= least && index.bytesUsed <= MOST_BYTES && mayGoOn(); length -= 1) {
      tries += 1;
      const piece = rest.slice(0, length).join('');
      const holders = await index.find(piece);
      const narrowed = both(holders, set);
      if (isEmpty(narrowed)) continue;
      const after = await cut(rest.slice(length), narrowed, '');
      best = consider({ found: [{ text: piece, holders }, ...after.found], missing: [...before, ...after.missing] });
    }
    // Scraps of pinyin match almost anything, so none of it may be passed over.
    return !isPinyin && mayGoOn() ? consider(await cut(rest.slice(1), set, skipped + rest[0])) : best;
  }

  const best = await cut([...key], within, '');
  return best.found.length === 0 || (isPinyin && best.missing.length > 0) ? uncut : best;
}
