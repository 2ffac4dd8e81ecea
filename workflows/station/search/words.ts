/** Finds the certificates that hold a query's words, and tells which words have to be set aside. */
import { provinceOf } from '../../records/dossier/provinces.ts';
import { anyOf, foldForSearch } from './fold.ts';
import { LONGEST_SPELLING, WHOLE } from './keys.ts';
import { modelKey, numberKey } from './models.ts';
import { nameKey } from './names.ts';
import { cutIntoPieces } from './pieces.ts';
import type { IndexReader } from './reader.ts';
import { both, either, isEmpty, sizeOf, type CertificateSet } from './sets.ts';
import vocabulary from './vocabulary.json' with { type: 'json' };

/** A word, or a part of one, with all the certificates that hold it. */
export interface Piece {
  text: string;
  holders: CertificateSet;
  /** The word of the query that it is, or is a part of. */
  word: string;
  /** The certificates with a name that is all of it: first as it was typed, then with synonyms. */
  named: CertificateSet[];
}

export interface WordMatch {
  /** The certificates that hold every piece. */
  set: CertificateSet;
  pieces: Piece[];
  /** What none of them holds. It may speak of another machine. */
  missing: string[];
  /** Words of the vocabulary that say nothing of the machine, such as 多少钱. */
  asides: string[];
}

const IDLE_WORDS = [...vocabulary.labels, ...vocabulary.asides];
const ANY_IDLE = new RegExp(anyOf(IDLE_WORDS), 'g');
const ANY_LABEL = new RegExp(anyOf(vocabulary.labels), 'g');
/** One character is too often a part of a name, as 有 is of 有限公司, to part a word at. */
const IDLE = new RegExp(`(${anyOf(IDLE_WORDS.filter(({ length }) => length > 1))})`);
const PLACE_ENDING = new RegExp(`^${anyOf(vocabulary.placeEndings)}`);

function isLongEnough(key: string): boolean {
  return [...key].length > 1;
}

async function lookUp(index: IndexReader, text: string, word: string): Promise<Piece> {
  const folded = foldForSearch(text);
  const spelling = /^[a-z]+$/.test(folded) ? folded.slice(0, LONGEST_SPELLING) : folded;
  const keys = [...new Set([spelling, nameKey(text), modelKey(text)])].filter(isLongEnough);
  const tail = /\d/.test(text) && isLongEnough(numberKey(text)) ? [index.findTail(numberKey(text))] : [];
  // Only Chinese names are ranked by whether they were typed whole, which spares the other words a fetch.
  const names = /^\p{sc=Han}/u.test(text) ? keys.map((key) => index.find(key + WHOLE)) : [];
  const [sets, named] = await Promise.all([
    Promise.all([...keys.map((key) => index.find(key)), ...tail]),
    Promise.all(names),
  ]);
  return { text, word, named, holders: sets.reduce(either, index.none()) };
}

/** Parts a word that is not found whole, at the first of these kinds of place that it has. */
function partsOf(text: string): string[] {
  const province = provinceOf(text);
  const ways = [
    // A brand is looked for with its 牌 before it is looked for without.
    text.replace(/(.{2}牌)/u, '$1 ').split(' '),
    text.split(IDLE),
    // A lone digit cannot be looked for, so the 4 of 4行 stays with its 行.
    text.match(/\d\p{sc=Han}|\p{sc=Han}+|\P{sc=Han}+/gu) ?? [],
    province ? [province, text.slice(text.indexOf(province) + province.length).replace(PLACE_ENDING, '')] : [],
  ];
  const parts = ways.map((way) => way.filter((part) => foldForSearch(part) !== ''));
  return parts.find(({ length }) => length > 1) ?? [text];
}

/** The words that some one certificate holds most of. Among equals, rare words count for more than common ones. */
function bestTogether(pieces: Piece[], within: CertificateSet): Piece[] {
  const worths = pieces.map(({ holders }) => 1 + 1 / (pieces.length * (1 + sizeOf(holders))));
  let [best, most] = [-1, 0];
  for (let member = 0; member < within.length; member += 1) {
    if (!within[member]) continue;
    const worth = pieces.reduce((sum, { holders }, at) => sum + (holders[member] ? (worths[at] ?? 0) : 0), 0);
    if (worth > most) [best, most] = [member, worth];
  }
  return pieces.filter(({ holders }) => holders[best]);
}

function take(match: WordMatch, pieces: Piece[]): void {
  match.pieces.push(...pieces);
  match.set = pieces.reduce((set, { holders }) => both(set, holders), match.set);
}

/** Labels such as 型号 are dropped, and the other idle words are noted as set aside. */
function withoutIdle(match: WordMatch, texts: string[]): string[] {
  const isOnly = (words: RegExp, text: string): boolean => foldForSearch(text).replace(words, '') === '';
  match.asides.push(...texts.filter((text) => isOnly(ANY_IDLE, text) && !isOnly(ANY_LABEL, text)));
  return texts.filter((text) => !isOnly(ANY_IDLE, text));
}

/** Narrows `match` by the texts, which are the query's words or else parts of its `word`. */
async function narrow(index: IndexReader, match: WordMatch, texts: string[], word?: string): Promise<void> {
  const wanted = withoutIdle(match, texts);
  const pieces = await Promise.all(wanted.map((text) => lookUp(index, text, word ?? text)));
  const whole =
    pieces.length > 1
      ? bestTogether(pieces, match.set)
      : pieces.filter(({ holders }) => !isEmpty(both(holders, match.set)));
  take(match, whole);
  for (const piece of pieces.filter((each) => !whole.includes(each))) {
    const parts = partsOf(piece.text);
    if (parts.length > 1) await narrow(index, match, parts, piece.word);
    else {
      const { found, missing } = await cutIntoPieces(index, piece.text, match.set);
      take(
        match,
        found.map((each) => ({ ...each, word: piece.word, named: [] })),
      );
      match.missing.push(...withoutIdle(match, missing));
    }
  }
}

/** The best that the certificates `within` can do for the words. A word is taken whole where it can be. */
export async function matchWords(index: IndexReader, words: string[], within: CertificateSet): Promise<WordMatch> {
  const match: WordMatch = { set: within, pieces: [], missing: [], asides: [] };
  await narrow(index, match, [...new Set(words)]);
  return match;
}
