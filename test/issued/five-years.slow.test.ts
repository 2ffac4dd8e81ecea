import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { spreading } from '../history/command.ts';
import { orchard } from '../support/dossiers.ts';
import { pdfText } from '../support/pdf.ts';
import { digestsIn, Station } from './station.ts';

test('over five years of one register, no issued byte changes', async () => {
  const records = spreading(130, orchard());
  const number = records.get('log', '发证', '内容');
  const [reports, certificates] = [`appraisals/${records.id}`, `certificates/${number}`];
  const station = new Station();
  const everIssued: Record<string, string> = {};

  /** Moves the clock, issues and builds. It checks that every file issued so far is still published, unchanged. */
  async function on(day: string) {
    station.save(records).today = day;
    expect(await station.run('issue'), day).toMatchObject({ status: 0 });
    expect(await station.build(), day).toMatchObject({ status: 0 });
    const issued = digestsIn(station.site, /^(report|certificate)-\d+\.pdf$/);
    expect(issued, day).toMatchObject(everIssued);
    Object.assign(everIssued, issued);
    return station.register()[records.id];
  }
  const stands = (folder: string, kind: string, revision: number) =>
    station.published(`${folder}/${kind}.pdf`).equals(readFileSync(station.issuedFile(records, `${kind}-${revision}`)));
  const verify = async (path: string) => {
    const { status, output } = await station.run('verify', join(station.site, path));
    return `${status} ${output.split(':')[0]}`;
  };

  station.save(records).today = '2025-06-01';
  await station.build();
  const drawn = digestsIn(station.site, /\.pdf$/);
  expect(await on('2025-06-01')).toMatchObject({ status: 'valid', validUntil: '2028-05-14' });
  expect(digestsIn(station.site, /\.pdf$/)).toMatchObject(drawn);

  writeFileSync(join(station.data, 'station.csv'), '项目,内容\n机构名称,示例农机化发展中心\n示例数据,是\n');
  station.tightenOutline();
  expect(await on('2026-01-05')).toMatchObject({ status: 'valid' });
  expect(digestsIn(station.site, /\.pdf$/)).toMatchObject(drawn);
  expect(await verify(`${reports}/report.pdf`)).toBe('0 Identical');

  // The coefficient of variation goes from 6.6 % to 8.8 %, which today's limit of 5 % would fail.
  spreading(140, records).log('更正报告', { date: '2026-09-01', note: '誊抄有误，张三指出' });
  await on('2026-09-01');
  expect([stands(reports, 'report', 2), stands(certificates, 'certificate', 1)]).toEqual([true, true]);
  expect(await pdfText(station.published(`${reports}/report.pdf`))).toMatch(/示例农机化发展中心.*8\.8%/);
  const trail = station.published(`${reports}/index.html`).toString();
  expect(trail).toMatch(/report-1\.pdf/);
  expect(trail).toMatch(/6\.6 %[^]*8\.8 %/);
  expect(trail).toMatch(/100，130[^]*100，140/);
  expect(trail).not.toContain('张三');

  records.log('换证', { date: '2027-03-01', note: '生产者=示例新名有限公司' });
  expect(await on('2027-03-01')).toMatchObject({ producer: '示例新名有限公司' });
  expect(stands(certificates, 'certificate', 2)).toBe(true);

  records.log('注册', { date: '2028-03-01' });
  expect(await on('2028-06-01')).toMatchObject({ status: 'valid', validUntil: '2031-05-14' });
  expect(stands(certificates, 'certificate', 3)).toBe(true);
  expect(await verify(`${certificates}/certificate-2.pdf`)).toBe('1 Superseded');

  records.log('撤销', { date: '2030-06-03', note: '第25条第4项' });
  expect(await on('2030-06-03')).toMatchObject({ status: 'revoked' });
  expect(await pdfText(station.published(`${certificates}/certificate.pdf`))).toContain('已撤销');
  expect(await verify(`${certificates}/certificate-3.pdf`)).toBe('1 Ended');
  expect(await verify(`${reports}/report-1.pdf`)).toBe('1 Superseded');
  expect(Object.keys(everIssued).sort()).toEqual([
    ...[1, 2].map((revision) => `${reports}/report-${revision}.pdf`),
    ...[1, 2, 3].map((revision) => `${certificates}/certificate-${revision}.pdf`),
  ]);

  // A build of an earlier day shows the register as it then was.
  station.today = '2025-06-01';
  expect(await station.build()).toMatchObject({ status: 0 });
  expect(digestsIn(station.site, /\.pdf$/)).toMatchObject(drawn);
});
