import type { Day } from '../../base/calendar/day.ts';
import type { IssueHistory, Provenance } from '../../judge/results/index.ts';
import type { PublishedDocument } from '../../judge/results/issued.ts';
import type { StationDetails } from '../../records/dossier/station.ts';
import type { Library } from '../../records/outline/library.ts';
import type { Withheld } from '../../station/certificates/register.ts';

export type { PublishedDocument };

/** A page for Astro to render. `props` is plain JSON, and is all that the page may depend on. */
export interface PageOutput {
  /** The path from the site's root. It ends in `.html`. */
  path: string;
  props: object;
}

export interface FileOutput {
  path: string;
  content: Uint8Array | string;
  /** The content is a JSON object, and each build sets its `asOf` to the day of that build. */
  dated?: true;
}

export type Output = PageOutput | FileOutput;

/** What every page is told. It has no date, so that a new day changes no page. */
export interface UndatedSite {
  station: StationDetails;
  version: string;
}

export interface Site extends UndatedSite {
  asOf: Day;
}

/** What is known of one published dossier beyond its appraisal. */
export interface DossierContext {
  site: Site;
  library: Library;
  provenance: Provenance;
  /** `report.pdf` and `certificate.pdf` as they stand. Either may be missing for a dossier with errors. */
  documents: PublishedDocument[];
  issued: IssueHistory;
  /** The ids of the re-test's other end, where that dossier is published too. */
  retestOf: string | null;
  retestedBy: string | null;
}

export interface RegisterContext extends Withheld {
  site: Site;
  library: Library;
}
