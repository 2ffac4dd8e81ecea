import type { Hit } from './format.ts';
import { facetKey, FACETS, foldForSearch, headKey, LONGEST_KEY, tailKey, WHOLE, type Facet } from './keys.ts';

/** A certificate as the index is given it. */
export interface Searchable extends Hit, Record<Facet, string> {
  /** `readingsOf` its producer's name, then each former one, then the product's. */
  readings: string[];
}

/** Past this many ways to read one ending of a name, its later characters keep their likeliest reading. */
const MOST_SPELLINGS = 16;

function endings(folded: string): string[] {
  const keys = [folded.length > LONGEST_KEY ? folded.slice(0, LONGEST_KEY) : folded + WHOLE];
  let start = 0;
  for (const character of folded) {
    start += character.length;
    // One character alone is never looked for.
    if (start < folded.length - 1) keys.push(folded.slice(start, start + LONGEST_KEY));
  }
  return keys;
}

/** The spellings of every ending of a name, given the choices for each of its characters. */
function spelledEndings(choices: string[][]): string[] {
  const keys: string[] = [];
  let rest = [''];
  for (const readings of choices.toReversed()) {
    const start = keys.length;
    for (const after of rest.slice(0, Math.floor(MOST_SPELLINGS / readings.length))) {
      for (const reading of readings) keys.push((reading + after).slice(0, LONGEST_KEY));
    }
    rest = keys.slice(start);
  }
  return keys;
}

function pinyinKeys(readings: string): string[] {
  const syllables = readings.split(' ').map((choices) => choices.split('/'));
  const initials = syllables.map((choices) => [...new Set(choices.map(([initial = '']) => initial))]);
  return [...spelledEndings(syllables), ...spelledEndings(initials)].filter((key) => key.length > 1);
}

/** A number that ends in 号 is as often quoted without it. */
export function numberForms(number: string): string[] {
  const folded = foldForSearch(number);
  return folded.endsWith('号') ? [folded, folded.slice(0, -1)] : [folded];
}

/** Sorted keys, and for each the lists of certificates filed under it. */
export interface Filed {
  keys: string[];
  lists: number[][][];
}

const KEYS_OF = {
  text: (text: string): string[] => endings(foldForSearch(text)),
  readings: pinyinKeys,
  number: (number: string): string[] => [tailKey(number) + WHOLE, headKey(number)],
  facet: (key: string): string[] => [key],
};

/**
 * Files certificates under their keys, which is half of an index's work. It can begin before all of them are known, and
 * take in some that will not be in the index.
 */
export class Filing {
  readonly #slots = new Map<Searchable, number>();
  /** The slots of those that have each name or number. One that many share is taken apart only once. */
  readonly #sources: Record<keyof typeof KEYS_OF, Map<string, number[]>> = {
    text: new Map(),
    readings: new Map(),
    number: new Map(),
    facet: new Map(),
  };
  readonly #filed = new Map<string, number[][]>();
  readonly #keys: string[] = [];

  #file(kind: keyof typeof KEYS_OF, source: string, slot: number): void {
    const known = this.#sources[kind].get(source);
    if (known) {
      if (known.at(-1) !== slot) known.push(slot);
      return;
    }
    const members = [slot];
    this.#sources[kind].set(source, members);
    for (const key of KEYS_OF[kind](source)) {
      const lists = this.#filed.get(key);
      if (!lists) {
        this.#filed.set(key, [members]);
        this.#keys.push(key);
      } else if (lists.at(-1) !== members) lists.push(members);
    }
  }

  /** Passes over the objects that it has. */
  add(certificates: readonly Searchable[]): void {
    for (const each of certificates) {
      if (this.#slots.has(each)) continue;
      const slot = this.#slots.size;
      this.#slots.set(each, slot);
      for (const text of [each.model, ...each.covered, each.name, each.producer, ...each.formerProducers]) {
        this.#file('text', text, slot);
      }
      for (const readings of each.readings) this.#file('readings', readings, slot);
      for (const number of [...numberForms(each.number), ...numberForms(each.report)])
        this.#file('number', number, slot);
      for (const facet of FACETS) this.#file('facet', facetKey(facet, each[facet]), slot);
    }
    this.#keys.sort();
  }

  /** Once only. The lists have these certificates alone, by their places in `ordered`, ascending. */
  finish(ordered: readonly Searchable[]): Filed {
    this.add(ordered);
    const placeOf = new Map(ordered.map((each, place) => [each, place]));
    const places = Array.from(this.#slots.keys(), (each) => placeOf.get(each));
    for (const sources of Object.values(this.#sources)) {
      for (const members of sources.values()) {
        let kept = 0;
        for (const slot of members) if (places[slot] !== undefined) members[kept++] = places[slot];
        if (kept < members.length) members.length = kept;
        if (kept > 1) members.sort((a, b) => a - b);
      }
    }
    const filed: Filed = { keys: [], lists: [] };
    for (const key of this.#keys) {
      const lists = this.#filed.get(key);
      if (!lists?.some(({ length }) => length > 0)) continue;
      filed.keys.push(key);
      filed.lists.push(lists);
    }
    return filed;
  }
}
