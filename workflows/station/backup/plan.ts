import { dirname, join, posix } from 'node:path';
import { canonical, holds } from '../../base/disk/index.ts';
import { type Message, say } from '../../base/messages/index.ts';
import { NOT_DOSSIERS } from '../files/folder.ts';
import { findRoot } from '../git/folders.ts';
import { gitPath } from '../git/git.ts';
import { hasGit } from '../git/open.ts';
import { findRepository } from '../git/repository.ts';
import { causeOf } from '../git/unreadable.ts';
import { Contents } from './contents.ts';
import { addHistory, type Survey, surveyHistory } from './history.ts';
import { MANIFEST } from './manifest.ts';

export interface Plan {
  /** The data folder's path in the backup. */
  data: string;
  /** `unchecked` is a history that could not be read through, and is copied as it is. */
  history: 'none' | 'checked' | 'unchecked';
  notices: Message[];
  /** Lists the files as they are now. */
  list(): Contents;
}

/** Gives the root of the repository that keeps the data, and what is known of its history. */
async function historyOf(dataDir: string): Promise<{ root: string | null; survey?: Survey; notices: Message[] }> {
  const root = findRoot(dataDir);
  const unchecked = (cause: Message): Message[] => [say('backup.history-unchecked', { cause })];
  try {
    const repository = await findRepository(dataDir);
    if (!repository && root && !hasGit()) return { root, notices: unchecked(say('history.no-git')) };
    if (!repository || (await repository.git.isIgnored(repository.data)))
      return { root: null, notices: [say('backup.no-history')] };
    const survey = await surveyHistory(repository);
    return { root: canonical(repository.root), survey, notices: survey.notices };
  } catch (error) {
    return { root, notices: unchecked(causeOf(error)) };
  }
}

/**
 * Decides what a backup holds. In a larger repository the data keeps its path, which the history knows it by, and the
 * other committed files come along. Otherwise it is `data/`, with `outlines/` beside it. `dataDir` has no links in it.
 */
export async function planBackup(dataDir: string): Promise<Plan> {
  const { root, survey, notices } = await historyOf(dataDir);
  const around = root === dataDir ? null : root;
  const data = around ? gitPath(around, dataDir) : 'data';
  const outlines = posix.join(data, '..', 'outlines');
  const others = (around ? [...(survey?.tracked ?? []), '.gitignore', '.gitattributes'] : []).filter(
    (path) => path !== MANIFEST && ![data, outlines].some((folder) => `${path}/`.startsWith(`${folder}/`)),
  );
  // The program follows any link in the folders beside the dossiers, but none that leads out of a dossier.
  const follows = (link: string): boolean =>
    holds(dataDir, canonical(link)) || NOT_DOSSIERS.some((name) => holds(join(dataDir, name), link));

  function list(): Contents {
    const contents = new Contents();
    contents.add(dataDir, data, { follows });
    contents.add(join(dirname(dataDir), 'outlines'), outlines, { follows: () => true });
    if (around) for (const path of new Set(others)) contents.add(join(around, path), path, { follows: () => false });
    if (root) addHistory(contents, root, around ? '.git' : 'data/.git', survey?.lfsFolder);
    return contents;
  }
  return { data, history: survey ? 'checked' : root ? 'unchecked' : 'none', notices, list };
}
