import { rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blockFont } from '../documents/made-font.ts';
import { StationRepository } from '../history/command.ts';
import { Station } from '../issued/station.ts';
import { orchard } from '../support/dossiers.ts';

test("a station's font is known to check, the build's cache, --at, issue and verify", async () => {
  const records = orchard({ producer: '示例𠮷机械厂' });
  const repository = new StationRepository(records);
  const station = new Station(repository.root);
  const path = `appraisals/${records.id}/report.pdf`;
  repository.write({ '.gitignore': 'public/\n.*.nongjian-*\ncopy.pdf\n' });
  expect((await station.check(records)).errors).toEqual([expect.stringContaining('pdf.error.lacking')]);

  const first = repository.commit('Add a font', { 'data/fonts/rare.ttf': blockFont('𠮷'), 'data/fonts/OFL.txt': '' });
  expect((await station.check(records)).errors).toEqual([]);
  expect(await station.build()).toMatchObject({ status: 0 });
  const report = station.published(path);
  writeFileSync(repository.path('copy.pdf'), report);

  repository.commit('Change the font', { 'data/fonts/rare.ttf': blockFont('𠮷', { share: 0.5 }) });
  await station.build();
  const changed = station.published(path);
  expect(changed.equals(report)).toBe(false);
  expect((await station.run('verify', repository.path('copy.pdf'))).output).toContain(first.slice(0, 7));
  await station.build('--at', first);
  expect(station.published(path).equals(report)).toBe(true);

  expect(await station.run('issue')).toMatchObject({ status: 0 });
  rmSync(repository.path('data/fonts'), { recursive: true });
  expect(await station.build()).toMatchObject({ status: 0 });
  expect(station.published(path).equals(changed)).toBe(true);
});
