/** The rules of docs/site.md by brute force: every certificate is tried, and no key, shard or set is used. */
import type { Searchable } from '../../workflows/search/filing.ts';
import { FACETS, foldForSearch } from '../../workflows/search/keys.ts';
import type { IndexReader } from '../../workflows/search/reader.ts';
import { search, type Query } from '../../workflows/search/search.ts';
import { runsOf, wordsOf } from '../../workflows/search/words.ts';

function spells(word: string, choices: string[][], from: number): boolean {
  return (choices[from] ?? []).some(
    (sound) =>
      sound.startsWith(word) || (word.startsWith(sound) && spells(word.slice(sound.length), choices, from + 1)),
  );
}

function describe(entry: Searchable) {
  const texts = [entry.model, ...entry.covered, entry.name, entry.producer, ...entry.formerProducers].map(
    foldForSearch,
  );
  const numbers = [entry.number, entry.report].map(foldForSearch).flatMap((each) => [each, each.replace(/号$/, '')]);
  const full = entry.readings.map((name) => name.split(' ').map((sounds) => sounds.split('/')));
  const spellings = [...full, ...full.map((name) => name.map((sounds) => sounds.map((sound) => [...sound][0] ?? '')))];
  const holds = (word: string) =>
    texts.some((text) => text.includes(word)) || spellings.some((name) => name.some((_, at) => spells(word, name, at)));
  return { entry, texts, holds, endsIn: (word: string) => numbers.some((number) => number.endsWith(word)) };
}

type Described = ReturnType<typeof describe>;

function inPieces(one: Described, word: string[], pieces: number, least: number): boolean {
  if (word.length < least || pieces === 0) return false;
  const cutAt = (cut: number) =>
    cut >= least && one.holds(word.slice(0, cut).join('')) && inPieces(one, word.slice(cut), pieces - 1, least);
  return one.holds(word.join('')) || word.some((_, cut) => cutAt(cut));
}

function matching(all: Described[], word: string): Described[] {
  const characters = [...word];
  if (characters.length < 2) return [];
  const whole = all.filter((one) => one.holds(word) || one.endsIn(word));
  if (whole.length > 0) return whole;
  if (runsOf(word)[0] !== word) return matchingAll(all, runsOf(word));
  const cut = (pieces: number, least: number) => all.filter((one) => inPieces(one, characters, pieces, least));
  if (/^[a-z]+$/.test(word)) return cut(2, 4);
  if (!/^\p{sc=Han}+$/u.test(word)) return [];
  return cut(2, 2).length > 0 || characters.length > 10 ? cut(2, 2) : cut(3, 2);
}

function matchingAll(all: Described[], words: string[]): Described[] {
  const sets = words.map((word) => new Set(matching(all, word)));
  return all.filter((one) => sets.every((set) => set.has(one)));
}

/** A function from a query to the sorted numbers of its true matches. */
export function oracle(entries: Searchable[]) {
  const all = entries.map(describe);
  return (query: Query, today: string): string[] => {
    const words = wordsOf(query.text);
    const joined = words.join('');
    const asOne = words.length > 1 ? all.filter((one) => one.endsIn(joined) || one.texts.includes(joined)) : [];
    const statusOf = ({ status, validUntil }: Searchable) =>
      status === 'valid' && today > validUntil ? 'expired' : status;
    return [...new Set([...matchingAll(all, words), ...asOne])]
      .map(({ entry }) => entry)
      .filter((entry) => FACETS.every((facet) => !query[facet] || entry[facet] === query[facet]))
      .filter((entry) => !query.status || statusOf(entry) === query.status)
      .map(({ number }) => number)
      .sort();
  };
}

/** The numbers on every page of the results, in order. */
export async function everyHit(index: IndexReader, query: Query, today: string): Promise<string[]> {
  const numbers: string[] = [];
  for (let page = 1, pages = 1; page <= pages; page += 1) {
    const results = await search(index, { ...query, page }, today);
    numbers.push(...results.hits.map(({ number }) => number));
    pages = results.pages;
  }
  return numbers;
}
