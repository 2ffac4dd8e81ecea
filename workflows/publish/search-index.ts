import type { Day } from '../calendar/day.ts';
import { buildIndex } from '../search/build.ts';
import { type Certificates, unpackCertificates } from './dossiers/entries.ts';
import { Draft } from './folder/draft.ts';
import { type Listing, listingOf, pathsIn } from './folder/listing.ts';

export interface IndexJob {
  certificates: Certificates;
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
  const index = buildIndex(unpackCertificates(certificates), asOf);
  const files = Array.from(index, ([path, content]) => writer.write({ path, content }));
  return { files: listingOf(files), clashes: writer.clashes };
}
