/** The forms in which search compares texts. The index and the query both go through them. */
import { foldRadicals } from '../../base/text/radicals.ts';
import vocabulary from './vocabulary.json' with { type: 'json' };

/** A pattern that matches any of the words, and prefers the longest. The words hold no special characters. */
export function anyOf(words: readonly string[]): string {
  return `(?:${[...words].sort((a, b) => b.length - a.length).join('|')})`;
}

/** Turns `{ usual: [other, …] }` into a map from each other word to the usual one. */
export function usualWords(groups: Record<string, string[]>): Map<string, string> {
  return new Map(Object.entries(groups).flatMap(([usual, others]) => others.map((other) => [other, usual] as const)));
}

const STAGES = usualWords(vocabulary.emissionStages);
/** The 国 of 中国四平 starts no emission stage, and nor does that of 兴国4LZ-7. */
const STAGE = new RegExp(`(^|[^中全])(?!国(?:\\d|I+V?)[A-HJ-UW-Z\\d.])(${anyOf([...STAGES.keys()])})`, 'gi');

/** The text with one spelling for each width, dash, bracket and multiplication sign, and with 国四 as (G4). */
export function normalise(text: string): string {
  return foldRadicals(text)
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}−_─]/gu, '-')
    .replace(/([A-Z\d])[一ー](?=[A-Z\d])/gi, '$1-')
    .replace(/[[【〔{]/g, '(')
    .replace(/[\]】〕}]/g, ')')
    .replace(/[∕⁄]/g, '/')
    .replace(/[×✕✖]/g, 'x')
    .replace(/(\d) ?[*x] ?(?=\d)/g, '$1x')
    .replace(/(\d)[。·](?=\d)/g, '$1.')
    .replace(STAGE, (_, before: string, stage: string) => `${before}(${STAGES.get(stage.toUpperCase())})`)
    .replace(/\((\(G\d\))\)/g, '$1');
}

/** Most names and models need nothing but lower case. The Chinese here leaves out 一 and 国, which may need more. */
const SIMPLE = /^[\u4e01-\u56fc\u56fe-\u9fa5A-Za-z\d.()+/-]*$/;

/** Lower case without accents. Pinyin's ü is typed as v. */
function plainLetters(text: string): string {
  if (SIMPLE.test(text)) return text.toLowerCase();
  return normalise(text)
    .normalize('NFD')
    .toLowerCase()
    .replace(/u\u0308/g, 'v')
    .replace(/\p{M}/gu, '');
}

/** Letters and digits only, whatever their width, case or accents. */
export function lettersAndDigits(text: string): string {
  return plainLetters(text).replace(/[^\p{L}\p{N}]/gu, '');
}

/** What a run of punctuation and spaces means, given the characters on either side of it. */
function meaningOf(marks: string, before: string, after: string): string {
  const betweenDigits = /\d/.test(before) && /\d/.test(after);
  if (marks.includes('+') && /[a-z\d]/.test(before)) return marks.replace(/[^+]/g, '');
  if (marks.includes('/') && /[a-z\d]/.test(before) && /[a-z\d]/.test(after)) return '/';
  if (betweenDigits) return marks === '.' ? '.' : '-';
  return '';
}

/**
 * Letters and digits, with the marks that tell two models apart: `+`, `/`, a decimal point, and a break between two
 * digits. So 1S-2.5, 1S-2-5 and 1S-25 all differ, while 4LX-7.0 is 4LX-7.
 */
export function foldForSearch(text: string): string {
  return plainLetters(text)
    .replace(/[^\p{L}\p{N}]+/gu, (marks, at: number, all: string) =>
      meaningOf(marks, all.charAt(at - 1), all.charAt(at + marks.length)),
    )
    .replace(/\d+(?:\.\d+)+/g, (figure) => (/\..*\./.test(figure) ? figure : figure.replace(/\.?0*$/, '')));
}

/** Pairs of characters, each traditional one before its simplified one. */
export type CharacterTable = string;

/** Gives a function that rewrites the table's traditional characters. */
export function simplifier(table: CharacterTable): (text: string) => string {
  const characters = [...table];
  const simplified = new Map<string, string>();
  for (let at = 0; at < characters.length; at += 2) simplified.set(characters[at] ?? '', characters[at + 1] ?? '');
  return (text) =>
    foldRadicals(text)
      .normalize('NFKC')
      .replace(/\p{sc=Han}/gu, (each) => simplified.get(each) ?? each);
}
