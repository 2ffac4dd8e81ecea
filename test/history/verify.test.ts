import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { loadPdfAssets } from '../../workflows/documents/assets.ts';
import { createPdfRenderer } from '../../workflows/documents/index.ts';
import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import { readStation } from '../../workflows/records/dossier/station.ts';
import { openLibrary, readDossier } from '../../workflows/index.ts';
import { readFolder } from '../../workflows/station/files/folder.ts';
import { VERSION } from '../../workflows/base/package.ts';
import { AS_OF, orchard, type Records } from '../support/dossiers.ts';
import { writeStation } from '../support/register.ts';
import { nongjian, spreading, StationRepository } from './command.ts';
import { scratch } from './repository.ts';

const renderer = createPdfRenderer(await loadPdfAssets());
const { library } = openLibrary();
const home = scratch();
writeStation(home);
const { station } = await readStation(readFolder(home).files);

const traced = async (records: Records) =>
  appraiseWithTrail(await readDossier({ id: records.id, files: records.files() }, library), AS_OF);

function saved(bytes: Uint8Array | string) {
  const file = join(scratch(), '文件.pdf');
  writeFileSync(file, bytes);
  return file;
}

async function printed(appraisal, kind: 'report' | 'certificate' = 'report', version = VERSION) {
  const result = await renderer[kind](appraisal, { station, version, photographs: new Map() });
  return saved('bytes' in result ? result.bytes : expect.fail(JSON.stringify(result)));
}

const said = (status: number, pattern: RegExp) => ({ status, output: expect.stringMatching(pattern) });

test('a report stays identical through another encoding and later events, and what came after is told', async () => {
  const records = orchard();
  const repository = new StationRepository(records);
  const file = await printed(await traced(records));
  for (const { name, bytes } of records.log('撤销', { note: '监督抽查不合格' }).files()) {
    writeFileSync(join(repository.folder(records), name), iconv.encode(new TextDecoder().decode(bytes), 'gb18030'));
  }
  expect(await repository.run('verify', file)).toEqual(said(0, /^Identical.*Revoked.*not committed/s));
});

test('a certificate is superseded by its reissue, and that needs no git', async () => {
  const records = orchard();
  const [data, file] = [scratch(), await printed(await traced(records), 'certificate')];
  writeStation(data);
  const verify = () => nongjian('verify', file, '--data', data, '--as-of', AS_OF);
  records.write(join(data, records.id));
  expect(await verify()).toEqual(said(0, /^Identical.*not in a git repository/s));
  records.log('换证', { note: '生产者=示例新名有限公司' }).write(join(data, records.id));
  expect(await verify()).toEqual(said(1, new RegExp(`^Superseded:.*genuine as of ${records.day('发证')}`, 's')));
  const names = `This file names: .* ${records.get('application', '生产者')}\nThe certificate now names: .* 示例新名有限公司`;
  expect(await verify()).toEqual(said(1, new RegExp(names)));
  spreading(130, records).write(join(data, records.id));
  expect(await verify()).toEqual(said(1, /^Superseded or altered/));
});

test('the genuine commit is found after a move, a new name for the station and a removal, but not in a shallow clone', async () => {
  const records = spreading(130);
  const repository = new StationRepository(records);
  const genuine = new RegExp(`^Superseded:.*commit ${repository.git('rev-parse', '--short=10', 'HEAD')}`, 's');
  const file = await printed(await traced(records));
  repository.commit('rename', { 'data/station.csv': '项目,内容\n机构名称,另一示例站\n' });
  repository.git('mv', 'data', 'register');
  repository.commit('move');
  const verify = (root: string) => nongjian('verify', file, '--data', join(root, 'register'));
  expect(await verify(repository.root)).toEqual(said(1, genuine));

  const clone = join(scratch(), 'clone');
  repository.git('clone', '--quiet', '--depth=1', pathToFileURL(repository.root).href, clone);
  expect(await verify(clone)).toEqual(said(1, /^Superseded or altered.*--unshallow/));

  repository.commit('remove', { 'register/appraisals': null });
  expect(await verify(repository.root)).toEqual(said(1, genuine));
});

test('a forged identity never passes', async () => {
  const failed = spreading(322);
  const repository = new StationRepository(failed);
  const [real, wanted] = [await traced(failed), await traced(spreading(130))];
  expect(await repository.run('verify', await printed(real))).toMatchObject({ status: 0 });
  // A branch that was never merged is no part of the record.
  repository.git('switch', '--quiet', '--create', 'wishful');
  repository.save(spreading(130)).commit('wishful');
  repository.git('switch', '--quiet', 'main');

  const borrowed = { ...wanted, trail: { ...wanted.trail, reportDigest: real.trail.reportDigest } };
  const forgeries: [string, RegExp][] = [
    [await printed(wanted), /^Altered/],
    [await printed(borrowed), /^Altered/],
    [await printed({ ...real, id: `../appraisals/${real.id}` }), /^Not confirmed: these records have no dossier/],
    [await printed(real, 'report', '9.9.9'), /^Not confirmed: it says that nongjian 9.9.9/],
    [await printed(await traced(spreading(130, orchard())), 'certificate'), /^Altered/],
  ];
  for (const [file, words] of forgeries) expect(await repository.run('verify', file)).toEqual(said(1, words));
});

test('a file that is missing, no PDF or not ours is refused, each in its own words', async () => {
  const verify = (file: string) => nongjian('verify', file, '--data', home);
  expect(await verify(join(home, 'none.pdf'))).toEqual(said(2, /no file/));
  expect(await verify(home)).toEqual(said(2, /no file/));
  expect(await verify(saved('项目,内容'))).toEqual(said(2, /not a PDF/));
  expect(await verify(saved('%PDF-1.7\n%%EOF\n'))).toEqual(said(1, /no mark of nongjian/));
});
