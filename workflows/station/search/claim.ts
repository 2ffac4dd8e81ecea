/** Decides what a result may claim. A buyer's subsidy hangs on it, so any doubt withholds 完全匹配. */
import { distance } from 'fastest-levenshtein';
import { provinceOf } from '../../records/dossier/provinces.ts';
import { markDifference, type Marked } from './difference.ts';
import { foldForSearch, normalise } from './fold.ts';
import type { Hit } from './format.ts';
import { breaksDiffer, modelKey, modelsOf, numberKey } from './models.ts';
import { isFirmName, nameKey } from './names.ts';
import { distanceBetween } from './near.ts';
import { isEmpty } from './sets.ts';
import type { Code } from './terms.ts';
import { looksLikeModel } from './tokens.ts';
import type { Piece, WordMatch } from './words.ts';

export interface Claim {
  /** The query's whole model or number is this certificate's, and nothing else in the query is against it. */
  exact: boolean;
  /** What the query's first whole code is to this certificate, whatever the rest of the query says. */
  same: 'number' | 'own' | 'covered' | 'former' | null;
  /** The code was typed just as it is recorded, hyphens and all. */
  verbatim: boolean;
  /** A model of the query that this certificate lacks, and the nearest that it has. */
  near: { typed: Marked; recorded: Marked } | null;
  /** The parts of the query that this certificate does not bear out. */
  unmatched: string[];
}

type Simplify = (text: string) => string;

interface Recorded {
  role: NonNullable<Claim['same']>;
  text: string;
}

function codesOf(hit: Hit, simplify: Simplify): Recorded[] {
  const byRole = { number: [hit.number, hit.report], ...modelsOf(hit) };
  return (['number', 'own', 'covered', 'former'] as const).flatMap((role) =>
    byRole[role].map((text) => ({ role, text: simplify(text) })),
  );
}

function isSame(typed: string, { role, text }: Recorded): boolean {
  const keyOf = role === 'number' ? numberKey : modelKey;
  return keyOf(typed) === keyOf(text) && !breaksDiffer(typed, text);
}

function nearestModel(typed: string, recorded: Recorded[]): string | undefined {
  const key = modelKey(typed);
  const apart = (model: string): number =>
    distanceBetween(key, modelKey(model)) ??
    (modelKey(model).includes(key) ? distance(key, modelKey(model)) : Infinity);
  const models = recorded.filter(({ role }) => role !== 'number').map(({ text }) => text);
  return models.filter((model) => apart(model) < Infinity).sort((a, b) => apart(a) - apart(b))[0];
}

/** Whether a word that was found in this certificate's names may yet mean another firm or brand. */
function mayMeanAnother(word: string, pieces: Piece[], hit: Hit, certificate: number, simplify: Simplify): boolean {
  const firms = [hit.producer, ...hit.formerProducers, hit.factory].map((name) => nameKey(simplify(name)));
  const isFullName = isFirmName(word);
  // 金丰农机 and 金丰源农机 are two firms, though the second holds both halves of the first.
  const inFirm = pieces.filter(({ text }) => firms.some((firm) => firm.includes(nameKey(text))));
  const others = [hit.name, hit.category].map((name) => nameKey(simplify(name)));
  const halves = inFirm.filter(
    ({ text }) => (isFullName || provinceOf(text) !== text) && !others.some((name) => name.includes(nameKey(text))),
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

/** `match` is that of the group in which the certificate was found. */
export function claimOf(hit: Hit, certificate: number, codes: Code[], match: WordMatch, simplify: Simplify): Claim {
  const recorded = codesOf(hit, simplify);
  const pairs = codes.map((code) => ({ code, twin: recorded.find((each) => isSame(code.text, each)) }));
  const found = pairs.find(({ twin }) => twin);
  // A record that knows of no former model does not deny the one that the query gives.
  const mayLackFormer =
    pairs.some(({ code, twin }) => twin && !code.former) && recorded.every(({ role }) => role !== 'former');
  const lacking = pairs
    .filter(({ code, twin }) => !twin && !(code.former && mayLackFormer))
    .map(({ code }) => code.text);

  const typed = lacking.find((text) => looksLikeModel(text) && nearestModel(text, recorded));
  const [marked, markedRecord] = typed ? markDifference(typed, nearestModel(typed, recorded) ?? '') : [];
  const doubted = [...new Set(match.pieces.map(({ word }) => word))].filter((word) => {
    const pieces = match.pieces.filter((piece) => piece.word === word);
    return found && match.missing.length === 0 && mayMeanAnother(word, pieces, hit, certificate, simplify);
  });
  const isPartOfCode = (text: string): boolean => recorded.some((each) => modelKey(each.text).includes(modelKey(text)));
  const bare = (text: string): string => normalise(text).replace(/型$/, '').toLowerCase();
  return {
    exact: found !== undefined && lacking.length + match.missing.length + doubted.length === 0,
    same: found?.twin?.role ?? null,
    verbatim: found !== undefined && bare(found.code.text) === bare(found.twin?.text ?? ''),
    near: marked && markedRecord ? { typed: marked, recorded: markedRecord } : null,
    unmatched: [...lacking.filter((text) => text !== typed && !isPartOfCode(text)), ...match.missing, ...doubted],
  };
}
