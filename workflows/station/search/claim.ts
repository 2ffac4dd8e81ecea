/** Decides what a result may claim. A buyer's subsidy hangs on it, so any doubt withholds 完全匹配. */
import { distance } from 'fastest-levenshtein';
import type { Code } from './codes.ts';
import { markDifference, type Marked } from './difference.ts';
import { normalise } from './fold.ts';
import type { Hit } from './format.ts';
import { breaksDiffer, modelKey, modelsOf, numberKey } from './models.ts';
import { doubtsAboutNames, type NameDoubts } from './name-doubts.ts';
import { distanceBetween, SWAP_DISTANCE, swappedKeys } from './near.ts';
import { looksLikeModel, looksLikeSize } from './tokens.ts';
import type { WordMatch } from './words.ts';

export interface Claim extends Pick<NameDoubts, 'namesakes' | 'homophone'> {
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
  const swaps = swappedKeys(typed);
  const apart = (model: string): number =>
    (swaps.includes(modelKey(model)) ? SWAP_DISTANCE : distanceBetween(key, modelKey(model))) ??
    (modelKey(model).includes(key) ? distance(key, modelKey(model)) : Infinity);
  const models = recorded.filter(({ role }) => role !== 'number').map(({ text }) => text);
  return models.filter((model) => apart(model) < Infinity).sort((a, b) => apart(a) - apart(b))[0];
}

/** The model that has this figure whole, as LX2204 has 2204. */
function modelOfSize(size: string, recorded: Recorded[]): string | undefined {
  const hasSize = (model: string): boolean =>
    modelKey(model)
      .split(/[^\d.]+/)
      .includes(size);
  return recorded.find(({ role, text }) => role !== 'number' && hasSize(text))?.text;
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

  const words = found ? [] : match.pieces.map(({ text }) => text);
  const [near] = [...lacking, ...words.filter(looksLikeSize)].flatMap((typed) => {
    const model = looksLikeSize(typed)
      ? modelOfSize(typed, recorded)
      : looksLikeModel(typed) && nearestModel(typed, recorded);
    return model ? [{ typed, marked: markDifference(typed, model) }] : [];
  });
  const { doubted, namesakes, homophone } = doubtsAboutNames(hit, certificate, match, found !== undefined, simplify);
  // The certificate's own number tells which of two readings is meant.
  const hasTwoReadings =
    codes.some(({ longer }) => longer) && !pairs.some(({ code, twin }) => twin?.role === 'number' && !code.longer);
  const against = [...lacking, ...match.missing, ...doubted, ...namesakes];
  const isPartOfCode = (text: string): boolean => recorded.some((each) => modelKey(each.text).includes(modelKey(text)));
  const bare = (text: string): string => normalise(text).replace(/型$/, '').toLowerCase();
  return {
    exact: found !== undefined && against.length === 0 && !homophone && !hasTwoReadings,
    same: found?.twin?.role ?? null,
    verbatim: found !== undefined && bare(found.code.text) === bare(found.twin?.text ?? ''),
    near: near ? { typed: near.marked[0], recorded: near.marked[1] } : null,
    namesakes,
    homophone,
    unmatched: [...lacking.filter((text) => text !== near?.typed && !isPartOfCode(text)), ...match.missing, ...doubted],
  };
}
