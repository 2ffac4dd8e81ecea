export interface Commit {
  hash: string;
  /** ISO 8601, with the author's own offset. */
  date: string;
  author: string;
  subject: string;
  /** The dossier's folder in this commit, from the repository's root. It differs once the dossier has been moved. */
  folder: string;
}

/** The records behind an issued report mean something else now than when its issue was first committed. */
export interface Amendment {
  /** The hash of the first commit that holds the report. */
  issuedIn: string;
  /** The hash of the first later commit whose records differ; null when no commit of the dossier's shows it. */
  changedIn: string | null;
  /** The verdict in `issuedIn`. */
  verdict: 'pass' | 'fail' | null;
}

/** Says where one dossier's files came from. It names only the dossier's own commits, so others leave it alone. */
export interface Provenance {
  /** `none` is also a folder that git ignores. `unreadable` is a damaged repository, of which nothing is known. */
  repository: 'none' | 'unreadable' | 'shallow' | 'full';
  /** The files differ from the last commit. */
  uncommitted: boolean;
  /** The newest comes first. */
  commits: Commit[];
  /** Only `withAmendment` sets this, and only when the evidence has changed. */
  amendment?: Amendment;
}
