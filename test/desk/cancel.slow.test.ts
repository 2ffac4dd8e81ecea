import { cpSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { cacheBeside } from '../../workflows/base/disk/index.ts';
import { prepareRenderer } from '../../workflows/publish/build/renderer/cache.ts';
import { readSources } from '../../workflows/base/sources.ts';
import { mockBucket } from '../hosting/mock-bucket.ts';
import { rice } from '../support/dossiers.ts';
import { TEST_CACHE } from '../support/site.ts';
import { deskWith } from './support.ts';

test('a hung upload blocks no saving, is cancelled, and is finished by the next publish', async () => {
  const [desk, bucket] = [await deskWith(rice().until('申请')), await mockBucket()];
  // The desk is given the templates that the tests share, since compiling them again would take most of this test's time.
  const templates = await prepareRenderer(readSources(), TEST_CACHE);
  if (templates.startsWith(TEST_CACHE))
    cpSync(templates, join(cacheBeside(desk.data), relative(TEST_CACHE, templates)), { recursive: true });
  const keys = { accessKeyId: 'id', secretAccessKey: 'secret' };
  const to = {
    kind: 's3',
    endpoint: bucket.endpoint,
    cname: true,
    region: 'cn-hangzhou',
    bucket: '',
    prefix: '',
    keys,
  };
  const publish = async () => (await desk.post('job', { kind: 'publish', to, unissued: [], confirmed: true })).body;
  const draft = await desk.draft('application');
  draft.rows.find(({ cells }) => cells[0] === '产品名称')!.cells[1] = '改过的名称';

  bucket.fault = (method, key) => method === 'PUT' && key.endsWith('.html') && 'hang';
  const hung = bucket.hung();
  const { id } = await publish();
  expect((await desk.post('cancel', { id })).status).toBe(423);
  expect((await desk.post('sheet', draft)).status).toBe(423);
  await hung;
  await expect.poll(() => desk.get('job'), { timeout: 60_000 }).toMatchObject({ isSending: true, result: null });
  expect((await desk.post('sheet', draft)).status).toBe(200);
  expect(String(desk.read('application.csv'))).toContain('改过的名称');
  // A page that still shows an earlier job must not cancel this one.
  expect((await desk.post('cancel', { id: id - 1 })).body.result).toBe(null);
  const { body } = await desk.post('cancel', { id });
  expect(body.result).toMatchObject({ done: false, lines: [expect.stringContaining('已取消发布')] });
  expect(bucket.objects.has('index.html')).toBe(false);

  bucket.fault = () => false;
  await publish();
  expect((await desk.finished()).result.done).toBe(true);
  expect(bucket.objects.has('index.html')).toBe(true);
});
