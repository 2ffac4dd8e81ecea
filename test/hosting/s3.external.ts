import { spawn } from 'node:child_process';
import dns from 'node:dns';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { MANIFEST } from '../../workflows/publish/hosting/manifest.ts';
import { publishSite } from '../../workflows/publish/hosting/publish.ts';
import { S3Store } from '../../workflows/publish/hosting/s3.ts';
import { listFiles, sha256 } from '../../workflows/base/disk/tree.ts';
import { built, MAIN, refusalOf, runNode, scratchFolders } from '../publish/support.ts';
import { orchard } from '../support/dossiers.ts';
import { writeDossier, writeStation } from '../support/register.ts';
import { KEYS, READER, signer, startSeaweed } from './seaweed.ts';
import { PAGES, REVOKED, served, writeSite } from './support.ts';

const scratch = scratchFolders();
const bucket = 'station';
let server, endpoint: string;

beforeAll(async () => {
  server = await startSeaweed(scratch(), bucket);
  endpoint = `http://127.0.0.1:${server.port}`;
});
afterAll(() => server?.stop());

const place = (prefix: string, more = {}) => ({ kind: 's3' as const, endpoint, bucket, prefix, keys: KEYS, ...more });
const urlOf = (key: string) => `${endpoint}/${bucket}/${key.split('/').map(encodeURIComponent).join('/')}`;
const put = (key: string, body: string) => signer.fetch(urlOf(key), { method: 'PUT', body });
const environment = (keys) => ({
  NONGJIAN_S3_ACCESS_KEY_ID: keys.accessKeyId,
  NONGJIAN_S3_SECRET_ACCESS_KEY: keys.secretAccessKey,
});
const command = (site: string, prefix: string) => [
  ...[MAIN, 'publish', '--out', site, '--lang', 'en'],
  ...['--endpoint', endpoint, '--bucket', bucket, '--prefix', prefix],
];

/** The digest of each object under the prefix, as a visitor without keys gets it. */
async function held(prefix: string) {
  const digests = {};
  for await (const { path } of new S3Store(place(prefix)).list()) {
    if (path !== MANIFEST) digests[path] = sha256(await (await fetch(urlOf(`${prefix}/${path}`))).bytes());
  }
  return digests;
}

test('the command publishes a register and then its revocation, and the keys are written nowhere', async () => {
  const root = scratch();
  const [data, site, cache] = [join(root, 'data'), join(root, 'public'), join(root, 'cache')];
  writeStation(data, 'certified');
  writeDossier(data, orchard());
  await built(data, site, { cache });
  const first = await runNode(command(site, 'gov/nongjian'), environment(KEYS));
  expect(first.status, first.stderr).toBe(0);
  const before = served(site);
  expect(await held('gov/nongjian')).toEqual(before);

  const headers = async (pattern: RegExp) => {
    const response = await fetch(urlOf(`gov/nongjian/${Object.keys(before).find((path) => pattern.test(path))}`));
    await response.bytes();
    return [response.headers.get('content-type'), response.headers.get('cache-control')];
  };
  expect(await headers(/^index\.html/)).toEqual(['text/html; charset=utf-8', 'no-cache']);
  expect(await headers(/certificate\.pdf/)).toEqual(['application/pdf', 'no-cache']);
  expect(await headers(/^assets.*js$/)).toEqual([
    'text/javascript; charset=utf-8',
    expect.stringContaining('immutable'),
  ]);

  writeDossier(data, orchard().log('撤销', { note: '产品出现重大质量问题' }));
  await built(data, site, { cache });
  const after = served(site);
  const changed = Object.keys(after).filter((path) => after[path] !== before[path]);
  expect(changed.some((path) => /^certificates.*html$/.test(path))).toBe(true);
  const second = await runNode(command(site, 'gov/nongjian'), environment(KEYS));
  expect(second.stdout).toContain(`Sent: ${changed.length}.`);
  expect(await held('gov/nongjian')).toEqual(after);

  expect(JSON.stringify([first, second])).not.toContain('HUSH');
  expect(listFiles(root).filter((path) => readFileSync(join(root, path)).includes('HUSH'))).toEqual([]);
  expect(await (await fetch(urlOf(`gov/nongjian/${MANIFEST}`))).text()).not.toContain('HUSH');
});

