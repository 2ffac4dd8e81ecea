import { distance } from 'fastest-levenshtein';
import { memoised } from './memo.ts';
import { foldRadicals } from './radicals.ts';

const ALREADY_FOLDED = /^[\u4e00-\u9fa5a-z\d./()%×-]*$/;

const PLAIN = /^[!-~]*$/;

const folded = memoised(20_000, (text) =>
  foldRadicals(text)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/[\p{Pd}−]/gu, '-'),
);

/** The form in which names and words are compared: width, case, spaces, invisible marks, look-alike radicals and kinds of dash aside. */
export function fold(text: string): string {
  if (ALREADY_FOLDED.test(text)) return text;
  return PLAIN.test(text) ? text.toLowerCase() : folded(text);
}

/** The candidate that `text` is most likely a slip for, if any is near enough to suggest. */
export function nearest(text: string, candidates: Iterable<string>): string | undefined {
  const typed = fold(text).slice(0, 100);
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const known = fold(candidate);
    const apart = distance(typed, known);
    const near = apart <= Math.max(typed.length, known.length) / 2;
    const within = typed.length > 1 && known.length > 1 && (known.includes(typed) || typed.includes(known));
    if ((near || within) && apart < least) [best, least] = [candidate, apart];
  }
  return best;
}
