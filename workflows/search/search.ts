import type { CertificateStatus } from '../findings/certificate.ts';
import type { Day } from '../calendar/day.ts';
import { statusOn, type Hit } from './format.ts';
import { facetKey, FACETS, LONGEST_KEY, WHOLE, type Facet } from './keys.ts';
import { matchAll, matchWord, type Match } from './match.ts';
import type { IndexReader } from './reader.ts';
import { both, either, isEmpty, membersOf, type CertificateSet } from './sets.ts';
import { suggest } from './suggest.ts';
import { isTooShort, wordsOf } from './words.ts';

const PAGE_SIZE = 20;

export interface Query extends Partial<Record<Facet, string>> {
  text: string;
  status?: CertificateStatus;
  page?: number;
  pageSize?: number;
}

export interface Results {
  total: number;
  /** How many match the text, whatever the filters. */
  unfiltered: number;
  page: number;
  pages: number;
  /** With their status on the reader's day. */
  hits: (Hit & { exact: boolean })[];
  pieced: boolean;
  /** Other texts to look for, when this one matches nothing. */
  suggestions: string[];
  asOf: Day;
}

/** Such a text is not looked for, so it must not be reported as not found. */
export function isTooVague(text: string): boolean {
  const words = wordsOf(text);
  return text.trim() !== '' && (words.length === 0 || words.some(isTooShort));
}

/** Spaces part terms, but they may also lie within one number or model. */
async function withSpacesInside(index: IndexReader, words: string[], match: Match): Promise<Match> {
  if (words.length < 2) return match;
  const joined = words.join('').slice(0, LONGEST_KEY);
  const [tails, numbers, texts] = await Promise.all([
    index.findTail(joined),
    index.findTail(joined, WHOLE),
    index.find(joined + WHOLE),
  ]);
  const exact = either(numbers, texts);
  // It is worth as much as if each word were exact.
  return { ...match, set: either(either(match.set, tails), exact), exact: [...match.exact, ...words.map(() => exact)] };
}

function filtersOf(index: IndexReader, query: Query, today: Day): Promise<CertificateSet[]> {
  const facets = FACETS.flatMap((facet) => (query[facet] ? index.find(facetKey(facet, query[facet])) : []));
  return Promise.all([...facets, ...(query.status ? [index.withStatus(query.status, today)] : [])]);
}

/** The words that match stay, and the first that does not is replaced. If all do, each is offered by itself. */
async function suggestionsFor(index: IndexReader, words: string[], matches: Match[]): Promise<string[]> {
  const word = words[matches.findIndex(({ set }) => isEmpty(set))];
  if (word === undefined) return words;
  return (await suggest(index, word)).map((text) => words.map((each) => (each === word ? text : each)).join(' '));
}

/** Exact matches come first, then valid certificates, those that last longest first. */
export async function search(index: IndexReader, query: Query, today: Day): Promise<Results> {
  const words = wordsOf(query.text);
  const [matches, filters] = await Promise.all([
    Promise.all(words.map((word) => matchWord(index, word))),
    filtersOf(index, query, today),
  ]);
  const { set, exact, pieced } = await withSpacesInside(index, words, matchAll(index, matches));
  const exactness = (certificate: number): number => exact.reduce((sum, each) => sum + (each[certificate] ?? 0), 0);
  const ranked = membersOf(filters.reduce(both, set)).sort((a, b) => exactness(b) - exactness(a) || b - a);

  const { pageSize = PAGE_SIZE } = query;
  const pages = Math.max(1, Math.ceil(ranked.length / pageSize));
  const page = Math.min(Math.max(1, query.page ?? 1), pages);
  const hits = ranked.slice((page - 1) * pageSize, page * pageSize).map(async (certificate) => {
    const hit = await index.hit(certificate);
    return { ...hit, status: statusOn(today, hit), exact: exactness(certificate) > 0 };
  });
  return {
    total: ranked.length,
    unfiltered: membersOf(set).length,
    page,
    pages,
    hits: await Promise.all(hits),
    pieced,
    suggestions: isEmpty(set) ? await suggestionsFor(index, words, matches) : [],
    asOf: index.manifest.asOf,
  };
}
