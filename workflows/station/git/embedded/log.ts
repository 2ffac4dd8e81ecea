import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CommitObject, TreeEntry } from 'isomorphic-git';
import { gitFailure } from '../git.ts';
import type { FileChange, ListedCommit } from '../touches.ts';
import type { EmbeddedRepository } from './repository.ts';

/** The commits whose parents a shallow clone lacks. */
function shallowCommits({ at }: EmbeddedRepository): string[] {
  try {
    return readFileSync(join(at.dir, '.git', 'shallow'), 'utf8').split('\n');
  } catch {
    return [];
  }
}

/** The author's own time and zone, as git's `%aI` writes them. */
function dateOf({ timestamp, timezoneOffset }: CommitObject['author']): string {
  const local = new Date((timestamp - 60 * timezoneOffset) * 1000).toISOString().slice(0, 19);
  const zone = new Date(Math.abs(timezoneOffset) * 60_000).toISOString().slice(11, 16);
  return `${local}${timezoneOffset > 0 ? '-' : '+'}${zone}`;
}

/** Every commit up to `head`, newest first, but never a parent before its child. */
export async function listCommits(repository: EmbeddedRepository, head: string): Promise<ListedCommit[]> {
  const shallow = shallowCommits(repository);
  const commits = new Map<string, CommitObject>();
  const children = new Map<string, number>();
  const wanted = new Set([head]);
  for (const hash of wanted) {
    const commit = (await repository.readCommit(hash))?.commit;
    if (!commit) throw gitFailure(`missing commit ${hash}`);
    const parent = shallow.includes(hash) ? [] : commit.parent;
    commits.set(hash, { ...commit, parent });
    for (const each of parent) {
      wanted.add(each);
      children.set(each, (children.get(each) ?? 0) + 1);
    }
  }

  const listed: ListedCommit[] = [];
  const timeOf = (hash: string): number => commits.get(hash)?.committer.timestamp ?? 0;
  const ready = [head];
  for (let hash = ready.shift(); hash; hash = ready.sort((a, b) => timeOf(b) - timeOf(a)).shift()) {
    const { parent, author, message } = commits.get(hash) as CommitObject;
    const subject = (message.trim().split(/\n\s*\n/)[0] ?? '').replace(/\s*\n/g, ' ');
    listed.push({ key: `${hash} ${parent.join(' ')}`, hash, date: dateOf(author), author: author.name, subject });
    for (const each of parent) {
      children.set(each, (children.get(each) ?? 0) - 1);
      if (children.get(each) === 0) ready.push(each);
    }
  }
  return listed;
}

/** Compares two trees, and opens only the folders that differ. */
async function compare(
  repository: EmbeddedRepository,
  trees: [before?: string, after?: string],
  folder: string,
): Promise<FileChange[]> {
  const byName = async (oid?: string): Promise<Map<string, TreeEntry>> =>
    new Map((oid ? await repository.tree(oid) : []).map((entry) => [entry.path, entry]));
  const [before, after] = [await byName(trees[0]), await byName(trees[1])];
  const changes: FileChange[] = [];
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    const [old, now] = [before.get(name), after.get(name)];
    if (old?.oid === now?.oid && old?.mode === now?.mode) continue;
    const [oldTree, newTree] = [old, now].map((entry) => (entry?.type === 'tree' ? entry.oid : undefined));
    const [oldFile, newFile] = [old, now].map((entry) => (entry?.type === 'tree' ? undefined : entry?.oid));
    const [path, blob] = [folder + name, newFile ?? oldFile];
    if (oldTree ?? newTree) changes.push(...(await compare(repository, [oldTree, newTree], `${path}/`)));
    if (blob) changes.push({ path, blob, status: !oldFile ? 'A' : newFile ? 'M' : 'D' });
  }
  return changes;
}

/** What a commit changed. As in git, a merge changes a file only when that differs from every parent's. */
export async function changesOf(repository: EmbeddedRepository, { key, hash }: ListedCommit): Promise<FileChange[]> {
  const [first, ...others] = key.trim().split(' ').slice(1);
  let changes = await compare(repository, [first, hash], '');
  for (const parent of others) {
    const also = new Set((await compare(repository, [parent, hash], '')).map(({ path }) => path));
    changes = changes.filter(({ path }) => also.has(path)).map((change) => ({ ...change, status: 'M' }));
  }
  return changes.sort((a, b) => Buffer.compare(Buffer.from(a.path), Buffer.from(b.path)));
}
