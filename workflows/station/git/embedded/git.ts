import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import git from 'isomorphic-git';
import { replaceFile } from '../../../base/disk/index.ts';
import { Refusal, say } from '../../../base/messages/index.ts';
import { findRoot } from '../folders.ts';
import { type Git, gitPath, type NewCommit, type ObjectReader, type UncommittedFile } from '../git.ts';
import { indexFile, indexOf, indexState } from '../index-file.ts';
import type { FileChange, ListedCommit } from '../touches.ts';
import { commitFiles } from './commit.ts';
import { changesOf, listCommits } from './log.ts';
import { EmbeddedRepository } from './repository.ts';
import { compareWorkTree } from './worktree.ts';

/** isomorphic-git would take a linked work tree, or a repository in one of git's newer formats, for an empty one. */
function needsGit(root: string): boolean {
  const config = join(root, '.git', 'config');
  return (
    !existsSync(config) ||
    /^\s*(objectformat\s*=\s*sha256|refstorage\s*=\s*reftable)/im.test(readFileSync(config, 'utf8'))
  );
}

/** Does git's work through isomorphic-git, on a computer that has no git. */
export class EmbeddedGit extends EmbeddedRepository implements Git {
  readonly #dir: string;
  readonly #root: string | null;

  constructor(dir: string) {
    const root = findRoot(dir);
    super(root ?? resolve(dir));
    [this.#dir, this.#root] = [dir, root];
  }

  async locate(): ReturnType<Git['locate']> {
    const root = this.#root;
    if (!root || needsGit(root)) return null;
    return {
      root,
      data: gitPath(root, realpathSync.native(this.#dir)),
      shallow: existsSync(join(root, '.git', 'shallow')),
    };
  }

  async create(): Promise<void> {
    // A repository that only git can read must not get a second one inside it.
    if (this.#root && needsGit(this.#root)) throw new Refusal(say('history.no-git'));
    await git.init({ fs: this.at.fs, dir: this.#dir, defaultBranch: 'main' });
  }

  listCommits(head: string): Promise<ListedCommit[]> {
    return listCommits(this, head);
  }

  async changesIn(commits: readonly ListedCommit[]): Promise<Map<string, FileChange[]>> {
    const byCommit = new Map<string, FileChange[]>();
    for (const commit of commits) byCommit.set(commit.hash, await changesOf(this, commit));
    return byCommit;
  }

  uncommittedFiles(paths: readonly string[]): Promise<UncommittedFile[]> {
    return compareWorkTree(this, paths);
  }

  async isIgnored(folder: string): Promise<boolean> {
    return folder !== '.' && git.isIgnored({ ...this.at, filepath: `${folder}/` });
  }

  commit(commit: NewCommit): Promise<void> {
    return commitFiles(this, commit);
  }

  async mendIndex(head: string | null, scratch: string): Promise<void> {
    if (indexState(this.at.dir) === 'sound') return;
    replaceFile(indexFile(this.at.dir), indexOf(head ? await this.committedFiles(head, ['.']) : []), { scratch });
  }

  openObjects(): ObjectReader {
    return { read: (name) => this.read(name), close: () => undefined };
  }

  async lfsFolder(): Promise<string> {
    return join(this.at.dir, '.git', 'lfs', 'objects');
  }
}
