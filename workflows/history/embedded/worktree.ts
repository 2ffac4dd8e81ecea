import { createHash } from 'node:crypto';
import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import git from 'isomorphic-git';
import { say } from '../../messages/message.ts';
import { Refusal } from '../../messages/problem.ts';
import { lfsObjectOf } from '../../register/lfs.ts';
import type { Edit } from '../git.ts';
import type { EmbeddedRepository } from './repository.ts';

function blobId(bytes: Buffer): string {
  return createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** The files and links at or under `path`. Links are not followed. */
function filesUnder(root: string, path: string): string[] {
  const found = lstatSync(join(root, path), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [path] : [];
  return readdirSync(join(root, path), { withFileTypes: true })
    .filter(({ name }) => name !== '.git')
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(root, posix.join(path, entry.name)) : posix.join(path, entry.name),
    );
}

async function isCommitted(repository: EmbeddedRepository, file: string, id: string): Promise<boolean> {
  const bytes = lstatSync(file).isSymbolicLink() ? readlinkSync(file, 'buffer') : readFileSync(file);
  if (blobId(bytes) === id) return true;
  // A git that checked the file out may have changed its line ends, or fetched it from Git LFS.
  if (blobId(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === id) return true;
  const kept = await repository.read(id);
  return kept !== null && lfsObjectOf(kept.bytes) === createHash('sha256').update(bytes).digest('hex');
}

/**
 * The files under `paths` that differ from the last commit. They are compared by content, because the library's own
 * status goes by times in whole seconds, and would miss a digit that is changed within the second of a save.
 */
export async function listEdits(repository: EmbeddedRepository, paths: readonly string[]): Promise<Edit[]> {
  const root = repository.at.dir;
  const head = await repository.findCommit('HEAD');
  const committed = new Map((head ? await repository.listFiles(head, paths) : []).map(({ path, id }) => [path, id]));
  const edits: Edit[] = [];
  for (const [index, path] of [...new Set(paths.flatMap((each) => filesUnder(root, each)))].entries()) {
    const id = committed.get(path);
    committed.delete(path);
    if (!id) edits.push({ path, state: (await repository.isIgnored(path)) ? 'ignored' : 'untracked' });
    else if (!(await isCommitted(repository, join(root, path), id))) edits.push({ path, state: 'changed' });
    if (index % 500 === 499) await setImmediate();
  }
  return [...edits, ...[...committed.keys()].map((path): Edit => ({ path, state: 'changed' }))];
}

export async function startRepository({ at }: EmbeddedRepository, dir: string): Promise<void> {
  await git.init({ fs: at.fs, dir, defaultBranch: 'main' });
}

/** Commits these files as they are on disk, and nothing else that someone's git has staged. */
export async function commitFiles(
  { at }: EmbeddedRepository,
  files: readonly string[],
  author: { name: string; email: string },
  message: string,
): Promise<void> {
  const born = await git.resolveRef({ ...at, ref: 'HEAD' }).then(Boolean, () => false);
  const staged = (await git.walk({
    ...at,
    trees: born ? [git.STAGE(), git.TREE()] : [git.STAGE()],
    map: async (path, [index, head]) => {
      const isFile = (await (index ?? head)?.type()) === 'blob';
      return isFile && !files.includes(path) && (await index?.oid()) !== (await head?.oid()) ? path : undefined;
    },
  })) as string[];
  if (staged.length > 0) throw new Refusal(say('history.staged', { paths: staged.slice(0, 5) }), 1);

  const present = files.filter((path) => lstatSync(join(at.dir, path), { throwIfNoEntry: false }));
  for (const filepath of files.filter((path) => !present.includes(path))) await git.remove({ ...at, filepath });
  if (present.length > 0) await git.add({ ...at, filepath: present, force: true });
  await git.commit({ ...at, author, message });
}
