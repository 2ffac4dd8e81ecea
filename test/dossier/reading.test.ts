import { expect, test } from 'vitest';
import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { readStation } from '../../workflows/records/dossier/station.ts';
import { render } from '../../workflows/base/messages/render.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { outlineSources } from '../../workflows/station/files/outlines.ts';
import { AS_OF, orchard, peanut, type Records, subsoiler } from '../support/dossiers.ts';

const { library } = loadLibrary(outlineSources(null));
const trace = async (records: Records) =>
  appraiseWithTrail(await readDossier({ id: 'x', files: records.files() }, library), AS_OF);
const told = async (records: Records) =>
  (await trace(records)).problems.map(({ severity, message }) => `${severity}: ${render(message, 'en')}`);

test('a slipped decimal point is a warning with the likely reading', async () => {
  const records = subsoiler().readings('深松深度', [33, 32.5, 334, 31, 34]);
  expect(await told(records)).toEqual([
    'warning: 334 cm is ten times or more from the other readings of 深松深度. Did you mean 33.4 cm? It counts as typed.',
  ]);
});

test('so is a whole row in the wrong unit', async () => {
  expect(await told(subsoiler().readings('深松深度', [330, 325, 334, 310, 340]))).toEqual([
    expect.stringMatching(/^warning: 深松深度 is 330 cm, outside what is usual/),
  ]);
});

test("a missing unit is asked for, unless the row above has the outline's own", async () => {
  expect(await told(orchard().set('measurements', '风速', { 单位: '' }))).toEqual([
    'error: 风速 has no unit. Write one under 单位, such as m/s.',
  ]);
  expect(await told(orchard().set('measurements', '装载台深度', { 单位: '' }))).toEqual([]);
});

test("a unit may follow the item's name", async () => {
  const named = (unit: string) =>
    orchard().set('measurements', '风速', { 项目: '风速（km/h）', 单位: unit, 1: '10.8' });
  expect(
    (await trace(named(''))).trail.readings.find(({ item }) => item === '风速')!.groups[0]!.readings[0]!.text,
  ).toBe('3');
  expect(await told(named('m/s'))).toEqual(['error: Two units are given, "km/h" and "m/s". Keep only the right one.']);
});

test('more broken seed than the sample weighs cannot be', async () => {
  expect(await told(peanut().readings('排出破损质量', [1, 500, 1]))).toContainEqual(
    expect.stringMatching(/^error: 排出破损质量 cannot exceed/),
  );
});

test("a score may be the form's word", async () => {
  const scoring = async (...words: string[]) => {
    const records = subsoiler();
    records.rows('survey').forEach((row, index) => (row['满意度'] = words[index % words.length]!));
    return (await trace(records)).trail.reportDigest;
  };
  expect(await scoring('好', '较好［4］', '4分', '好(5)')).toBe(await scoring('5', '4', '4', '5'));
  expect(await told(subsoiler().set('survey', {}, '好[4]'))).toEqual([
    expect.stringMatching(/^error: "好\[4\]" cannot go here/),
  ]);
});

test('every error of a dossier comes in one run', async () => {
  const records = orchard()
    .readings('风速', 'x')
    .set('safety', '5.3.1.1', '大概')
    .set('samples', '试验', { 生产日期: '昨天' });
  expect((await trace(records)).problems.map(({ file }) => file)).toEqual([
    'measurements.csv',
    'safety.csv',
    'samples.csv',
  ]);
});

test('a name that strays into a remark is blanked everywhere', async () => {
  const records = subsoiler();
  const { 用户: user = '', 电话: phone = '' } = records.rows('survey')[0]!;
  const remark = `据${[...user].join(' ')}反映，电话${phone.replaceAll('-', '')}或13900000000`;
  records.set('log', '适用性评价', { 内容: remark }).set('safety', '4.2.1.1', { 说明: remark, 联系人: '另一人' });
  records
    .add('application', { 项目: '联系人', 内容: '另一人' })
    .add('faults', { 来源: '用户调查', 级别: '轻度', 排除时间: '5', 单位: 'min', 描述: remark });
  const published = JSON.stringify(await trace(records));
  expect(published).toContain('据〔略〕反映，电话〔略〕或〔略〕');
  expect([...records.personalData(), '另一人', '13900000000'].filter((text) => published.includes(text))).toEqual([]);
});

test('the digest follows what the records mean, not how they are typed or what came later', async () => {
  const digest = async (records: Records) => (await trace(records)).trail.reportDigest;
  const plain = await digest(orchard().readings('风速', 2));
  const reordered = orchard().readings('风速', '7.20', { 单位: 'km/h' });
  reordered.rows('specification').reverse();
  expect(await digest(reordered.until('出具报告'))).toBe(plain);
  expect(await digest(orchard().readings('风速', 2.1))).not.toBe(plain);
});

test('a station is public unless it says 全部, and a misspelt scope is an error', async () => {
  const station = (rows: string) =>
    readStation([{ name: 'station.csv', bytes: Buffer.from(`项目,内容\n机构名称,示例站\n${rows}`) }]);
  expect(await station('网址,https://example.org/a')).toEqual({
    station: { name: '示例站', url: 'https://example.org/a/', scope: 'certified', sample: false },
    rules: { patterns: {}, reviewFrom: null },
    problems: [],
  });
  expect(await station('公开范围,全不')).toMatchObject({ station: { scope: 'certified' }, problems: [{ line: 3 }] });
  expect((await station('网址,javascript:alert(1)')).problems).toMatchObject([{ severity: 'error', line: 3 }]);
});
