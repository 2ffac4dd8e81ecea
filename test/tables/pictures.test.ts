import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { csvFiles } from '../../workflows/entry/forms/csv.ts';
import { pictureFiles } from '../../workflows/entry/forms/pictures.ts';
import { saveTables } from '../../workflows/entry/forms/save.ts';
import { mergeImport } from '../../workflows/entry/merge/merge.ts';
import { openDossier } from '../../workflows/station/files/dossier.ts';
import { phoneJpeg, PRIVATE } from '../documents/images.ts';
import { judged, library } from '../forms/support.ts';
import { orchard } from '../support/dossiers.ts';
import { compound, labels, pictureParts, workbookStream } from './other-formats.ts';
import { pack, read, workbookParts } from './support.ts';

const PHOTOGRAPH = new Uint8Array(phoneJpeg(6));
const PATH = 'photos/ID_1A.jpg';
const TEXT = '=DISPIMG("ID_1A",1)';
const CELL = { type: 'str', xml: `<f>_xlfn.${TEXT.slice(1)}</f><v>${TEXT}</v>` };
const materials = (cell) => [
  ['材料', '盖章', '收到日期', '文件'],
  ['正后方照片', '是', '2025-03-17', cell],
];
const wps = (sheets, picture: Uint8Array = PHOTOGRAPH) =>
  pack({ ...workbookParts(sheets), ...pictureParts({ ID_0: Uint8Array.of(0), ID_1A: picture }) });

test.each([
  ['a.xlsx', wps({ 材料清单: materials(CELL) })],
  [
    'a.et',
    compound({
      Workbook: workbookStream('材料清单', labels(materials(TEXT))),
      ETCellImageData: pack(pictureParts({ ID_1A: PHOTOGRAPH })),
    }),
  ],
])('in %s, a picture under 文件 is the material’s file', async (name, bytes) => {
  const { table, cells, problems } = await read({ [name]: bytes });
  expect([cells![0]![3], problems]).toEqual([PATH, []]);
  expect(table!.pictures).toEqual(new Map([[PATH, PHOTOGRAPH]]));
});

test('a dossier has the photograph from its workbook, and an import writes it without its location', async () => {
  const dir = mkdtempSync(join(tmpdir(), 'pictures-'));
  const others = orchard().drop('materials').files();
  const workbook = { name: 'a.xlsx', bytes: wps({ 材料清单: materials(CELL) }) };
  for (const { name, bytes } of [...others, workbook]) writeFileSync(join(dir, name), bytes);
  const { dossier, photographs } = await openDossier({ id: 'A', dir }, library);
  expect(photographs).toEqual(new Map([[PATH, PHOTOGRAPH]]));

  const copy = join(dir, 'copy');
  saveTables(copy, [...csvFiles(dossier.tables), ...(await pictureFiles(dossier.tables))], false);
  const written = readFileSync(join(copy, PATH));
  expect(written.includes(PRIVATE)).toBe(false);
  expect((await openDossier({ id: 'A', dir: copy }, library)).photographs.get(PATH)).toEqual(written);
  expect((await mergeImport(others, [workbook], library)).files.map(({ name }) => name)).toEqual([
    'materials.csv',
    PATH,
  ]);
});

test('pictures in cells do not count towards the size of the workbook', async () => {
  const file = wps({ 材料清单: materials(CELL) }, randomBytes(5.2 * 2 ** 20));
  expect((await read({ 'a.xlsx': file })).problems).toEqual([]);
});

test.each([
  ['where a value belongs', ['5.1', CELL], 'error 2:2 cellPicture', ''],
  [
    'that Excel has placed in a cell',
    ['5.1', { type: 'e" vm="1', xml: '<v>#VALUE!</v>' }],
    'error 2:2 cellPicture',
    '',
  ],
  ['as a remark', ['5.1', '符合', CELL], 'warning 2:3 cellPicture', '符合'],
  ['in a column that is not read', ['5.1', '符合', '', CELL], 'warning 2:4 cellPicture', '符合'],
])('a picture %s is named', async (_, row, problem, result) => {
  const { problems, cells } = await read({ 'a.xlsx': wps({ safety: [['条款', '结果', '说明', '备注'], row] }) });
  expect([problems, cells![0]![1]]).toEqual([[problem], result]);
});

test('a picture that was lost in saving the workbook again, or as CSV, is named', async () => {
  const resaved = pack(
    workbookParts({ 材料清单: materials({ type: 'e', xml: '<f>_xlfn.dispimg("ID_1A",1)</f><v>#NAME?</v>' }) }),
  );
  expect((await read({ 'a.xlsx': resaved })).problems).toEqual(['error 2:4 lostPicture']);
  const { problems } = await judged(orchard().set('materials', '正后方照片', { 文件: TEXT }).files());
  expect(JSON.stringify(problems)).toContain('DISPIMG) that cannot be taken');
});
