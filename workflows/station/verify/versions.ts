import { join, posix } from 'node:path';
import { ancestry } from '../../base/text/paths.ts';
import type { Commit } from '../../judge/results/index.ts';
import { isOfStation, tableOfFile } from '../../records/tables/index.ts';
import type { DossierFolder } from '../files/folder.ts';
import { FONTS_FOLDER } from '../files/fonts.ts';
import { type LoggedCommit, readLog } from '../git/commits.ts';
import { withCopies } from '../git/extract.ts';
import type { Repository } from '../git/git.ts';
import { lastCommit } from '../git/head.ts';
import { lineage } from '../git/lineage.ts';
import { ObjectStore } from '../git/objects.ts';

/** Everything that one dossier's documents were made from, as some commit had it. */
export interface PastVersion {
  /** The first commit that had it so. `folder` is the dossier's. */
  commit: Commit;
  /** Its data folder is the one of that time. */
  repository: Repository;
  /** These lead to the dossier, and to the station's table, outlines and fonts. */
  paths: string[];
}

/** These folders of the data folder bear on every dossier's documents. */
const SHARED = ['outlines', FONTS_FOLDER];

const within = (folder: string, above: string): boolean => ancestry(folder).includes(above);

/** Wherever the dossier has been: under the data folder, even if it is now removed, and before any move. */
function foldersOf(id: string, log: readonly LoggedCommit[], { data }: Repository): string[] {
  const named = (folder: string): boolean => posix.basename(folder) === id;
  const opened = log.flatMap(({ touch }) => touch.opened.map(([folder]) => folder));
  const own = [...new Set(opened.filter((folder) => named(folder) && within(folder, data)))];
  const commitsOf = lineage(log);
  return [...new Set([...own, ...own.flatMap(commitsOf).map(({ folder }) => folder)])].filter(named);
}

/** A merge is always looked at, as it can bring together a dossier and an outline that no other commit has both of. */
function mayMatter({ merge, touch }: LoggedCommit, folder: string): boolean {
  const above = ancestry(folder);
  return (
    merge ||
    touch.folders.some(
      (each) => above.includes(each) || within(each, folder) || each.split('/').some((name) => SHARED.includes(name)),
    )
  );
}

async function versionAt(
  store: ObjectStore,
  repository: Repository,
  commit: Commit,
): Promise<{ key: string; version: PastVersion } | null> {
  const { hash, folder } = commit;
  if (!(await store.at(hash, folder))) return null;
  for (const data of ancestry(posix.dirname(folder))) {
    const own = (await store.filesAt(hash, data)).filter(({ name }) => isOfStation(tableOfFile(name) ?? 'log'));
    if (!own.some(({ name }) => tableOfFile(name) === 'station')) continue;
    const inside = [
      folder,
      ...SHARED.map((name) => posix.join(data, name)),
      ...own.map(({ name }) => posix.join(data, name)),
    ];
    const paths = data === '.' ? inside : [...inside, posix.join(data, '..', 'outlines')];
    const objects = await Promise.all(paths.map((path) => store.at(hash, path)));
    return {
      key: objects.map((object) => object?.id).join(),
      version: { commit, repository: { ...repository, data }, paths },
    };
  }
  return null;
}

/** The distinct versions in the history of HEAD, newest first. A branch that was never merged is no part of the record. */
export async function pastVersions(repository: Repository, id: string): Promise<PastVersion[]> {
  const head = await lastCommit(repository);
  const log = head ? await readLog(repository, head) : [];
  const folders = foldersOf(id, log, repository);
  const versions = new Map<string, PastVersion>();
  const store = new ObjectStore(repository.root);
  try {
    for (const entry of log.toReversed()) {
      for (const folder of folders.filter((each) => mayMatter(entry, each))) {
        const found = await versionAt(store, repository, { ...entry.commit, folder });
        if (found && !versions.has(found.key)) versions.set(found.key, found.version);
      }
    }
  } finally {
    store.close();
  }
  return [...versions.values()].reverse();
}

/** Runs `work` on a temporary copy of that version's data folder and dossier. */
export async function inPastVersion<Result>(
  { repository, commit, paths }: PastVersion,
  work: (dataDir: string, folder: DossierFolder) => Promise<Result>,
): Promise<Result> {
  return withCopies(repository, [await repository.git.committedFiles(commit.hash, paths)], ({ dataDir, root }) =>
    work(dataDir, { id: posix.basename(commit.folder), dir: join(root, commit.folder) }),
  );
}
