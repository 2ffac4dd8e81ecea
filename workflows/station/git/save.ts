import { existsSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { oneLine } from '../../base/text/one-line.ts';
import type { Repository } from './git.ts';
import { lastCommit } from './head.ts';
import { historyLock, underLock } from './locks.ts';
import { mendRepository } from './mend/mend.ts';

/** Locks, leftovers and keys are never records, whatever the repository ignores. */
const NOT_RECORDS = /(^|\/)(\.(?!git(attributes|ignore|keep)$)|~\$|thumbs\.db$|desktop\.ini$)|\.(tmp|bak|p12|pfx)$/i;

const OWN_FILES = ['/public/', '.nongjian/', '.*.nongjian-*', 'node_modules/', '.issuing-*', '.lock/'];
const KEYS_AND_LEFTOVERS = ['*.p12', '*.pfx', '~$*', '.~lock.*', 'Thumbs.db', '.DS_Store'];
/** The `.gitignore` of a station's repository. */
export const GIT_IGNORE = `${[...OWN_FILES, ...KEYS_AND_LEFTOVERS].join('\n')}\n`;

/** Git asks for an address, and `.invalid` is reserved for those that lead nowhere. */
const NO_ADDRESS = 'desk@nongjian.invalid';

/** Tells every git that opens the repository to leave the line ends of the records alone. */
export function keepBytes(dataDir: string): void {
  const file = join(dataDir, '.gitattributes');
  if (!existsSync(file)) writeFileSync(file, '* -text\n', { flag: 'wx' });
}

/** The records at or under `paths` that differ from the last commit. Paths start at the repository's root. */
export async function unsavedFiles(repository: Repository, paths: readonly string[]): Promise<string[]> {
  // With a lost branch every file would seem new, so that is refused first.
  await lastCommit(repository);
  return changedRecords(repository, paths);
}

async function changedRecords(repository: Repository, paths: readonly string[]): Promise<string[]> {
  return (await repository.git.uncommittedFiles(paths))
    .filter(
      ({ state, path }) =>
        state !== 'ignored' && !NOT_RECORDS.test(posix.relative(repository.data, path).replace(/^(\.\.\/)+/, '')),
    )
    .map(({ path }) => path)
    .sort();
}

/** Commits what has changed at or under `paths` in a person's name, one writer at a time. False when nothing has. */
export function commitPaths(
  repository: Repository,
  paths: readonly string[],
  { by, message }: { by: string; message: string },
): Promise<boolean> {
  return underLock(historyLock(repository.root), async (scratch) => {
    const parent = await mendRepository(repository, scratch);
    const files = await changedRecords(repository, paths);
    if (files.length === 0) return false;

    // Angle brackets would end the name in a commit's header.
    const author = { name: oneLine(by).replace(/[<>]/g, ''), email: NO_ADDRESS };
    await repository.git.commit({ files, parent, author, message: oneLine(message), scratch });
    return true;
  });
}
