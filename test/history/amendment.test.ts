import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import { withAmendment } from '../../workflows/station/git/amendment.ts';
import { readProvenance } from '../../workflows/station/git/log.ts';
import { openLibrary, readDossierFolder } from '../../workflows/index.ts';
import { AS_OF, orchard } from '../support/dossiers.ts';
import { spreading, StationRepository } from './command.ts';

const { library } = openLibrary();

async function amendment(station: StationRepository, dir = station.folder(orchard())) {
  const appraisal = appraiseWithTrail(await readDossierFolder(dir, library), AS_OF);
  const provenance = (await readProvenance(station.data))(dir);
  return (await withAmendment(provenance, appraisal, { repositoryDir: station.data, library })).amendment;
}

test('a correction before the report, later events, another encoding and a new folder name are no amendment', async () => {
  const station = new StationRepository(spreading(322, orchard().until('性能试验')));
  station.save(spreading(130)).commit('correct and issue');
  const records = spreading(130, orchard());
  records.add('changes', { 日期: records.day('发证'), 项目: '轮胎个数', 单位: '/', 变更后: '4', 原因: '自主' });
  for (const { name, bytes } of records.files()) {
    writeFileSync(join(station.folder(records), name), iconv.encode(new TextDecoder().decode(bytes), 'gb18030'));
  }
  station.commit('certify');
  station.git('mv', station.folder(records), 'data/renamed');
  station.commit('rename');
  expect(await amendment(station, station.path('data/renamed'))).toBeUndefined();
});

test('a reading changed after the report is one, committed or not, until it is put back', async () => {
  const station = new StationRepository(spreading(130, orchard().until('性能试验')));
  const issuedIn = station.save(spreading(130, orchard().until('出具报告'))).commit('issue');
  station.save(spreading(130)).commit('deliver');
  station.save(spreading(322));
  expect(await amendment(station)).toEqual({ issuedIn, changedIn: null, verdict: 'pass' });
  const changedIn = station.commit('change');
  station.save(spreading(321)).commit('change again');
  expect(await amendment(station)).toEqual({ issuedIn, changedIn, verdict: 'pass' });
  station.save(spreading(130)).commit('put back');
  expect(await amendment(station)).toBeUndefined();
});

test('so are a report struck from the log and a replaced photograph', async () => {
  const records = orchard();
  records.rows('materials').find((row) => row['材料']!.includes('照片'))!['文件'] = '正面.png';
  const photograph = `data/appraisals/${records.id}/正面.png`;
  const station = new StationRepository();
  const issuedIn = station.save(records).commit('issue', { [photograph]: 'one' });
  const replaced = station.commit('replace', { [photograph]: 'another' });
  expect(await amendment(station)).toMatchObject({ issuedIn, changedIn: replaced });
  expect((await station.run('diff', issuedIn)).output).toMatch(/照片 · 正面.png: SHA-256 \w+ → SHA-256/);

  const struck = new StationRepository(orchard());
  const changedIn = struck.save(orchard().until('综合判定')).commit('strike');
  expect(await amendment(struck)).toMatchObject({ changedIn });
});
