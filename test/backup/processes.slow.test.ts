import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles, writeInto } from '../../workflows/base/disk/index.ts';
import { backUp } from '../../workflows/station/backup/backup.ts';
import { restore } from '../../workflows/station/backup/restore.ts';
import { scratch } from '../history/repository.ts';
import { startWriter } from '../history/writers.ts';
import { writeStation } from '../support/register.ts';

const sourceOf = (name: string) => new URL(`../../workflows/station/backup/${name}.ts`, import.meta.url).href;

/** Runs a call in a process that kills itself at its tenth step. */
async function killedDuring(call: string) {
  const onProgress = `({ params }) => params?.finished === 10 && process.kill(process.pid, 'SIGKILL')`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', `const onProgress = ${onProgress}; ${call}`]);
  expect((await once(child, 'close'))[0]).not.toBe(0);
}

test.skipIf(process.platform === 'win32')(
  'a backup beside a busy desk has the files and the history of one moment',
  async () => {
    const [home, out] = [scratch(), join(scratch(), 'backup.zip')];
    writeStation(join(home, 'data'));
    const writer = startWriter(home, 'desk', { count: 8, git: false });
    await writer.nextSave();
    await backUp({ data: join(home, 'data'), out });
    const dir = dirname(await restore(out, scratch()));
    const git = (...args: string[]) => execFileSync('git', ['-C', dir, ...args], { encoding: 'utf8', stdio: 'pipe' });
    git('fsck', '--strict');
    expect([git('status', '--porcelain'), await writer.ended]).toEqual(['', 0]);
  },
);

test('a killed backup or restore leaves nothing that passes for whole, and the next one clears it away', async () => {
  const [data, out, dir] = [join(scratch(), 'data'), join(scratch(), 'backup.zip'), scratch()];
  writeStation(data);
  for (let number = 0; number < 40; number++) writeInto(data, `appraisals/a/${number}.jpg`, randomBytes(1000));

  await killedDuring(
    `(await import('${sourceOf('backup')}')).backUp({ ...${JSON.stringify({ data, out })}, onProgress })`,
  );
  expect([existsSync(out), readdirSync(dirname(out))]).toEqual([false, ['.backup.nongjian-lock']]);
  await backUp({ data, out });
  expect(readdirSync(dirname(out))).toEqual(['backup.zip']);

  await killedDuring(
    `(await import('${sourceOf('restore')}')).restore(...${JSON.stringify([out, dir])}, { onProgress })`,
  );
  expect(readdirSync(dir)).toEqual(['.restore.nongjian-lock']);
  expect(listFiles(await restore(out, dir))).toEqual(listFiles(data));
  expect(readdirSync(dir)).toEqual(['data']);
});
