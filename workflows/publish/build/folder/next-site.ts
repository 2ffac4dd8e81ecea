import { constants, copyFileSync, linkSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { sep } from 'node:path';
import type { Day } from '../../../base/calendar/day.ts';
import { errorCode } from '../../../base/disk/index.ts';
import { Refusal, say } from '../../../base/messages/index.ts';
import { parentOf } from '../../../base/text/paths.ts';
import type { FileOutput } from '../../pages/output.ts';
import { cachedFile, type CachedOutputs, type OutputCache } from '../cache.ts';

const UNSAFE_PATH = /(^|\/)\.{0,2}(\/|$)|[\\:\n]/;

/** Makes a hard link where the file system has them, and otherwise a copy. It never replaces `to`. */
export function linkOrCopy(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch (error) {
    if (errorCode(error) === 'EEXIST') throw error;
    copyFileSync(from, to, constants.COPYFILE_EXCL);
  }
}

/** The folder in which the next site is put together. */
export class NextSite {
  readonly dir: string;
  readonly paths: string[] = [];
  /** The size of the site on a host, where no two files share their space. */
  bytes = 0;
  readonly #folders = new Set(['.']);

  constructor(dir: string) {
    this.dir = dir;
  }

  write({ path, content }: FileOutput): void {
    this.#add(path, Buffer.byteLength(content), (file) => writeFileSync(file, content, { flag: 'wx' }));
  }

  /** Adds an entry's files. Those that state the day of the build are written anew, and the rest are linked. */
  link(cache: OutputCache, { key, files }: CachedOutputs, asOf: Day): void {
    for (const { path, number, bytes, dated } of files) {
      const cached = cachedFile(cache, key, number);
      if (dated) this.write({ path, content: JSON.stringify({ ...JSON.parse(readFileSync(cached, 'utf8')), asOf }) });
      else this.#add(path, bytes, (file) => linkOrCopy(cached, file));
    }
  }

  #add(path: string, bytes: number, create: (file: string) => void): void {
    if (UNSAFE_PATH.test(path)) throw new Error(`An output may not have the path "${path}"`);
    try {
      const folder = parentOf(path);
      if (!this.#folders.has(folder)) mkdirSync(this.dir + sep + folder, { recursive: true });
      this.#folders.add(folder);
      create(this.dir + sep + path);
      this.paths.push(path);
      this.bytes += bytes;
    } catch (error) {
      throw errorCode(error) === 'EEXIST' ? new Refusal(say('publish.clash', { path }), 1) : error;
    }
  }
}
