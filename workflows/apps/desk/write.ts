import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { reasonOf, replaceFile } from '../../base/disk/index.ts';
import { type Message, say } from '../../base/messages/index.ts';
import type { SourceFile } from '../../records/tables/index.ts';
import { isDataFolder } from '../../station/files/folder.ts';
import { recordFolders } from '../../station/git/extract.ts';
import { gitPath, type Repository } from '../../station/git/git.ts';
import { openGit } from '../../station/git/open.ts';
import { findRepository, keepingRepository, requireRepository } from '../../station/git/repository.ts';
import { commitPaths, GIT_IGNORE, keepBytes } from '../../station/git/save.ts';
import { CHANGED_MEANWHILE } from './client/statuses.ts';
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

function put(path: string, bytes: Uint8Array | undefined): void {
  if (bytes) replaceFile(path, bytes);
  else rmSync(path, { force: true });
}

/**
 * Writes all of a change or none of it, and never over a file that is no longer as it was read. It does not wait
 * between looking and writing, so no other request can come between them.
 */
export function writeChange({ dir, basis, files, removed = [] }: Change): string[] {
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
      put(path, bytes);
    } catch (error) {
      for (const done of steps.slice(0, index)) put(done.path, done.before);
      throw new Rejection(423, say('desk.cannotWrite', { name, code: reasonOf(error) }));
    }
  }
  return steps.map(({ path }) => path);
}

/** A new history begins with the records as they were found, so that its next commit shows only what that changed. */
export async function ensureRepository(places: Places, by: string): Promise<Repository> {
  const known = await keepingRepository(places.data);
  if (known) return known;
  const root = (await findRepository(places.data)) ? places.data : places.home;
  await (await openGit(root)).create();
  keepBytes(places.data);
  if (!existsSync(join(root, '.gitignore'))) writeFileSync(join(root, '.gitignore'), GIT_IGNORE, { flag: 'wx' });
  const repository = await requireRepository(places.data);
  const paths = [...recordFolders(repository), '.gitignore'];
  await commitPaths(repository, paths, { by, message: words(say('desk.commit.first')) });
  return repository;
}

/** Commits files that are already written, or all the records. They stay on disk whatever becomes of the commit. */
export async function record(places: Places, files: string[] | 'all', signature: Signature): Promise<Saved> {
  const { by, subject, note } = signature;
  try {
    const repository = await ensureRepository(places, by);
    const paths =
      files === 'all'
        ? recordFolders(repository)
        : files.map((file) => posix.join(repository.data, gitPath(places.data, file)));
    const message = words(note?.trim() ? say('desk.commit.noted', { subject, note }) : subject);
    await commitPaths(repository, paths, { by, message });
    return { warning: null };
  } catch (error) {
    return { warning: words(say('desk.notRecorded', { cause: failureInWords(error).message })) };
  }
}

/** Writes a change and commits it under the person's name. */
export async function save(places: Places, change: Change, signature: Signature): Promise<Saved> {
  // What a spreadsheet has left in these files gets a commit of its own, so that it is neither lost nor taken for this
  // person's change. A failure here happens again below, and is told then.
  const paths = [...change.files.map(({ name }) => name), ...(change.removed ?? [])].map((name) =>
    inside(change.dir, name),
  );
  if (isDataFolder(places.data)) await record(places, paths, { by: signature.by, subject: say('desk.commit.outside') });
  return record(places, writeChange(change), signature);
}
