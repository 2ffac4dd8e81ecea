import type { DossierRecord } from './dossiers/record.ts';
import type { Handover } from './folder/handover.ts';
import type { Listing } from './folder/listing.ts';

/** Files, and the digest of what they alone were made from. */
export interface Unit {
  key: string;
  files: Listing;
}

/** All of a site's files, by what they were made from. */
export interface Made {
  /** By the dossier's folder under the data folder. */
  dossiers: ReadonlyMap<string, DossierRecord>;
  units: ReadonlyMap<string, Unit>;
}

/** What a build works out before it can make any dossier, and the next need not. */
export interface Prepared {
  /** The outlines as `packTrees` gives them. */
  trees: string;
  bold: Uint8Array;
}

/** What the last build of one output folder made. The files themselves are in that folder. */
export interface BuildRecord extends Made {
  /** The digest of what all its files depend on besides the code: the outlines, the station and the date. */
  key: string;
  /** Null only before any build. */
  prepared: Prepared | null;
  /** Of its files. */
  count: number;
  finishedAt: number;
  handover?: Handover;
}

export const NOTHING: Made = { dossiers: new Map(), units: new Map() };

export function unitsOf({ dossiers, units }: Made): Unit[] {
  return [...dossiers.values(), ...units.values()];
}
