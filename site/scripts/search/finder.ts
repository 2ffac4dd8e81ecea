import type { Day } from '../../../workflows/base/calendar/day.ts';
import { IndexReader } from '../../../workflows/station/search/reader.ts';
import { MANIFEST_PATH } from '../../../workflows/station/search/format.ts';
import { search, type Query, type Results } from '../../../workflows/station/search/search.ts';
import { fetchJson, jsonOf } from '../fetch.ts';
import { readersDay, recordsDay } from '../today.ts';

export interface Found extends Results {
  /** The day of the records, if it could be fetched. */
  asOf: Day | null;
}

/** A page left open must still learn of a revocation. */
const FRESH_FOR_MS = 60_000;

let opened: { at: number; index: Promise<IndexReader> } | null = null;

/** The home page asks for the manifest before its scripts arrive, when its address holds a question. */
let early = (window as { earlyManifest?: Promise<Response> }).earlyManifest;

/** Only the manifest keeps its name from build to build, so only it must be checked with the host. */
function load(path: string, again: boolean): Promise<unknown> {
  if (path !== MANIFEST_PATH) return fetchJson(path, again ? 'reload' : 'default');
  const asked = performance.now() < FRESH_FOR_MS && early;
  early = undefined;
  return asked ? asked.then(jsonOf) : fetchJson(path, again ? 'reload' : 'no-cache');
}

function openIndex(again: boolean): Promise<IndexReader> {
  if (again || !opened || Math.abs(Date.now() - opened.at) > FRESH_FOR_MS) {
    opened = { at: Date.now(), index: IndexReader.open((path) => load(path, again)) };
  }
  return opened.index;
}

/** Rejects when the answer is not known. A first failure may mean that a new build has replaced the index. */
export async function find(query: Query): Promise<Found> {
  const attempt = async (again: boolean): Promise<Found> => {
    const [index, asOf] = await Promise.all([openIndex(again), recordsDay()]);
    return { ...(await search(index, query, readersDay())), asOf };
  };
  return attempt(false).catch(() => attempt(true));
}
