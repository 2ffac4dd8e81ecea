import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { listFiles, sha256, writeInto } from '../../workflows/base/disk/index.ts';
import { holdLock } from '../../workflows/base/disk/lock.ts';
import { backUp } from '../../workflows/station/backup/backup.ts';
import { staysInside } from '../../workflows/station/backup/manifest.ts';
import { restore } from '../../workflows/station/backup/restore.ts';
import { isDataFolder } from '../../workflows/station/files/folder.ts';
import { nongjian } from '../history/command.ts';
import { BOTH_GITS, scratch, sketch, TestRepository } from '../history/repository.ts';

const MANIFEST = 'nongjian-backup.json';
const newFile = () => join(scratch(), '备份.zip');
const newFolder = () => join(scratch(), '恢复');
const git = (dir: string, ...args: string[]) =>
  execFileSync('git', ['-C', dir, ...args], { encoding: 'utf8', stdio: 'pipe' }).trim();
const recordsIn = (data: string) => ({
  [`${data}/station.csv`]: '项目,内容\n',
  [`${data}/issued/ledger.jsonl`]: '{}\n',
  ...sketch(`${data}/appraisals/甲`),
});

function plainStation() {
  const home = scratch();
  for (const [path, content] of Object.entries(recordsIn('data'))) writeInto(home, path, content);
  return join(home, 'data');
}

async function roundTrip(data: string) {
  const [out, dir] = [newFile(), newFolder()];
  const { notices, history } = await backUp({ data, out });
  return { out, dir, history, notices: notices.map(({ key }) => key), restored: await restore(out, dir) };
}

describe.each(BOTH_GITS)('$name', ({ using }) => {
  test('a station inside a larger repository comes back with all its history, and with no key, cache or setting', async () => {
    const repository = new TestRepository();
    repository.commit('open', { ...recordsIn('站/记录'), '站/outlines/own.md': '#', 'README.md': 'hello' });
    repository.git('branch', 'side');
    repository.git('gc', '--quiet');
    repository.commit('edit', { '站/记录/appraisals/甲/log.csv': 'edited' });
    repository.git('remote', 'add', 'origin', 'https://user:SECRET@example.invalid/');
    const lfs = `.git/lfs/objects/ab/cd/abcd${'0'.repeat(60)}`;
    const left = [
      '站/记录/seal.P12',
      '站/记录/.nongjian/x',
      '站/记录/~$a.xlsx',
      '站/记录/issued/.issuing-1-a/x',
      'other.txt',
      '.git/hooks/pre-commit',
    ];
    repository.write({
      ...Object.fromEntries(left.map((path) => [path, 'SECRET'])),
      '站/记录/印章': Buffer.concat([Buffer.from('308209a102010330', 'hex'), Buffer.from('SECRET')]),
      '站/记录/key.txt': '-----BEGIN ENCRYPTED PRIVATE KEY-----\nSECRET',
      '站/记录/appraisals/甲/safety.csv': 'not committed',
      [lfs]: 'photograph',
    });
    const { out, dir, restored, notices } = await using(() => roundTrip(repository.path('站/记录')));

    expect([restored, notices]).toEqual([join(dir, '站/记录'), Array(3).fill('backup.left-key')]);
    const entries = Object.entries(unzipSync(readFileSync(out)));
    expect(entries.filter(([name, bytes]) => /\block\b/.test(name) || Buffer.from(bytes).includes('SECRET'))).toEqual(
      [],
    );
    git(dir, 'fsck', '--strict');
    expect(git(dir, 'log', '--all', '--format=%H %D')).toBe(repository.git('log', '--all', '--format=%H %D'));
    expect(git(dir, '-c', 'core.quotePath=false', 'status', '--porcelain')).toBe('?? 站/记录/appraisals/甲/safety.csv');
    expect(readFileSync(join(dir, lfs), 'utf8')).toBe('photograph');
  });

  test('a damaged history is copied with a warning, and replaces no earlier backup', async () => {
    const repository = new TestRepository();
    repository.commit('open', recordsIn('data'));
    const [data, out] = [repository.path('data'), newFile()];
    await using(() => backUp({ data, out }));
    const id = repository.git('rev-parse', 'HEAD:data/station.csv');
    const path = `.git/objects/${id.slice(0, 2)}/${id.slice(2)}`;
    repository.write({ [path]: null });
    repository.write({ [path]: '' });
    await expect(using(() => backUp({ data, out }))).rejects.toThrow('backup.keeps-earlier');
    expect(await using(() => roundTrip(data))).toMatchObject({
      history: 'unchecked',
      notices: ['backup.history-unchecked'],
    });
  });
});

