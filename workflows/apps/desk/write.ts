import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { reasonOf, rename, renameBlocking, replaceFile } from '../../base/disk/index.ts';
import { type Message, say } from '../../base/messages/index.ts';
import type { SourceFile } from '../../records/tables/index.ts';
import { isDataFolder } from '../../station/files/folder.ts';
import { recordFolders } from '../../station/git/extract.ts';
import { gitPath, type Repository } from '../../station/git/git.ts';
import { recordsLock, underLock } from '../../station/git/locks.ts';
import { openGit } from '../../station/git/open.ts';
import { findRepository, keepingRepository, requireRepository } from '../../station/git/repository.ts';
import { commitPaths, GIT_IGNORE, keepBytes } from '../../station/git/save.ts';
import { CHANGED_MEANWHILE } from './statuses.ts';
import { failureInWords } from './http.ts';
import { inside, type Places } from './places.ts';
import { Rejection } from './rejection.ts';
import type { Saved } from './views.ts';
import { words } from './wording.ts';

export interface Change {
  dir: string;
  /** The files of `dir` that the change was worked out from. Any other file that it writes must be new. */
  basis: readonly SourceFile[];
  files: readonly SourceFile[];
  removed?: readonly string[];
}

export interface Signature {
  by: string;
  subject: Message;
  /** The person's own words, which follow the subject. */
  note?: string;
}

export function refuseOtherVersion(given: string, actual: string): void {
  if (given !== actual) throw new Rejection(CHANGED_MEANWHILE, say('desk.changedMeanwhile'));
}

/** A removal also goes through the lock's folder, so that it too fails once the lock is lost. */
function put(path: string, bytes: Uint8Array | undefined, scratch?: string): void {
  if (bytes) replaceFile(path, bytes, { scratch });
  else if (scratch && existsSync(path)) renameBlocking(path, join(scratch, randomUUID()));
  else rmSync(path, { force: true });
}

/**
 * Writes all of a change or none of it, and never over a file that is no longer as it was read. `scratch` is the folder
 * of the records' lock, which keeps other desks from coming between the looking and the writing.
 */
export function writeChange({ dir, basis, files, removed = [] }: Change, scratch?: string): string[] {
  const steps = [...files, ...removed.map((name) => ({ name, bytes: undefined }))].map(({ name, bytes }) => {
    const path = inside(dir, name);
    const before = basis.find((file) => file.name === name)?.bytes;
    const now = existsSync(path) ? readFileSync(path) : undefined;
    // A photograph may be there already, just as it would be written.
    const isAsRead = now ? [before, bytes].some((each) => each && now.equals(each)) : !before;
    if (!isAsRead) throw new Rejection(CHANGED_MEANWHILE, say('desk.changedMeanwhile'));
    return { name, path, before: now, bytes };
  });
  for (const [index, { name, path, bytes }] of steps.entries()) {
    try {
      put(path, bytes, scratch);
    } catch (error) {
      for (const done of steps.slice(0, index)) put(done.path, done.before, scratch);
      throw new Rejection(423, say('desk.cannotWrite', { name, code: reasonOf(error) }));
    }
  }
  return steps.map(({ path }) => path);
}

/** The repository is made aside and then moved into place, so that a kill cannot leave half of one. */
async function createRepository(root: string, scratch: string): Promise<void> {
  if (existsSync(join(root, '.git'))) return (await openGit(root)).create();
  const aside = join(scratch, randomUUID());
  mkdirSync(aside);
  await (await openGit(aside)).create();
  await rename(join(aside, '.git'), join(root, '.git'));
}

/** A new history begins with the records as they were found, so that its next commit shows only what that changed. */
async function ensureRepository(places: Places, by: string, scratch: string): Promise<Repository> {
  const known = await keepingRepository(places.data);
  if (known) return known;
  const root = (await findRepository(places.data)) ? places.data : places.home;
  keepBytes(places.data);
  if (!existsSync(join(root, '.gitignore'))) writeFileSync(join(root, '.gitignore'), GIT_IGNORE, { flag: 'wx' });
  await createRepository(root, scratch);
  const repository = await requireRepository(places.data);
  const paths = [...recordFolders(repository), '.gitignore'];
  await commitPaths(repository, paths, { by, message: words(say('desk.commit.first')) });
  return repository;
}

function notRecorded(error: unknown): Saved {
  return { warning: words(say('desk.notRecorded', { cause: failureInWords(error).message })) };
}

/** Gives a function that commits. It looks for the repository only until it has found one, so it serves one holding of the lock. */
function committer(places: Places, scratch: string): (files: string[] | 'all', signature: Signature) => Promise<Saved> {
  let known: Repository | undefined;
  return async (files, { by, subject, note }) => {
    try {
      const repository = (known ??= await ensureRepository(places, by, scratch));
      const paths =
        files === 'all'
          ? recordFolders(repository)
          : files.map((file) => posix.join(repository.data, gitPath(places.data, file)));
      const message = words(note?.trim() ? say('desk.commit.noted', { subject, note }) : subject);
      await commitPaths(repository, paths, { by, message });
      return { warning: null };
    } catch (error) {
      return notRecorded(error);
    }
  };
}

/** Commits files that are already written, or all the records. They stay on disk whatever becomes of the commit. */
export function record(places: Places, files: string[] | 'all', signature: Signature): Promise<Saved> {
  return underLock(recordsLock(places.data), (scratch) => committer(places, scratch)(files, signature)).catch(
    notRecorded,
  );
}

/** Writes a change and commits it under the person's name. */
export async function save(places: Places, change: Change, signature: Signature): Promise<Saved> {
  const paths = [...change.files.map(({ name }) => name), ...(change.removed ?? [])].map((name) =>
    inside(change.dir, name),
  );
  return changeAt(places, paths, signature, (scratch) => writeChange(change, scratch));
}

/** Has `change` work on these files or folders while no other desk writes, and commits what it did. */
export function changeAt(
  places: Places,
  paths: string[],
  signature: Signature,
  change: (scratch: string) => unknown,
): Promise<Saved> {
  return underLock(recordsLock(places.data), async (scratch) => {
    // What a spreadsheet has left in these files gets a commit of its own, so that it is neither lost nor taken for this
    // person's change. A failure here happens again below, and is told then.
    const outside = { by: signature.by, subject: say('desk.commit.outside') };
    const commit = committer(places, scratch);
    if (isDataFolder(places.data)) await commit(paths, outside);
    await change(scratch);
    return commit(paths, signature);
  });
}
