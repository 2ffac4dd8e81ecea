import { sep } from 'node:path';
import { pathFrom } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import type { FileChange, ListedCommit } from './touches.ts';

export interface Repository {
  git: Git;
  root: string;
  /** The data folder from the root, with `/`. It is `.` when it is the root. */
  data: string;
  shallow: boolean;
}

export interface GitObject {
  id: string;
  type: string;
  bytes: Buffer;
}

/** A file of a commit. Its path starts at the repository's root. */
export interface CommittedFile {
  mode: string;
  id: string;
  path: string;
}

/** A file of the work tree that is not as it was last committed. */
export interface UncommittedFile {
  path: string;
  state: 'changed' | 'untracked' | 'ignored';
}

export interface Author {
  name: string;
  email: string;
}

export interface NewCommit {
  files: readonly string[];
  /** The last commit, which is null before the first. */
  parent: string | null;
  author: Author;
  message: string;
  /** The folder of the history's lock, through which files are replaced. */
  scratch: string;
}

export interface ObjectReader {
  /** Takes an object's id, or `commit:path`. It gives null when there is no such object. */
  read(name: string): Promise<GitObject | null>;
  close(): void;
}

/** All that the program asks of git, about one folder. Where a method takes paths, the folder is the repository's root. */
export interface Git {
  /** Finds the repository that the folder lies in, with the folder's own path as `data`. */
  locate(): Promise<Omit<Repository, 'git'> | null>;
  /** Makes the folder a repository on the branch `main`, whatever branch the user's git starts with. */
  create(): Promise<void>;
  /** Gives the full hash of the commit that a branch, tag or expression names. */
  findCommit(revision: string): Promise<string | null>;
  /** Lists every commit up to `head`, children before parents. */
  listCommits(head: string): Promise<ListedCommit[]>;
  /** Gives the files that each commit changed, by its hash. A merge changes only what differs from all its parents. */
  changesIn(commits: readonly ListedCommit[]): Promise<Map<string, FileChange[]>>;
  committedFiles(commit: string, paths: readonly string[]): Promise<CommittedFile[]>;
  /** Neither the index nor the work tree is written. */
  uncommittedFiles(paths: readonly string[]): Promise<UncommittedFile[]>;
  isIgnored(folder: string): Promise<boolean>;
  /** Commits these files as they are on disk. Whatever else is staged stays staged. */
  commit(commit: NewCommit): Promise<void>;
  /** Makes the index again from the last commit, if it is damaged or missing. */
  mendIndex(head: string | null, scratch: string): Promise<void>;
  openObjects(): ObjectReader;
  /** Gives the folder in which Git LFS keeps its objects. */
  lfsFolder(): Promise<string>;
}

/** How git complains of an object that is missing or damaged. */
export const OBJECT_DAMAGE =
  /is corrupt|object file .* is empty|bad (tree |commit )?object|invalid object|(unable to|could not) (read|unpack|parse) (tree|commit|[\da-f]{40})|failed to unpack|inflate:|packfile|^missing /im;

export function damagedObject(detail: string): Refusal {
  return new Refusal(say('history.damaged-object', { detail }), 1);
}

export function gitFailure(detail: string): Refusal {
  if (OBJECT_DAMAGE.test(detail))
    return damagedObject(/[\da-f]{40,}/.exec(detail.replaceAll('/', ''))?.[0] ?? detail.trim());
  const file = /Unable to create '(.*\.lock)': File exists/.exec(detail)?.[1];
  if (file) return new Refusal(say('history.git-busy', { file }), 1);
  return new Refusal(say('history.git-failed', { detail: detail.trim() }), 1);
}

/** The path of `dir` from `from`, as git writes paths. */
export function gitPath(from: string, dir: string): string {
  return pathFrom(from, dir).replaceAll(sep, '/') || '.';
}
