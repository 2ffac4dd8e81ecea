import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { list } from 'tar';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readStation } from '../../workflows/records/dossier/station.ts';
import { readFolder } from '../../workflows/station/files/folder.ts';
import { writeStation } from '../support/register.ts';
import { TEST_CACHE } from '../support/site.ts';
import { nongjian } from './command.ts';
import { scratch, TestRepository } from './repository.ts';

/** Packing is the slow part, and a file that is there is kept. */
const PACKED = { 'tool/nongjian.tgz': 'pinned' };

test('a fresh station is a repository with public scope that builds, empty and with a blank dossier', async () => {
  const dir = join(scratch(), '鉴定 站');
  const data = join(dir, 'data');
  expect(await nongjian('init', dir, '--name', '示例站, "一"')).toMatchObject({ status: 0 });
  expect(await readStation(readFolder(data).files)).toEqual({
    station: { name: '示例站, "一"', url: null, scope: 'certified', sample: false },
    rules: { patterns: {}, reviewFrom: null },
    problems: [],
  });
  expect(execFileSync('git', ['-C', dir, 'branch', '--show-current'], { encoding: 'utf8' })).toBe('main\n');

  const packed: string[] = [];
  await list({ file: join(dir, 'tool/nongjian.tgz'), onReadEntry: ({ path }) => void packed.push(path) });
  expect(packed).toEqual(
    expect.arrayContaining(['package/dist/apps/cli/bin.js', 'package/outlines/dg65-z-002-2020.md']),
  );
  expect(packed).toContain('package/dist/documents/shipped-fonts/regular.ttf');
  expect(packed).toContain('package/dist/renderer/checksum');
  expect(packed).toContain('package/dist/station/search/vocabulary.json');
  expect(packed.filter((path) => /^package\/(data|test|node_modules)\//.test(path))).toEqual([]);
  expect(JSON.parse(readFileSync(join(dir, 'tool/package.json'), 'utf8')).dependencies).toEqual({
    nongjian: 'file:nongjian.tgz',
  });

  const build = () => nongjian('build', '--data', data, '--out', join(dir, 'public'), '--cache', TEST_CACHE);
  expect(await build()).toMatchObject({ status: 0 });
  expect(await nongjian('new', 'dg65-z-002-2020', join(data, 'appraisals/2026/A1'))).toMatchObject({ status: 0 });
  expect(await build()).toMatchObject({ status: 0 });
});

test('nothing is overwritten', async () => {
  const repository = new TestRepository();
  const own = { ...PACKED, 'README.md': 'mine', 'data/station.csv': 'mine too' };
  repository.write(own);
  const { status, output } = await nongjian('init', repository.root);
  expect([status, output.match(/^kept/gm)?.length]).toEqual([0, 3]);
  for (const [path, text] of Object.entries(own)) expect(readFileSync(repository.path(path), 'utf8')).toBe(text);

  const file = join(scratch(), 'file');
  writeFileSync(file, 'mine');
  expect(await nongjian('init', file)).toEqual({ status: 2, output: expect.stringContaining('Could not write') });
});

test("git keeps a table's bytes, and leaves out the site and spreadsheets' locks", async () => {
  const repository = new TestRepository();
  repository.write(PACKED);
  await nongjian('init', repository.root);
  repository.git('config', 'core.autocrlf', 'true');
  repository.commit('first', { 'data/a/LOG.CSV': 'a\r\nb', 'data/a/~$a.xlsx': '', 'public/index.html': '' });
  expect(repository.git('show', 'HEAD:data/a/LOG.CSV')).toBe('a\r\nb');
  expect(repository.git('ls-files', 'data/a', 'public')).toBe('data/a/LOG.CSV');
});

test("the workflow's commands are ones that nongjian takes", async () => {
  const repository = new TestRepository();
  repository.write(PACKED);
  await nongjian('init', repository.root);
  repository.commit('first');
  repository.commit('second');
  const { jobs } = parse(readFileSync(repository.path('.github/workflows/register.yml'), 'utf8'));
  const commands = jobs.check.steps.flatMap(({ run }) => /^nongjian ([^|\n]+)/.exec(run)?.[1]!.trim() ?? []);
  expect(commands.map((command) => command.split(' ')[0])).toEqual(['diff', 'check', 'build', 'publish']);
  const upload = jobs.check.steps.find(({ id }) => id === 'upload');
  expect([upload.if, upload.with.path]).toEqual([
    expect.stringContaining("steps.public.outcome == 'success'"),
    '${{ runner.temp }}/pages',
  ]);
  const run = (command) => {
    const words = command.replace(/"\$RUNNER_TEMP(.*)"/, `${scratch()}$1`).split(' ');
    return nongjian(...words, ...(command.startsWith('build') ? ['--cache', TEST_CACHE] : []));
  };
  const start = process.cwd();
  process.chdir(repository.root);
  try {
    for (const command of commands) expect(await run(command), command).toMatchObject({ status: 0 });
    // The auditors' edition is built, and never reaches the folder that is uploaded.
    writeStation(repository.path('data'), 'all');
    expect([(await run(commands[2])).status, (await run(commands[3])).status]).toEqual([0, 2]);
  } finally {
    process.chdir(start);
  }
});
