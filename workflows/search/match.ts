import { WHOLE } from './keys.ts';
import type { IndexReader } from './reader.ts';
import { both, either, isEmpty, type CertificateSet } from './sets.ts';
import { isTooShort, runsOf } from './words.ts';

export interface Match {
  set: CertificateSet;
  /** For each term, the certificates of which it is a whole number, model or name. */
  exact: CertificateSet[];
  /** Nothing holds some word in one piece, and these hold its pieces. */
  pieced: boolean;
}

interface Cutting {
  /** In characters. */
  leastPiece: number;
  mostPieces: number;
  /** Whatever holds an ending of the word holds another that starts at most this many characters later. */
  stride: number;
}

/** Nothing with a digit is ever cut, so a wrong model or number cannot be pieced together from right ones. */
function cuttingOf(characters: string[]): Cutting | null {
  const word = characters.join('');
  if (/^[a-z]+$/.test(word)) return { leastPiece: 4, mostPieces: 2, stride: 'zhuang'.length };
  if (/^\p{sc=Han}+$/u.test(word)) return { leastPiece: 2, mostPieces: characters.length > 10 ? 2 : 3, stride: 2 };
  return null;
}

/** The certificates that hold the word in at most `pieces` pieces. Cuts that cannot succeed cost no fetch. */
async function inPieces(index: IndexReader, word: string[], pieces: number, cutting: Cutting): Promise<CertificateSet> {
  const text = word.join('');
  let set = await index.find(text);
  if (pieces === 1) return set;
  const longest = Math.min([...text.slice(0, await index.reach(text))].length, word.length - cutting.leastPiece);
  for (let cut = longest, misses = 0; cut >= cutting.leastPiece && misses < cutting.stride; cut -= 1) {
    const rest = await inPieces(index, word.slice(cut), pieces - 1, cutting);
    misses = isEmpty(rest) ? misses + 1 : 0;
    if (misses === 0) set = either(set, both(await index.find(word.slice(0, cut).join('')), rest));
  }
  return set;
}

/** The word as part of a name or model, or as the tail of a number. */
export async function matchWhole(index: IndexReader, word: string): Promise<Match> {
  const [texts, tails] = await Promise.all([index.find(word), index.findTail(word)]);
  const set = either(texts, tails);
  const exact = await Promise.all([
    isEmpty(texts) ? texts : index.find(word + WHOLE),
    isEmpty(tails) ? tails : index.findTail(word, WHOLE),
  ]);
  return { set, exact: [either(...exact)], pieced: false };
}

export function matchAll(index: IndexReader, matches: Match[]): Match {
  return {
    set: matches.reduce((set, match) => both(set, match.set), index.none().fill(1)),
    exact: matches.flatMap(({ exact }) => exact),
    pieced: matches.some(({ pieced }) => pieced),
  };
}

/** A word is taken whole if anything holds it so, and otherwise as several terms typed without spaces. */
export async function matchWord(index: IndexReader, word: string): Promise<Match> {
  const nothing = { set: index.none(), exact: [], pieced: false };
  if (isTooShort(word)) return nothing;
  const whole = await matchWhole(index, word);
  if (!isEmpty(whole.set)) return whole;
  const runs = runsOf(word);
  if (runs[0] !== word) return matchAll(index, await Promise.all(runs.map((run) => matchWord(index, run))));
  const characters = [...word];
  const cutting = cuttingOf(characters);
  for (let pieces = 2; cutting && pieces <= cutting.mostPieces; pieces += 1) {
    const set = await inPieces(index, characters, pieces, cutting);
    if (!isEmpty(set)) return { set, exact: [], pieced: true };
  }
  return nothing;
}
