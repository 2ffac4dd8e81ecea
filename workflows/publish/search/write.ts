import type { Day } from '../../calendar/day.ts';
import { buildIndex } from '../../search/build.ts';
import { Filing, type Searchable } from '../../search/filing.ts';
import type { Receive } from '../../workers/aside.ts';
import { type Certificates, linesOf } from '../dossiers/entries.ts';
import { Draft } from '../folder/draft.ts';
import { type Listing, listingOf, pathsIn } from '../folder/listing.ts';

export interface IndexJob {
  certificates: Certificates;
  asOf: Day;
  draft: string;
  /** The last index, which the draft still holds. */
  stale: Listing;
}

/** Files the certificates that are `likely` to be in the index, and writes it when the job comes. Null calls it off. */
export async function writeIndex(
  likely: Certificates,
  receive: Receive<IndexJob | null>,
): Promise<{ files: Listing; clashes: string[] }> {
  const known = new Map(linesOf(likely).map((line): [string, Searchable] => [line, JSON.parse(line)]));
  const filing = new Filing();
  filing.add([...known.values()]);

  const job = await receive();
  if (!job) return { files: '', clashes: [] };
  const writer = new Draft(job.draft);
  writer.remove(pathsIn(job.stale));
  const certificates = linesOf(job.certificates).map((line): Searchable => known.get(line) ?? JSON.parse(line));
  const index = buildIndex(certificates, job.asOf, { filing });
  const files = Array.from(index, ([path, content]) => writer.write({ path, content }));
  return { files: listingOf(files), clashes: writer.clashes };
}
