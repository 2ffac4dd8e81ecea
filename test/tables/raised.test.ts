import { describe, expect, test } from 'vitest';
import { parseAmounts } from '../../workflows/records/tables/cells/index.ts';
import { labels, ods, odsCell, odsRow, record, wide, xls } from './other-formats.ts';
import { pack, read, workbookParts } from './support.ts';

const HEADER = ['项目', '数值'];
const POINT = { decimalMark: '.', dateOrder: 'unknown' } as const;

/** A text is written with `^{…}` around what is raised and `_{…}` around what is lowered. 1 is raised and 2 is lowered. */
const runsIn = (text: string): [string, number][] =>
  [...text.matchAll(/([_^])\{(.*?)\}|[^_^]+/g)].map(([all, sign, inner]) => [inner ?? all, ' ^_'.indexOf(sign ?? ' ')]);

function xlsxRuns(text: string) {
  const align = (at: number) => `<rPr><vertAlign val="${['baseline', 'superscript', 'subscript'][at]}"/></rPr>`;
  return runsIn(text)
    .map(([part, at]) => `<r>${at ? align(at) : ''}<t>${part}</t></r>`)
    .join('');
}

const inlineParts = (xml: string) => workbookParts({ measurements: [HEADER, ['深度', [xml]]] });

function shared(xml: string) {
  const parts = workbookParts({ measurements: [HEADER, ['深度', { type: 's', xml: '<v>0</v>' }]] });
  const link = '<Relationship Id="t" Type="x/sharedStrings" Target="sharedStrings.xml"/>';
  parts['xl/_rels/workbook.xml.rels'] = parts['xl/_rels/workbook.xml.rels'].replace('</', `${link}</`);
  return pack({ ...parts, 'xl/sharedStrings.xml': `<sst><si>${xml}</si></sst>` });
}

const FONTS = [0, 1, 2].map((escapement) => record(0x31, 200, 0, 0x7fff, 400, escapement));
const withString = (...strings: Buffer[]) =>
  xls(
    'measurements',
    [...labels([HEADER, ['深度']]), record(0xfd, 1, 1, 0, strings.length - 1, 0)],
    [...FONTS, ...strings],
  );

function inXls(text: string) {
  const runs = runsIn(text);
  const upTo = (end: number) => runs.slice(0, end).reduce((all, [part]) => all + part, '');
  const changes = runs.flatMap(([, font], index) => [upTo(index).length, font]);
  const whole = upTo(runs.length);
  const head = [1, 0, 1, 0, whole.length, Buffer.from([9]), runs.length];
  return withString(record(0xfc, ...head, wide(whole).subarray(1), ...changes));
}

const textStyle = (name: string, position: string, family = 'text') =>
  `<style:style style:name="${name}" style:family="${family}"><style:text-properties style:text-position="${position}"/></style:style>`;
const ODS_STYLES = `${textStyle('up', 'super 58%')}<style:style style:name="T1" style:family="text" style:parent-style-name="up"/>${textStyle('T2', '-33% 58%')}${textStyle('T0', '0% 100%')}${textStyle('high', '33% 58%', 'table-cell')}`;
const odsWith = (cell: string) =>
  ods('measurements', odsRow(odsCell('项目') + odsCell('数值')) + odsRow(odsCell('深度') + cell), ODS_STYLES);
const spans = (text: string) =>
  runsIn(text)
    .map(([part, at]) => (at ? `<text:span text:style-name="T${at}"><text:span>${part}</text:span></text:span>` : part))
    .join('');

async function outcome(bytes: Uint8Array | string) {
  const { cells, problems, messages } = await read({ 'measurements.csv': bytes });
  return [cells[0][1], ...problems, ...messages.map((message) => /^"(.*?)"/.exec(message)?.[1])];
}

const refused = (text: string) => ['', 'error 2:2 markedFigure', text];
const noted = (value: string, text: string) => [value, 'warning 2:2 footnoteMark', text];

describe.each([
  ['an inline string', (text: string) => pack(inlineParts(xlsxRuns(text)))],
  ['a shared string', (text: string) => shared(xlsxRuns(text))],
  ['an .xls file', inXls],
  ['an .ods file', (text: string) => odsWith(odsCell(spans(text)))],
])('in %s', (_, file) => {
  test.each([
    ['5.0^{1}', refused('5.0¹')],
    ['5.0^{１}', refused('5.0¹')],
    ['5.0_{1}', refused('5.0₁')],
    ['10^{3}', refused('10³')],
    ['10^{-3}', refused('10⁻³')],
    ['^{1}5.0', refused('¹5.0')],
    ['20^{+0.5}', refused('20⁺⁰.⁵')],
    ['5^{m}', refused('5ᵐ')],
    ['5.0^{1)}', noted('5.0', '5.0¹⁾')],
    ['5.0^{[12]}', noted('5.0', '5.0[¹²]')],
    ['5.0^{a}', noted('5.0', '5.0ᵃ')],
    ['5.0^{①}', noted('5.0', '5.0①')],
    ['1.5 m^{3}', ['1.5 m³']],
    ['300 kg/hm^{2}', ['300 kg/hm²']],
    ['1.5 m^{3\u200b}', ['1.5 m³']],
    ['540 r·min^{-1}', ['540 r·min⁻¹']],
    ['^{5.01}', ['5.01']],
    ['^{5.01} ', ['5.01']],
  ])('%s gives %j', async (text, expected) => {
    expect(await outcome(file(text))).toEqual(expected);
  });
});

