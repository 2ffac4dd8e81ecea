import { lstatSync, type Stats, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { canonical, entriesOf, holds } from '../../base/disk/index.ts';
import { type Message, Refusal, say } from '../../base/messages/index.ts';
import { isWorkInProgress } from '../git/locks.ts';
import { isKeyFile } from './keys.ts';
import { staysInside } from './manifest.ts';

export type Source = { file: string; size: number; modified: Date; executable: boolean } | { text: string };

/** What other programs keep for themselves, such as the locks of spreadsheets. */
const LEFTOVERS = /^(node_modules$|~\$|\.~lock\.|thumbs\.db$|\.ds_store$)/i;

interface Rules {
  /** Tells whether a link is copied as the file or folder that it leads to. */
  follows(link: string): boolean;
  /** Git's own files are never keys, and those named `.lock` or `tmp_` are still being written. */
  isGit?: boolean;
}

/** The files that go into a backup, by their paths in it. */
export class Contents {
  readonly files = new Map<string, Source>();
  readonly emptyFolders = new Set<string>();
  /** They name what was left out, and why. */
  readonly notices: Message[] = [];

  /** Adds a file, or a folder with all that is in it. One that is not there is passed over. */
  add(file: string, path: string, rules: Rules, above: readonly string[] = []): void {
    const name = basename(path);
    if (isWorkInProgress(name) || (rules.isGit ? /\.lock$|^tmp_(obj|pack|idx)_/.test(name) : LEFTOVERS.test(name)))
      return;
    const found = this.#look(file, rules, above);
    // A name that is not valid Unicode, such as one unpacked from a zip in GBK, is listed but cannot be opened.
    if (found ? !staysInside(path) : found === undefined && name.includes('\uFFFD'))
      throw new Refusal(say('backup.unfit-name', { file }), 1);
    if (!found) return;
    if (found.isDirectory()) this.#addFolder(file, path, rules, above);
    else if (!found.isFile()) this.notices.push(say('backup.left-special', { file }));
    else if (!rules.isGit && isKeyFile(file, found.size)) this.notices.push(say('backup.left-key', { file }));
    else this.files.set(path, { file, size: found.size, modified: found.mtime, executable: (found.mode & 0o100) > 0 });
  }

  /** Names a file that is not in both lists with the same size and time. */
  differenceFrom(other: Contents): string | undefined {
    return [...this.files.keys(), ...other.files.keys()].find(
      (path) => JSON.stringify(this.files.get(path)) !== JSON.stringify(other.files.get(path)),
    );
  }

  /** It gives undefined for what is not there, and null for a link that is left out. */
  #look(file: string, rules: Rules, above: readonly string[]): Stats | null | undefined {
    const found = lstatSync(file, { throwIfNoEntry: false });
    if (!found?.isSymbolicLink()) return found;
    const target = canonical(file);
    const isLoop = above.some((folder) => holds(target, folder));
    if (!isLoop && rules.follows(file) && !lstatSync(target).isSymbolicLink()) return statSync(file);
    this.notices.push(say('backup.left-link', { file }));
    return null;
  }

  #addFolder(folder: string, path: string, rules: Rules, above: readonly string[]): void {
    const [entries, before, chain] = [entriesOf(folder), this.files.size, [...above, canonical(folder)]];
    for (const { name } of entries) {
      if (name !== '.git') this.add(join(folder, name), `${path}/${name}`, rules, chain);
      // The repository at the top is the history, which is added by itself.
      else if (above.length > 0) this.notices.push(say('backup.left-repository', { file: join(folder, name) }));
    }
    if (this.files.size === before) this.emptyFolders.add(path);
  }
}
