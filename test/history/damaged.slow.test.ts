import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listFiles } from '../../workflows/base/disk/index.ts';
import type { Message } from '../../workflows/base/messages/index.ts';
import { readWorkTreeProvenance } from '../../workflows/station/git/log.ts';
import { snapshot } from '../../workflows/station/git/snapshot.ts';
import { readSourceCommits } from '../../workflows/station/git/worktree.ts';
import { orchard } from '../support/dossiers.ts';
import { TEST_CACHE } from '../support/site.ts';
import { spreading, StationRepository } from './command.ts';
import { BOTH_GITS, scratch, sketch, TestRepository } from './repository.ts';

function empty(repository: TestRepository, revision: string) {
  const id = repository.git('rev-parse', revision);
  const path = `.git/objects/${id.slice(0, 2)}/${id.slice(2)}`;
  repository.write({ [path]: null });
  repository.write({ [path]: '' });
}

const pagesOf = (out: string) =>
  listFiles(out)
    .filter((path) => /^appraisals\/.*\.html$/.test(path))
    .map((path) => readFileSync(join(out, path), 'utf8'))
    .join();

describe.each(BOTH_GITS)('$name', ({ using }) => {
  test.each<[string, string, (repository: TestRepository) => unknown]>([
    ['an empty HEAD', 'history.damaged-head', (each) => each.write({ '.git/HEAD': '' })],
    ['an empty branch file', 'history.lost-branch', (each) => each.write({ '.git/refs/heads/main': '' })],
    ['a missing branch file', 'history.lost-branch', (each) => each.write({ '.git/refs/heads/main': null })],
    ['no objects', 'history.lost-folder', (each) => each.write({ '.git/objects': null })],
    ['an empty commit', 'history.damaged-object', (each) => empty(each, 'HEAD')],
    ['an empty folder object', 'history.damaged-object', (each) => empty(each, 'HEAD:data/a')],
  ])('%s is said, nothing is claimed, and no commit is read', async (name, key, damage) => {
    const repository = new TestRepository();
    repository.commit('open', sketch('data/a'));
    damage(repository);
    const [data, dossier] = [repository.path('data'), repository.path('data/a')];
    const notices: Message[] = [];
    await using(async () => {
      expect((await readWorkTreeProvenance(data, notices))(dossier)).toEqual({
        repository: 'unreadable',
        uncommitted: false,
        commits: [],
      });
      expect(notices).toMatchObject([{ key: 'history.gone-without', params: { cause: { key } } }]);
      // Git compares with the index, which may spare it a damaged folder. The commit that it then names is right.
      if (!name.includes('folder')) expect((await readSourceCommits(data, notices))(dossier)).toBe(null);
      await expect(snapshot(data, 'HEAD')).rejects.toThrow(key);
    });
  });
});

test('issue and build go on with a damaged index and say so, and diff refuses a lost branch', async () => {
  const records = orchard();
  const [station, out] = [new StationRepository(records), join(scratch(), 'public')];
  station.write({ '.git/index': 'DIRC' });
  for (const call of [['issue'], ['build', '--out', out, '--cache', TEST_CACHE]]) {
    const { status, output } = await station.run(...call);
    expect([status, output]).toEqual([0, expect.stringMatching(/the history could not be read.*index.*git reset/)]);
  }
  expect(pagesOf(out)).toContain('could not be read when this site was built');
  expect(pagesOf(out)).not.toMatch(/outside git|all uncommitted/);
  station.write({ '.git/refs/heads/main': '' });
  expect(await station.run('diff', 'HEAD')).toEqual({ status: 1, output: expect.stringContaining('The branch file') });
});

test('a lost earlier version of a table does not pass for an edit, nor stay in the cache', async () => {
  const records = spreading(130);
  const station = new StationRepository(records);
  station.commit('all', { 'data/station.csv': '项目,内容\n机构名称,示例鉴定站\n示例数据,是\n公开范围,全部\n' });
  station.save(spreading(131, records)).commit('edit');
  const id = station.git('rev-parse', `HEAD~1:data/appraisals/${records.id}/measurements.csv`);
  const path = `.git/objects/${id.slice(0, 2)}/${id.slice(2)}`;
  const [bytes, out, cache] = [readFileSync(station.path(path)), join(scratch(), 'public'), TEST_CACHE];
  station.write({ [path]: null });
  const build = () => station.run('build', '--out', out, '--cache', cache);
  expect(await build()).toEqual({ status: 0, output: expect.stringContaining(id) });
  expect(pagesOf(out)).not.toContain('Changed the evidence');
  station.write({ [path]: bytes });
  await build();
  expect(pagesOf(out)).toContain('Changed the evidence');
});
