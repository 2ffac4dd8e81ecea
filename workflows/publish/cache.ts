import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from './files.ts';

const HOUR_MS = 3_600_000;
const ENTRY = /^(renderer|site|log|spare)-[\da-f]{20}/;
const KEPT_OF_A_KIND = 4;

export function openCache(cacheDir: string): void {
  // Only in a folder made here: the user's own may hold files that git should see.
  if (mkdirSync(cacheDir, { recursive: true })) writeFileSync(join(cacheDir, '.gitignore'), '*\n');
}

export function cacheEntry(cacheDir: string, kind: 'renderer' | 'site' | 'log' | 'spare', identity: string): string {
  return join(cacheDir, `${kind}-${sha256(identity).slice(0, 20)}`);
}

/** Removes entries unused for a month, and all but the newest few of each kind. Another build may be using a fresh one. */
export function pruneCache(cacheDir: string, inUse: readonly string[]): void {
  const entries = readdirSync(cacheDir)
    .filter((name) => ENTRY.test(name))
    .map((name) => ({ kind: name.split('-')[0], path: join(cacheDir, name) }))
    .map((entry) => ({ ...entry, age: Date.now() - (statSync(entry.path, { throwIfNoEntry: false })?.mtimeMs ?? 0) }))
    .sort((a, b) => a.age - b.age);
  for (const ofAKind of Map.groupBy(entries, ({ kind }) => kind).values()) {
    for (const [rank, { path, age }] of ofAKind.entries()) {
      const allowed = rank < KEPT_OF_A_KIND ? 30 * 24 * HOUR_MS : HOUR_MS;
      if (age > allowed && !inUse.includes(path)) rmSync(path, { recursive: true, force: true });
    }
  }
}
