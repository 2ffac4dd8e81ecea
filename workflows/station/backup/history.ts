// The history goes into a backup as git's own files, so it needs no git to be copied, and any git can read the copy.
import { join, resolve } from 'node:path';
import { entriesOf, isFolder } from '../../base/disk/index.ts';
import { type Message, say } from '../../base/messages/index.ts';
import { gitFolders, readText } from '../git/folders.ts';
import { damagedObject, type Repository } from '../git/git.ts';
import { lastCommit } from '../git/head.ts';
import { isDamagedObject, looseId, objectFiles } from '../git/loose.ts';
import type { Contents } from './contents.ts';
import { hasKeyName } from './keys.ts';

const SHARED = ['refs', 'packed-refs', 'reftable', 'logs', 'shallow', 'info/exclude', 'info/attributes'];
const OF_THE_WORK_TREE = ['HEAD', 'index', 'logs/HEAD'];
const RULES = { follows: () => true, isGit: true };

/** Only what is needed to read the files is kept. Other settings may hold passwords, or lead back to the old folder. */
function settingsOf(common: string): string {
  const text = readText(join(common, 'config')) ?? '';
  const kept = (...names: string[]): string[] =>
    names.flatMap((name) => new RegExp(`^\\s*(${name}\\s*=\\s*\\w+)\\s*$`, 'im').exec(text)?.[1] ?? []);
  const core = [...kept('repositoryformatversion', 'autocrlf', 'eol'), 'filemode = false', 'bare = false'];
  const extensions = kept('objectformat', 'refstorage');
  const section = (name: string, lines: string[]): string =>
    lines.length > 0 ? `[${name}]\n${lines.map((line) => `\t${line}\n`).join('')}` : '';
  return section('core', core) + section('extensions', extensions);
}

/** A clone may borrow objects from other repositories, and the backup must stand without those. */
function objectFolders(objects: string, found = new Set<string>()): Set<string> {
  if (found.has(objects)) return found;
  found.add(objects);
  for (const line of readText(join(objects, 'info', 'alternates'))?.match(/^[^#\r\n].*/gm) ?? [])
    objectFolders(resolve(objects, line), found);
  return found;
}

/** Adds the repository at `root` as the folder `path`. Hooks are programs, and are left out. */
export function addHistory(contents: Contents, root: string, path: string, lfsFolder?: string): void {
  const { own, common } = gitFolders(root);
  for (const name of SHARED) contents.add(join(common, name), `${path}/${name}`, RULES);
  const indexParts = isFolder(own) ? entriesOf(own).filter(({ name }) => name.startsWith('sharedindex.')) : [];
  for (const name of [...OF_THE_WORK_TREE, ...indexParts.map((entry) => entry.name)])
    contents.add(join(own, name), `${path}/${name}`, RULES);
  for (const objects of objectFolders(join(common, 'objects'))) contents.add(objects, `${path}/objects`, RULES);
  contents.files.delete(`${path}/objects/info/alternates`);
  contents.add(lfsFolder ?? join(common, 'lfs', 'objects'), `${path}/lfs/objects`, RULES);
  contents.files.set(`${path}/config`, { text: settingsOf(common) });
}

export interface Survey {
  /** The files of the last commit. */
  tracked: string[];
  lfsFolder: string;
  notices: Message[];
}

/** Reads every commit and every loose object, so that a damaged history is not backed up in silence. */
export async function surveyHistory(repository: Repository): Promise<Survey> {
  const { git, root, shallow } = repository;
  const { common } = gitFolders(root);
  const head = await lastCommit(repository);
  const changes = head ? [...(await git.changesIn(await git.listCommits(head))).values()].flat() : [];
  // A damaged object that no commit needs is only what a kill left behind.
  const needed = new Set(changes.map(({ blob }) => blob));
  const damaged = objectFiles(common).find(
    (file) => needed.has(looseId(file) ?? '') && isDamagedObject(join(common, file)),
  );
  if (damaged) throw damagedObject(looseId(damaged) ?? damaged);
  const keys = [...new Set(changes.map(({ path }) => path).filter(hasKeyName))];
  return {
    tracked: head ? (await git.committedFiles(head, ['.'])).map(({ path }) => path) : [],
    lfsFolder: await git.lfsFolder(),
    notices: [
      ...(keys.length > 0 ? [say('backup.key-in-history', { paths: keys })] : []),
      ...(shallow ? [say('backup.shallow')] : []),
    ],
  };
}
