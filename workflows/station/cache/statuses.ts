import { mkdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import {
  cacheBeside,
  cachePart,
  canonical,
  openCache,
  readChecked,
  replaceFile,
  withChecksum,
} from '../../base/disk/index.ts';
import type { DossierStatus } from '../status.ts';

/** A dossier's status, with what is needed to tell whether its files are still the same. */
export interface CachedStatus {
  stamp: string | null;
  /** It is null for a dossier with errors, which is judged every time. An error may come from a passing fault of the disk. */
  digest: string | null;
  /** The paths of the photographs that the digest covers. */
  photographs: string[];
  /** It quotes a person's name or number, so it is kept in memory and never written. */
  isPersonal: boolean;
  status: DossierStatus | null;
}

/** The statuses are spread over this many files, so that one edit rewrites little. */
const PARTS = 32;

/** A cache beside a folder that others can write to may have been made by one of them, and a verdict would rest on it. */
function isOurs(dir: string): boolean {
  const owner = statSync(dir, { throwIfNoEntry: false })?.uid;
  return owner === undefined || owner === (process.getuid?.() ?? owner);
}

/** Keeps the status of each dossier by its path in the data folder. A failure to read or write only makes work slower. */
export class StatusCache {
  /** It is null for a cache that lives in memory alone. */
  readonly dir: string | null;
  /** The digest of what every status depends on. Statuses that were made under another key are not used. */
  readonly key: string;
  readonly #parts = new Map<number, Map<string, CachedStatus>>();
  readonly #changed = new Set<number>();

  constructor(dir: string | null, key: string) {
    [this.dir, this.key] = [dir, key];
  }

  /** Gives a cache for `dir` and `key` that knows what this one has read, where that still holds. */
  reopened(dir: string | null, key: string): StatusCache {
    if (key === this.key && dir === this.dir) return this;
    const copy = new StatusCache(dir, key);
    if (key !== this.key || dir !== null) return copy;
    for (const [number, part] of this.#parts) copy.#parts.set(number, new Map(part));
    return copy;
  }

  get(name: string): CachedStatus | undefined {
    return this.#part(crc32(name) % PARTS).get(name);
  }

  set(name: string, cached: CachedStatus): void {
    const number = crc32(name) % PARTS;
    const part = this.#part(number);
    const kept = cached.digest === null ? undefined : cached;
    if (part.get(name) === kept) return;
    if (kept) part.set(name, kept);
    else part.delete(name);
    this.#changed.add(number);
  }

  keepOnly(names: ReadonlySet<string>): void {
    for (let number = 0; number < PARTS; number += 1) {
      const part = this.#part(number);
      for (const name of part.keys()) if (!names.has(name) && part.delete(name)) this.#changed.add(number);
    }
  }

  /** Of two programs that save at once either may win, since each status is checked against its files before it is used. */
  save(): void {
    const { dir, key } = this;
    try {
      if (dir === null || this.#changed.size === 0 || !isOurs(dir)) return;
      openCache(dirname(dir));
      mkdirSync(dir, { recursive: true, mode: 0o700 });
      for (const number of this.#changed) {
        const statuses = [...this.#part(number)].map(([name, each]) => [
          name,
          each.isPersonal ? { ...each, status: null } : each,
        ]);
        replaceFile(join(dir, String(number)), withChecksum(JSON.stringify({ key, statuses })), { flush: false });
      }
    } catch {
      // The folder is read-only, or the disk is full.
    } finally {
      this.#changed.clear();
    }
  }

  #part(number: number): Map<string, CachedStatus> {
    const part = this.#parts.get(number) ?? new Map(this.#read(number));
    this.#parts.set(number, part);
    return part;
  }

  #read(number: number): [string, CachedStatus][] {
    try {
      const text = this.dir !== null && isOurs(this.dir) && readChecked(join(this.dir, String(number)));
      const { key, statuses } = JSON.parse(text || '{}');
      return key === this.key ? statuses : [];
    } catch {
      return [];
    }
  }
}

/** Gives the folder of a data folder's cached statuses. By default the cache lies beside the data folder. */
export function statusCacheOf(dataDir: string, cacheDir = cacheBeside(dataDir)): string {
  return cachePart(cacheDir, 'station', canonical(dataDir));
}
