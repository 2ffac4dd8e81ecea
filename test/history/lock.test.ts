import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { replaceFile } from '../../workflows/base/disk/index.ts';
import { holdLock, takeLock } from '../../workflows/base/disk/lock.ts';
import { scratch } from './repository.ts';

/** A lock as another computer holds it, with a process id that means nothing here. */
function foreignLock(time: number) {
  const path = join(scratch(), 'lock');
  const counter = join(path, 'elsewhere-99999999-1', 'counter');
  mkdirSync(join(counter, '..'), { recursive: true });
  writeFileSync(counter, '1');
  for (const each of [path, counter]) utimesSync(each, time, time);
  return path;
}

test('a second holder is told to wait, and nothing is left behind', async () => {
  const parent = join(scratch(), 'new');
  const events: string[] = [];
  const release = await holdLock(join(parent, 'lock'));
  const second = holdLock(join(parent, 'lock'), { onWait: () => events.push('waits') }).finally(() =>
    events.push('holds'),
  );
  await setTimeout(100);
  events.push('released');
  await release();
  await (
    await second
  )();
  expect([events, readdirSync(parent)]).toEqual([['waits', 'released', 'holds'], []]);
});

test.each([0, 4e9])('a lock dated %i is first watched, and then taken over by one waiter at a time', async (time) => {
  const path = foreignLock(time);
  let [waiting, holding, most] = [0, 0, 0];
  const wait = async () => {
    const release = await holdLock(path, { onWait: () => (waiting += 1) });
    most = Math.max(most, ++holding);
    await setTimeout(10);
    holding -= 1;
    await release();
  };
  const patient = [wait(), wait(), wait()];
  expect([waiting, holding]).toEqual([3, 0]);
  const release = await holdLock(path, { staleMs: 50 });
  expect(holding).toBe(0);
  await release();
  await Promise.all(patient);
  expect([most, existsSync(path)]).toEqual([1, false]);
});

test('a holder whose thread is busy still renews its counter', async () => {
  const lock = await takeLock(join(scratch(), 'lock'));
  const seen = new Set<string>();
  const counter = join(lock.scratch, 'counter');
  // This loop gives the event loop no turn. It would end on the count of looks, if nothing renewed the counter.
  for (let looks = 0; seen.size < 3 && looks < 3000; looks++) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    seen.add(existsSync(counter) ? readFileSync(counter, 'utf8') : '');
  }
  await lock.release();
  expect(seen.size).toBe(3);
});

test('a holder that was taken over can neither write nor release the next one’s lock', async () => {
  const dir = scratch();
  const [path, file] = [join(dir, 'lock'), join(dir, 'file')];
  const paused = await takeLock(path);
  const next = await takeLock(path, { staleMs: 0 });
  replaceFile(file, 'next', next);
  expect(() => replaceFile(file, 'late', paused)).toThrow('ENOENT');
  await paused.release();
  expect([readFileSync(file, 'utf8'), existsSync(next.scratch)]).toEqual(['next', true]);
  await next.release();
});

test.skipIf(process.platform === 'win32')('a link in the place of a lock is not emptied', async () => {
  const [target, path] = [scratch(), join(scratch(), 'lock')];
  writeFileSync(join(target, 'mine'), '');
  symlinkSync(target, path);
  await expect(holdLock(path, { staleMs: 0 })).rejects.toThrow('EEXIST');
  expect(readdirSync(target)).toEqual(['mine']);
});