test('a data folder that is its own repository keeps the outlines beside it, and a committed key is named', async () => {
  const repository = new TestRepository();
  repository.commit('key', { ...recordsIn('.'), 'old.p12': 'key' });
  const head = repository.commit('no key', { 'old.p12': null });
  repository.write({ '../outlines/own.md': '#' });
  const { dir, restored, notices } = await roundTrip(repository.root);
  expect([git(restored, 'rev-parse', 'HEAD'), git(restored, 'status', '--porcelain')]).toEqual([head, '']);
  expect([listFiles(join(dir, 'outlines')), notices]).toEqual([['own.md'], ['backup.key-in-history']]);
});

test('a linked work tree of a clone that borrows its objects comes back as a repository of its own', async () => {
  const origin = new TestRepository();
  const head = origin.commit('open', recordsIn('data'));
  const [clone, linked] = [newFolder(), newFolder()];
  origin.git('clone', '--quiet', '--shared', '.', clone);
  git(clone, 'worktree', 'add', '--quiet', '-b', 'side', linked);
  const { dir } = await roundTrip(join(linked, 'data'));
  origin.write({ '.git': null });
  git(dir, 'fsck', '--strict');
  expect([git(dir, 'log', '-1', '--format=%H'), git(dir, 'status', '--short', '--branch')]).toEqual([head, '## side']);
});

test('the commands back up a folder outside git, and say that the file holds personal data', async () => {
  const [data, out, dir] = [plainStation(), newFile(), scratch()];
  const backup = await nongjian('backup', '--data', data, '--out', out);
  expect(backup).toEqual({ status: 0, output: expect.stringMatching(/5 files[^]*no history[^]*personal data/) });
  expect(await nongjian('restore', out, dir)).toEqual({
    status: 0,
    output: expect.stringContaining(join(dir, 'data')),
  });
  expect([listFiles(join(dir, 'data')), readdirSync(dir), readdirSync(dirname(out))]).toEqual([
    listFiles(data),
    ['data'],
    ['备份.zip'],
  ]);
  expect(await nongjian('restore', out, dir)).toEqual({
    status: 2,
    output: expect.stringContaining('not an empty folder'),
  });
});

test('a backup goes neither into the records nor over another file', async () => {
  const [data, out] = [plainStation(), newFile()];
  writeFileSync(out, 'mine');
  await expect(backUp({ data, out })).rejects.toThrow('backup.not-ours');
  await expect(backUp({ data, out: join(data, 'b.zip') })).rejects.toThrow('backup.inside');
  await expect(backUp({ data: scratch(), out: newFile() })).rejects.toThrow('issued.noDataFolder');
});

test.skipIf(process.platform === 'win32')(
  'links are followed as the program follows them, and the rest are named',
  async () => {
    const [data, elsewhere] = [plainStation(), scratch()];
    writeInto(elsewhere, 'list.csv', 'list');
    mkdirSync(join(data, 'fonts'));
    symlinkSync(elsewhere, join(data, 'lists'));
    symlinkSync(join(elsewhere, 'list.csv'), join(data, 'appraisals/甲/out.csv'));
    symlinkSync(data, join(data, 'fonts/loop'));
    symlinkSync(join(data, 'gone'), join(data, 'fonts/broken'));
    const { restored, notices } = await roundTrip(data);
    expect(notices).toEqual(['backup.no-history', ...Array(3).fill('backup.left-link')]);
    expect(listFiles(restored).filter((path) => /list|out|fonts/.test(path))).toEqual(['lists/list.csv']);
  },
);

