/** Decides the keys under which each certificate is found. */
import { foldForSearch } from './fold.ts';
import type { Hit } from './format.ts';
import type { Facet } from './keys.ts';
import { backwardKey, CODE_MARKS, facetKey, FACETS, forwardKey, LONGEST_KEY, LONGEST_SPELLING, WHOLE } from './keys.ts';
import { makerKeys } from './makers.ts';
import { modelKey, modelsOf, numberKey, productNamesIn } from './models.ts';
import { brandWithMark, holderNames, nameKey } from './names.ts';

/** A certificate as the index is given it. */
export interface Searchable extends Hit, Record<Facet, string> {
  /** `readingsOf` its producer's name, then each former one, then the product's name and its brand. */
  readings: string[];
}

/** The keys are sorted, and each has the lists of certificates that are filed under it. Each list ascends. */
export interface Filed {
  keys: string[];
  lists: number[][][];
}

/** Past this many ways to read one ending of a name, its later characters keep their likeliest reading. */
const MOST_SPELLINGS = 16;

/** The text and each of its endings, but for the last character alone, which is never looked for. */
function endings(folded: string): string[] {
  const keys: string[] = [];
  let start = 0;
  for (const character of folded) {
    if (start < folded.length - 1 && character >= '0') keys.push(folded.slice(start, start + LONGEST_KEY));
    start += character.length;
  }
  return keys;
}

function nameKeys(name: string): string[] {
  return [...new Set([foldForSearch(name), nameKey(name)])].flatMap((folded) => {
    const keys = endings(folded);
    if (keys[0] === folded) keys[0] += WHOLE;
    return keys;
  });
}

function codeKeys(code: string, mark: string): string[] {
  return code === '' || code.length > LONGEST_KEY ? [] : [forwardKey(code) + mark, backwardKey(code) + mark];
}

function modelKeys(model: string, mark: string): string[] {
  const key = modelKey(model);
  return [...endings(key), ...codeKeys(key, mark)];
}

/** The spellings of every ending of a name, given the choices for each of its characters. */
function spelledEndings(choices: string[][]): string[] {
  const keys: string[] = [];
  let rest = [''];
  for (const readings of choices.toReversed()) {
    const start = keys.length;
    for (const after of rest.slice(0, Math.floor(MOST_SPELLINGS / readings.length))) {
      for (const reading of readings) keys.push((reading + after).slice(0, LONGEST_SPELLING));
    }
    rest = keys.length - start > 1 ? [...new Set(keys.slice(start))] : keys.slice(start);
  }
  return keys;
}

function pinyinKeys(readings: string): string[] {
  const syllables = readings.split(' ').map((choices) => choices.split('/'));
  const initials = syllables.map((choices) => [...new Set(choices.map(([initial = '']) => initial))]);
  return [...spelledEndings(syllables), ...spelledEndings(initials)].filter((key) => key.length > 1);
}

type Simplify = (text: string) => string;

/** Each kind of text says which texts a certificate has, and which keys one text has. */
const KINDS: [textsOf: (each: Searchable) => string[], keysOf: (text: string, simplify: Simplify) => string[]][] = [
  [
    ({ name, category, brand, producer, formerProducers, factory, province }) => [
      ...[name, category, producer, ...holderNames({ producer, formerProducers }), factory, province],
      ...(brand ? [brand, brandWithMark(brand)] : []),
    ],
    (name, simplify) => nameKeys(simplify(name)),
  ],
  [
    ({ model, covered, formerModels }) => [model, ...covered, ...formerModels].flatMap(productNamesIn),
    (name, simplify) => nameKeys(simplify(name)),
  ],
  [(each) => modelsOf(each).own, (model, simplify) => modelKeys(simplify(model), CODE_MARKS.model)],
  [
    (each) => {
      const { covered, former } = modelsOf(each);
      return [...covered, ...former];
    },
    (model, simplify) => modelKeys(simplify(model), CODE_MARKS.otherModel),
  ],
  [
    ({ number, report }) => [number, report],
    (text, simplify) => codeKeys(numberKey(simplify(text)), CODE_MARKS.number),
  ],
  [({ readings }) => readings, pinyinKeys],
  [(each) => FACETS.map((facet) => facetKey(facet, each[facet])), (key) => [key]],
];

/** A certificate is known in the index by its place in `ordered`. */
export function fileAll(ordered: readonly Searchable[], simplify: Simplify): Filed {
  const filed = new Map<string, number[][]>();
  for (const [textsOf, keysOf] of KINDS) {
    // A name that many certificates share is taken apart only once.
    const holders = new Map<string, number[]>();
    ordered.forEach((each, place) => {
      for (const text of textsOf(each)) addOnce(holders, text, place);
    });
    holders.delete('');
    for (const [text, members] of holders) for (const key of keysOf(text, simplify)) addOnce(filed, key, members);
  }
  const ofMakers = new Map<string, number[]>();
  makerKeys(ordered, simplify).forEach((keys, place) => keys.forEach((key) => addOnce(ofMakers, key, place)));
  for (const [key, members] of ofMakers) addOnce(filed, key, members);
  const keys = [...filed.keys()].sort();
  return { keys, lists: keys.map((key) => filed.get(key) ?? []) };
}

function addOnce<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (!list) lists.set(key, [item]);
  else if (list.at(-1) !== item) list.push(item);
}