test('a run with no font of its own stands as high as its cell', async () => {
  const parts = inlineParts('<r><t>1</t></r><r><rPr><b/></rPr><t>5.0</t></r>');
  parts['xl/styles.xml'] = parts['xl/styles.xml'].replace('<strike val="0"/>', '<vertAlign val="superscript"/>');
  const cell = odsCell('1<text:span text:style-name="T0">5.0</text:span>', 'table:style-name="high"');
  for (const bytes of [pack(parts), odsWith(cell)]) expect(await outcome(bytes)).toEqual(refused('¹5.0'));
});

test.each(['"string" office:string-value="5.01"', '"float" office:value="5.01"'])(
  'an .ods cell of the type %s is read by what it shows',
  async (type) => {
    expect(await outcome(odsWith(odsCell(spans('5.0^{1}')).replace('"string"', type)))).toEqual(refused('5.0¹'));
  },
);

describe('typed marks', () => {
  test.each([
    ['5.0¹', refused('5.0¹')],
    ['５．０ ²', refused('５．０ ²')],
    ['1.2×10³', refused('1.2×10³')],
    ['①5.0', refused('①5.0')],
    ['1分3⁰秒', refused('1分3⁰秒')],
    ['5.0①', noted('5.0', '5.0①')],
    ['12.4%⑵', noted('12.4%', '12.4%⑵')],
    ['1.5 m³⁽¹⁾', noted('1.5 m³', '1.5 m³⁽¹⁾')],
    ['1.5m³ 2台', ['1.5m³ 2台']],
    ['①2行 ②4行', ['①2行 ②4行']],
    ['CO₂', ['CO₂']],
  ])('%s gives %j', async (text, expected) => {
    expect(await outcome(`项目,数值\n深度,${text}`)).toEqual(expected);
  });

  test('a clause with a mark is not another clause, but a remark or a void row may have one', async () => {
    const text = '条款,结果,说明,作废\n5.1¹,符合\n5.2,符合,约10³次\n5.3①,符合,,见5.1¹\n5.4①,符合';
    expect((await read({ 'safety.csv': text })).problems).toEqual(['error 2:1 markedFigure', 'error 5:1 markedFigure']);
  });

  test('a heading may be a circled number or have a power, and 1¹ is not reading 11', async () => {
    expect(await read({ 'measurements.csv': '项目,组,①,2(m³)\n容积,①,1,2' })).toMatchObject({
      keys: ['项目', '组', '1', '2'],
      problems: [],
    });
    expect((await read({ 'measurements.csv': '项目,10,1¹\n容积,1,2' })).problems).toEqual(['error 1:3 notReadings']);
  });

  test('readings that run down are held to the same', async () => {
    const { problems } = await read({ 'measurements.csv': '测点,容积(m³)\n1,5.0¹\n2,4.8' });
    expect(problems).toEqual(['error 2:2 markedFigure']);
  });

  test('a unit may have a negative power, and a time no raised figure', () => {
    expect(parseAmounts('540 r·min⁻¹', POINT, 'single')).toMatchObject({ value: { parts: [{ unit: 'r·min⁻¹' }] } });
    expect(parseAmounts('1分³⁰秒', POINT, 'single')).toHaveProperty('error');
  });
});

describe('a phonetic guide is no part of the text', () => {
  test.each([
    '<t>302</t><rPh><t>1</t></rPh>',
    '<t>302</t><rPh><r><t>1</t></r></rPh>',
    '<r><t>30</t><rPh><rPh/><rPr><strike/></rPr><t>1</t></rPh><t>2</t></r>',
    '<t>30<x:rPh>1</x:rPh>2</t>',
  ])('%s', async (xml) => {
    for (const bytes of [pack(inlineParts(xml)), shared(xml)]) expect(await outcome(bytes)).toEqual(['302']);
  });

  test('in an .ods file', async () => {
    const guide = `<text:ruby-text>${spans('1^{1}')}</text:ruby-text>`;
    const ruby = (base: string) => `<text:ruby><text:ruby-base>${base}</text:ruby-base>${guide}</text:ruby>`;
    expect(await outcome(odsWith(odsCell(`<text:span>${ruby(`3${ruby('0')}`)}</text:span>2`)))).toEqual(['302']);
  });

  test('in an .xls file, where it runs on into the next record', async () => {
    const first = record(0xfc, 2, 0, 2, 0, 1, Buffer.from([0x0c]), 1, 6, 0, Buffer.from('x'), 0, 0, Buffer.from('11'));
    const second = record(0x3c, Buffer.from('1111'), 3, wide('302'));
    expect(await outcome(withString(first, second))).toEqual(['302']);
  });
});
