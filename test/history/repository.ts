import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, inject } from 'vitest';
import { hasGit } from '../../workflows/station/git/open.ts';

export function scratch() {
  return realpathSync(mkdtempSync(join(inject('scratch'), 'case-')));
}

export async function withoutGit<T>(work: () => Promise<T>): Promise<T> {
  const { PATH } = process.env;
  process.env.PATH = scratch();
  try {
    expect(hasGit()).toBe(false);
    return await work();
  } finally {
    process.env.PATH = PATH;
  }
}

/** The two ways to reach a repository, for `describe.each`. */
export const BOTH_GITS = [
  { name: 'with git', using: <T>(work: () => Promise<T>) => work() },
  { name: 'without git', using: withoutGit },
];

/** A real git repository in a temporary folder, whose commits are a minute apart. */
export class TestRepository {
  readonly root = join(scratch(), '鉴定站 仓库');
  #minutes = 0;

  constructor() {
    mkdirSync(this.root);
    this.git('init', '--quiet', '--initial-branch=main');
  }

  path(path: string) {
    return join(this.root, path);
  }

  git(...args: string[]) {
    const date = `${1_750_000_000 + 60 * this.#minutes++} +0800`;
    const settings = ['user.name=测试员', 'user.email=test@example.org', 'commit.gpgSign=false', 'gc.auto=0'];
    return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: this.root,
      encoding: 'utf8',
      stdio: 'pipe',
      env: { ...process.env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date },
    }).trim();
  }

  write(files: Record<string, string | Uint8Array | null>) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(path)), { recursive: true });
      if (content === null) rmSync(this.path(path), { recursive: true });
      else writeFileSync(this.path(path), content);
    }
  }

  commit(subject: string, files: Record<string, string | Uint8Array | null> = {}) {
    this.write(files);
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message', subject);
    return this.git('rev-parse', 'HEAD');
  }
}

/** Enough of a dossier for git to follow. */
export function sketch(folder: string, mark = folder) {
  return {
    [`${folder}/application.csv`]: `项目,内容\n产品型号,${mark}\n`,
    [`${folder}/log.csv`]: `日期,事件,经办人\n2025-01-02,申请,${mark}\n`,
    [`${folder}/instruments.csv`]: '名称,被测参数\n卷尺,长度\n',
  };
}
