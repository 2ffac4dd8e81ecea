import { existsSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { today } from '../../workflows/base/calendar/day.ts';
import { FolderStore } from '../../workflows/publish/hosting/folder.ts';
import { MANIFEST } from '../../workflows/publish/hosting/manifest.ts';
import { publishSite } from '../../workflows/publish/hosting/publish.ts';
import { openSite } from '../../workflows/publish/hosting/site.ts';
import { syncSite } from '../../workflows/publish/hosting/sync.ts';
import { writeInto } from '../../workflows/base/disk/tree.ts';
import { contents, refusalOf, scratchFolders } from '../publish/support.ts';
import { PAGES, REVOKED, served, writeSite } from './support.ts';

const scratch = scratchFolders();
let root: string, site: string, www: string;
beforeEach(() => {
  root = scratch();
  [site, www] = [writeSite(join(root, 'public'), PAGES), join(root, '网站 目录', 'nongjian')];
});

const publish = (options = {}, dir = www) => publishSite({ site, to: { kind: 'folder', dir }, ...options });

/** A folder that tells of each change, and that takes no change after the first `most`, as if we had been killed. */
function watched(most = Infinity) {
  const store = new FolderStore(www);
  const changes: string[] = [];
  for (const action of ['write', 'remove']) {
    const act = store[action].bind(store);
    store[action] = (path, content) => {
      if (changes.length >= most) throw new Error('killed');
      changes.push(`${action} ${path}`);
      return act(path, content);
    };
  }
  return { changes, sync: () => syncSite(openSite(site), store, {}) };
}

test('a second publish sends nothing, and the files are copies', async () => {
  expect((await publish()).sent).toHaveLength(8);
  expect(served(www)).toEqual(served(site));
  expect(statSync(join(www, 'index.html')).nlink).toBe(1);
  const { changes, sync } = watched();
  await sync();
  expect(changes).toEqual([]);
});

test('what changed goes before what leads to it, and old files go when nothing does', async () => {
  await publish();
  writeSite(site, REVOKED);
  const { changes, sync } = watched();
  await sync();
  expect(changes.filter((change) => !change.endsWith(MANIFEST))).toEqual([
    'write search/b2/keys-0.json',
    'write certificates/Z1/index.html',
    'write search/index.json',
    'write index.html',
    'remove search/a1/keys-0.json',
  ]);
  expect(served(www)).toEqual(served(site));
  expect(existsSync(join(www, 'search/a1'))).toBe(false);
});

test.each([
  ['the same site', REVOKED],
  ['the site before it', PAGES],
])('a publish killed at any point is mended by publishing %s', async (_, next) => {
  let kills = 0;
  for (let isKilled = true; isKilled; kills++) {
    rmSync(www, { recursive: true, force: true });
    writeSite(site, PAGES);
    await publish();
    writeSite(site, REVOKED);
    isKilled = await watched(kills)
      .sync()
      .then(
        () => false,
        () => true,
      );
    const index = readFileSync(join(www, 'search/index.json'), 'utf8');
    expect(existsSync(join(www, 'search', index, 'keys-0.json'))).toBe(true);
    writeInto(www, '.nongjian-part-1', 'half a file');
    writeSite(site, { ...next, 'feed.xml': 'new' });
    await publish();
    expect(served(www)).toEqual(served(site));
  }
  expect(kills).toBeGreaterThan(5);
});

test('a first publish that is stopped goes on where it left off', async () => {
  const stop = new AbortController();
  const onProgress = ({ key }) => key === 'hosting.step-send' && stop.abort();
  await expect(publish({ signal: stop.signal, onProgress })).rejects.toThrow('aborted');
  expect(existsSync(join(www, 'index.html'))).toBe(false);
  expect((await publish()).unchanged).toBe(3);
  expect(served(www)).toEqual(served(site));
});

test('of two publishes at once, the overtaken one stops', async () => {
  const onProgress = ({ key }) => key === 'hosting.step-send' && writeFileSync(join(www, MANIFEST), 'theirs');
  expect(await refusalOf(() => publish({ onProgress }))).toBe('hosting.overtaken');
  expect(readFileSync(join(www, MANIFEST), 'utf8')).toBe('theirs');
});

test('a published file that was edited or deleted there is sent again', async () => {
  await publish();
  writeFileSync(join(www, 'certificates/Z1/index.html'), 'edited at the host');
  rmSync(join(www, 'assets'), { recursive: true });
  expect((await publish()).sent).toEqual(['assets/app.1.js', 'certificates/Z1/index.html']);
});

test("others' files stay, and stop a publish that needs their place", async () => {
  await publish();
  writeInto(www, 'search/a1/theirs.txt', 'theirs');
  writeSite(site, REVOKED);
  expect((await publish()).removed).toEqual(['search/a1/keys-0.json']);
  expect(readFileSync(join(www, 'search/a1/theirs.txt'), 'utf8')).toBe('theirs');

  writeInto(www, 'Feed.xml', 'theirs');
  const before = contents(www);
  writeSite(site, { ...PAGES, 'feed.xml': 'ours' });
  expect(await refusalOf(publish)).toBe('hosting.in-the-way');
  expect(contents(www)).toEqual(before);
});

test('nothing is written through a link, or removed outside the folder', async () => {
  await publish();
  writeInto(root, 'outside/keep.txt', 'keep');
  const manifest = JSON.parse(readFileSync(join(www, MANIFEST), 'utf8'));
  manifest.files['../../outside/keep.txt'] = null;
  writeFileSync(join(www, MANIFEST), JSON.stringify(manifest));
  expect((await publish()).removed).toEqual([]);
  rmSync(join(www, 'assets'), { recursive: true });
  symlinkSync(join(root, 'outside'), join(www, 'assets'));
  expect(await refusalOf(publish)).toBe('hosting.in-the-way');
  expect(Object.keys(contents(join(root, 'outside')))).toEqual(['keep.txt']);
});

test('a file whose name changed only in case is removed before its successor is written', async () => {
  writeSite(site, { 'appraisals/zx1/index.html': 'page' });
  await publish();
  writeSite(site, { 'appraisals/ZX1/index.html': 'page' });
  const { changes, sync } = watched();
  await sync();
  expect(changes.filter((change) => !change.endsWith(MANIFEST))).toEqual([
    'remove appraisals/zx1/index.html',
    'write appraisals/ZX1/index.html',
  ]);
});

test.each([
  ['hosting.not-ours', 'index.html'],
  ['hosting.not-ours', 'news/2024/a.html'],
  ['hosting.damaged', MANIFEST],
])('%s: a folder that holds %s is left alone', async (key, path) => {
  writeInto(www, path, 'the agency’s');
  expect(await refusalOf(publish)).toBe(key);
  expect(Object.keys(contents(www))).toEqual([path]);
});

test('the data, the built site and a file are no destination', async () => {
  const data = join(root, 'data');
  mkdirSync(data);
  for (const dir of [join(data, 'www'), join(site, 'www'), site, root]) {
    expect(await refusalOf(() => publish({ data }, dir))).toBe('hosting.overlap');
  }
  writeInto(root, 'file', '');
  expect(await refusalOf(() => publish({}, join(root, 'file')))).toBe('hosting.not-a-folder');
});

test("the auditors' edition needs saying so, and an edition that is not stated is never published", async () => {
  writeSite(site, PAGES, { scope: undefined });
  expect(await refusalOf(() => publish({ internal: true }))).toBe('hosting.no-site');
  writeSite(site, PAGES, { scope: 'all' });
  expect(await refusalOf(publish)).toBe('hosting.internal');
  expect(existsSync(www)).toBe(false);
  await publish({ internal: true });
  expect(await refusalOf(publish)).toBe('hosting.internal');
});

test("an older site does not undo a later one, but today's replaces one dated ahead", async () => {
  await publish();
  writeSite(site, PAGES, { asOf: '2025-06-29' });
  expect(await refusalOf(publish)).toBe('hosting.older');
  expect((await publish({ allowOlder: true })).sent).toEqual(['as-of.json']);
  writeSite(site, PAGES, { asOf: '2999-01-01' });
  await publish();
  writeSite(site, PAGES, { asOf: today() });
  expect((await publish()).sent).toEqual(['as-of.json']);
});

test("a file dropped into the site's folder is named and not sent, and a missing one stops the publish", async () => {
  writeInto(site, '用户调查.csv', '姓名,电话');
  expect((await publish()).leftOut).toEqual(['用户调查.csv']);
  expect(existsSync(join(www, '用户调查.csv'))).toBe(false);
  rmSync(join(site, 'index.html'));
  expect(await refusalOf(publish)).toBe('hosting.file-missing');
});

test('a dry run changes nothing', async () => {
  expect((await publish({ dryRun: true })).sent.at(-1)).toBe('index.html');
  expect(existsSync(www)).toBe(false);
});
