import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { PACKAGE_ROOT, VERSION } from '../../workflows/base/package.ts';
import { issueDocuments } from '../../workflows/station/issued/issue.ts';
import { spreading, StationRepository } from '../history/command.ts';
import { signedOnDevice } from '../signing/device.ts';
import { makeP12, PASSPHRASE } from '../signing/keys.ts';
import { orchard, subsoiler } from '../support/dossiers.ts';
import { digestsIn, Station } from './station.ts';

const said = (status: number, pattern: RegExp) => ({ status, output: expect.stringMatching(pattern) });

afterEach(() => void vi.unstubAllEnvs());

test('what the log has issued up to the day is issued once, without anything personal', async () => {
  const records = subsoiler().set('log', '送达报告', { 内容: '交张三 13800138000' });
  const station = new Station().save(records, orchard().until('综合判定'));
  const reminders = async () => (await station.check(records)).warnings.filter((each) => each.includes('notFixed'));
  expect(await reminders()).toEqual(
    ['出具报告', '发证'].map((e) => `log.csv:${records.line('log', e)} issued.notFixed`),
  );

  station.today = records.day('公布');
  expect(await station.run('issue')).toEqual(said(0, /^issued.*出具报告.*\nWritten: 1/));
  station.today = records.day('发证');
  expect(await station.run('issue')).toEqual(said(0, /^issued.*发证[^]*only a draft[^]*\nWritten: 1/));
  expect(await reminders()).toEqual([]);

  const files = digestsIn(station.data);
  expect(station.record(records, 'certificate-1')).toMatchObject({
    pdf: { sha256: files[`issued/documents/${records.id}/certificate-1/certificate-1.pdf`] },
    version: VERSION,
    station: { name: '示例农业机械试验鉴定站' },
    facts: { verdict: 'pass', product: { model: records.get('application', '产品型号') } },
  });
  const kept = Object.keys(files).filter((path) => /^issued.*json$/.test(path));
  const text = kept.map((path) => readFileSync(join(station.data, path), 'utf8')).join();
  expect([...records.personalData(), '张三'].filter((secret) => text.includes(secret))).toEqual([]);

  expect(await station.run('issue')).toEqual(said(0, /^Nothing new/));
  expect(digestsIn(station.data)).toEqual(files);
});

test('a dossier with an error, or with a number that another uses, gets nothing and holds up no other', async () => {
  const sound = orchard({ seed: 1 }).until('出具报告');
  const twins = ['A', 'B'].map((id) => orchard({ seed: 2, id }));
  const station = new Station().save(sound, orchard({ seed: 3 }).readings('风速', '3O2'), ...twins);
  expect(await station.run('issue')).toEqual(said(1, /3O2/));
  expect(readdirSync(join(station.data, 'issued/documents'))).toEqual([sound.id]);
});

test('a killed run leaves whole documents, and two runs at once finish its work', async () => {
  const dossiers = [1, 2].map((seed) => orchard({ seed }));
  const [killed, whole] = [new Station().save(...dossiers), new Station().save(...dossiers)];
  const child = spawn(process.execPath, [
    join(PACKAGE_ROOT, 'workflows/apps/cli/main.ts'),
    'issue',
    '--data',
    killed.data,
  ]);
  child.stdout.once('data', () => child.kill('SIGKILL'));
  await Promise.all([once(child, 'close'), whole.run('issue')]);
  const expected = digestsIn(whole.data);
  for (const [path, digest] of Object.entries(digestsIn(killed.data)))
    if (!/\.issuing-|\.lock/.test(path)) expect(digest, path).toBe(expected[path]);
  expect((await killed.check(dossiers[0]!)).errors).toEqual([]);

  const unfinished = join(killed.data, `issued/.issuing-${child.pid}-abc`);
  mkdirSync(unfinished);
  writeFileSync(join(unfinished, 'record.json'), '{');
  const options = { data: killed.data, asOf: killed.today, onIssued: () => undefined };
  expect(await Promise.all([issueDocuments(options), issueDocuments(options)])).toMatchObject(
    Array(2).fill({ problems: [], otherErrors: [] }),
  );
  expect(digestsIn(killed.data)).toEqual(expected);
});

