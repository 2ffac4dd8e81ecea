import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { beforeEach, expect, test } from 'vitest';
import { publishSite } from '../../workflows/publish/hosting/publish.ts';
import { writeInto } from '../../workflows/base/disk/tree.ts';
import { refusalOf, scratchFolders } from '../publish/support.ts';
import { PAGES, REVOKED, served, writeSite } from './support.ts';

const scratch = scratchFolders();
let root: string, site: string;
beforeEach(() => {
  root = scratch();
  site = writeSite(join(root, 'public'), { ...PAGES, 'outlines/表格 1.xlsx': 'form' });
});

const pack = (name: string, since?: string, options = {}) =>
  publishSite({ site, to: { kind: 'zip', file: join(root, name), since: since && join(root, since) }, ...options });

/** Does what the web office is asked to do, and returns the names in the zip. */
function unpack(name: string) {
  const { 'nongjian-delete.txt': list, ...files } = unzipSync(readFileSync(join(root, name)));
  for (const path of list ? strFromU8(list).trim().split('\r\n').slice(3) : []) rmSync(join(root, 'www', path));
  for (const [path, content] of Object.entries(files)) writeInto(join(root, 'www'), path, content);
  return Object.keys(files);
}

test('a whole zip and then zips of changes give the web office the site', async () => {
  await pack('1.zip');
  expect(unpack('1.zip').at(-1)).toBe('index.html');
  expect(served(join(root, 'www'))).toEqual(served(site));

  writeSite(site, REVOKED);
  expect((await pack('2.zip', '1.zip')).removed).toEqual(['outlines/表格 1.xlsx', 'search/a1/keys-0.json']);
  expect(unpack('2.zip')).not.toContain('certificates/Z1/certificate.pdf');
  expect(served(join(root, 'www'))).toEqual(served(site));
  expect((await pack('3.zip', '2.zip')).sent).toEqual([]);
});

test('only our own zip is replaced, or compared with', async () => {
  const theirs = zipSync({ 'a.txt': new Uint8Array(1) });
  writeFileSync(join(root, 'theirs.zip'), theirs);
  expect(await refusalOf(() => pack('theirs.zip'))).toBe('hosting.zip-not-ours');
  expect(readFileSync(join(root, 'theirs.zip')).equals(theirs)).toBe(true);
  expect(await refusalOf(() => pack('1.zip', 'theirs.zip'))).toBe('hosting.bad-since');
  expect(await refusalOf(() => pack('1.zip', 'missing.zip'))).toBe('hosting.bad-since');
  expect(await refusalOf(() => pack('1.rar'))).toBe('hosting.zip-name');
  await pack('1.zip');
  expect((await pack('1.zip')).sent).toHaveLength(9);
  expect(await refusalOf(() => pack('1.zip', '1.zip'))).toBe('hosting.same-zip');
});

test('a zip that fails half way leaves nothing behind', async () => {
  const onProgress = ({ key }) => key === 'hosting.step-pack' && rmSync(join(site, 'index.html'), { force: true });
  expect(await refusalOf(() => pack('1.zip', undefined, { onProgress }))).toBe('hosting.cannot-write');
  expect(readdirSync(root)).toEqual(['public']);
});
