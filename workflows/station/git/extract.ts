import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix, sep } from 'node:path';
import { reasonOf } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import type { CommittedFile, Repository } from './git.ts';
import { ObjectStore } from './objects.ts';

const [LINK, SUBMODULE] = ['120000', '160000'];
/** Enough requests in flight to keep git busy, and few enough that their photographs fit in memory. */
const BATCH = 64;

export interface CommitCopy {
  /** Where the repository's root is laid out. */
  root: string;
  /** The data folder in it. It does not exist when the commit has none. */
  dataDir: string;
  dispose(): void;
}

/** The folders that a build reads: the data, and the station's outlines beside it. */
export function recordFolders({ data }: Repository): string[] {
  return data === '.' ? ['.'] : [data, posix.join(data, '..', 'outlines')];
}

function staysWithin(root: string, link: string): boolean {
  try {
    return realpathSync.native(link).startsWith(root + sep);
  } catch {
    return false;
  }
}

/**
 * Links are made last, so nothing is written through one. A link that leads out of the commit, or that the system
 * will not make, becomes a file holding its target, as git checks it out where links are off.
 */
function makeLinks(root: string, links: Map<string, Buffer>): void {
  for (const [link, target] of links) {
    try {
      symlinkSync(target, link);
    } catch {
      continue;
    }
  }
  for (const [link, target] of [...links].filter(([link]) => !staysWithin(root, link))) {
    rmSync(link, { force: true });
    writeFileSync(link, target, { flag: 'wx' });
  }
}

/** A commit made on Linux may hold names that Windows forbids, or two that differ only in case and are one there. */
function asNamed(path: string, create: () => void): void {
  try {
    create();
  } catch (error) {
    if (!['EEXIST', 'EINVAL', 'ENOENT'].includes(reasonOf(error))) throw error;
    throw new Refusal(say('history.unfit-name', { path }), 1);
  }
}

async function writeFiles(store: ObjectStore, entries: readonly CommittedFile[], root: string): Promise<void> {
  for (const { mode, path } of entries) {
    if (mode === SUBMODULE) throw new Refusal(say('history.submodule', { path }), 1);
    if (!join(root, path).startsWith(root + sep)) throw new Refusal(say('history.bad-path', { path }), 1);
  }
  for (const folder of new Set(entries.map(({ path }) => posix.dirname(path)))) {
    asNamed(folder, () => mkdirSync(join(root, folder), { recursive: true }));
  }
  const links = new Map<string, Buffer>();
  for (let start = 0; start < entries.length; start += BATCH) {
    await Promise.all(
      entries.slice(start, start + BATCH).map(async ({ mode, id, path }) => {
        const bytes = await store.content(id);
        if (!bytes) throw new Refusal(say('history.lost-file', { path }), 1);
        if (mode === LINK) links.set(join(root, path), bytes);
        else asNamed(path, () => writeFileSync(join(root, path), bytes, { flag: 'wx' }));
      }),
    );
  }
  makeLinks(root, links);
}

/**
 * Writes committed files into a temporary folder, byte for byte. A checkout or an archive would apply the user's
 * line ends, filters and `export-ignore`.
 */
export async function extract(repository: Repository, entries: readonly CommittedFile[]): Promise<CommitCopy> {
  const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'nongjian-')));
  // One level down, so that nothing stands beside a data folder that is the repository's root.
  const root = join(scratch, 'commit');
  const dispose = (): void => rmSync(scratch, { recursive: true, force: true });
  const store = new ObjectStore(repository.root);
  try {
    await writeFiles(store, entries, root);
    return { root, dataDir: join(root, repository.data), dispose };
  } catch (error) {
    dispose();
    throw error;
  } finally {
    store.close();
  }
}

/** Lists a commit's files under the folders that a build reads. */
export function recordsAt(repository: Repository, commit: string): Promise<CommittedFile[]> {
  return repository.git.committedFiles(commit, recordFolders(repository));
}

/** Runs `work` on temporary copies of these sets of committed files. */
export async function withCopies<Result>(
  repository: Repository,
  sets: readonly CommittedFile[][],
  work: (...copies: CommitCopy[]) => Promise<Result>,
): Promise<Result> {
  const copies: CommitCopy[] = [];
  try {
    for (const files of sets) copies.push(await extract(repository, files));
    return await work(...copies);
  } finally {
    for (const copy of copies) copy.dispose();
  }
}
