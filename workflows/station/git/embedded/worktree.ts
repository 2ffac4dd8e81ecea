import { createHash } from 'node:crypto';
import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import git from 'isomorphic-git';
import { lfsObjectOf } from '../../files/lfs.ts';
import type { UncommittedFile } from '../git.ts';
import { isWorkInProgress } from '../locks.ts';
import type { EmbeddedRepository } from './repository.ts';

function blobId(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** The files and links at or under `path`. Links are not followed, and work in progress, which may vanish, is left out. */
function filesUnder(root: string, path: string): string[] {
  const found = lstatSync(join(root, path), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [path] : [];
  return readdirSync(join(root, path), { withFileTypes: true })
    .filter(({ name }) => name !== '.git' && !isWorkInProgress(name))
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(root, posix.join(path, entry.name)) : posix.join(path, entry.name),
    );
}

/** Git keeps a link as the path that it leads to. */
export function contentOf(file: string): Buffer {
  return lstatSync(file).isSymbolicLink() ? readlinkSync(file, 'buffer') : readFileSync(file);
}

async function isCommitted(repository: EmbeddedRepository, file: string, id: string): Promise<boolean> {
  const bytes = contentOf(file);
  if (blobId(bytes) === id) return true;
  // A git that checked the file out may have changed its line ends, or fetched it from Git LFS.
  if (blobId(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === id) return true;
  // A damaged copy of the old content must not keep the new content out of the history.
  const kept = await repository.read(id).catch(() => null);
  return kept !== null && lfsObjectOf(kept.bytes) === createHash('sha256').update(bytes).digest('hex');
}

/**
 * The files under `paths` that differ from the last commit. They are compared by content, because the library's own
 * status goes by times in whole seconds, and would miss a digit that is changed within the second of a save.
 */
export async function compareWorkTree(
  repository: EmbeddedRepository,
  paths: readonly string[],
): Promise<UncommittedFile[]> {
  const root = repository.at.dir;
  const head = await repository.findCommit('HEAD');
  const committed = new Map(
    (head ? await repository.committedFiles(head, paths) : []).map(({ path, id }) => [path, id]),
  );
  const edits: UncommittedFile[] = [];
  for (const [index, path] of [...new Set(paths.flatMap((each) => filesUnder(root, each)))].entries()) {
    const id = committed.get(path);
    committed.delete(path);
    if (!id)
      edits.push({
        path,
        state: (await git.isIgnored({ ...repository.at, filepath: path })) ? 'ignored' : 'untracked',
      });
    else if (!(await isCommitted(repository, join(root, path), id))) edits.push({ path, state: 'changed' });
    if (index % 500 === 499) await setImmediate();
  }
  return [...edits, ...[...committed.keys()].map((path): UncommittedFile => ({ path, state: 'changed' }))];
}
