import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { cachePart } from '../../workflows/base/disk/cache.ts';
import { listFiles } from '../../workflows/base/disk/tree.ts';
import { TestRepository } from '../history/repository.ts';
import { peanut, subsoiler } from '../support/dossiers.ts';
import { pdfText } from '../support/pdf.ts';
import { writeDossier, writeStation } from '../support/register.ts';
import { TEST_CACHE } from '../support/site.ts';
import { built, contents, retestPair, scratchFolders } from './support.ts';

const scratch = scratchFolders();
const [auditors, everyone] = [join(scratch(), 'public'), join(scratch(), 'public')];
const repository = new TestRepository();
const data = repository.path('data');
const { first, retest } = retestPair();
const surveyed = subsoiler();
const unfinished = peanut({ id: 'OPEN-0001' }).until('样机确定');
const user = surveyed.personalData()[0]!;
const people = [first, retest, surveyed, unfinished].flatMap((records) => records.personalData());

/** Which of `words` some file shows, in its name or its content. */
async function shown(dir: string, words: string[]) {
  const texts = await Promise.all(
    listFiles(dir).map(async (path) => {
      const bytes = readFileSync(join(dir, path));
      return `${path} ${bytes} ${path.endsWith('.pdf') ? await pdfText(bytes) : ''}`;
    }),
  );
  return words.filter((word) => texts.some((text) => text.includes(word)));
}

let auditorsCommit: string;
beforeAll(async () => {
  writeStation(data, 'all');
  for (const records of [first, retest, unfinished]) writeDossier(data, records);
  repository.commit(`录入主题 ${first.id} ${unfinished.id}`);
  writeDossier(data, surveyed);
  auditorsCommit = repository.commit(`回访${user}`);
  await built(data, auditors);
  writeStation(data, 'certified');
  repository.commit('改为公众版');
  await built(data, everyone);
});

test('only the auditors’ edition shows dossiers that never had a certificate, and commit subjects', async () => {
  const traces = [
    first.id,
    first.get('log', '出具报告', '内容'),
    unfinished.id,
    unfinished.get('application', '生产者'),
    '录入主题',
  ];
  expect(await shown(auditors, traces)).toEqual(traces);
  expect(await shown(everyone, [...traces, retest.id])).toEqual([retest.id]);
});

test('neither edition names a surveyed user or an expert, even from a commit subject, and nor does the cache', async () => {
  expect(await shown(auditors, ['回访', ...people])).toEqual(['回访']);
  expect(await shown(everyone, people)).toEqual([]);
  expect(await shown(cachePart(TEST_CACHE, 'outputs', auditors), [surveyed.id, ...people])).toEqual([surveyed.id]);
});

test('the two ends of a re-test link to each other when both are published', () => {
  const page = (id: string) => readFileSync(join(auditors, 'appraisals', id, 'index.html'), 'utf8');
  expect(page(first.id)).toContain(`appraisals/${retest.id}/`);
  expect(page(retest.id)).toContain(`appraisals/${first.id}/`);
});

test('--at an old commit gives the site that was built then, and leaves the work tree alone', async () => {
  const before = contents(data);
  const again = join(scratch(), 'public');
  await built(data, again, { at: auditorsCommit });
  expect(contents(again)).toEqual(contents(auditors));
  expect(contents(data)).toEqual(before);
});
