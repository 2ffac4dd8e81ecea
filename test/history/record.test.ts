import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TEST_CACHE } from '../support/site.ts';
import { spreading, StationRepository } from './command.ts';
import { scratch } from './repository.ts';

test('a corrected reading flips the verdict, diff explains it, and the old report is made again byte for byte', async () => {
  const { id } = spreading(130);
  const station = new StationRepository(spreading(130));
  const build = async (...args: string[]) => {
    const out = join(scratch(), 'site');
    expect(await station.run('build', '--out', out, '--cache', TEST_CACHE, ...args)).toMatchObject({ status: 0 });
    const file = join(out, 'appraisals', id, 'report.pdf');
    return { file, bytes: readFileSync(file), page: readFileSync(join(out, 'appraisals', id, 'index.html'), 'utf8') };
  };
  const first = station.git('rev-parse', 'HEAD');
  const issued = await build();
  expect(await station.run('verify', issued.file)).toEqual({ status: 0, output: expect.stringMatching(/^Identical/) });

  station.save(spreading(322)).commit('更正第 20 段的读数');
  const { output } = await station.run('diff', 'HEAD~1', 'HEAD');
  expect(output).toContain('Verdict: Passed → Failed');
  expect(output).toContain('施肥均匀性变异系数: 6.6 %, Pass (≤ 40 %) → 44.7 %, Fail (≤ 40 %)');
  const line = spreading(322).line('measurements', '小段肥料质量');
  expect(output).toContain(`小段肥料质量 · no. 20: 130 g → 322 g  (measurements.csv:${line}:23)`);

  const superseded = await station.run('verify', issued.file);
  expect(superseded.status).toBe(1);
  expect(superseded.output).toMatch(
    new RegExp(`^Superseded: .*genuine at commit ${first.slice(0, 10)}.*: Failed`, 's'),
  );

  const again = await build('--at', first);
  expect(again.bytes.equals(issued.bytes)).toBe(true);
  expect(again.page).toBe(issued.page);
  expect(station.git('status', '--porcelain')).toBe('');

  issued.bytes[issued.bytes.length >> 1]! ^= 1;
  writeFileSync(issued.file, issued.bytes);
  const altered = await station.run('verify', issued.file);
  expect(altered.status).toBe(1);
  expect(altered.output).toMatch(/^Altered/);
});
