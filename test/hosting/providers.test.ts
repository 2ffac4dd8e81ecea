import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bucketAddress } from '../../workflows/publish/hosting/bucket.ts';
import { nongjian } from '../history/command.ts';
import { MAIN, refusalOf, scratchFolders } from '../publish/support.ts';
import { mockBucket } from './mock-bucket.ts';
import { PAGES, writeSite } from './support.ts';

// These addresses are only worked out. No request is made to any of them.
test.each([undefined, 'files', 'other'])("a bucket's own domain is used as it is, with the bucket %s", (bucket) => {
  expect(bucketAddress({ endpoint: 'files.example.org', cname: true, bucket, region: 'cn-hangzhou' })).toEqual({
    root: 'https://files.example.org/',
    region: 'cn-hangzhou',
    prefix: '',
  });
});

test.each([
  ['hosting.cname-region', { cname: true }],
  ['hosting.cname-path-style', { cname: true, region: 'r1', pathStyle: true }],
  ['hosting.no-bucket', { bucket: '' }],
])('%s for %j', async (key, more) => {
  expect(await refusalOf(() => bucketAddress({ endpoint: 'https://cn-files.example.org', ...more }))).toBe(key);
});

const scratch = scratchFolders();

async function setUp() {
  vi.stubEnv('NONGJIAN_S3_ACCESS_KEY_ID', 'id');
  vi.stubEnv('NONGJIAN_S3_SECRET_ACCESS_KEY', 'secret');
  onTestFinished(() => void vi.unstubAllEnvs());
  const bucket = await mockBucket();
  const site = writeSite(join(scratch(), 'public'), PAGES);
  const args = ['publish', '--out', site, '--endpoint', bucket.endpoint, '--cname', '--region', 'cn-hangzhou'];
  return { bucket, site, args };
}

test('a site goes to the root of an own domain, and a RequestTimeout is tried again', async () => {
  const { bucket, args } = await setUp();
  let timeouts = 1;
  bucket.fault = (_, key) => key === 'index.html' && timeouts-- > 0 && 'RequestTimeout';
  expect((await nongjian(...args)).status).toBe(0);
  expect(bucket.requests.filter(({ key }) => key === 'index.html')).toHaveLength(2);
  expect(String(bucket.objects.get('index.html'))).toBe('home');
  expect(bucket.requests[0]!.authorization).toContain('/cn-hangzhou/s3/aws4_request');
});

test('PublicEndpointForbidden is explained, and not tried again', async () => {
  const { bucket, args } = await setUp();
  bucket.fault = () => 'PublicEndpointForbidden';
  expect(await nongjian(...args)).toEqual({ status: 1, output: expect.stringMatching(/2025-03-20.*--cname/) });
  expect(bucket.requests).toHaveLength(1);
});

test.skipIf(process.platform === 'win32')('Ctrl+C ends a hung upload, and the next publish finishes it', async () => {
  const { bucket, site, args } = await setUp();
  // Once one file hangs, so does everything after it, as on a line that has gone dead.
  let isDead = false;
  bucket.fault = (_, key) => (isDead ||= key === 'certificates/Z1/index.html') && 'hang';
  const hung = bucket.hung();
  const child = spawn(process.execPath, [MAIN, ...args, '--lang', 'en']);
  const [said, closed] = [child.stderr.toArray(), once(child, 'close')];
  await hung;
  child.kill('SIGINT');
  // A process that had to be ended by force would give a signal in the place of this status.
  expect(await closed).toEqual([130, null]);
  expect((await said).join('')).toContain('The publish was cancelled');
  expect(readdirSync(dirname(site)).filter((name) => name.endsWith('-lock'))).toEqual([]);

  bucket.fault = () => false;
  expect((await nongjian(...args)).status).toBe(0);
  for (const [path, content] of Object.entries(PAGES)) expect(String(bucket.objects.get(path))).toBe(content);
});
