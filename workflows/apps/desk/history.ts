import { posix } from 'node:path';
import { openCache } from '../../base/disk/index.ts';
import { say } from '../../base/messages/index.ts';
import { diffCommit } from '../../station/diff/commit.ts';
import type { RegisterDiff } from '../../station/diff/register.ts';
import { sectionsOf } from '../../station/diff/wording.ts';
import type { DossierFolder } from '../../station/files/folder.ts';
import { readLog } from '../../station/git/commits.ts';
import { recordFolders } from '../../station/git/extract.ts';
import { gitPath, type Repository } from '../../station/git/git.ts';
import { lastCommit } from '../../station/git/head.ts';
import { lineage } from '../../station/git/lineage.ts';
import { keepingRepository } from '../../station/git/repository.ts';
import { unsavedFiles } from '../../station/git/save.ts';
import { storeFolder } from '../../station/issued/paths.ts';
import { isShown } from './describe.ts';
import type { Places } from './places.ts';
import { Rejection } from './rejection.ts';
import type { CommitView, Effect, History } from './views.ts';
import { words } from './wording.ts';

const PAGE = 20;

export function effectOf(diff: RegisterDiff): Effect {
  const headlines = diff.dossiers.flatMap(({ id, results }) =>
    results
      .filter(({ topic, subject }) => ['verdict', 'stage', 'certificate'].includes(topic) && subject.length === 1)
      .map(({ subject, before, after }) => {
        const parts = { subject: `${id} ${words(subject)}`, after: after ?? say('history.diff.none') };
        return words(before ? say('history.diff.line', { ...parts, before }) : say('desk.became', parts));
      }),
  );
  const dossiers = diff.dossiers.map((each) => ({
    ...each,
    introduced: each.introduced.filter(isShown),
    resolved: each.resolved.filter(isShown),
  }));
  return { headlines, sections: sectionsOf({ ...diff, dossiers }, 'zh') };
}

/** Gives the commits, newest first: of all the records, or of one dossier and its issued documents. */
export async function commitsOf(
  { data, work }: Places,
  repository: Repository,
  dossier?: DossierFolder,
): Promise<CommitView[]> {
  openCache(work);
  const head = await lastCommit(repository);
  const log = head ? await readLog(repository, head, `${work}/log.json`) : [];
  const folders = dossier
    ? [dossier.dir, storeFolder(data, dossier.id)].map((dir) => posix.join(repository.data, gitPath(data, dir)))
    : recordFolders(repository);
  // A dossier that was renumbered had another id in its earlier commits.
  const own = new Map(
    folders
      .toReversed()
      .flatMap(lineage(log))
      .map(({ hash, folder }) => [hash, posix.basename(folder)]),
  );
  return log
    .filter(({ commit }) => own.has(commit.hash))
    .map(({ commit }) => ({
      ...commit,
      ...(dossier && { dossier: own.get(commit.hash) }),
      date: new Date(commit.date).toLocaleString('sv', { timeZone: 'Asia/Shanghai' }).slice(0, 16),
    }));
}

/** The commits of the records, and what each of them changed. */
export class RecordHistory {
  readonly #places: Places;
  readonly #effects = new Map<string, Effect>();

  constructor(places: Places) {
    this.#places = places;
  }

  /** One page of the commits, newest first: of all the records, or of one dossier and its issued documents. */
  async page(skip: number, folder?: DossierFolder): Promise<History> {
    const repository = await keepingRepository(this.#places.data);
    const commits = repository ? await commitsOf(this.#places, repository, folder) : [];
    return { commits: commits.slice(skip, skip + PAGE), more: commits.length > skip + PAGE };
  }

  /** A commit is judged as of its own day, as whoever made it saw it. With `folder`, only that dossier's part is told. */
  async effect(hash: string, folder?: DossierFolder): Promise<Effect> {
    const name = `${hash} ${folder?.dir}`;
    const known = this.#effects.get(name);
    if (known) return known;
    const repository = await keepingRepository(this.#places.data);
    const commit = repository && (await commitsOf(this.#places, repository, folder)).find((each) => each.hash === hash);
    if (!commit) throw new Rejection(404, say('desk.notFound'));
    const effect = effectOf(await diffCommit(repository, hash, commit.date.slice(0, 10), commit.dossier));
    this.#effects.set(name, effect);
    return effect;
  }

  /** The files that were changed outside the desk, from the data folder. Null when there is no history yet. */
  async unsaved(): Promise<string[] | null> {
    const repository = await keepingRepository(this.#places.data);
    const files = repository && (await unsavedFiles(repository, recordFolders(repository)));
    return repository && files && files.map((file) => posix.relative(`/${repository.data}`, `/${file}`));
  }
}
