import { statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { sha256, writeInto } from '../../workflows/base/disk/tree.ts';
import { MARKER } from '../../workflows/publish/build/folder/marker.ts';
import { digestsOf } from '../../workflows/publish/hosting/site.ts';
import { scratch } from '../history/repository.ts';

test('a file that is edited after the build is read again, even with its size and time kept', async () => {
  const dir = join(scratch(), 'public');
  const [file, site] = [
    join(dir, 'a.txt'),
    { dir, paths: ['a.txt'], leftOut: [], asOf: '2026-01-05', scope: 'all' as const },
  ];
  const write = (text: string) => {
    writeInto(dir, 'a.txt', text);
    utimesSync(file, 1e9, 1e9);
  };
  write('first');
  writeFileSync(join(dir, MARKER), '');
  expect((await digestsOf(site, {})).get('a.txt')).toBe(sha256('first'));
  const { ino } = statSync(file);
  // A file system's clock moves in steps.
  await setTimeout(30);
  write('other');
  expect(statSync(file).ino).toBe(ino);
  expect((await digestsOf(site, {})).get('a.txt')).toBe(sha256('other'));
});
