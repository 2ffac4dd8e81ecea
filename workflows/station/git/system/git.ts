import { join, resolve } from 'node:path';
import { rename } from '../../../base/disk/index.ts';
import { Refusal, say } from '../../../base/messages/index.ts';
import type { CommittedFile, Git, NewCommit, ObjectReader, UncommittedFile } from '../git.ts';
import { gitFailure, OBJECT_DAMAGE } from '../git.ts';
import { indexFile, indexState } from '../index-file.ts';
import type { FileChange, ListedCommit } from '../touches.ts';
import { CatFile } from './cat-file.ts';
import { commitFiles } from './commit.ts';
import { fields, runGit, tryGit } from './run.ts';

/** Asks the git that is installed. It uses plumbing where it can, so that no setting of the user's changes an answer. */
export class SystemGit implements Git {
  readonly #dir: string;

  constructor(dir: string) {
    this.#dir = dir;
  }

  async locate(): ReturnType<Git['locate']> {
    const query = ['rev-parse', '--is-shallow-repository', '--show-toplevel', '--show-prefix'];
    const { status, stdout, stderr } = await tryGit(this.#dir, query);
    if (/not a git repository|must be run in a work tree/.test(stderr)) return null;
    // Any other failure, such as a repository of another owner, must not be published as "not under version control".
    if (status !== 0) throw gitFailure(stderr);
    const [shallow, root = '', data = ''] = stdout.split('\n');
    return { root: resolve(root), data, shallow: shallow === 'true' };
  }

  async create(): Promise<void> {
    await runGit(this.#dir, ['init', '--quiet']);
    await runGit(this.#dir, ['symbolic-ref', 'HEAD', 'refs/heads/main']);
  }

  async findCommit(revision: string): Promise<string | null> {
    if (revision.includes('\0') || revision.startsWith('-')) return null;
    const parse = async (name: string): Promise<string | null> => {
      const { status, stdout, stderr } = await tryGit(this.#dir, ['rev-parse', '--verify', '--quiet', name]);
      if (status !== 0 && OBJECT_DAMAGE.test(stderr)) throw gitFailure(stderr);
      return status === 0 && /^[0-9a-f]+\n$/.test(stdout) ? stdout.trim() : null;
    };
    // This takes two steps, because a suffix would become part of a search such as `:/message`.
    const object = await parse(revision);
    return object && parse(`${object}^{commit}`);
  }

  async listCommits(head: string): Promise<ListedCommit[]> {
    const format = '--format=%H %P%x00%aI%x00%an%x00%s';
    const listing = await runGit(this.#dir, ['rev-list', '--date-order', '--encoding=UTF-8', format, head, '--']);
    return listing
      .split('\n')
      .filter((line) => line.includes('\0'))
      .map((line) => {
        const [key = '', date = '', author = '', subject = ''] = line.split('\0');
        // Versions of git differ on how they write UTC.
        return { key, hash: key.slice(0, key.indexOf(' ')), date: date.replace(/Z$/, '+00:00'), author, subject };
      });
  }

  async changesIn(commits: readonly ListedCommit[]): Promise<Map<string, FileChange[]>> {
    const compare = ['diff-tree', '--stdin', '--root', '-r', '-c', '--raw', '--no-renames', '--no-abbrev', '-z'];
    const parts = fields(await runGit(this.#dir, compare, commits.map(({ hash }) => `${hash}\n`).join('')));
    const byCommit = new Map<string, FileChange[]>();
    let changes: FileChange[] = [];
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index] ?? '';
      if (part.startsWith(':')) {
        const [before = '', after = '', status = ''] = part.split(' ').slice(-3);
        changes.push({ path: parts[++index] ?? '', status, blob: status === 'D' ? before : after });
      } else byCommit.set(part, (changes = []));
    }
    return byCommit;
  }

  async committedFiles(commit: string, paths: readonly string[]): Promise<CommittedFile[]> {
    return fields(await runGit(this.#dir, ['ls-tree', '-r', '-z', commit, '--', ...paths])).map((line) => {
      const tab = line.indexOf('\t');
      const [mode = '', , id = ''] = line.slice(0, tab).split(' ');
      return { mode, id, path: line.slice(tab + 1) };
    });
  }

  async uncommittedFiles(paths: readonly string[]): Promise<UncommittedFile[]> {
    if (await this.#isIndexDamaged())
      throw new Refusal(say('history.damaged-index', { file: indexFile(this.#dir) }), 1);
    const status = ['status', '--porcelain=v1', '-z', '--no-renames', '--untracked-files=all', '--ignored=matching'];
    return fields(await runGit(this.#dir, [...status, '--', ...paths])).map((line) => ({
      path: line.slice(3),
      state: line.startsWith('?') ? 'untracked' : line.startsWith('!') ? 'ignored' : 'changed',
    }));
  }

  async isIgnored(folder: string): Promise<boolean> {
    // This command alone refuses literal paths, and takes none for a pattern.
    const ask = async (...options: string[]): Promise<number | null> =>
      (await tryGit(this.#dir, ['--no-literal-pathspecs', 'check-ignore', '--quiet', ...options, '--', `./${folder}`]))
        .status;
    const status = await ask();
    // A damaged index gives no answer, and then the patterns alone decide.
    return (status === 128 ? await ask('--no-index') : status) === 0;
  }

  commit(commit: NewCommit): Promise<void> {
    return commitFiles(this.#dir, commit);
  }

  async mendIndex(head: string | null, scratch: string): Promise<void> {
    if (!(await this.#isIndexDamaged())) return;
    const index = join(scratch, 'mended-index');
    await runGit(this.#dir, ['read-tree', head ?? '--empty'], '', index);
    // This notes each file's size and time, without which every later look would read them all.
    await tryGit(this.#dir, ['-c', 'core.fsync=index', 'update-index', '-q', '--refresh'], '', index);
    await rename(index, indexFile(this.#dir));
  }

  async #isIndexDamaged(): Promise<boolean> {
    const state = indexState(this.#dir);
    return state === 'unchecked'
      ? (await tryGit(this.#dir, ['ls-files', '--unmerged'])).status !== 0
      : state === 'damaged';
  }

  openObjects(): ObjectReader {
    return new CatFile(this.#dir);
  }

  /** The setting `lfs.storage` is relative to the folder that all work trees share. */
  async lfsFolder(): Promise<string> {
    const common = (await runGit(this.#dir, ['rev-parse', '--git-common-dir'])).trim();
    const storage = (await tryGit(this.#dir, ['config', '--path', 'lfs.storage'])).stdout.trim();
    return resolve(this.#dir, common, storage || 'lfs', 'objects');
  }
}
