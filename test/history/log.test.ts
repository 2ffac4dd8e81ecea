import { readFileSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { readProvenance } from '../../workflows/station/git/log.ts';
import { scratch, sketch, TestRepository } from './repository.ts';

afterEach(() => vi.unstubAllEnvs());

const OUTSIDE = { repository: 'none', uncommitted: false, commits: [] };

async function provenance(repository: TestRepository, folder: string, data = 'data') {
  return (await readProvenance(repository.path(data)))(repository.path(folder));
}

async function subjects(repository: TestRepository, folder: string, data = 'data') {
  return (await provenance(repository, folder, data)).commits.map((commit) => commit.subject);
}

test.each(['.', 'data', '资料/[2025] 年度/-data'])(
  'a dossier has its own commits, with the data at %s',
  async (data) => {
    const repository = new TestRepository();
    const folder = join(data, '新鉴 2025-1').replaceAll('\\', '/');
    const first = repository.commit('受理', sketch(folder));
    repository.commit('a longer name', sketch(`${folder}0`));
    const photograph = repository.commit('照片', { [`${folder}/照片/正面.jpg`]: 'x' });
    const found = await provenance(repository, folder, data);
    expect(found).toMatchObject({ repository: 'full', uncommitted: false });
    expect(found.commits.map((commit) => commit.hash)).toEqual([photograph, first]);
    expect(found.commits[1]).toEqual({
      hash: first,
      date: '2025-06-15T23:08:40+08:00',
      author: '测试员',
      subject: '受理',
      folder,
    });
  },
);

test("the user's git settings and a hook's environment change nothing", async () => {
  const repository = new TestRepository();
  repository.commit('受理', sketch('data/甲'));
  repository.write({ 'data/甲/safety.csv': 'x' });
  const plain = await provenance(repository, 'data/甲');
  const settings = {
    'core.quotePath': 'true',
    'core.abbrev': '5',
    'color.ui': 'always',
    'log.showSignature': 'true',
    'log.showRoot': 'false',
    'log.date': 'relative',
    'diff.relative': 'true',
    'diff.renames': 'copies',
    'status.showUntrackedFiles': 'no',
    'status.branch': 'true',
    'i18n.logOutputEncoding': 'GBK',
  };
  for (const [name, value] of Object.entries(settings)) repository.git('config', name, value);
  vi.stubEnv('GIT_DIR', join(new TestRepository().root, '.git'));
  vi.stubEnv('GIT_GLOB_PATHSPECS', '1');
  expect(plain).toMatchObject({ uncommitted: true, commits: [{ subject: '受理' }] });
  expect(await provenance(repository, 'data/甲')).toEqual(plain);
});

test('edits are uncommitted in their own dossier only, clutter is not, and the index is not written', async () => {
  const repository = new TestRepository();
  const names = ['edited', 'staged', 'deleted', 'ignored', 'photographed', 'clutter', 'clean'];
  repository.commit('all', Object.assign({ '.gitignore': 'safety.csv\n' }, ...names.map((id) => sketch(`data/${id}`))));
  repository.write({ 'data/staged/log.csv': 'x' });
  repository.git('add', '--all');
  repository.write({
    'data/edited/log.csv': 'x',
    'data/deleted/log.csv': null,
    'data/ignored/safety.csv': 'x',
    'data/photographed/photos/IMG_1.HEIC': 'x',
    'data/clutter/~$记录.xlsx': 'x',
    'data/clutter/Thumbs.db': 'x',
    ...sketch('data/new'),
  });
  utimesSync(repository.path('data/clean/log.csv'), 1, 1);
  const index = readFileSync(repository.path('.git/index'));
  const of = await readProvenance(repository.path('data'));
  const uncommitted = [...names, 'new'].filter((id) => of(repository.path(`data/${id}`)).uncommitted);
  expect(uncommitted).toEqual(['edited', 'staged', 'deleted', 'ignored', 'photographed', 'new']);
  expect(readFileSync(repository.path('.git/index'))).toEqual(index);
});

test('a folder outside git and an ignored one are labelled as having no repository', async () => {
  const plain = scratch();
  expect((await readProvenance(plain))(join(plain, 'a'))).toEqual(OUTSIDE);

  const repository = new TestRepository();
  repository.commit('ignore', { '.gitignore': '/trial/\n', ...sketch('trial/data/a'), ...sketch('data/a') });
  expect(await provenance(repository, 'trial/data/a', 'trial/data')).toEqual(OUTSIDE);

  vi.stubEnv('PATH', plain);
  expect(await provenance(repository, 'trial/data/a', 'trial/data')).toEqual(OUTSIDE);
  expect(await provenance(repository, 'data/a')).toMatchObject({
    repository: 'full',
    commits: [{ subject: 'ignore' }],
  });
});

test('a repository that git cannot read is refused, not labelled as no repository', async () => {
  const repository = new TestRepository();
  repository.write({ ...sketch('data/a'), '.git/config': '[broken' });
  await expect(provenance(repository, 'data/a')).rejects.toThrow('history.git-failed');
});

test('before the first commit everything is uncommitted', async () => {
  const repository = new TestRepository();
  repository.write(sketch('data/a'));
  expect(await provenance(repository, 'data/a')).toEqual({ repository: 'full', uncommitted: true, commits: [] });
});

test('a dossier is followed through a move, a new name and a move of the whole data folder', async () => {
  const repository = new TestRepository();
  repository.commit('open', { ...sketch('old/2024/a'), ...sketch('old/2024/b') });
  repository.commit('move and edit', { 'old/2024/a': null, ...sketch('old/2025/a', 'edited') });
  repository.git('mv', 'old/2025/a', 'old/2025/z');
  repository.commit('rename');
  repository.commit('reuse the name', sketch('old/2025/a', 'another'));
  repository.commit('replace b by a stranger', { 'old/2024/b': null, ...sketch('old/2024/c') });
  repository.git('mv', 'old', 'data');
  repository.commit('move all');
  const { commits } = await provenance(repository, 'data/2025/z');
  expect(commits.map(({ subject, folder }) => [subject, folder])).toEqual([
    ['move all', 'data/2025/z'],
    ['rename', 'old/2025/z'],
    ['move and edit', 'old/2025/a'],
    ['open', 'old/2024/a'],
  ]);
  expect(await subjects(repository, 'data/2025/a')).toEqual(['move all', 'reuse the name']);
  expect(await subjects(repository, 'data/2024/c')).toEqual(['move all', 'replace b by a stranger']);
});

test('a merge is listed only for a dossier that it changes itself', async () => {
  const repository = new TestRepository();
  repository.commit('open', { ...sketch('data/a'), ...sketch('data/b'), ...sketch('data/c') });
  repository.git('branch', 'side');
  repository.git('mv', 'data/c', 'data/d');
  repository.commit('rename c');
  repository.git('switch', '--quiet', 'side');
  repository.commit('on the side', { 'data/a/log.csv': 'side', 'data/c/log.csv': 'side' });
  repository.git('switch', '--quiet', 'main');
  repository.git('merge', '--quiet', '--no-commit', 'side');
  repository.commit('merge', { 'data/b/log.csv': 'slipped in' });
  expect(await subjects(repository, 'data/a')).toEqual(['on the side', 'open']);
  expect(await subjects(repository, 'data/b')).toEqual(['merge', 'open']);
  expect(await subjects(repository, 'data/d')).toEqual(expect.arrayContaining(['on the side', 'rename c', 'open']));
});

test('a shallow clone says so, and the cache is right after it is deepened, extended or damaged', async () => {
  const origin = new TestRepository();
  origin.commit('open', sketch('data/a'));
  origin.commit('other', sketch('data/b'));
  const [clone, cache] = [join(scratch(), 'clone'), join(scratch(), 'cache', 'log.json')];
  origin.git('clone', '--quiet', '--depth=1', pathToFileURL(origin.root).href, clone);
  const read = async () => (await readProvenance(join(clone, 'data'), undefined, cache))(join(clone, 'data/a'));
  expect(await read()).toMatchObject({ repository: 'shallow', commits: [{ subject: 'other' }] });

  origin.commit('edit', { 'data/a/log.csv': 'x' });
  origin.git('-C', clone, 'pull', '--quiet', '--ff-only', '--unshallow');
  const whole = await provenance(origin, 'data/a');
  expect(whole).toMatchObject({ repository: 'full', commits: [{ subject: 'edit' }, { subject: 'open' }] });
  expect(await read()).toEqual(whole);
  expect(await read()).toEqual(whole);
  writeFileSync(cache, '{"format":1,"touc');
  expect(await read()).toEqual(whole);
});

test('a data folder reached through a link has its history', async () => {
  const repository = new TestRepository();
  repository.commit('open', sketch('data/a'));
  const link = join(scratch(), 'link');
  symlinkSync(repository.path('data'), link, 'junction');
  expect((await readProvenance(link))(join(link, 'a')).commits).toMatchObject([{ subject: 'open' }]);
});