test('a bucket is reached by its own host name, as OSS and COS demand, with any characters in its keys', async () => {
  // Not every system resolves names under localhost, so the test does, and asks no name server.
  const asked = vi.spyOn(dns, 'lookup').mockImplementation(((_, __, answer) => {
    answer(null, [{ address: '127.0.0.1', family: 4 }]);
  }) as never);
  onTestFinished(() => asked.mockRestore());
  const site = writeSite(join(scratch(), 'public'), { ...PAGES, "outlines/表 (1)+a&b#c%'.xlsx": 'form' });
  const to = place('农机 鉴定', { endpoint: `http://s3.localhost:${server.port}`, region: 'cn-hangzhou' });
  await publishSite({ site, to });
  expect(new Set(asked.mock.calls.map(([host]) => host))).toEqual(new Set(['station.s3.localhost']));
  expect(await held('农机 鉴定')).toEqual(served(site));
  expect((await publishSite({ site, to })).sent).toEqual([]);
  writeSite(site, REVOKED);
  await publishSite({ site, to });
  expect(await held('农机 鉴定')).toEqual(served(site));
});

test("others' objects are never replaced or removed, and an edit to ours is undone", async () => {
  const site = writeSite(join(scratch(), 'public'), PAGES);
  await put('agency/index.html', 'theirs');
  for (const prefix of ['agency', '']) {
    expect(await refusalOf(() => publishSite({ site, to: place(prefix) }))).toBe('hosting.not-ours');
  }
  await publishSite({ site, to: place('agen') });
  await put('agen/theirs.txt', 'theirs');
  await put('agen/certificates/Z1/certificate.pdf', 'PDF');
  writeSite(site, REVOKED);
  await publishSite({ site, to: place('agen') });
  expect(await held('agen')).toEqual({ ...served(site), 'theirs.txt': sha256('theirs') });
  expect(await held('agency')).toEqual({ 'index.html': sha256('theirs') });
});

test('a killed publish of more than one page of listing is mended by the next', async () => {
  const many = (name: string) => Array.from({ length: 1100 }, (_, at) => [`${name}/${at}.json`, `${at}`]);
  const site = writeSite(join(scratch(), 'public'), { ...PAGES, ...Object.fromEntries(many('old')) });
  const child = spawn(process.execPath, command(site, 'killed'), { env: { ...process.env, ...environment(KEYS) } });
  child.stderr.on('data', (text) => text.includes('Sending') && child.kill('SIGKILL'));
  await once(child, 'exit');
  const left = Object.keys(await held('killed'));
  expect(left.length).toBeGreaterThan(0);
  expect(left).not.toContain('index.html');

  writeSite(site, { ...REVOKED, ...Object.fromEntries(many('new')) });
  await publishSite({ site, to: place('killed') });
  expect(await held('killed')).toEqual(served(site));
  expect((await publishSite({ site, to: place('killed') })).sent).toEqual([]);
});

test.each([
  [{ ...KEYS, secretAccessKey: 'HUSH-wrong' }, '403 SignatureDoesNotMatch'],
  [{ ...KEYS, accessKeyId: 'HUSH-nobody' }, '403 InvalidAccessKeyId'],
  [READER, 'Check that the keys may list, read, write and delete'],
])('keys that the server refuses are not shown: case %#', async (keys, words) => {
  const site = writeSite(join(scratch(), 'public'), PAGES);
  const { status, stdout, stderr } = await runNode(command(site, 'refused'), environment(keys));
  expect(stderr).toContain(words);
  expect(status).toBe(1);
  expect(stdout + stderr).not.toContain('HUSH');
});
