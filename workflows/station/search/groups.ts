/** Gathers the results in groups: the certificates with the very model or number, and then those with one near it. */
import { isOnRecord, type Code } from './codes.ts';
import { forwardKey } from './keys.ts';
import { modelKey } from './models.ts';
import { neighbours, swappedModels, type Neighbour } from './near.ts';
import type { IndexReader } from './reader.ts';
import { addPacked, both, either, isEmpty, sizeOf, without, type CertificateSet } from './sets.ts';
import type { Terms } from './terms.ts';
import { looksLikeModel, looksLikeNumber, looksLikeSize } from './tokens.ts';
import vocabulary from './vocabulary.json' with { type: 'json' };
import { matchWords, type WordMatch } from './words.ts';

interface Candidates {
  set: CertificateSet;
  /** How well a certificate's models and numbers fit the query. Higher is better. */
  fit: (certificate: number) => number;
}

export interface Group extends WordMatch, Candidates {}

/** Up to this many certificates with the very model come before near ones that fit the other words better. */
const FEW = 3;
/** A query that has used this much of the index, and has results, looks for no further relatives of its model. */
const MOST_BYTES = 105_000;
const BEST_SCORE = 100;

/** Those that have all the codes, or else those that have any. */
async function withSameCode(_: IndexReader, codes: Code[]): Promise<Candidates> {
  const sets = codes.map(({ holders }) => holders);
  const withAll = sets.reduce(both);
  // A number names one certificate, so it counts for more than a model, which many firms may use. A bare figure may be a price.
  const weights = codes.map(({ text, former }) => (former || looksLikeSize(text) ? 1 : looksLikeNumber(text) ? 5 : 3));
  const fitOf = ({ holders, owners, former }: Code, weight: number, certificate: number): number =>
    weight * (holders[certificate] ?? 0) + (former ? 0 : (owners[certificate] ?? 0));
  return {
    set: isEmpty(withAll) ? sets.reduce(either) : withAll,
    fit: (certificate) => codes.reduce((sum, code, at) => sum + fitOf(code, weights[at] ?? 0, certificate), 0),
  };
}

/** A score for each certificate with a near model, and 0 for the others. */
async function nearness(index: IndexReader, near: Promise<Neighbour[]>[]): Promise<Uint8Array> {
  const scores = index.none();
  for (const { set, distance } of (await Promise.all(near)).flat().sort((a, b) => b.distance - a.distance)) {
    addPacked(scores, set, BEST_SCORE - Math.round(distance * 20));
  }
  return scores;
}

/** Those with a model that holds a code, as 1GQX-235 holds 1GQX-23. The query's own longer reading fits best. */
async function withLongerModel(index: IndexReader, codes: Code[]): Promise<Candidates> {
  const keys = codes.map(({ text }) => modelKey(text));
  const [scores, sets] = await Promise.all([
    nearness(
      index,
      keys.map((key) => neighbours(index, 'model', key, [forwardKey])),
    ),
    Promise.all(keys.map((key) => index.find(key))),
  ]);
  const asTyped = codes.flatMap(({ longer }) => (longer ? [longer.holders] : [])).reduce(either, index.none());
  return {
    set: sets.reduce(either, asTyped),
    fit: (certificate) => (asTyped[certificate] ? BEST_SCORE + 1 : (scores[certificate] ?? 0)),
  };
}

async function withNearModel(index: IndexReader, codes: Code[]): Promise<Candidates> {
  const keys = codes.map(({ text }) => modelKey(text));
  // Swaps cost several fetches, so they are tried for one model only.
  const slip = codes.find((code) => !isOnRecord(code) && looksLikeModel(code.text));
  const swapped = slip ? [swappedModels(index, slip.text)] : [];
  const scores = await nearness(index, [...keys.map((key) => neighbours(index, 'model', key)), ...swapped]);
  return { set: scores.map((score) => Math.min(score, 1)), fit: (certificate) => scores[certificate] ?? 0 };
}

function shortfall({ missing }: WordMatch): number {
  return missing.join('').length;
}

/** Words such as 公司 are in nearly every name, so when they are all that was found, nothing was. */
function isTelling({ pieces }: WordMatch): boolean {
  const common = new RegExp(vocabulary.commonWords.join('|'), 'g');
  return pieces.some(({ text }) => text.replace(common, '').length > 1);
}

async function groupsByCode(index: IndexReader, codes: Code[], words: string[]): Promise<Group[]> {
  const groups: Group[] = [];
  // After a brand, a bare 904 is more likely that brand's LX904 than another firm's model 904.
  const isBare = !codes.some(({ text }) => looksLikeModel(text) || looksLikeNumber(text));
  const isKnown = codes.some(isOnRecord);
  // The other words decide the order when the codes cannot.
  const wordsDecide = isBare || !isKnown || codes.some(({ longer }) => longer);
  for (const candidatesOf of [withSameCode, withLongerModel, withNearModel]) {
    const [first] = groups;
    if (first && index.bytesUsed > MOST_BYTES) break;
    if (candidatesOf === withNearModel && isKnown && groups.some((group) => shortfall(group) === 0)) break;
    const { set, fit } = await candidatesOf(index, codes);
    const fresh = groups.reduce((rest, group) => without(rest, group.set), set);
    if (isEmpty(fresh)) continue;
    const match =
      first && shortfall(first) === 0
        ? { ...first, set: first.pieces.reduce((rest, { holders }) => both(rest, holders), fresh) }
        : await matchWords(index, words, fresh);
    if (isEmpty(match.set) || (first && shortfall(match) > shortfall(first))) continue;
    const leads = first && shortfall(match) < shortfall(first) && (wordsDecide || sizeOf(first.set) > FEW);
    groups[leads ? 'unshift' : 'push']({ ...match, fit });
  }
  return groups;
}

/** The groups share no certificate, and the best comes first. */
export async function groupsOf(index: IndexReader, { codes, words }: Terms): Promise<Group[]> {
  const byCode = codes.length > 0 ? await groupsByCode(index, codes, words) : [];
  if (byCode.length > 0) return byCode;
  const match = await matchWords(index, words, index.all());
  const isWhole = codes.length === 0 && match.missing.length === 0;
  return (isWhole ? match.pieces.length > 0 : isTelling(match)) ? [{ ...match, fit: () => 0 }] : [];
}

/** The group's certificates, best first: by their codes, by names typed whole, and then the valid and lasting first. */
export function ranked({ set, fit, pieces }: Group): number[] {
  const named = pieces.flatMap((piece) => [...piece.named, piece.makers]);
  const byScore = new Map<number, number[]>();
  for (let member = set.length - 1; member >= 0; member -= 1) {
    if (!set[member]) continue;
    const score = named.reduce((sum, each) => sum + (each[member] ?? 0), fit(member) * (named.length + 1));
    if (!byScore.get(score)?.push(member)) byScore.set(score, [member]);
  }
  return ([] as number[]).concat(...[...byScore].sort(([a], [b]) => b - a).map(([, members]) => members));
}
