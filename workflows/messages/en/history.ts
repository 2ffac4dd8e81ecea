import type { history as zh } from '../zh/history.ts';

export const history: Record<keyof typeof zh, string> = {
  'history.no-git': 'git was not found. Install Git (https://git-scm.com) and put it on PATH.',
  'history.git-failed': 'git could not read the repository: {detail}',
  'history.no-repository':
    '{dir} is not in a git repository, so it has no history. Name a data folder that is, with --data.',
  'history.no-commit': 'The repository has no commit "{revision}". git log lists those that it has.',
  'history.no-commit-shallow':
    'This shallow clone has no commit "{revision}". Fetch the whole history with git fetch --unshallow.',
  'history.no-data-at': 'Commit "{revision}" has no data folder {dir}. Give its place at that time with --data.',
  'history.submodule':
    "{path} is a git submodule, so its files are not in this repository's commits. Commit them here instead.",
  'history.bad-path':
    "The commit's path {path} leads outside the repository and was not read. Check the repository with git fsck.",
  'history.lost-file': 'The repository lacks the content of {path}. Check it with git fsck, or clone it again.',

  'history.old-node':
    'nongjian needs Node {least} or later. This is {found}, and its own Node (the optional dependency "node") is not installed.\nInstall a newer Node from https://nodejs.org, or install nongjian again with optional dependencies and with the install script of "node" allowed.',
};
