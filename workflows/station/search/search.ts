import type { Day } from '../../base/calendar/day.ts';
import type { CertificateStatus } from '../../judge/results/index.ts';
import { claimOf, type Claim } from './claim.ts';
import { isOnRecord } from './codes.ts';
import { foldForSearch } from './fold.ts';
import { statusOn, type Hit } from './format.ts';
import { groupsOf, ranked, type Group } from './groups.ts';
import { facetKey, FACETS, type Facet } from './keys.ts';
import { numberKey } from './models.ts';
import type { IndexReader } from './reader.ts';
import { both, isEmpty, sizeOf, type CertificateSet } from './sets.ts';
import { suggest } from './suggest.ts';
import { termsOf, type Terms } from './terms.ts';
import { looksLikeModel, looksLikeNumber } from './tokens.ts';

const PAGE_SIZE = 20;
const SHOWN_OF_UNREAD = 10;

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
  /** Each has its status on the reader's day. */
  hits: (Hit & Claim)[];
  /** The query's models and numbers that no certificate in the register has. */
  absent: { models: string[]; numbers: string[] };
  /** The other words that the first results do not hold, and those that were not looked for. */
  setAside: string[];
  /** Even the first results lack a word that may speak of another machine. */
  incomplete: boolean;
  /** A word was found only in pieces. */
  pieced: boolean;
  /** The stretches of the query that are a model with something beside it, and may also be one longer model. */
  twoReadings: { typed: string; model: string }[];
  /** The query's models that several firms have. It is empty when a certificate's number tells which firm is meant. */
  sharedModels: string[];
  /** Other texts to look for, when this one may hold a slip. */
  suggestions: string[];
}

/** Such a text is not looked for, so it must not be reported as not found. */
export function isTooVague(text: string): boolean {
  return text.trim() !== '' && [...foldForSearch(text)].length < 2;
}

function filtersOf(index: IndexReader, query: Query, today: Day): Promise<CertificateSet[]> {
  const facets = FACETS.flatMap((facet) => {
    const value = query[facet];
    return value ? index.find(facetKey(facet, value)) : [];
  });
  return Promise.all([...facets, ...(query.status ? [index.withStatus(query.status, today)] : [])]);
}

async function matching(index: IndexReader, text: string): Promise<{ terms: Terms; groups: Group[] }> {
  const terms = await termsOf(index, text);
  if (text.trim() === '')
    return { terms, groups: [{ set: index.all(), pieces: [], missing: [], asides: [], fit: () => 0 }] };
  // What was not read may speak of another machine.
  const unread = terms.unread ? [`${[...terms.unread].slice(0, SHOWN_OF_UNREAD).join('')}…`] : [];
  const groups = await groupsOf(index, terms);
  return { terms, groups: groups.map((group) => ({ ...group, missing: [...group.missing, ...unread] })) };
}

/** What the page has to tell the reader about the query as a whole. */
async function remarksOn(
  index: IndexReader,
  { codes, words, asides }: Terms,
  first: Group | undefined,
): Promise<Omit<Results, 'total' | 'unfiltered' | 'page' | 'pages' | 'hits'>> {
  const missing = first?.missing ?? words;
  const unknown = codes.filter((code) => !isOnRecord(code) && !(code.longer && isOnRecord(code.longer)));
  const models = unknown.filter(({ text, former }) => looksLikeModel(text) && !former).map(({ text }) => text);
  const numbers: string[] = [];
  for (const text of missing.filter(looksLikeNumber))
    if (isEmpty(await index.findTail(numberKey(text)))) numbers.push(text);
  const slip = numbers[0] ?? (first ? undefined : (models[0] ?? missing[0]));
  const heard = first?.pieces.filter(({ homophones }) => homophones).map(({ word }) => word) ?? [];
  const piecedWords = first?.pieces.map(({ word }) => word).filter((word) => !heard.includes(word)) ?? [];
  const open = codes.some(({ isNumber }) => isNumber) ? [] : codes;
  return {
    absent: { models, numbers },
    setAside: first ? [...missing.filter((text) => !numbers.includes(text)), ...first.asides, ...asides] : [],
    incomplete: missing.length + heard.length > 0,
    pieced: new Set(piecedWords).size < piecedWords.length,
    twoReadings: open.flatMap(({ text, longer }) => (longer ? { typed: longer.text, model: text } : [])),
    sharedModels: open.filter(({ isShared, former }) => isShared && !former).map(({ text }) => text),
    suggestions: slip === undefined ? [] : await suggest(index, slip),
  };
}

export async function search(opened: IndexReader, query: Query, today: Day): Promise<Results> {
  const index = opened.forOneQuery();
  const [{ terms, groups }, filters] = await Promise.all([
    matching(index, query.text),
    filtersOf(opened, query, today),
  ]);
  const lists = groups.map((group) => ranked({ ...group, set: filters.reduce(both, group.set) }));
  const total = lists.reduce((sum, { length }) => sum + length, 0);
  const { pageSize = PAGE_SIZE } = query;
  const pages = Math.max(1, Math.ceil(total / pageSize));
  const page = Math.min(Math.max(1, query.page ?? 1), pages);

  let skipped = (page - 1) * pageSize;
  const shown = groups.map(async (group, at) => {
    const list = lists[at] ?? [];
    const certificates = list.slice(Math.max(0, skipped), Math.max(0, skipped + pageSize));
    skipped -= list.length;
    const hits = certificates.map(async (certificate) => {
      const hit = await index.hit(certificate);
      const claim = claimOf(hit, certificate, terms.codes, group, (text) => index.simplify(text));
      return { ...hit, ...claim, status: statusOn(today, hit) };
    });
    // The index cannot tell these apart, for they need the record itself.
    const merit = ({ exact, same, verbatim }: Claim): number =>
      4 * Number(exact) + 2 * Number(same === 'own' || same === 'number') + Number(verbatim);
    return (await Promise.all(hits)).sort((a, b) => merit(b) - merit(a));
  });
  const [hits, remarks] = await Promise.all([Promise.all(shown), remarksOn(index, terms, groups[0])]);
  const unfiltered = groups.reduce((sum, { set }) => sum + sizeOf(set), 0);
  return { total, unfiltered, page, pages, hits: hits.flat(), ...remarks };
}
