import { openBook } from '../../workflows/records/tables/workbook/open.ts';
import { pack, workbookParts } from './support.ts';

const [STRUCK, WHITE] = [1, 2];
const RAISED = '<vertAlign val="superscript"/>';
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';

/** Adds the namespaces and lists that our reader does without, and that other programs insist on. */
export function wholeWorkbook(parts: Record<string, string>) {
  const type = (path: string) =>
    path.includes('worksheets') ? 'worksheet' : path.includes('styles') ? 'styles' : 'sheet.main';
  const overrides = Object.keys(parts)
    .filter((path) => path.endsWith('.xml'))
    .map(
      (path) =>
        `<Override PartName="/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type(path)}+xml"/>`,
    );
  const all = {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${overrides.join('')}</Types>`,
    '_rels/.rels':
      '<Relationships><Relationship Id="w" Type="x/officeDocument" Target="xl/workbook.xml"/></Relationships>',
    ...parts,
  };
  const completed = (xml: string) =>
    xml
      .replace(/^<(worksheet|workbook|styleSheet)/, `$& ${MAIN} xmlns:r="${OFFICE}"`)
      .replace('<Relationships', `$& xmlns="${PACKAGE}/relationships"`)
      .replaceAll('Type="x/', `Type="${OFFICE}/`)
      .replace(/r:id="r(\d+)"/g, (all, index) => `sheetId="${Number(index) + 1}" ${all}`)
      .replace('theme="0"', 'rgb="FFFFFFFF"');
  return pack(Object.fromEntries(Object.entries(all).map(([path, xml]) => [path, completed(xml)])));
}

const formula = (text: string, value: string, type = 'n') => ({ type, xml: `<f>${text}</f><v>${value}</v>` });
const run = (text: string, font: string) =>
  `<r><rPr>${font}<sz val="10"/></rPr><t xml:space="preserve">${text}</t></r>`;

/** Each row has a cell, and what is read from it, worked out by hand. */
export const LOOKS: [cell: unknown, content: object][] = [
  [['302'], { text: '302' }],
  [['4.4000000000000004'], { text: '4.4' }],
  [['-16.35'], { text: '-16.35' }],
  [['241220123456'], { text: '241220123456' }],
  [['0.000012345'], { text: '0.000012345' }],
  [['16.3', '0.00'], { text: '16.30' }],
  [['16.34', '0.0'], { text: '16.34', rounded: '16.3' }],
  [['16.3', '0.0#'], { text: '16.3' }],
  [['7', '000'], { text: '007' }],
  [['1408', '#,##0'], { text: '1408' }],
  [['-2.5', '0.0_);[Red]\\(0.0\\)'], { text: '-2.5' }],
  [['0.124', '0.0%'], { text: '12.4%' }],
  [['30', '0"cm"'], { text: '30cm' }],
  [['30', 'General"毫米"'], { text: '30毫米' }],
  [['12.4', '0.0"%"'], { text: '12.4%' }],
  [['1180', 11], { text: '1180', taken: 'exponent' }],
  [['45720', 14], { text: '2025-03-04', taken: 'date' }],
  [['45720.75', 'yyyy"年"m"月"d"日" h:mm'], { text: '2025-03-04', taken: 'date' }],
  [['45784', 'm"月"d"日"'], { text: '2025-05-07', taken: 'date', partialDate: '5月7日' }],
  [['0.0680555555555556', 'h:mm'], { text: '01:38:00', taken: 'time', hoursAndMinutes: ['1', '38'] }],
  [['1.0625', '[h]:mm:ss'], { text: '25:30:00', taken: 'time' }],
  [['0.00113425925925926', 'mm:ss'], { text: '00:01:38', taken: 'time' }],
  [formula('300+2', '302'), { text: '302' }],
  [formula('"符"&amp;"合"', '符合', 'str'), { text: '符合' }],
  [formula('""', '', 'str'), { text: '' }],
  [formula('1&lt;2', '1', 'b'), { text: 'TRUE' }],
  [formula('1/0', '#DIV/0!', 'e'), { text: '#DIV/0!' }],
  [formula('NA()', '#N/A', 'e'), { text: '#N/A' }],
  ['𠮷田 &amp;   &lt;b&gt;\n两行', { text: '𠮷田 &   <b>\n两行' }],
  ['007', { text: '007' }],
  [['302', 0, STRUCK], { text: '302', struck: 'whole' }],
  [['45720', 14, STRUCK], { text: '2025-03-04', taken: 'date', struck: 'whole' }],
  [['符合', 0, STRUCK], { text: '符合', struck: 'whole' }],
  [[run('不', '<strike/>') + run('符合', '')], { text: '符合', struck: 'part' }],
  [[run('298 ', '<strike/>') + run('302', '<strike val="0"/>'), 0, STRUCK], { text: '302', struck: 'part' }],
  [[run('不', '<b/>') + run('符合', '')], { text: '不符合' }],
  [['302', 0, WHITE], { text: '302', invisible: true }],
  [['302', ';;;'], { text: '302', invisible: true }],
  [['符合', ';;;'], { text: '符合', invisible: true }],
  [['0', '0;-0;;@'], { text: '0', invisible: true }],
  [['5', '0;-0;;@'], { text: '5' }],
  [['1500', '0.0,'], { text: '1.5', held: '1500' }],
  [['1500', '0\\.0'], { text: '150.0', held: '1500' }],
  [['15000', '0"."0,"万"'], { text: '1.5万', held: '15000' }],
  [['15', '0"0"'], { text: '150', held: '15' }],
  [['-2.5', '0.0;[Red]0.0'], { text: '2.5', held: '-2.5' }],
  [['250', '[&gt;100]"超限";0'], { text: '超限', held: '250' }],
  [['0.75', '# ?/?'], { text: '3/4', held: '0.75' }],
  [['150', '[&gt;100]0"cm";0"mm"'], { text: '150cm' }],
  [['-5', '[&gt;100]0"cm";0"mm"'], { text: '-5mm' }],
  [['0', '_ * #,##0.00_ ;_ * \\-#,##0.00_ ;_ * "-"??_ ;_ @_ '], { text: '0.00' }],
  [['<t>150</t>', '@"cm"'], { text: '150cm' }],
  [[run('5.0', '') + run('1', RAISED)], { text: '5.0¹' }],
  [[run('CO', '') + run('2', '<vertAlign val="subscript"/>')], { text: 'CO₂' }],
  [[run('r·min', '') + run('-1', RAISED)], { text: 'r·min⁻¹' }],
  [[run('5.01', RAISED)], { text: '5.01' }],
  [['<t>302</t><rPh sb="0" eb="1"><t>1</t></rPh>'], { text: '302' }],
];

/** These are enough to make the table of strings run on over several records, in narrow and in wide characters. */
export const LONG_TEXTS = Array.from({ length: 12 }, (_, index) => `${index}`.padEnd(1500, index % 2 ? 'ab' : '沟深'));

/** A workbook with one of everything that the reader looks at. */
export function everyLook({ from1904 = false } = {}) {
  const five = [['1'], ['1'], ['1'], ['2'], ['3']];
  const parts = workbookParts(
    {
      cells: LOOKS.map(([cell]) => [cell]),
      "it's laid out": [five, five, five, five, five, five],
      long: LONG_TEXTS.map((text) => [[run('x', '<strike/>') + run(text, '')]]),
    },
    { properties: from1904 ? '<workbookPr date1904="1"/>' : '' },
  );
  const path = 'xl/worksheets/sheet1.xml';
  parts[path] = parts[path]
    .replace(
      '<sheetData>',
      '<cols><col min="2" max="2" width="9" hidden="1"/><col min="5" max="5" width="0.2" customWidth="1"/></cols>$&',
    )
    .replace('<row r="2"', '$& hidden="1"')
    .replace('<row r="3"', '$& ht="1" customHeight="1"')
    .replace(
      '</sheetData>',
      '$&<mergeCells><mergeCell ref="C4:D5"/></mergeCells><conditionalFormatting sqref="A5:A6"><cfRule type="expression" dxfId="0" priority="1"><formula>$E5=3</formula></cfRule></conditionalFormatting>',
    );
  parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace('name="long"', '$& state="hidden"');
  return wholeWorkbook(parts);
}

/** All that is read from a workbook, as plain data. Where an empty row is hidden makes no difference. */
export function sheetsOf(bytes: Uint8Array) {
  return openBook(bytes).sheets.map(({ name, read }) => {
    const { rows, marks, merges, hidden, hiddenLines, hiddenColumns, struckByRule } = read();
    const contents = rows.map(({ line, cells }) =>
      cells.map((text, index) => {
        const mark = marks.find((each) => each.line === line && each.index === index);
        return { text, ...mark, line: undefined, index: undefined };
      }),
    );
    const ruled = rows.flatMap(({ line, cells }) =>
      cells.flatMap((_, index) =>
        struckByRule.some((r) => r.top <= line && line <= r.bottom && r.left <= index && index <= r.right)
          ? `${line}:${index + 1}`
          : [],
      ),
    );
    const lines = [...hiddenLines].filter((line) => rows[line - 1]?.cells.length);
    return { name, contents, merges, hidden, hiddenLines: lines, hiddenColumns: [...hiddenColumns], ruled };
  });
}
