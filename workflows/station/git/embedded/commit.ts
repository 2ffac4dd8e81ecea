import fs from 'node:fs';
import { join } from 'node:path';
import git, { type PromiseFsClient, type TreeEntry } from 'isomorphic-git';
import type { NewCommit } from '../git.ts';
import { indexFile } from '../index-file.ts';
import type { EmbeddedRepository } from './repository.ts';
import { moveBranch, safeFileSystem, withGitLock } from './safe-writes.ts';
import { contentOf } from './worktree.ts';

const [FILE, LINK, FOLDER] = ['100644', '120000', '040000'];

/**
 * Writes the tree of `dir` in which these files are as they are on disk, and all else is as in `tree`. Null when that
 * leaves it empty.
 */
async function writeTree(
  repository: EmbeddedRepository,
  at: { fs: PromiseFsClient; dir: string },
  tree: string | undefined,
  dir: string,
  files: readonly string[][],
): Promise<string | null> {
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
      const oid = await writeTree(repository, at, old?.type === 'tree' ? old.oid : undefined, file, below);
      if (oid) entry = { path, oid, type: 'tree', mode: FOLDER };
    }
    if (entry) entries.set(path, entry);
    else entries.delete(path);
  }
  return entries.size > 0 ? git.writeTree({ ...at, tree: [...entries.values()] }) : null;
}

/** Commits these files as they are on disk. Whatever else someone's git has staged stays staged. */
export function commitFiles(repository: EmbeddedRepository, commit: NewCommit): Promise<void> {
  const { files, parent, author, message, scratch } = commit;
  // The library's cache knows the index by its time in seconds, and another writer may have changed it since.
  const at = { ...repository.at, fs: safeFileSystem(scratch), cache: {} };
  return withGitLock(indexFile(at.dir), scratch, async () => {
    const paths = files.map((path) => path.split('/'));
    const tree =
      (await writeTree(repository, at, parent ?? undefined, at.dir, paths)) ??
      (await git.writeTree({ ...at, tree: [] }));
    // The index follows the commit, so that a git which opens the folder later finds nothing amiss.
    const present = new Set(files.filter((path) => fs.lstatSync(join(at.dir, path), { throwIfNoEntry: false })));
    for (const filepath of files.filter((path) => !present.has(path))) await git.remove({ ...at, filepath });
    if (present.size > 0) await git.add({ ...at, filepath: [...present], force: true, parallel: false });
    // The library's own `commit` would lay out the whole index as a tree, and then use ours.
    const now = new Date();
    const signed = { ...author, timestamp: Math.floor(now.getTime() / 1000), timezoneOffset: now.getTimezoneOffset() };
    const to = await git.writeCommit({
      ...at,
      commit: { message, tree, parent: parent ? [parent] : [], author: signed, committer: signed },
    });
    await moveBranch(at.dir, { from: parent, to, author }, scratch);
  });
}
