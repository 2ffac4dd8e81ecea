import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../workflows/records/tables/limits.ts';
import { quoteOf } from '../../workflows/records/tables/read.ts';
import { read } from './support.ts';

const SAFETY = '条款,结果\n5.1,符合\n5.2,不符合\n';
const CELLS = [
  ['5.1', '符合'],
  ['5.2', '不符合'],
];
const safety = (content) => read({ 'safety.csv': content });

describe('encodings and delimiters', () => {
  test.each([
    ['UTF-8 with a mark', `\ufeff${SAFETY}`],
    ['GBK', iconv.encode(SAFETY, 'gbk')],
    ['GBK behind a UTF-8 mark', Buffer.concat([Buffer.from('\ufeff'), iconv.encode(SAFETY, 'gbk')])],
    ['UTF-16 with a mark', iconv.encode(`\ufeff${SAFETY}`, 'utf16le')],
    ['UTF-16 with none', iconv.encode(SAFETY, 'utf16le')],
    ['big-endian UTF-16 with none', iconv.encode(SAFETY, 'utf16be')],
    ['tabs', SAFETY.replaceAll(',', '\t')],
    ['semicolons', SAFETY.replaceAll(',', ';')],
    ['Chinese commas', SAFETY.replaceAll(',', '，')],
    ['a declared delimiter', `sep=^\n${SAFETY.replaceAll(',', '^')}`],
    ['quotes and spaces', '"条款", "结果" \n"5.1", "符合"\n="5.2",\u3000不符合\u200b'],
    ['Ctrl-Z at the end', `${SAFETY}\x1a`],
  ])('%s', async (_, content) => {
    expect(await safety(content)).toMatchObject({ keys: ['条款', '结果'], cells: CELLS, problems: [] });
  });

  test('GBK cells that are also valid UTF-8 are read in their header’s encoding', async () => {
    const bytes = iconv.encode('项目,单位\n', 'gbk');
    // 目 and 位 alone are two-byte UTF-8; a cell of them must not decide the encoding.
    expect(new TextDecoder('utf-8', { fatal: true }).decode(iconv.encode('目位', 'gbk'))).toBe('Ŀλ');
    const file = Buffer.concat([bytes.subarray(0, -1), iconv.encode(',设计值\n目位,/,1\n', 'gbk')]);
    expect((await read({ 'specification.csv': file })).cells).toEqual([['目位', '/', '1']]);
  });

  test('a line in another encoding is an error there', async () => {
    const mixed = (first, second) => Buffer.concat([iconv.encode(SAFETY, first), iconv.encode('5.3,符合\n', second)]);
    expect((await safety(mixed('utf8', 'gbk'))).problems).toEqual(['error 4 encoding']);
    expect((await safety(mixed('gbk', 'utf8'))).problems).toEqual(['error 4 encoding']);
  });
});

describe('lines', () => {
  test.each(['\n', '\r\n', '\r'])('count as an editor does with %j', async (end) => {
    const text = 'sep=,\n安全性检查\n\n条款,结果,说明\n5.1,符合,"上\n下"\n\n5.2,符合,\n';
    const { table, lines } = await safety(text.replaceAll('\n', end));
    expect([table.headerLine, ...lines]).toEqual([4, 5, 8]);
  });

  test('a quote that is never closed is an error where it opens', async () => {
    expect((await safety('条款,结果\n5.1,符合\n5.2,"符合\n5.3,符合\n')).problems).toEqual(['error 3 quote']);
  });

  test('two stray quotes do not swallow the rows between them', async () => {
    expect((await safety('条款,结果,说明\n5.1,符合,"\n5.2,不符合,"\n')).problems).toEqual(['error 2 quote']);
    expect((await safety('条款,结果,说明\n5.1,符合,"见图\n5.2,不符合,"缺\n')).problems).toEqual(['error 2 quote']);
    expect((await safety('条款,结果,说明\n5.1,符合,"见图\n5.2,不符合,管径2"\n')).problems).toEqual(['error 2 quote']);
  });

  test('an inch mark is text', async () => {
    expect((await safety('条款,结果,说明\n5.1,符合,2" 管\n')).cells).toEqual([['5.1', '符合', '2" 管']]);
  });

  test('a quote points at its cell', async () => {
    const { table } = await safety(SAFETY);
    expect(quoteOf(table, table.rows[1], 1)).toEqual({ text: '5.2,不符合', start: 4, end: 7 });
  });
});

describe('file names', () => {
  test.each(['Safety.CSV', '安全性检查.csv', '安全性检查表.txt', '09-安全性检查.csv', 'safety.csv.csv'])(
    '%s',
    async (name) => {
      expect((await read({ [name]: SAFETY })).tables.safety?.file).toBe(name);
    },
  );

  test('a table under two names is one table only if they agree', async () => {
    expect(await read({ 'safety.csv': SAFETY, '安全性检查.csv': `\ufeff${SAFETY}` })).toMatchObject({
      cells: CELLS,
      problems: [],
    });
    const differing = await read({ 'safety.csv': SAFETY, '安全性检查.csv': SAFETY.replace('不符合', '符合') });
    expect(differing).toMatchObject({ table: undefined, problems: ['error 1 twice'] });
  });

  test.each(['safty.csv', '安全检查.csv', 'safety (1).csv', '安全性检查 - 副本.csv'])(
    '%s is a near miss',
    async (name) => {
      expect((await read({ [name]: SAFETY })).problems).toEqual(['error 1 nameSlip']);
      expect((await read({ [name]: SAFETY, 'safety.csv': SAFETY })).problems).toEqual(['warning 1 unreadCopy']);
    },
  );

  test('locks and other files are passed over, and another CSV file is mentioned', async () => {
    const files = { 'safety.csv': SAFETY, '~$记录.xlsx': '', '._safety.csv': '', 'readme.txt': '', '天气.csv': '' };
    expect((await read(files)).problems).toEqual(['warning 1 unread']);
  });
});

describe('limits', () => {
  test.each([
    ['error 1 fileSize', () => new Uint8Array(LIMITS.fileBytes + 1)],
    [`error ${LIMITS.rows + 1} rows`, () => `条款,结果\n${'5.1,符合\n'.repeat(LIMITS.rows)}`],
    ['error 2 columns', () => `条款,结果\n${'1,'.repeat(LIMITS.columns + 1)}`],
    ['error 2:2 longCell', () => `条款,结果\n5.1,${'长'.repeat(LIMITS.cellCharacters + 1)}`],
    ['error 1 noHeader', () => ''],
  ])('%s', async (problem, content) => {
    expect(await safety(content())).toMatchObject({ table: undefined, problems: [problem] });
  });

  test('a table of exactly the most rows is read', async () => {
    expect((await safety(`条款,结果\n${'5.1,符合\n'.repeat(LIMITS.rows - 1)}`)).cells).toHaveLength(LIMITS.rows - 1);
  });
});
