import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { keptCertificate } from '../../workflows/apps/desk/shared/tls.ts';
import { listFiles } from '../../workflows/base/disk/index.ts';
import { unzip } from '../../workflows/base/zip.ts';
import { orchard, subsoiler } from '../support/dossiers.ts';
import { type Client, PASSWORD } from './client.ts';
import { finished, sharedDesk } from './support.ts';

const password = PASSWORD;

async function open(client: Client, url: string) {
  return client.send((await client.send(url)).headers.location);
}

test('an auditor reads every dossier without its people, though the station publishes only certificates', async () => {
  const records = subsoiler().until('综合判定');
  const { auditor, tester, key, places } = await sharedDesk(['auditor', 'tester'], [records]);
  const before = listFiles(places.data);
  await finished(tester, { kind: 'documents', key });
  expect(await auditor.get('job')).toBeNull();
  const [{ url }] = (await finished(auditor, { kind: 'audit' })).links;
  const page = await open(auditor, `${url}appraisals/${records.id}/records/`);
  expect([page.status, String(page.bytes)]).toEqual([200, expect.stringContaining('用户调查')]);
  expect(String(page.bytes)).not.toContain(records.rows('survey')[0]!['用户']);
  expect(listFiles(places.data)).toEqual(before);
});

test('a save waits for a colleague’s publishing, and no secret is in the records, the history, the site or a backup', async () => {
  const shared = await sharedDesk(['tester', 'reviewer', 'approver', 'administrator'], [orchard().until('综合判定')]);
  const { tester, reviewer, approver, administrator, log, key, dir, secrets } = shared;
  await log(reviewer, '审核');
  for (const [event, note] of [
    ['批准', ''],
    ['出具报告', 'JB-1'],
    ['公布', ''],
    ['发证', 'Z-1'],
  ])
    expect((await log(approver, event!, { note, password })).status).toBe(200);
  const [{ unissued }] = (await approver.get('overview')).dossiers;
  const draft = await tester.draft(key, 'log');
  draft.rows[1]!.cells[3] = '邮寄';
  const task = { kind: 'publish', to: { kind: 'folder' }, unissued, confirmed: true, password };
  const { id } = (await approver.post('job', task)).body;
  expect((await tester.post('sheet', draft)).status).toBe(200);
  expect((await approver.get('job', { id })).result.done).toBe(true);
  expect(shared.git('log', '-2', '--format=%an').split('\n')).toEqual(['钱试验', '李批准']);

  const [{ url }] = (await finished(administrator, { kind: 'backup' })).links;
  expect((await open(tester, url)).status).toBe(403);
  const backup = [...unzip((await open(administrator, url)).bytes, () => true, 1e9)].map(([, bytes]) =>
    Buffer.from(bytes),
  );
  const files = listFiles(dir).map((path) => readFileSync(join(dir, path)));
  const everything = Buffer.concat([
    ...backup,
    ...files,
    Buffer.from(shared.git('log', '-p', '--all', '--', '*.csv', '*.json')),
  ]);
  const sessions = [tester, approver].map(({ cookie }) => cookie.split('=')[1]!.split('.')[0]!);
  const hidden = [password, ...sessions, keptCertificate(secrets)!.key.split('\n')[1]!, 'SQLite format'];
  expect([backup.length > 10, everything.includes('Z-1'), hidden.filter((each) => everything.includes(each))]).toEqual([
    true,
    true,
    [],
  ]);
});
