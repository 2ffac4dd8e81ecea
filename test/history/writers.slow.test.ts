import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { writeStation } from '../support/register.ts';
import { scratch } from './repository.ts';
import { startWriter } from './writers.ts';

function newStation() {
  const home = scratch();
  writeStation(join(home, 'data'));
  const git = (...args: string[]) => execFileSync('git', ['-C', home, ...args], { encoding: 'utf8', stdio: 'pipe' });
  return {
    home,
    expectToHold(rows: string[]) {
      git('fsck', '--strict');
      expect(git('status', '--porcelain')).toBe('');
      expect(git('show', 'HEAD:data/appraisals/a/rows.csv').split('\n')).toEqual(expect.arrayContaining(rows));
      expect(git('log', '--format=%s').match(/[a-z]+-\d+/g)).toEqual(expect.arrayContaining(rows));
      expect(git('rev-list', '--max-parents=0', '--count', 'HEAD')).toBe('1\n');
    },
  };
}

test.each([
  [true, true],
  [false, false],
  [true, false],
])('two desks that start one history and save to one table lose nothing (git: %s and %s)', async (first, second) => {
  const { home, expectToHold } = newStation();
  const writers = [
    startWriter(home, 'one', { count: 6, git: first }),
    startWriter(home, 'two', { count: 6, git: second }),
  ];
  expect(await Promise.all(writers.map(({ ended }) => ended))).toEqual([0, 0]);
  const rows = writers.flatMap(({ saved }) => saved);
  expect(rows).toHaveLength(12);
  expectToHold(rows);
});

test.skipIf(process.platform === 'win32').each([true, false])(
  'a desk that is killed inside a commit loses nothing, and the next one goes on (git: %s)',
  async (git) => {
    const { home, expectToHold } = newStation();
    const killed = startWriter(home, 'killed', { count: 1000, git });
    await killed.nextSave();
    let hasEnded = false;
    void killed.ended.then(() => (hasEnded = true));
    while (!hasEnded && !existsSync(join(home, '.git', 'index.lock'))) await setImmediate();
    expect(await killed.kill()).toBe(null);
    const next = startWriter(home, 'next', { count: 1, git });
    expect(await next.ended).toBe(0);
    expectToHold([...killed.saved, ...next.saved]);
  },
);
