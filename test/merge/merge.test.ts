import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { csvFile } from '../../workflows/entry/forms/csv.ts';
import { mergeImport } from '../../workflows/entry/merge/merge.ts';
import { blankTables } from '../../workflows/records/outline/blank.ts';
import { filledWorkbook, judged, library } from '../forms/support.ts';
import { orchard, VARIANTS } from '../support/dossiers.ts';
import { sources, workbook } from '../tables/support.ts';

const HEADER = '项目,单位,组,日期,作废,1,2,3\n';
const applied = (files, { files: written, removed }) => [
  ...files.filter(({ name }) => !removed.includes(name) && !written.some((file) => file.name === name)),
  ...written,
];
const kinds = ({ changes }) => changes.map(({ kind }) => kind);
const keys = ({ problems }) => problems.map(({ message }) => message.key);

/** Merges one table, checks that a second import changes nothing, and gives the new text. */
async function merged(ours, theirs, decisions?, name = 'measurements.csv') {
  const [dossier, imported] = [sources({ [name]: ours }), sources({ [name]: theirs })];
  const merge = await mergeImport(dossier, imported, library, decisions);
  expect(merge.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const after = applied(dossier, merge);
  expect((await mergeImport(after, imported, library, decisions)).files).toEqual([]);
  const { bytes } = after.find((file) => file.name === name)!;
  return { ...merge, kinds: kinds(merge), bytes, text: new TextDecoder().decode(bytes) };
}

test.each(Object.entries(VARIANTS))('a filled workbook makes a blank dossier whole: %s', async (_, build) => {
  const records = build();
  const variant = records.rows('application').find((row) => row['项目'] === '机型')?.['内容'] ?? null;
  const outline = library.find(records.get('application', '大纲'))!;
  const blank = blankTables(outline, variant).map((form) => csvFile(form, 'chinese'));
  const imported = sources({ '记录.xlsx': await filledWorkbook(records) });
  const merge = await mergeImport(blank, imported, library);
  expect([merge.problems, new Set(kinds(merge))]).toEqual([[], new Set(['add'])]);
  const after = applied(blank, merge);
  expect(await judged(after)).toEqual(await judged(records.files()));
  for (const again of [imported, records.files()])
    expect(await mergeImport(after, again, library)).toMatchObject({ changes: [], files: [] });
  expect(await judged(applied([], await mergeImport([], imported, library)))).toEqual(await judged(records.files()));
});

describe('readings', () => {
  test('a series that goes on is completed, in further rows if need be', async () => {
    const { text, kinds } = await merged(
      `${HEADER}深度,mm,往,,,1.50,2\n风速,m/s,,,,2\n`,
      '项目,单位,组,1,2,3,4,5,6\n深度,mm,往,1.5,2,,4,5,6\n',
    );
    expect(kinds).toEqual(['fill', 'absent']);
    expect(text).toBe(`${HEADER}深度,mm,往,,,1.50,2\n深度,mm,往,,,,4,5\n深度,mm,往,,,6,,\n风速,m/s,,,,2\n`);
  });

  test('two equal readings both stay, in any layout', async () => {
    const long = '项目,单位,组,数值\n风速,m/s,,2.0\n';
    expect((await merged(long, `${long}风速,m/s,,2.0\n`)).text).toBe(`${long}风速,m/s,,2.0\n`);
    expect((await merged(long, `${HEADER}风速,m/s,,,,2.0,2.0\n`)).text).toBe(`${long}风速,m/s,,2.0\n`);
    const days = await merged(`${HEADER}风速,m/s,,2025-03-04,,2\n`, `${HEADER}风速,m/s,,2025/3/5,,2\n`);
    expect(days.text).toBe(`${HEADER}风速,m/s,,2025-03-04,,2\n风速,m/s,,2025-03-05,,2,,\n`);
  });

  test('a conflict changes nothing until it is decided, and what is replaced stays as void', async () => {
    const [ours, theirs] = [`${HEADER}深度,mm,往,,,1,2,3\n`, `${HEADER}深度,mm,往,,,1,9,3\n`];
    const open = await merged(ours, theirs);
    expect(open).toMatchObject({ text: ours, undecided: 1 });
    expect(open.changes).toMatchObject([{ ours: { readings: ['1', '2', '3'] }, theirs: { place: { line: 2 } } }]);
    const decided = async (decision) => (await merged(ours, theirs, { [open.changes[0].id]: decision })).text;
    expect(await decided('keep')).toBe(ours);
    expect(await decided('both')).toBe(`${ours}深度,mm,往,,,1,9,3\n`);
    expect(await decided('replace')).toBe(
      `${HEADER}深度,mm,往,,由导入的记录取代（measurements.csv）,1,2,3\n深度,mm,往,,,1,9,3\n`,
    );
  });

  test.each([
    ['another unit', '深度,cm,往,,,1,2,3'],
    ['another order', '深度,mm,往,,,2,1,3'],
    ['a day that the dossier lacks', '深度,mm,往,2025-03-04,,1,2,3'],
    ['another group', '深度,mm,返,,,1,2,3'],
  ])('the same figures with %s are a conflict', async (_, row) => {
    expect((await merged(`${HEADER}深度,mm,往,,,1,2,3\n`, `${HEADER}${row}\n`)).kinds).toEqual(['conflict']);
  });

  test('a void row stays void, and an import may void one', async () => {
    const [live, struck] = [`${HEADER}深度,mm,往,,,1,2\n`, `${HEADER}深度,mm,往,,尺子歪了,1,2\n`];
    expect(await merged(struck, live)).toMatchObject({ kinds: ['staysVoid'], text: struck });
    expect(await merged(struck, `${HEADER}深度,mm,往,,,1,2,3\n`)).toMatchObject({ kinds: ['conflict'], text: struck });
    expect(await merged(live, struck)).toMatchObject({ kinds: ['void'], text: struck });
    expect((await merged(struck, `${struck}深度,mm,往,,,1,2\n`)).text).toBe(`${struck}深度,mm,往,,,1,2,\n`);
  });

  test('a row that is struck through comes in void with its reason, and is refused without one', async () => {
    const sheet = (reason) => [HEADER.trim().split(','), [['深度', 0, 1], ['mm', 0, 1], '', '', reason, [7, 0, 1]]];
    const merge = (reason) =>
      mergeImport(
        sources({ 'measurements.csv': HEADER }),
        sources({ 'a.xlsx': workbook({ 测量记录: sheet(reason) }) }),
        library,
      );
    expect(new TextDecoder().decode((await merge('看错')).files[0].bytes)).toBe(`${HEADER}深度,mm,,,看错,7,,\n`);
    expect([keys(await merge('')), (await merge('')).files]).toEqual([['tables.struckVoidable'], []]);
  });

  test('exports of a test in progress add up to the last of them, whichever come first', async () => {
    const series = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 9 });
    const wide = (readings) => `项目,单位,组,1,2,3,4,5,6,7,8,9\n深度,mm,往,${readings.join(',')}\n`;
    const property = fc.asyncProperty(series, fc.array(fc.nat(9), { maxLength: 3 }), async (readings, lengths) => {
      let text = HEADER;
      for (const length of [...lengths, 9, ...lengths])
        ({ text } = await merged(text, wide(readings.slice(0, length))));
      const rows = text.trim().split('\n').slice(1);
      expect(rows.flatMap((row) => row.split(',').slice(5).filter(Boolean)).map(Number)).toEqual(readings);
    });
    await fc.assert(property, { seed: 18, numRuns: 40 });
  });
});