test('a document is made again from its commit after a correction and a new name, and a changed copy is altered', async () => {
  const records = spreading(130);
  const repository = new StationRepository(records);
  const station = new Station(repository.root);
  const commit = repository.git('rev-parse', 'HEAD');
  await station.run('issue');
  expect(station.record(records, 'report-1').commit).toBe(commit);
  repository.commit('rename', { 'data/station.csv': '项目,内容\n机构名称,另一示例站\n' });
  station.save(spreading(131, records).log('更正报告', { note: '誊抄有误' }));
  await station.run('issue');
  const corrected = repository.commit('correct');
  expect(station.record(records, 'report-2').commit).toBeNull();

  const remake = (name: string) => station.run('verify', '--remake', station.issuedFile(records, name));
  expect(await remake('report-1')).toEqual(
    said(1, new RegExp(`^Superseded.*commit ${commit.slice(0, 10)}: the same`, 's')),
  );
  expect(await remake('report-2')).toEqual(
    said(0, new RegExp(`^Identical.*commit ${corrected.slice(0, 10)}: the same`, 's')),
  );

  const bytes = readFileSync(station.issuedFile(records, 'report-2'));
  bytes[5000]! ^= 1;
  writeFileSync(repository.path('changed.pdf'), bytes);
  expect(await station.run('verify', repository.path('changed.pdf'))).toEqual(said(1, /^Altered/));
});

test('a key signs, and a wrong passphrase, an expired key or a key among the records issues nothing', async () => {
  const records = orchard().until('出具报告');
  const station = new Station().save(records);
  const [key, expired, misplaced] = ['key.p12', 'old.p12', 'data/key.p12'].map((name) => join(station.root, name));
  writeFileSync(key!, await makeP12());
  writeFileSync(misplaced!, readFileSync(key!));
  writeFileSync(expired!, await makeP12({ until: '2021-01-01' }));

  vi.stubEnv('NONGJIAN_KEY_PASSPHRASE', 'wrong');
  expect(await station.run('issue', '--key', key!)).toEqual(said(2, /passphrase/));
  vi.stubEnv('NONGJIAN_KEY_PASSPHRASE', PASSPHRASE);
  expect(await station.run('issue', '--key', expired!)).toEqual(said(2, /expired/));
  expect(await station.run('issue', '--key', misplaced!)).toEqual(said(2, /inside the data folder/));
  expect(existsSync(join(station.data, 'issued'))).toBe(false);

  expect(await station.run('issue', '--key', key!)).toEqual(said(0, /^signed/));
  const file = station.issuedFile(records, 'report-1');
  expect(readFileSync(file).includes('ETSI.CAdES.detached')).toBe(true);
  expect(await station.run('verify', '--remake', file)).toEqual(said(0, /^Identical.*PAdES.*the same bytes/s));
});

test("a copy signed on the station's device is kept beside the original, and no other file is", async () => {
  const records = orchard().until('出具报告');
  const station = new Station().save(records);
  await station.run('issue');
  const original = readFileSync(station.issuedFile(records, 'report-1'));
  const file = join(station.root, 'signed.pdf');
  const keep = (bytes: Uint8Array) => (writeFileSync(file, bytes), station.run('issue', '--signed', file));

  expect(await keep(original)).toEqual(said(1, /no signature/));
  expect(await keep(original.subarray(1))).toEqual(said(1, /not an issued document with a signature appended/));
  expect(await keep(Buffer.concat([original, Buffer.from('\n% more\n')]))).toEqual(said(1, /was not kept/));
  expect(await station.run('verify', file)).toEqual(said(1, /^Altered.*something was appended/));

  const signed = await signedOnDevice(original);
  expect(await keep(signed)).toEqual(said(0, /does not check its signature/));
  expect(await keep(signed)).toEqual(said(0, /^Nothing new/));
  expect(await station.run('verify', file)).toEqual(said(0, /^Signed copy.*Not checked: whether the signature/s));
  expect(await station.run('verify', station.issuedFile(records, 'report-1'))).toMatchObject({ status: 0 });
  expect((await station.check(records)).errors).toEqual([]);
});
