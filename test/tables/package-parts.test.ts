import { expect, test } from 'vitest';
import { pack, read, workbookParts } from './support.ts';

const list = (targets: Record<string, string>) =>
  `<Relationships>${Object.entries(targets)
    .map(([type, target]) => `<Relationship Id="${type}" Type="http://purl.oclc.org/x/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;

const USUAL = workbookParts({ measurements: [['项目', '数值'], [{ type: 's', xml: '<v>0</v>' }, ['30', '0"cm"']]] }); // prettier-ignore

/** The usual names hold another workbook, to which nothing refers. */
function moved(main: string, targets: Record<string, string>) {
  return pack({
    ...workbookParts({ measurements: [['项目', '数值'], ['旧', '1']] }), // prettier-ignore
    '_rels/.rels': list({ thumbnail: 'x.jpeg', officeDocument: main }),
    'Book/main.xml': USUAL['xl/workbook.xml'].replace('"r0"', '"worksheet"'),
    'Book/_rels/main.xml.rels': list(targets),
    'data/第 1 页.part': USUAL['xl/worksheets/sheet0.xml'],
    'Book/deep/er/words.xml': '<sst><si><t>深度</t></si></sst>',
    'looks.xml': USUAL['xl/styles.xml'],
  });
}

const RELATIVE = { worksheet: '../data/第 1 页.part', sharedStrings: './deep/er/words.xml', styles: '..\\looks.xml' };
const ABSOLUTE = {
  worksheet: '/data/%E7%AC%AC%201%20%E9%A1%B5.part',
  sharedStrings: '/BOOK/deep/er/words.xml',
  styles: '/Book/../looks.xml',
};

test.each([
  ['Book/main.xml', RELATIVE],
  ['/book/main.xml', ABSOLUTE],
])('the parts of %s are found by their relationships', async (main, targets) => {
  expect(await read({ 'a.xlsx': moved(main, targets) })).toMatchObject({ cells: [['深度', '30cm']], problems: [] });
});

test.each([
  ['a workbook that is not there', 'Book/gone.xml', RELATIVE, 'brokenWorkbook'],
  ['a sheet that is not there', 'Book/main.xml', { ...RELATIVE, worksheet: 'gone.xml' }, 'brokenWorkbook'],
  ['no sheet', 'Book/main.xml', { styles: RELATIVE.styles }, 'brokenWorkbook'],
  ['a binary workbook', 'Book/main.bin', RELATIVE, 'oldWorkbook'],
])('a package that refers to %s is refused', async (_, main, targets, key) => {
  expect((await read({ 'a.xlsx': moved(main, targets) })).problems).toEqual([`error 1 ${key}`]);
});

test('a text document under a workbook’s name is refused', async () => {
  const parts = {
    '_rels/.rels': list({ officeDocument: 'd.xml' }),
    '_rels/d.xml.rels': list({}),
    'd.xml': '<document/>',
  };
  expect((await read({ 'a.xlsx': pack(parts) })).problems).toEqual(['error 1 brokenWorkbook']);
});
