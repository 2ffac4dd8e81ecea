/** Finds the certificates that hold a query's words, and tells which words have to be set aside. */
import { provinceOf } from '../../records/dossier/provinces.ts';
import { anyOf, foldForSearch } from './fold.ts';
import { LONGEST_SPELLING, MAKER, WHOLE } from './keys.ts';
import { modelKey, numberKey } from './models.ts';
import { firmKey, isFirmName, nameKey } from './names.ts';
import { cutIntoPieces } from './pieces.ts';
import type { IndexReader } from './reader.ts';
import { splitRenamed } from './renamed.ts';
import { both, either, isEmpty, sizeOf, type CertificateSet } from './sets.ts';
import { findBySound } from './sounds.ts';
import { looksLikeSize } from './tokens.ts';
import vocabulary from './vocabulary.json' with { type: 'json' };

/** A word, or a part of one, with all the certificates that hold it. */
export interface Piece {
  text: string;
  holders: CertificateSet;
  /** The word of the query that it is, or is a part of. */
  word: string;
  /** The certificates with a name, or a model's figure, that is all of it: first as it was typed, then with synonyms. */
  named: CertificateSet[];
  /** The certificates of the makers whose whole brand or name it is. */
  makers: CertificateSet;
  /** This is set when it was found only by its sound, and matches what the names have in its place. */
  homophones?: RegExp;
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

/** Each word costs a fetch, so those past this many are set aside. */
const MOST_WORDS = 6;
/** Once a query has used this much of the index, a word that is not found whole is set aside at once. */
const MOST_BYTES = 100_000;

const IDLE_WORDS = [...vocabulary.labels, ...vocabulary.asides];
const ANY_IDLE = new RegExp(anyOf(IDLE_WORDS), 'g');
const ANY_LABEL = new RegExp(anyOf(vocabulary.labels), 'g');
/** One character is too often a part of a name, as 有 is of 有限公司, to part a word at. */
const IDLE = new RegExp(`(${anyOf(IDLE_WORDS.filter(({ length }) => length > 1))})`);
const PLACE_ENDING = new RegExp(`^${anyOf(vocabulary.placeEndings)}`);
const TRADE = new RegExp(anyOf(vocabulary.commonWords));

function isLongEnough(key: string): boolean {
  return [...key].length > 1;
}

async function makersCalled(index: IndexReader, text: string): Promise<CertificateSet> {
  // A firm's full name is told from its namesakes by `named`, and a figure names no maker.
  const key = nameKey(text);
  const mayBeMaker = isLongEnough(key) && key === firmKey(text) && key.length < LONGEST_SPELLING && !/\d/.test(key);
  return mayBeMaker ? index.find(key + MAKER) : index.none();
}

/** A firm that is typed as 甲公司(原乙公司) is looked for under each of its names. */
async function lookUpRenamed(index: IndexReader, text: string, word: string): Promise<Piece> {
  const { current, former } = splitRenamed(text);
  if (former.length === 0) return lookUp(index, text, word);
  const pieces = await Promise.all([...current, ...former].map((name) => lookUp(index, name, word)));
  const holders = pieces.map((piece) => piece.holders).reduce(either);
  // The present name counts twice, so that its certificates come first.
  const named = [...(pieces[0]?.named ?? []), ...pieces.flatMap((piece) => piece.named)];
  return { text, word, holders, named, makers: index.none() };
}

async function lookUp(index: IndexReader, text: string, word: string): Promise<Piece> {
  const folded = foldForSearch(text);
  const spelling = /^[a-z]+$/.test(folded) ? folded.slice(0, LONGEST_SPELLING) : folded;
  const keys = [...new Set([spelling, nameKey(text), modelKey(text)])].filter(isLongEnough);
  const tail = /\d/.test(text) && isLongEnough(numberKey(text)) ? [index.findTail(numberKey(text))] : [];
  // Only Chinese names are ranked by whether they were typed whole, which spares the other words a fetch.
  const names = /^\p{sc=Han}/u.test(text) ? keys.map((key) => index.find(key + WHOLE)) : [];
  const sizes = looksLikeSize(text) ? [index.find(text, /^(?![\d.])/)] : [];
  const [sets, named, makers] = await Promise.all([
    Promise.all([...keys.map((key) => index.find(key)), ...tail]),
    Promise.all([...names, ...sizes]),
    makersCalled(index, text),
  ]);
  return { text, word, named, makers, holders: sets.reduce(either, index.none()) };
}

/** Parts a word that is not found whole, at the first of these kinds of place that it has. */
function partsOf(text: string): string[] {
  const province = provinceOf(text);
  const { current, former } = splitRenamed(text);
  const ways = [
    [...current, ...former],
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

/** Narrows `match` to the names that sound like the text, if it has any. Those that go on with `next` come first. */
async function takeBySound(
  index: IndexReader,
  match: WordMatch,
  text: string,
  word: string,
  next = '',
): Promise<boolean> {
  const found = await findBySound(index, text, match.set);
  if (!found) return false;
  const goesOn = next ? await findBySound(index, text + next, match.set) : null;
  take(match, [{ ...found, word, named: goesOn ? [goesOn.holders] : [], makers: index.none() }]);
  return true;
}

/** In 玉丰农机有限公司 the slip is likely to be in the firm's own name, which comes before the words of its trade. */
async function takeFirmBySound(index: IndexReader, match: WordMatch, { text, word, holders }: Piece): Promise<boolean> {
  // A name that is on record as it was typed is no slip.
  if (!isEmpty(holders)) return false;
  const own = text.slice(0, Math.max(0, text.search(TRADE)));
  if (!/^\p{sc=Han}{2,}$/u.test(own) || !isEmpty(both((await lookUp(index, own, word)).holders, match.set)))
    return false;
  if (!(await takeBySound(index, match, own, word, text.charAt(own.length)))) return false;
  await narrow(index, match, [nameKey(text.slice(own.length))], word);
  return true;
}

/** A word that cannot be parted is looked for in pieces, and what is then still missing by its sound. */
async function takeInPieces(index: IndexReader, match: WordMatch, { text, word }: Piece): Promise<void> {
  const { found, missing } = await cutIntoPieces(index, text, match.set);
  const lacking = withoutIdle(match, missing);
  if (found.length > 0 && lacking.length > 0 && (await takeBySound(index, match, text, word))) return;
  for (const each of found) take(match, [{ ...each, word, named: [], makers: await makersCalled(index, each.text) }]);
  for (const each of lacking) if (!(await takeBySound(index, match, each, word))) match.missing.push(each);
}

/** Narrows `match` by the texts, which are the query's words or else parts of its `word`. */
async function narrow(index: IndexReader, match: WordMatch, texts: string[], word?: string): Promise<void> {
  const wanted = withoutIdle(match, texts);
  const pieces = await Promise.all(wanted.map((text) => lookUpRenamed(index, text, word ?? text)));
  const whole =
    pieces.length > 1
      ? bestTogether(pieces, match.set)
      : pieces.filter(({ holders }) => !isEmpty(both(holders, match.set)));
  take(match, whole);
  for (const piece of pieces.filter((each) => !whole.includes(each))) {
    const parts = partsOf(piece.text);
    const isOtherFirm = isFirmName(piece.text) && piece.named.some((set) => !isEmpty(set));
    if (isOtherFirm || index.bytesUsed > MOST_BYTES) match.missing.push(piece.text);
    else if (await takeFirmBySound(index, match, piece)) continue;
    else if (parts.length > 1) await narrow(index, match, parts, piece.word);
    else await takeInPieces(index, match, piece);
  }
}

/** The best that the certificates `within` can do for the words. A word is taken whole where it can be. */
export async function matchWords(index: IndexReader, words: string[], within: CertificateSet): Promise<WordMatch> {
  const match: WordMatch = { set: within, pieces: [], missing: [], asides: [] };
  const wanted = withoutIdle(match, [...new Set(words)]);
  // A long row starts with its buyer's address, and its firms and last words tell most.
  const byWorth = [...wanted.filter((word) => !isFirmName(word)), ...wanted.filter(isFirmName)];
  const skipped = byWorth.slice(0, -MOST_WORDS);
  await narrow(
    index,
    match,
    wanted.filter((word) => !skipped.includes(word)),
  );
  match.missing.push(...skipped);
  return match;
}
