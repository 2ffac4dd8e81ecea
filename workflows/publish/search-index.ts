import type { Day } from '../calendar/day.ts';
import { buildIndex } from '../search/build.ts';
import type { Searchable } from '../search/filing.ts';
import { Draft } from './folder/draft.ts';
import { type Listing, listingOf, pathsIn } from './folder/listing.ts';

export interface IndexJob {
  /** The certificates as JSON, which is much quicker to send to a thread than they are. */
  certificates: string;
  asOf: Day;
  draft: string;
  /** The last index, which the draft still holds. */
  stale: Listing;
}

export function writeIndex({ certificates, asOf, draft, stale }: IndexJob): {
  files: Listing;
  clashes: string[];
} {
  const writer = new Draft(draft);
  writer.remove(pathsIn(stale));
  const index = buildIndex(JSON.parse(certificates) as Searchable[], asOf);
  const files = Array.from(index, ([path, content]) => writer.write({ path, content }));
  return { files: listingOf(files), clashes: writer.clashes };
}