test.skipIf(process.platform !== 'linux')('a name in GBK is refused, not passed over', async () => {
  const data = plainStation();
  writeFileSync(Buffer.concat([Buffer.from(`${data}/`), Buffer.from('bcd7', 'hex')]), '');
  await expect(backUp({ data, out: newFile() })).rejects.toThrow('backup.unfit-name');
});

test('a backup waits for issue, and packs again after an edit that took no lock', async () => {
  const [data, out] = [plainStation(), newFile()];
  const release = await holdLock(join(data, 'issued', '.lock'));
  let isEdited = false;
  await backUp({
    ...{ data, out },
    onProgress({ key, params }) {
      expect(existsSync(out)).toBe(false);
      if (key === 'backup.step-wait') {
        writeInto(data, 'issued/late.json', 'issued');
        void release();
      } else if (params?.finished === 3 && !isEdited) {
        isEdited = true;
        for (const path of ['appraisals/甲/application.csv', 'station.csv'])
          writeInto(data, path, 'a longer text than it had');
      }
    },
  });
  const restored = await restore(out, newFolder());
  const digests = (dir: string) => listFiles(dir).map((path) => [path, sha256(readFileSync(join(dir, path)))]);
  expect([isEdited, digests(restored)]).toEqual([true, digests(data)]);
});

describe('a restore', () => {
  type Files = Record<string, Uint8Array>;
  const text = (value: string) => Buffer.from(value);
  const listing = (files: Files, change: object) => ({
    ...files,
    [MANIFEST]: text(JSON.stringify({ ...JSON.parse(Buffer.from(files[MANIFEST]!).toString()), ...change })),
  });
  const without = (files: Files, name: string) =>
    Object.fromEntries(Object.entries(files).filter(([each]) => each !== name));

  test.each<[string, string, (files: Files) => Uint8Array]>([
    ['a changed file', 'backup.damaged', (files) => zipSync({ ...files, 'data/station.csv': text('changed') })],
    ['a missing file', 'backup.damaged', (files) => zipSync(without(files, 'data/issued/ledger.jsonl'))],
    ['an added file', 'backup.damaged', (files) => zipSync({ ...files, 'data/more.csv': text('') })],
    ['half a zip', 'backup.damaged', (files) => zipSync(files).subarray(0, 600)],
    ['a name that leads upwards', 'backup.damaged', (files) => zipSync({ ...files, '../out.txt': text('') })],
    ['a listed folder outside', 'backup.bad-path', (files) => zipSync(listing(files, { folders: ['../out'] }))],
    ['a data folder outside', 'backup.bad-path', (files) => zipSync(listing(files, { data: '..' }))],
    ['a newer format', 'backup.newer', (files) => zipSync(listing(files, { format: 2 }))],
    ['another zip', 'backup.not-a-backup', (files) => zipSync(without(files, MANIFEST))],
  ])('refuses %s, and leaves nothing', async (_, key, spoil) => {
    const [out, dir] = [newFile(), newFolder()];
    await backUp({ data: plainStation(), out });
    writeFileSync(out, spoil(unzipSync(readFileSync(out))));
    await expect(restore(out, dir)).rejects.toThrow(key);
    expect(readdirSync(dirname(dir))).toEqual([]);
  });

  test('has no data folder anywhere until every file is whole', async () => {
    const [out, dir] = [newFile(), newFolder()];
    await backUp({ data: plainStation(), out });
    const seen: boolean[] = [];
    await restore(out, dir, {
      onProgress: () => seen.push(listFiles(dir).some((path) => isDataFolder(dirname(join(dir, path))))),
    });
    expect(seen).toEqual(Array(5).fill(false));
  });

  test('takes no name that Windows would read as another place', () => {
    const names = ['C:/x', 'a\\..\\b', '/a', 'a/.. /b', 'a:stream', 'data/NUL.csv', 'data/甲 1.csv'];
    expect(names.filter((name) => staysInside(name, 'win32'))).toEqual(['data/甲 1.csv']);
  });
});
