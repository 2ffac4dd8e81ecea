// These paths are from a root, and have `/` on every system.

export function parentOf(path: string): string {
  const end = path.lastIndexOf('/');
  return end < 0 ? '.' : path.slice(0, end);
}

/** These folders and all above them, with `.` for the root. */
export function withAncestors(start: Iterable<string>): Set<string> {
  const folders = new Set(['.']);
  for (let folder of start) for (; !folders.has(folder); folder = parentOf(folder)) folders.add(folder);
  return folders;
}

/** The folders that hold these files. */
export function foldersOf(paths: Iterable<string>): Set<string> {
  return withAncestors(Array.from(paths, parentOf));
}

/** A folder and those above it, in that order. */
export function ancestry(folder: string): string[] {
  return folder === '.' ? ['.'] : [folder, ...ancestry(parentOf(folder))];
}
