import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { gitFolders } from '../folders.ts';
import { damagedObject, gitFailure, type NewCommit } from '../git.ts';
import { isDamagedObject, looseFile } from '../loose.ts';
import { fields, runGit, tryGit } from './run.ts';

/** A commit is on the disk before it is reported, and git's tidying up ends before the lock is released. */
const SETTINGS = ['core.fsync=added', 'core.fsyncMethod=batch', 'gc.autoDetach=false', 'maintenance.autoDetach=false'];
const WRITING = SETTINGS.flatMap((setting) => ['-c', setting]);
const STAGE = [...WRITING, 'update-index', '--add', '--remove', '--replace', '-z', '--stdin'];

/**
 * Writes the commit's objects through an index of its own, and gives the files that really differ from its parent. Git
 * never writes an object whose file exists, even an empty one, so damaged files are removed and the work is done again.
 */
async function writeObjects(root: string, { files, parent, scratch }: NewCommit): Promise<string[]> {
  const [index, { common }] = [join(scratch, 'index'), gitFolders(root)];
  const before = parent ?? (await runGit(root, ['hash-object', '-t', 'tree', '--stdin'])).trim();
  for (const removed = new Set<string>(); ;) {
    await runGit(root, ['-c', 'core.splitIndex=false', 'read-tree', parent ?? '--empty'], '', index);
    await runGit(root, STAGE, `${files.join('\0')}\0`, index);
    const written = await tryGit(root, [...WRITING, 'write-tree'], '', index);
    const tree = written.stdout.trim();
    const compared = tree ? await tryGit(root, ['diff-tree', '-r', '-t', '-z', '--no-renames', before, tree]) : written;
    const parts = fields(compared.stdout);
    const changes = parts.flatMap((part, at) => {
      const [oldMode, mode, , id = ''] = part.slice(1).split(' ');
      const isFile = [oldMode, mode].some((each) => each !== '040000' && each !== '000000');
      return at % 2 === 0 ? { id, isFile, path: parts[at + 1] ?? '' } : [];
    });
    // When git stops at a damaged folder, its complaint names the object or its file.
    const named = compared.stderr.replaceAll('/', '').match(/[\da-f]{40,}/g) ?? [];
    const ids = new Set([tree, ...changes.map(({ id }) => id), ...named]);
    const damaged = [...ids].filter((id) => isDamagedObject(looseFile(common, id)));
    if (damaged.length === 0) {
      if (compared.status !== 0) throw gitFailure(compared.stderr);
      return changes.filter(({ isFile }) => isFile).map(({ path }) => path);
    }
    for (const id of damaged) {
      if (removed.has(id)) throw damagedObject(id);
      removed.add(id);
      rmSync(looseFile(common, id), { force: true });
    }
  }
}

/** Commits as the user would, with the repository's hooks and filters. Git itself locks the index and the branch. */
export async function commitFiles(root: string, commit: NewCommit): Promise<void> {
  const { name, email } = commit.author;
  const changed = await writeObjects(root, commit);
  await runGit(root, STAGE, `${commit.files.join('\0')}\0`);
  // After a kill the index alone may have differed.
  if (changed.length === 0) return;
  const identity = ['-c', `user.name=${name}`, '-c', `user.email=${email}`];
  const command = ['commit', '--quiet', '--only', `--author=${name} <${email}>`, `--message=${commit.message}`];
  const listed = ['--pathspec-from-file=-', '--pathspec-file-nul'];
  await runGit(root, [...WRITING, ...identity, ...command, ...listed], changed.join('\0'));
}
