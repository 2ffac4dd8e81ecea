import { hash } from 'node:crypto';
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { png } from '../documents/images.ts';
import { StationRepository } from '../history/command.ts';
import { digestsIn, Station } from '../issued/station.ts';
import { orchard } from '../support/dossiers.ts';

test('photographs and PDFs under Git LFS work with --at and verify, and a missing object is named', async () => {
  const records = orchard().set('materials', '正后方照片', { 文件: '后.png' });
  const repository = new StationRepository();
  const station = new Station(repository.root);
  const photograph = `data/appraisals/${records.id}/后.png`;
  const said = (status: number, words: string) => ({ status, output: expect.stringContaining(words) });
  const loseObject = (bytes: Uint8Array) => {
    const object = hash('sha256', bytes);
    rmSync(repository.path(`.git/lfs/objects/${object.slice(0, 2)}/${object.slice(2, 4)}/${object}`));
    return object;
  };
  repository.git('lfs', 'install', '--local');
  repository.git('lfs', 'track', '*.png', '*.pdf');
  repository.write({ '.gitignore': 'public/\n.*.nongjian-*\ncopy.pdf\n', 'data/unused.pdf': 'a scan' });
  const first = repository.save(records).commit('certify', { [photograph]: png('rgb') });
  expect(repository.git('show', `HEAD:${photograph}`)).toMatch(/^version https:\/\/git-lfs/);
  loseObject(Buffer.from('a scan'));

  await station.build();
  const copy = repository.path('copy.pdf');
  copyFileSync(join(station.site, `appraisals/${records.id}/report.pdf`), copy);
  const drawn = digestsIn(station.site, /\.pdf$/);
  expect(await station.build('--at', first)).toMatchObject({ status: 0 });
  expect(digestsIn(station.site, /\.pdf$/)).toEqual(drawn);

  repository.commit('another photograph', { [photograph]: png('indexed') });
  expect(await station.run('verify', copy)).toEqual(said(1, `commit ${first.slice(0, 10)}`));
  await station.run('issue');
  repository.commit('issue');
  const issued = station.issuedFile(records, 'report-1');
  expect(await station.build('--at', 'HEAD')).toMatchObject({ status: 0 });
  expect(station.published(`appraisals/${records.id}/report.pdf`).equals(readFileSync(issued))).toBe(true);
  expect(await station.run('verify', '--remake', issued)).toEqual(said(0, 'Made again from the records in commit'));

  const ofPhotograph = loseObject(png('rgb'));
  expect(await station.build('--at', first)).toEqual(said(1, ofPhotograph));
  expect(await station.run('verify', copy)).toEqual(said(1, ofPhotograph));
  const ofReport = loseObject(readFileSync(issued));
  expect(await station.build('--at', 'HEAD')).toEqual(said(1, ofReport));

  // A clone that was made without Git LFS holds the pointers themselves.
  repository.write({ [photograph]: `${repository.git('show', `HEAD:${photograph}`)}\n` });
  expect((await station.check(records)).errors).toEqual([expect.stringContaining('history.lfs-missing')]);
});
