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
    // Twice as quick as `split`.
    const [first, last] = [line.indexOf(':'), line.lastIndexOf(':')];
    const second = line.indexOf(':', first + 1);
    return {
      path: line.slice(0, first),
      sha256: line.slice(first + 1, second),
      size: Number(line.slice(second + 1, last)),
      modified: Number(line.slice(last + 1)),
    };
  });
}

/** An output's path has no colon. */
export function pathsIn(listing: Listing): string[] {
  return linesOf(listing).map((line) => line.slice(0, line.indexOf(':')));
}
