export interface WrittenFile {
  path: string;
  sha256: string;
  size: number;
  modified: number;
}

/**
 * Written files, one a line. Listings are joined by adding them. A large site has tens of thousands of files, and as
 * objects they would be slow to store, to send to a thread and to collect.
 */
export type Listing = string;

export function listingOf(files: readonly WrittenFile[]): Listing {
  return files.map(({ path, sha256, size, modified }) => `${path}:${sha256}:${size}:${modified}\n`).join('');
}

function linesOf(listing: Listing): string[] {
  return listing.split('\n').slice(0, -1);
}

export function filesIn(listing: Listing): WrittenFile[] {
  return linesOf(listing).map((line) => {
    const [path = '', sha256 = '', size, modified] = line.split(':');
    return { path, sha256, size: Number(size), modified: Number(modified) };
  });
}

/** An output's path has no colon. */
export function pathsIn(listing: Listing): string[] {
  return linesOf(listing).map((line) => line.slice(0, line.indexOf(':')));
}
