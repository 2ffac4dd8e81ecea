export interface Commit {
  hash: string;
  /** ISO 8601, with the author's own offset. */
  date: string;
  author: string;
  subject: string;
}

/** Where one dossier's files came from. It names no commit but the dossier's own, so other commits leave it alone. */
export interface Provenance {
  repository: 'none' | 'shallow' | 'full';
  /** The files differ from the last commit. */
  uncommitted: boolean;
  /** Newest first. */
  commits: Commit[];
}
