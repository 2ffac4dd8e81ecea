import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { csvFile, csvFiles } from '../../workflows/entry/forms/csv.ts';
import { workbookOf } from '../../workflows/entry/forms/workbook.ts';
import { blankTables } from '../../workflows/records/outline/blank.ts';
import { PACKAGE_ROOT } from '../../workflows/base/package.ts';
import { readTables } from '../../workflows/records/tables/read.ts';
import { orchard, subsoiler, VARIANTS } from '../support/dossiers.ts';
import { read } from '../tables/support.ts';
import { filledForms, filledWorkbook, judged, library } from './support.ts';

const asFile = (bytes) => [{ name: 'A.xlsx', bytes }];

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each(Object.keys(VARIANTS))(
  '%s: the filled forms, the workbook and its import agree with clean CSV',
  async (name) => {
    const records = VARIANTS[name]();
    const clean = await judged(records.files());
    expect(clean).toMatchObject({ verdict: 'pass', problems: [] });

    const workbook = asFile(await filledWorkbook(records));
    expect(await judged(workbook)).toEqual(clean);
    expect(await judged(filledForms(records).forms.map((form) => csvFile(form, 'chinese')))).toEqual(clean);
    expect(await judged([...workbook, ...csvFiles((await readTables(workbook)).tables)])).toEqual(clean);
  },
);

test('an untouched faults sheet does not vouch for reliability, and 无 does', async () => {
  const untouched = subsoiler().until('可靠性评价').drop('faults');
  expect((await judged(asFile(await filledWorkbook(untouched)))).stages.reliability).toBe('incomplete');
  const none = untouched.add('faults', { 来源: '生产查定', 级别: '无' });
  expect((await judged(asFile(await filledWorkbook(none)))).stages.reliability).toBe('pass');
});

// The workbench's example up to its verdict, with real dates, numbers, percentages and merged cells, then saved by LibreOffice Calc.
test('a workbook saved by LibreOffice gives the same result as its CSV files', async () => {
  const example = join(PACKAGE_ROOT, 'site', 'workbench', 'example');
  const clean = await judged(
    readdirSync(example).map((name) => ({ name, bytes: readFileSync(join(example, name)) })),
    '2025-04-22',
  );
  expect(clean).toMatchObject({ verdict: 'pass', problems: [] });
  expect(await judged(asFile(readFileSync(join(import.meta.dirname, 'libreoffice.xlsx'))), '2025-04-22')).toEqual(
    clean,
  );
});

test('a workbook has the same bytes on any day and in any time zone', async () => {
  const outline = library.outlines[0];
  const madeAt = (now, zone) => {
    vi.useFakeTimers({ now: new Date(now), toFake: ['Date'] });
    vi.stubEnv('TZ', zone);
    return workbookOf(blankTables(outline, null), outline);
  };
  const first = await madeAt('2026-01-01T00:00:00Z', 'Asia/Shanghai');
  expect(Buffer.compare(await madeAt('2031-07-09T13:14:16Z', 'America/Los_Angeles'), first)).toBe(0);
});

test('a design value’s empty cell is Text, and a result has its drop-down', async () => {
  const { outline } = filledForms(orchard());
  const forms = blankTables(outline, null);
  const parts = unzipSync(await workbookOf(forms, outline));
  const sheet = (name) =>
    strFromU8(parts[`xl/worksheets/sheet${forms.findIndex(({ table }) => table === name) + 2}.xml`]);
  const styles = strFromU8(parts['xl/styles.xml']);
  const formatOf = (style) => {
    const id = /numFmtId="(\d+)"/.exec(styles.split('<cellXfs')[1].split('<xf ')[Number(style) + 1])[1];
    return new RegExp(`<numFmt numFmtId="${id}" formatCode="(.*?)"`).exec(styles)[1];
  };
  expect(formatOf(/<c r="C2" s="(\d+)"/.exec(sheet('specification'))[1])).toBe('@');
  expect(formatOf(/<col style="(\d+)"/.exec(sheet('specification'))[1])).toBe('@');
  expect(sheet('safety')).toContain('sqref="B2:B1000"><formula1>"符合,不符合,不适用"</formula1>');
});

test('a written CSV file runs no formula, keeps Excel off its values, and reads back', async () => {
  const risky = ['=HYPERLINK("x","y")', '+1+1', '-2+3', '@SUM(A1)', '5-7', '007', '241220123456'];
  const rows = [...risky, '-2.5', '2025-03-04'].map((text) => ['4.10', '符合', text]);
  const { name, bytes } = csvFile({ table: 'safety', rows: [['条款', '结果', '说明'], ...rows] }, 'chinese');
  expect([name, ...bytes.subarray(0, 3)]).toEqual(['安全性检查.csv', 0xef, 0xbb, 0xbf]);
  const written = parse(Buffer.from(bytes), { from: 2 });
  expect(written[0]).toEqual(['="4.10"', '符合', '="=HYPERLINK(""x"",""y"")"']);
  expect(written.map((cells) => cells[2].startsWith('="'))).toEqual([...risky.map(() => true), false, false]);
  expect((await read({ [name]: bytes })).cells).toEqual(rows);
});

test('a table written again keeps the notation that its numbers rest on', async () => {
  const { tables } = await read({ 'consistency.csv': '项目;单位;检查结果\n轮距;m;1,408\n容积;m³;2,5\n' });
  expect((await readTables(csvFiles(tables))).tables.consistency.notation.decimalMark).toBe(',');
});
