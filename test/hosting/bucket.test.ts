import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bucketAddress, keysFrom, tidyKeys } from '../../workflows/publish/hosting/bucket.ts';
import { MAIN, refusalOf, runNode, scratchFolders } from '../publish/support.ts';
import { PAGES, writeSite } from './support.ts';

// These addresses are only worked out. No request is made to any of them.
test.each([
  ['oss-cn-hangzhou.aliyuncs.com', {}, 'https://nj-125.oss-cn-hangzhou.aliyuncs.com/', 'cn-hangzhou'],
  [
    'https://oss-cn-beijing-internal.aliyuncs.com/',
    {},
    'https://nj-125.oss-cn-beijing-internal.aliyuncs.com/',
    'cn-beijing',
  ],
  ['s3.oss-cn-hangzhou.aliyuncs.com', {}, 'https://nj-125.s3.oss-cn-hangzhou.aliyuncs.com/', 'cn-hangzhou'],
  ['https://cos.ap-guangzhou.myqcloud.com', {}, 'https://nj-125.cos.ap-guangzhou.myqcloud.com/', 'ap-guangzhou'],
  ['https://nj-125.cos.ap-chengdu.myqcloud.com', {}, 'https://nj-125.cos.ap-chengdu.myqcloud.com/', 'ap-chengdu'],
  ['https://s3.example.org:9000', { pathStyle: true, region: 'r1' }, 'https://s3.example.org:9000/nj-125/', 'r1'],
  ['http://127.0.0.1:8333', {}, 'http://127.0.0.1:8333/nj-125/', 'us-east-1'],
])('the address of a bucket at %s', (endpoint, more, root, region) => {
  expect(bucketAddress({ endpoint, bucket: 'nj-125', prefix: '/a\\b/', ...more })).toEqual({
    root,
    region,
    prefix: 'a/b/',
  });
});

test.each([
  ['hosting.bad-endpoint', { endpoint: '' }],
  ['hosting.bad-endpoint', { endpoint: 'https://id:secret@s3.example.org' }],
  ['hosting.bad-endpoint', { endpoint: 'https://s3.example.org/bucket' }],
  ['hosting.bad-endpoint', { endpoint: 'oss://bucket' }],
  ['hosting.plain-http', { endpoint: 'http://s3.example.org' }],
  ['hosting.plain-http', { endpoint: 'http://127.example.org' }],
  ['hosting.bad-bucket', { bucket: 'other.example/x' }],
  ['hosting.bad-region', { region: '华东1' }],
  ['hosting.bad-prefix', { prefix: 'a/../b' }],
])('%s for %j', async (key, more) => {
  expect(await refusalOf(() => bucketAddress({ endpoint: 'https://s3.example.org', bucket: 'abc', ...more }))).toBe(
    key,
  );
});

test("keys are trimmed, and another tool's are not borrowed", async () => {
  expect(tidyKeys({ accessKeyId: ' id\r\n', secretAccessKey: 's ' })).toEqual({
    accessKeyId: 'id',
    secretAccessKey: 's',
  });
  expect(await refusalOf(() => tidyKeys({ accessKeyId: 'i\nd', secretAccessKey: 's' }))).toBe('hosting.bad-keys');
  expect(await refusalOf(() => keysFrom({ AWS_ACCESS_KEY_ID: 'a', AWS_SECRET_ACCESS_KEY: 'b' }))).toBe(
    'hosting.no-keys',
  );
});

const scratch = scratchFolders();
const KEYS = {
  NONGJIAN_S3_ACCESS_KEY_ID: 'HUSH-id',
  NONGJIAN_S3_SECRET_ACCESS_KEY: 'HUSH-secret',
  NONGJIAN_S3_SESSION_TOKEN: 'HUSH-token',
};

/** Runs the command against a server that answers as it is told. */
async function publishTo(answer) {
  const requests: string[] = [];
  const server = createServer((request, response) => answer(request, response, requests.push(request.url!)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const site = writeSite(join(scratch(), 'public'), PAGES);
  const to = ['--bucket', 'abc', '--endpoint', `http://127.0.0.1:${server.address()!['port']}`];
  return { ...(await runNode([MAIN, 'publish', '--out', site, ...to, '--lang', 'en'], KEYS)), requests };
}

test('a busy or dropped request is tried again, and a refusal that quotes the keys is not repeated', async () => {
  const { status, stdout, stderr, requests } = await publishTo((request, response, count) => {
    if (count === 1) return response.writeHead(503).end();
    if (count === 2) return response.destroy();
    const quoted = JSON.stringify(request.headers);
    response.writeHead(403).end(`<Error><Code>SignatureDoesNotMatch</Code><Message>${quoted}</Message></Error>`);
  });
  expect([status, requests.length]).toEqual([1, 3]);
  expect(stderr).toContain('(403 SignatureDoesNotMatch), and the publish is not finished. Check the keys');
  expect(stdout + stderr).not.toContain('HUSH');
});

test('a redirect is not followed', async () => {
  const { stderr, requests } = await publishTo((_, response) => response.writeHead(307, { location: '/other' }).end());
  expect(requests).toEqual(['/abc/.nongjian-published']);
  expect(stderr).toContain('Check the endpoint, the bucket and the region.');
});

test('a web page in the place of a listing is not taken for an empty bucket', async () => {
  const { stderr, requests } = await publishTo((_, response, count) =>
    count === 1 ? response.writeHead(404).end('<Error><Code>NoSuchKey</Code></Error>') : response.end('<html></html>'),
  );
  expect(requests).toHaveLength(2);
  expect(stderr).toContain('did not answer with a list of objects');
});

test('there is no default endpoint', async () => {
  const { status, stderr } = await runNode([MAIN, 'publish', '--bucket', 'abc', '--lang', 'en'], KEYS);
  expect(status).toBe(2);
  expect(stderr).toContain('--endpoint');
});
