import fs from 'node:fs';
import { join } from 'node:path';
import git, { type TreeEntry } from 'isomorphic-git';
import type { Author } from '../git.ts';
import type { EmbeddedRepository } from './repository.ts';
import { contentOf } from './worktree.ts';

const [FILE, LINK, FOLDER] = ['100644', '120000', '040000'];

/**
 * Writes the tree of `dir` in which these files are as they are on disk, and all else is as in `tree`. Null when that
 * leaves it empty.
 */
async function writeTree(
  repository: EmbeddedRepository,
  tree: string | undefined,
  dir: string,
  files: readonly string[][],
): Promise<string | null> {
  const { at } = repository;
  const entries = new Map((tree ? await repository.tree(tree) : []).map((entry) => [entry.path, entry]));
  for (const [path, group] of Map.groupBy(files, ([name = '']) => name)) {
    const [old, file] = [entries.get(path), join(dir, path)];
    const found = fs.lstatSync(file, { throwIfNoEntry: false });
    let entry: TreeEntry | null = null;
    if (found && !found.isDirectory()) {
      const oid = await git.writeBlob({ ...at, blob: contentOf(file) });
      entry = { path, oid, type: 'blob', mode: found.isSymbolicLink() ? LINK : FILE };
    } else {
      const below = group.map((parts) => parts.slice(1)).filter((parts) => parts.length > 0);
      const oid = await writeTree(repository, old?.type === 'tree' ? old.oid : undefined, file, below);
      if (oid) entry = { path, oid, type: 'tree', mode: FOLDER };
    }
    if (entry) entries.set(path, entry);
    else entries.delete(path);
  }
  return entries.size > 0 ? git.writeTree({ ...at, tree: [...entries.values()] }) : null;
}

/** Commits these files as they are on disk. Whatever else someone's git has staged stays staged. */
export async function commitFiles(
  repository: EmbeddedRepository,
  files: readonly string[],
  author: Author,
  message: string,
): Promise<void> {
  const { at } = repository;
  const head = await repository.findCommit('HEAD');
  const paths = files.map((path) => path.split('/'));
  const tree =
    (await writeTree(repository, head ?? undefined, at.dir, paths)) ?? (await git.writeTree({ ...at, tree: [] }));
  // The index follows the commit, so that a git which opens the folder later finds nothing amiss.
  const present = new Set(files.filter((path) => fs.lstatSync(join(at.dir, path), { throwIfNoEntry: false })));
  for (const filepath of files.filter((path) => !present.has(path))) await git.remove({ ...at, filepath });
  if (present.size > 0) await git.add({ ...at, filepath: [...present], force: true, parallel: false });
  await git.commit({ ...at, author, message, tree });
}
