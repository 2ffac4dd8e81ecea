import { existsSync, lstatSync, rmdirSync, type Stats, statSync } from 'node:fs';
import { lstat, readdir, rm } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { replaceFileAsync, UNFINISHED_FILE } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { ancestry, parentOf } from '../../base/text/paths.ts';
import { folderCopy } from '../../station/published/copy.ts';
import { MANIFEST } from './manifest.ts';
import type { Store, Stored } from './store.ts';

function tagOf({ size, mtimeMs }: Stats): string {
  return `${size}-${Math.floor(mtimeMs)}`;
}

/** A folder on this computer or on a share. Files are copied and never linked, so an edit there spoils nothing here. */
export class FolderStore implements Store {
  readonly name: string;
  /** What a killed publish left half written. The next write removes it. */
  #leftOver: string[] = [];

  constructor(dir: string) {
    if (existsSync(dir) && !statSync(dir).isDirectory()) throw new Refusal(say('hosting.not-a-folder', { to: dir }));
    this.name = dir;
  }

  /** Links are listed and not followed, so nothing is ever written through one. */
  async *list(prefix = ''): AsyncIterable<Stored> {
    if (prefix === '' && !existsSync(this.name)) return;
    for (const entry of await readdir(join(this.name, prefix), { withFileTypes: true })) {
      const path = prefix + entry.name;
      if (entry.isDirectory()) yield* this.list(`${path}/`);
      else if (path.startsWith(UNFINISHED_FILE)) this.#leftOver.push(path);
      else yield { path, tag: tagOf(lstatSync(this.name + sep + path)) };
    }
  }

  read(path: string): Promise<Uint8Array | null> {
    return folderCopy(this.name).read(path);
  }

  async write(path: string, content: Uint8Array): Promise<string> {
    for (const old of this.#leftOver.splice(0)) await rm(join(this.name, old), { force: true });
    const file = join(this.name, path);
    // A manifest that a power cut left empty would lock us out of our own folder.
    await replaceFileAsync(file, content, { scratch: this.name, flush: path === MANIFEST });
    return tagOf(await lstat(file));
  }

  async remove(path: string): Promise<void> {
    await rm(join(this.name, path), { force: true });
    try {
      for (const folder of ancestry(parentOf(path)).slice(0, -1)) rmdirSync(join(this.name, folder));
    } catch {
      // This folder still holds something, and so do those above it.
    }
  }
}
