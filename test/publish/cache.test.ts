import { existsSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cachePart, openCache, pruneCache } from '../../workflows/base/disk/cache.ts';
import { writeInto } from '../../workflows/base/disk/tree.ts';
import { scratchFolders } from './support.ts';

const scratch = scratchFolders();

test('a new cache hides itself from git, and a folder of the user’s is not hidden', () => {
  const [mine, fresh] = [scratch(), join(scratch(), '.nongjian')];
  [mine, fresh].forEach(openCache);
  expect([readdirSync(mine), readFileSync(join(fresh, '.gitignore'), 'utf8')]).toEqual([[], '*\n']);
});

test('pruning keeps the four newest of a kind for a month, the rest for an hour, and all that is not its own', () => {
  const cache = scratch();
  const aged = (path: string, hours: number) => {
    writeInto(path, 'file', '');
    const time = new Date(Date.now() - hours * 3_600_000);
    utimesSync(path, time, time);
    return path;
  };
  const entries = (kind: 'renderer' | 'outputs' | 'log', hours: number[]) =>
    hours.map((age) => aged(cachePart(cache, kind, String(age)), age));
  const renderers = entries('renderer', [2, 3, 4, 5, 6, 7]);
  const sites = entries('outputs', [0.1, 0.2, 0.3, 0.4, 0.5]);
  const logs = entries('log', [700, 730]);
  const mine = aged(join(cache, 'site-notes'), 9000);
  pruneCache(cache, [renderers[5]!]);
  expect([...renderers, ...sites, ...logs, mine].filter((path) => !existsSync(path))).toEqual([renderers[4], logs[1]]);
});
