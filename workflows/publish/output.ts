import type { Day } from '../calendar/day.ts';
import type { Station } from '../dossier/station.ts';
import type { Provenance } from '../history/provenance.ts';
import type { Library } from '../outline/library.ts';

/** A page for Astro to render. `props` is plain JSON, and is all that the page may depend on. */
export interface PageOutput {
  /** Relative to the site's root, ending in `.html`. */
  path: string;
  props: object;
}

export interface FileOutput {
  path: string;
  content: Uint8Array | string;
}

export type Output = PageOutput | FileOutput;

/** What every page is told. */
export interface Site {
  station: Station;
  asOf: Day;
  version: string;
}

export interface PublishedDocument {
  kind: 'report' | 'certificate';
  path: string;
  sha256: string;
  size: number;
}

/** What is known of one published dossier beyond its appraisal. */
export interface DossierContext {
  site: Site;
  library: Library;
  provenance: Provenance;
  documents: PublishedDocument[];
  /** The ids of the re-test's other end, where that dossier is published too. */
  retestOf: string | null;
  retestedBy: string | null;
}

export interface RegisterContext {
  site: Site;
  library: Library;
}
