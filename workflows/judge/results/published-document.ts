/** A PDF on the site. */
export interface PublishedDocument {
  kind: 'report' | 'certificate';
  /** The path from the site's root. */
  path: string;
  sha256: string;
  size: number;
}
