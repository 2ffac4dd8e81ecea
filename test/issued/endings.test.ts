import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { spreading } from '../history/command.ts';
import { orchard, type Records } from '../support/dossiers.ts';
import { pdfText } from '../support/pdf.ts';
import { Station } from './station.ts';

const station = new Station();
const file = (records: Records, name: string) => join(station.folder(records), name);
const revoke = (records: Records) => station.save(records.log('撤销', { note: '第25条第4项 联系人张三' }));

/** Each breaks a dossier and revokes its certificate. */
const BREAKAGES: Record<string, (records: Records) => unknown> = {
  'now-fails': (records) => revoke(spreading(322, records)),
  typo: (records) => revoke(records.readings('风速', '3O2')),
  'refused-row-above': (records) => revoke(records.log('注册')),
  'no-application': (records) => (revoke(records), writeFileSync(file(records, 'application.csv'), '\0\x01')),
  'stray-quote': (records) => {
    revoke(records);
    writeFileSync(
      file(records, 'log.csv'),
      readFileSync(file(records, 'log.csv'), 'utf8').replace('材料审查', '"材料审查'),
    );
  },
};

test('an ending is published whatever is wrong with its dossier, issued or not, or with another', async () => {
  let seed = 0;
  const dossiersOf = (suffix: string) =>
    Object.entries(BREAKAGES).map(([name, breakage]) => ({
      records: spreading(130, orchard({ seed: ++seed, id: `${name}-${suffix}` })),
      breakage,
    }));
  const [fixed, unfixed] = [dossiersOf('fixed'), dossiersOf('unfixed')];
  const lost = orchard({ seed: ++seed, id: 'lost' });
  const edited = spreading(130, orchard({ seed: ++seed, id: 'edited' }));
  revoke(lost).save(edited, ...fixed.map(({ records }) => records));
  expect(await station.run('issue')).toMatchObject({ status: 0 });

  for (const { records, breakage } of [...fixed, ...unfixed]) breakage(records);
  rmSync(station.folder(lost), { recursive: true });
  // Logging 发证 does not put a product that failed into the register.
  station.save(spreading(322, edited), spreading(322, orchard({ seed: ++seed, id: 'never-passed' })));
  const unfinished = orchard({ seed: ++seed }).until('材料审查');
  appendFileSync(file(unfinished, 'log.csv'), (station.save(unfinished), '2025-13-01,样机确定,某人,\n'));

  expect(await station.build()).toMatchObject({ status: 1 });
  expect(() => station.register()).toThrow('ENOENT');
  expect(await station.build('--keep-going')).toMatchObject({ status: 1 });

  const register = station.register();
  const ended = [...fixed, ...unfixed].map(({ records }) => records).concat(lost);
  expect(Object.keys(register).sort()).toEqual([...ended, edited].map(({ id }) => id).sort());
  for (const records of ended) {
    const { id } = records;
    const { number, ...entry } = register[id];
    expect(entry, id).toMatchObject({
      status: 'revoked',
      ended: { date: records.day('撤销'), article: 25, words: '' },
    });
    expect(entry.ended.ground, id).toContain('检查');
    expect(station.published(`certificates/${number}/index.html`).toString(), id).toContain('已撤销');
  }
  for (const { id } of [fixed[0]!.records, unfixed[3]!.records, lost])
    expect(await pdfText(station.published(`certificates/${register[id].number}/certificate.pdf`))).toContain('已撤销');

  expect(register.edited.status).toBe('valid');
  for (const records of [...fixed.map((each) => each.records), lost, edited]) {
    const report = readFileSync(station.issuedFile(records, 'report-1'));
    expect(station.published(`appraisals/${records.id}/report.pdf`).equals(report), records.id).toBe(true);
    expect(register[records.id].model).toBe(records.get('application', '产品型号'));
  }
  const data = JSON.parse(station.published(`certificates/${register.edited.number}/certificate.json`).toString());
  expect(data.results).toContainEqual(expect.objectContaining({ item: '施肥均匀性变异系数', result: '6.6 %' }));
});
