import type { Provenance } from '../../history/provenance.ts';
import type { Claims } from '../../register/links.ts';
import type { Unit } from '../build-record.ts';
import { sha256 } from '../files.ts';
import type { Entries } from './entries.ts';

/** What a dossier's pages need to know of the rest of the register. */
export interface Links {
  retestOf: string | null;
  retestedBy: string | null;
  /** The ids of the re-test's other ends that are not published. */
  unpublished: string[];
}

export const NO_LINKS: Links = { retestOf: null, retestedBy: null, unpublished: [] };

/** What a dossier's folder held. */
export interface Contents {
  /** The digest of its tables. */
  tables: string;
  /** While the folder has this stamp, its tables are the same. */
  stamp: string | null;
  /** The digests of the files that its tables name, by path. */
  attachments: [path: string, digest: string][];
}

/** A record's `key`: what a dossier's files depend on outside its folder, apart from its links and what all share. */
export function historyKey(provenance: Provenance): string {
  return sha256(JSON.stringify(provenance));
}

/** All that a later build needs of a dossier that has not changed. It holds no record's text and no personal data. */
export interface DossierRecord extends Unit, Contents {
  links: Links;
  claims: Claims;
  warnings: number;
  /** Null when the dossier is not published. */
  entries: Entries | null;
}
