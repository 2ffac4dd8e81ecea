import { appendFileSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { issueDocuments } from '../../workflows/station/issued/issue.ts';
import { storeFolder } from '../../workflows/station/issued/paths.ts';
import { listFiles, writeInto } from '../../workflows/base/disk/tree.ts';
import { orchard, peanut, rice } from '../support/dossiers.ts';
import { pdfText } from '../support/pdf.ts';
import { writeDossier, writeStation } from '../support/register.ts';
import { SAMPLE_AS_OF } from '../support/site.ts';
import { buildArguments, built, contents, runNode, scratchFolders, tryBuild } from './support.ts';

const scratch = scratchFolders();
const [fixedData, data, out] = [join(scratch(), 'data'), join(scratch(), 'data'), join(scratch(), 'public')];
const fixed = () => orchard({ id: 'FIXED', serial: 1 });
const unfixed = () => rice({ id: 'UNFIXED', serial: 2 });
const numberOf = (records: ReturnType<typeof fixed>) => records.get('log', '发证', '内容');
const revoked = (records: ReturnType<typeof fixed>) => records.log('撤销', { date: '2026-11-02', note: '第25条第5项' });
const read = (path: string) => readFileSync(join(out, path));
const storedPdf = (name: string) => join(storeFolder(data, 'FIXED'), name, `${name}.pdf`);
const statuses = () =>
  Object.fromEntries(
    JSON.parse(String(read('register.json'))).certificates.map((each) => [each.appraisal, each.status]),
  );

function resetData() {
  rmSync(data, { recursive: true, force: true });
  cpSync(fixedData, data, { recursive: true });
}

async function keepGoing() {
  const { errors } = await built(data, out, { keepGoing: true });
  expect(errors).not.toEqual([]);
}

async function expectRevoked(records: ReturnType<typeof fixed>) {
  const folder = `certificates/${numberOf(records)}`;
  expect(statuses()[records.id]).toBe('revoked');
  expect(String(read(`${folder}/index.html`))).toContain('证书已撤销');
  expect(await pdfText(read(`${folder}/certificate.pdf`))).toContain('撤销');
}

beforeAll(async () => {
  writeStation(fixedData, 'all');
  writeDossier(fixedData, fixed());
  await issueDocuments({ data: fixedData, asOf: SAMPLE_AS_OF, onIssued: () => {} });
  writeDossier(fixedData, unfixed());
});

test('issued bytes are published at both paths, are cached, and are missed when they are damaged', async () => {
  resetData();
  await built(data, out);
  expect((await built(data, out)).reused).toBe(2);
  const report = readFileSync(storedPdf('report-1'));
  for (const name of ['report', 'report-1']) expect(read(`appraisals/FIXED/${name}.pdf`).equals(report)).toBe(true);
  writeFileSync(storedPdf('report-1'), report.with(500, report[500]! ^ 1));
  expect(await tryBuild(data, out)).toMatchObject([{ problem: { message: { key: 'issued.damaged' } } }]);
});

test('an ending gets past errors in its own dossier, in another, and in an outline', async () => {
  resetData();
  writeDossier(data, revoked(fixed()).readings('风速', '3O2五O'));
  writeDossier(data, revoked(unfixed()).set('measurements', '纵向盘间距', '3O2五O'));
  writeDossier(data, peanut({ id: 'TYPO', serial: 3 }).until('样机确定').log('没有的事件', { date: '2026-11-02' }));
  writeInto(data, 'outlines/bad.md', '# 没有前言\n');
  const { status, stdout, stderr } = await runNode([...buildArguments(data, out), '--keep-going']);
  expect([status, stdout]).toEqual([1, expect.stringContaining('Dossiers: 3. Published: 2.')]);
  for (const place of [/FIXED.measurements/, /UNFIXED.measurements/, /TYPO.log/, /bad\.md/])
    expect(stderr).toMatch(place);
  for (const records of [fixed(), unfixed()]) await expectRevoked(records);
  expect(read('appraisals/FIXED/report.pdf').equals(readFileSync(storedPdf('report-1')))).toBe(true);
  expect(existsSync(join(out, 'appraisals', 'TYPO'))).toBe(false);
  expect(listFiles(out).filter((path) => read(path).includes('3O2五O'))).toEqual([]);

  // The errors are found again, although nothing has changed.
  const site = contents(out);
  expect(await tryBuild(data, out)).toHaveLength(stderr.match(/^\S+:\d+/gm)!.length);
  expect(contents(out)).toEqual(site);
});

test('an ending gets past a mistake in the dossier’s own outline', async () => {
  resetData();
  for (const records of [fixed(), unfixed()]) {
    writeDossier(data, revoked(records));
    const id = records.get('application', '大纲');
    writeInto(data, `outlines/${id}.md`, `---\nid: ${id}\n---\n`);
  }
  await keepGoing();
  for (const records of [fixed(), unfixed()]) await expectRevoked(records);
});

test('a dossier whose folder is gone keeps its certificate and documents', async () => {
  resetData();
  rmSync(writeDossier(data, fixed()), { recursive: true });
  await keepGoing();
  expect(statuses()).toEqual({ FIXED: 'valid', UNFIXED: 'valid' });
  expect(read('appraisals/FIXED/report.pdf').equals(readFileSync(storedPdf('report-1')))).toBe(true);
});

test('of two dossiers with one number the issued one has it, and of two with one id the one that has ended', async () => {
  resetData();
  writeDossier(data, peanut({ id: 'A-RIVAL', serial: 3 }).set('log', '发证', { 内容: numberOf(fixed()) }));
  revoked(unfixed()).write(join(data, 'later', 'UNFIXED'));
  await keepGoing();
  expect(statuses()).toEqual({ FIXED: 'valid', UNFIXED: 'revoked' });
  const certificate = read(`certificates/${numberOf(fixed())}/certificate.pdf`);
  expect(certificate.equals(readFileSync(storedPdf('certificate-1')))).toBe(true);
  expect(existsSync(join(out, 'appraisals', 'A-RIVAL', 'report.pdf'))).toBe(true);
});

test('an error in station.csv publishes nothing, even so', async () => {
  resetData();
  appendFileSync(join(data, 'station.csv'), '公开范围,获证产品\n');
  expect(await tryBuild(data, out, { keepGoing: true })).toMatchObject([{ problem: { file: 'station.csv' } }]);
});
