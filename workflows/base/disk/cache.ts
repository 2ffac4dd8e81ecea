import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { groupBy } from '../text/group.ts';
import { canonical } from './files.ts';
import { sha256 } from './tree.ts';

/** Some file systems keep times to two seconds, so a file this new could be saved again and keep its times. */
export const TOO_NEW_MS = 2500;
const HOUR_MS = 3_600_000;
/** Version 0.3.0 made the kinds `site` and `spare`, which are only pruned. */
const PART = /^(station|digests|renderer|outputs|trash|log|site|spare)-[\da-f]{20}/;
const KEPT_OF_A_KIND = 4;

/** Every command and the desk keep their cache here, unless a build is given another folder. */
export function cacheBeside(dataDir: string): string {
  return join(dirname(canonical(dataDir)), '.nongjian');
}

export function openCache(cacheDir: string): void {
  // A folder that already exists may be the user's own, with files that git should see.
  if (mkdirSync(cacheDir, { recursive: true })) writeFileSync(join(cacheDir, '.gitignore'), '*\n');
}

/** `identity` is the code's digest for a renderer, the site's folder for outputs, trash and digests, and the data's for the rest. */
export function cachePart(
  cacheDir: string,
  kind: 'station' | 'digests' | 'renderer' | 'outputs' | 'trash' | 'log',
  identity: string,
): string {
  return join(cacheDir, `${kind}-${sha256(identity).slice(0, 20)}`);
}

/** Removes parts unused for a month, and all but the newest few of each kind. Another build may be using a fresh one. */
export function pruneCache(cacheDir: string, inUse: readonly string[]): void {
  const parts = readdirSync(cacheDir)
    .filter((name) => PART.test(name))
    .map((name) => ({ kind: name.split('-')[0], path: join(cacheDir, name) }))
    .map((part) => ({ ...part, age: Date.now() - (statSync(part.path, { throwIfNoEntry: false })?.mtimeMs ?? 0) }))
    .sort((a, b) => a.age - b.age);
  for (const ofAKind of groupBy(parts, ({ kind }) => kind).values()) {
    for (const [rank, { path, age }] of ofAKind.entries()) {
      const allowed = rank < KEPT_OF_A_KIND ? 30 * 24 * HOUR_MS : HOUR_MS;
      if (age > allowed && !inUse.includes(path)) rmSync(path, { recursive: true, force: true });
    }
  }
}
