/** Finds the reasons why a name that a certificate holds may still not be the one that the query means. */
import { provinceOf } from '../../records/dossier/provinces.ts';
import { markDifference, type Marked } from './difference.ts';
import { foldForSearch } from './fold.ts';
import type { Hit } from './format.ts';
import { productNamesIn } from './models.ts';
import { firmKey, holderNames, isFirmName, nameKey } from './names.ts';
import { splitRenamed } from './renamed.ts';
import { isEmpty } from './sets.ts';
import type { Piece, WordMatch } from './words.ts';

export interface NameDoubts {
  /** The words that it holds in a way that does not bear them out. */
  doubted: string[];
  /** The words that are another maker's whole brand or name, and only a part of this one's. */
  namesakes: string[];
  /** A word that it holds only by its sound, and what it has in that word's place. */
  homophone: { typed: Marked; recorded: Marked } | null;
}

type Simplify = (text: string) => string;

function isInProductName(text: string, { name, category, model }: Hit, simplify: Simplify): boolean {
  return [name, category, ...productNamesIn(model)].some((each) => nameKey(simplify(each)).includes(nameKey(text)));
}

/** Whether a word that was found in this certificate's names may yet mean another firm or brand. */
function mayMeanAnother(word: string, pieces: Piece[], hit: Hit, certificate: number, simplify: Simplify): boolean {
  const firms = [...holderNames(hit), hit.factory].map((name) => nameKey(simplify(name)));
  // The register cannot bear out that a firm on record has since taken another name.
  const { current, former } = splitRenamed(word);
  if (former.length > 0) return !current.some((name) => firms.map(firmKey).includes(firmKey(name)));
  const isFullName = isFirmName(word);
  // 金丰农机 and 金丰源农机 are two firms, though the second holds both halves of the first.
  const inFirm = pieces.filter(({ text }) => firms.some((firm) => firm.includes(nameKey(text))));
  const halves = inFirm.filter(
    ({ text }) => (isFullName || provinceOf(text) !== text) && !isInProductName(text, hit, simplify),
  );
  if (halves.length > 1 || (isFullName && inFirm.length > 1)) return true;
  // A firm of just that name is on record, and this one only has it within a longer name.
  const namesakes = pieces.length === 1 && isFullName && pieces[0]?.named.find((set) => !isEmpty(set));
  if (namesakes && !namesakes[certificate]) return true;
  const [, brand] = /^(.*[^品])牌/.exec(word) ?? [];
  const known = foldForSearch(simplify(hit.brand)).replace(/牌$/, '');
  return (
    brand !== undefined &&
    known !== '' &&
    pieces.length > 0 &&
    !pieces.some(({ text }) => text.includes('牌')) &&
    !foldForSearch(brand).endsWith(known)
  );
}

/** 大华 is a part of 大华宝来, but where it is all of another firm's brand, that firm may be meant. */
function namesakesOf(pieces: Piece[], hit: Hit, certificate: number, simplify: Simplify): Piece[] {
  const isNamedInFull = pieces.some(({ text, named }) => isFirmName(text) && named.some((set) => set[certificate]));
  if (isNamedInFull) return [];
  return pieces.filter(
    ({ text, makers }) =>
      !isEmpty(makers) && !makers[certificate] && provinceOf(text) !== text && !isInProductName(text, hit, simplify),
  );
}

/** `hasCode` is true when the certificate has one of the query's codes. Without one it claims too little to doubt. */
export function doubtsAboutNames(
  hit: Hit,
  certificate: number,
  { pieces, missing }: WordMatch,
  hasCode: boolean,
  simplify: Simplify,
): NameDoubts {
  const names = [hit.brand, ...holderNames(hit), hit.name].map((name) => foldForSearch(simplify(name))).join(' ');
  const heard = pieces.filter(({ homophones }) => homophones);
  const [first] = heard.flatMap(({ text, homophones }) => {
    const [recorded] = homophones?.exec(names) ?? [];
    return recorded ? [{ text, marked: markDifference(text, recorded) }] : [];
  });
  const literal = hasCode ? pieces.filter(({ word }) => !heard.some((piece) => piece.word === word)) : [];
  const doubted = [...new Set(literal.map(({ word }) => word))].filter((word) => {
    const own = literal.filter((piece) => piece.word === word);
    return missing.length === 0 && mayMeanAnother(word, own, hit, certificate, simplify);
  });
  const namesakes = namesakesOf(literal, hit, certificate, simplify).filter(({ word }) => !doubted.includes(word));
  return {
    doubted: [...doubted, ...heard.map(({ text }) => text).filter((text) => text !== first?.text)],
    namesakes: namesakes.map(({ text }) => text),
    homophone: first ? { typed: first.marked[0], recorded: first.marked[1] } : null,
  };
}
