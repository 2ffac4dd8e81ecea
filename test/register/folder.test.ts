import { mkdirSync, mkdtempSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { pathSegment } from '../../workflows/judge/results/paths.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { openDossier } from '../../workflows/station/files/dossier.ts';
import { pathFrom } from '../../workflows/base/disk/read.ts';
import { findDossiers } from '../../workflows/station/files/folder.ts';
import { outlineSources } from '../../workflows/station/files/outlines.ts';
import { LIMITS } from '../../workflows/records/tables/limits.ts';
import { orchard } from '../support/dossiers.ts';

const root = mkdtempSync(path.join(tmpdir(), 'nongjian-folder-'));
const { library } = loadLibrary(outlineSources(null));
const secret = path.join(root, 'secret.jpg');
writeFileSync(secret, 'secret');
afterAll(() => rmSync(root, { recursive: true }));

async function open(file: string, arrange?: (dir: string) => void) {
  const dir = orchard()
    .set('materials', '正后方照片', { 文件: file })
    .write(mkdtempSync(path.join(root, 'dossier-')));
  arrange?.(dir);
  const { dossier, photographs } = await openDossier({ id: 'x', dir }, library);
  return {
    errors: dossier.problems.map(({ file, message }) => `${file} ${message.key}`),
    photographs: [...photographs.keys()],
  };
}

test('a Windows path inside the dossier is found', async () => {
  const arrange = (dir: string) => (
    mkdirSync(path.join(dir, '照片')),
    writeFileSync(path.join(dir, '照片', 'a.jpg'), 'a')
  );
  expect(await open('.\\照片\\a.jpg', arrange)).toEqual({ errors: [], photographs: ['照片/a.jpg'] });
});

test.each([
  '../secret.jpg',
  '..\\secret.jpg',
  'a/../../secret.jpg',
  secret,
  'C:\\secret.jpg',
  '\\\\host\\share\\a.jpg',
])('%s is outside', async (file) => {
  expect(await open(file)).toEqual({ errors: ['materials.csv dossier.pathOutside'], photographs: [] });
});

test('a link cannot lead out, as a photograph, a folder or a table', async () => {
  const outside = { errors: ['materials.csv register.linkOutside'], photographs: [] };
  expect(await open('a.jpg', (dir) => symlinkSync(secret, path.join(dir, 'a.jpg')))).toEqual(outside);
  expect(await open('up/secret.jpg', (dir) => symlinkSync(root, path.join(dir, 'up')))).toEqual(outside);
  expect((await open('', (dir) => symlinkSync(secret, path.join(dir, 'faults.csv')))).errors).toEqual([
    'faults.csv register.linkOutside',
  ]);
});

test('a photograph that is absent or too large is an error', async () => {
  expect((await open('a.jpg')).errors).toEqual(['materials.csv register.noSuchFile']);
  const huge = (dir: string) => (
    writeFileSync(path.join(dir, 'a.jpg'), ''),
    truncateSync(path.join(dir, 'a.jpg'), LIMITS.photographBytes + 1)
  );
  expect((await open('a.jpg', huge)).errors).toEqual(['materials.csv register.tooLarge']);
});

test('dossiers are found at any depth, and a linked one is refused and not skipped', async () => {
  const data = path.join(root, 'data');
  orchard().write(path.join(data, 'appraisals', '2025', '春', 'B'));
  orchard().write(path.join(data, 'appraisals', 'A'));
  orchard().write(path.join(data, 'appraisals', 'A', '旧稿'));
  orchard().write(path.join(data, '.trash', 'C'));
  writeFileSync(path.join(data, 'station.csv'), '');
  writeFileSync(path.join(data, 'appraisals', '2025', '汇总.xlsx'), '');
  symlinkSync(root, path.join(data, 'appraisals', 'loop'));
  const folders = findDossiers(data);
  expect(folders.map(({ id }) => id)).toEqual(['B', 'A', 'loop']);
  expect((await openDossier(folders[2]!, library)).dossier.problems).toMatchObject([
    { message: { key: 'register.linkedFolder' } },
  ]);
});

test.each([
  ['Z202565650014', 'Z202565650014'],
  ['鉴〔2025〕14号', '鉴〔2025〕14号'],
  ['Z/14', 'Z~2f14'],
  ['..', '~2e~2e'],
  ['a~2fb', 'a~7e2fb'],
  ['50%#?', '50~25~23~3f'],
  ['NUL', '~4eUL'],
])('%s is published under %s', (name, segment) => expect(pathSegment(name)).toBe(segment));

test('the way from one folder to another is the same as Node’s', () => {
  const piece = fc.constantFrom('data', '项目', '.', '..', '...', '/', '/', '\\');
  const way = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(way, way, (from, rest) => {
      for (const to of [rest, from + rest, from + path.sep + rest])
        expect(pathFrom(from, to)).toBe(path.relative(from, to));
    }),
    { seed: 20250304, numRuns: 1000 },
  );
});
