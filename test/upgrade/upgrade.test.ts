import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../history/repository.ts';
import { digestsIn, Station } from '../issued/station.ts';
import { runClient } from './client.ts';

// Everything in 0.3.0/ was written by nongjian 0.3.0, or is the data that it read. Only some of the site's files are kept.
// ZX2025-001 passed because its bad first run was not counted. ZX2025-002 was cancelled, and ZX2025-003 failed.
const OLD = join(import.meta.dirname, '0.3.0');
const OLD_PDFS = digestsIn(join(OLD, 'site'), /\.pdf$/);
const oldJson = (path: string) => JSON.parse(readFileSync(join(OLD, path), 'utf8'));

function upgrading() {
  const root = scratch();
  cpSync(OLD, root, { recursive: true });
  const station = Object.assign(new Station(root), { today: '2026-06-01' });
  return { station, old: join(root, 'site') };
}

function replaceIn(file: string, from: string, to: string) {
  writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
}

test('a library client written for 0.3.0 gets the answers that it got then', async () => {
  expect(JSON.parse(JSON.stringify(await runClient(OLD)))).toEqual(oldJson('client.json'));
});

test('after issue --from, no document, verdict or published fact of 0.3.0 has changed', async () => {
  const { station, old } = upgrading();
  expect(await station.check({ id: 'ZX2025-001' })).toMatchObject({ verdict: 'fail', certificate: null });
  expect(await station.run('issue', '--from', old)).toMatchObject({ status: 0 });
  const files = digestsIn(station.data);
  expect(await station.run('issue', '--from', old)).toEqual({ status: 0, output: 'Nothing new was issued.' });
  expect(digestsIn(station.data)).toEqual(files);

  // Where today's program counts other rows, a figure is known only to the digits that were published.
  const [recounted, ...others] = oldJson('check.json');
  recounted.indicators['施肥均匀性变异系数'].value = '6.6';
  for (const entry of [{ ...recounted, figures: {} }, ...others])
    expect(await station.check(entry)).toMatchObject({ ...entry, problems: expect.anything(), errors: [] });
  expect((await station.check({ id: 'ZX2025-001' })).warnings).toContain('log.csv:10 issued.programDiffers');

  expect(await station.build()).toMatchObject({ status: 0 });
  expect(digestsIn(station.site, /\.pdf$/)).toMatchObject(OLD_PDFS);
  for (const { number, appraisal, ended } of oldJson('site/register.json').certificates) {
    const path = `certificates/${number}/certificate.json`;
    // The words of an ending are no longer published, and its ground is no longer guessed from them.
    const now = { ...oldJson(`site/${path}`), ended: ended && { ...ended, ground: null, words: '' } };
    expect(JSON.parse(station.published(path).toString()), appraisal).toMatchObject(now);
  }
  const verify = (path: string) => station.run('verify', join(old, path));
  expect(await verify('appraisals/ZX2025-001/report.pdf')).toMatchObject({ status: 0 });
  expect((await verify('certificates/Z202500510021/certificate.pdf')).output).toMatch(/^Ended/);

  // Citing the ground replaces the copy that 0.3.0 had marked with a guessed one, and that copy stays too.
  replaceIn(join(station.folder({ id: 'ZX2025-002' }), 'log.csv'), '企业注销', '第26条第1项 企业注销');
  expect(await station.build()).toMatchObject({ status: 0 });
  const marked = digestsIn(join(station.site, 'certificates/Z202500510021'));
  expect(marked['ending.pdf']).toBe(OLD_PDFS['certificates/Z202500510021/certificate.pdf']);
  expect(marked['certificate.pdf']).not.toBe(marked['ending.pdf']);
});

test('adopting after a plain issue keeps both files, and says when the records were edited in between', async () => {
  const { station, old } = upgrading();
  const id = 'ZX2025-003';
  replaceIn(join(station.folder({ id }), 'measurements.csv'), '322', '323');
  await station.run('issue');
  const { output } = await station.run('issue', '--from', old);
  expect(output.match(/do not give the digest/g)).toHaveLength(1);
  expect(station.record({ id }, 'report-1-2').pdf.sha256).toBe(OLD_PDFS[`appraisals/${id}/report.pdf`]);
  expect(await station.run('verify', station.issuedFile({ id }, 'report-1'))).toMatchObject({ status: 0 });
});

test('nothing is drawn in the place of a document that cannot be adopted', async () => {
  const { station, old } = upgrading();
  expect(await station.run('issue', '--from', station.data)).toMatchObject({ status: 2 });
  replaceIn(join(station.folder({ id: 'ZX2025-002' }), 'log.csv'), 'JB2025-021', 'JB2025-029');
  rmSync(station.folder({ id: 'ZX2025-001' }), { recursive: true });
  const { status, output } = await station.run('issue', '--from', old);
  expect([status, output]).toEqual([1, expect.stringMatching(/not in the data folder.*does not match the records/s)]);
  expect(existsSync(join(station.data, 'issued/documents/ZX2025-002'))).toBe(false);

  const report = join(old, 'appraisals/ZX2025-002/report.pdf');
  writeFileSync(report, readFileSync(report).subarray(0, 100_000));
  expect(await station.run('issue', '--from', old)).toEqual({ status: 1, output: expect.stringContaining('damaged') });
});