describe('the files', () => {
  test.each(['gbk', 'utf8', 'utf16le'])('untouched lines keep their bytes in %s', async (encoding) => {
    const mark = encoding === 'gbk' ? '' : '\ufeff';
    const top = `${mark}测量记录表\r\n项目,单位,组,1,2,备注\r\n"风速", m/s ,,2.0,,"两行\n的话"\r\n`;
    const { bytes } = await merged(
      iconv.encode(`${top}深度,mm,往,,,\r\n注：虚构`, encoding),
      '项目,单位,组,日期,1\n深度,mm,往,2025-03-04,301\n宽度,mm,=1+1,,5\n',
    );
    const expected = `${top.replace('备注', '备注,日期')}深度,mm,往,301,,,2025-03-04\r\n宽度,mm,"=""=1+1""",5,,,\r\n注：虚构`;
    expect(iconv.decode(Buffer.from(bytes), encoding, { stripBOM: false })).toBe(expected);
  });

  test('figures keep their meaning between notations, and one that has none is refused', async () => {
    const commas = '项目;单位;组;1;2\n风速;m/s;;2,5\n';
    expect((await merged(commas, `${HEADER}深度,mm,,,,1.408\n`)).text).toBe(`${commas}深度;mm;;1,408;\n`);
    expect((await merged(HEADER, `${commas}深度;mm;;1,408\n`)).text).toContain('深度,mm,,,,1.408,');
    const doubtful = sources({ 'measurements.csv': '项目;单位;组;1\n深度;mm;;1,408\n' });
    expect(keys(await mergeImport([], doubtful, library))).toEqual(['merge.ambiguous']);
  });

  test('nothing comes between a row and those that leave their item to it', async () => {
    const dossier = orchard()
      .files()
      .filter(({ name }) => name === 'application.csv');
    const ours = `${HEADER}开沟深度,mm,往,,,1,2,3\n,,返,,,4\n`;
    const imported = sources({ '测量记录.csv': '项目,单位,组,1,2,3,4\n开沟深度,mm,往,1,2,3,9\n开沟深度,mm,返,4\n' });
    const { files } = await mergeImport([...dossier, ...sources({ 'measurements.csv': ours })], imported, library);
    expect(new TextDecoder().decode(files[0].bytes)).toBe(`${ours}开沟深度,mm,往,,,9,,\n`);
  });

  test('the log stays in the order of its days', async () => {
    const head = '日期,事件,经办人\n2025-03-01,申请,甲\n';
    const { text } = await merged(
      `${head}2025-03-09,样机确定,甲\n,材料审查,\n`,
      `${head}2025-03-05,材料审查,乙\n`,
      {},
      'log.csv',
    );
    expect(text).toBe(`${head}2025-03-05,材料审查,乙\n2025-03-09,样机确定,甲\n,材料审查,\n`);
  });

  test('a dossier kept in a workbook becomes CSV files, and the workbook is kept', async () => {
    const whole = orchard();
    const dossier = sources({ '记录.xlsx': await filledWorkbook(whole.copy().drop('measurements', '开沟深度')) });
    const merge = await mergeImport(dossier, whole.files(), library);
    expect([keys(merge), merge.removed]).toEqual([['merge.rewritten'], ['记录.xlsx']]);
    expect(merge.files).toContainEqual({ name: '记录.xlsx.bak', bytes: dossier[0].bytes });
    expect(await judged(applied(dossier, merge))).toEqual(await judged(whole.files()));
  });

  test('readings that run down are rewritten to run across, and the original is kept', async () => {
    const down = '序号,深度(mm)\n1,301\n2,302\n';
    const merge = await merged(down, `${HEADER}深度,mm,,,,301,302,303\n`);
    expect([keys(merge), merge.removed]).toEqual([['merge.rewritten'], []]);
    expect(merge.text).toBe('项目,单位,组,1,2\r\n深度,mm,,301,302\r\n深度,mm,,303,\r\n');
    expect(merge.files).toContainEqual(sources({ 'measurements.csv.bak': down })[0]);
  });

  test('"no faults" answers the unfinished row of a blank form, and a blank form says nothing', async () => {
    const head = '来源,级别,排除时间,单位\n';
    const unfinished = `${head}生产查定,,,min\n`;
    expect((await merged(unfinished, head, {}, 'faults.csv')).text).toBe(`${head}生产查定,无,,min\n`);
    expect((await mergeImport([], sources({ 'faults.csv': unfinished }), library)).files).toEqual([]);
  });

  test("another machine's records, and files with no table, are refused", async () => {
    const other = orchard().set('application', '产品型号', '2FGY-99').readings('风速', 1).files();
    const merge = await mergeImport(orchard().files(), other, library);
    expect([keys(merge), merge.files]).toEqual([['merge.otherDossier'], []]);
    expect(keys(await mergeImport([], sources({ 'a.png': 'x' }), library))).toEqual([
      'merge.notATable',
      'merge.noTables',
    ]);
    expect(keys(await mergeImport([], sources({ 'a.zip': 'x' }), library))).toEqual(['merge.badZip']);
  });
});
