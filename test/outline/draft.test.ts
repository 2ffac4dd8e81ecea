import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { draftOutline } from '../../workflows/records/outline/draft/draft.ts';
import { textOfWord } from '../../workflows/records/outline/draft/word.ts';
import { loadOutline } from '../../workflows/records/outline/load.ts';
import { starterFor } from '../../workflows/records/outline/starter.ts';

/** A fictional issued outline. A string is a paragraph, and an array is a row of a table. */
const ISSUED: (string | string[])[] = [
  ...['农业机械专项鉴定大纲', 'DG99/Z 001—2025', '2025-03-01 实施', '示例省农业农村厅 发布'],
  ...['1 范围', '本大纲规定了示例割草机专项鉴定的内容、方法和判定规则。', '2 基本要求', '2.1 样机确定'],
  '样机由制造商提供，应是 6 个月以内生产的合格产品，数量为两台，其中一台用于试验，另一台备用。',
  ...['3 鉴定内容和方法', '3.1 一致性检查', '表 1 一致性检查项目'],
  ['序号', '检查项目', '限制范围', '检查方法'],
  ['1', '型号名称', '一致', '核对'],
  ['2', '割幅', '允许偏差为 2%', '测量'],
  ...['3.2 创新性评价', '3.2.1 判定规则', '专家组人数为单数且不少于5名，四分之三以上的专家同意即为符合。'],
  ...['3.3 安全性检查', '3.3.1 安全防护', '3.3.1.1 刀盘应有护罩，护罩下沿离地高度应不大于 80 mm。'],
  ...['3.3.1.2 说明书应写明：', 'a) 换刀的方法；', 'b) 停机的方法。'],
  ...['3.3.2 电气系统', '导线应有护套。', '3.3.3 判定规则', '全部满足要求时为符合。'],
  ...['3.4 适用地区性能试验', '3.4.1 试验条件', '风速不大于 5 m/s。', '3.4.2 割茬高度', '测 10 点，取平均值。'],
  ...['3.5 综合判定规则', '表 2 综合判定表'],
  ['一级指标', '序号', '项目', '单位', '要求'],
  ['安全性检查', '1', '安全防护', '/', '符合要求'],
  ['适用地区性能试验', '1', '割茬高度', 'mm', '≤70'],
  ['', '2', '漏割率', '/', '≤0.5%'],
  ...['附录 A', '产品规格表'],
  ['序号', '项目', '单位', '设计值'],
  ['1', '型号名称', '/', ''],
  ['2', '割幅', 'cm', ''],
];

const asText = (row: (cells: string[]) => string) =>
  ISSUED.map((block) => (typeof block === 'string' ? block : row(block))).join('\n');
const drafted = draftOutline(
  asText((cells) => cells.join('\t')),
  'zh',
)!;

test('a draft has the identity, the tables and the limits of the issued text', () => {
  const lines = drafted.split('\n').map((line) => line.replace(/ +/g, ' '));
  expect(lines).toEqual(
    expect.arrayContaining([
      ...['id: dg99-z-001-2025', 'name: 示例割草机', 'kind: 专项', 'region: 示例', 'effective: 2025-03-01'],
      '| 割幅 | cm | 数值 | |',
      '| 2.1 | 1 | 1 | 制造商提供、随机抽取 | 6 |',
      '| 3.1 | 割幅 | ±2% | 测量 |',
      '| 3.2.1 | 专家组评价 | 5 | 是 | ≥3/4 |',
      '| 3.3.1.2b | 说明书应写明：停机的方法。 |',
      '| 3.3.2 | 导线应有护套。 |',
      '| 3.3.1.1 | 护罩下沿离地高度 | mm | ≤80 |',
      '| 3.4.1 | 风速 | m/s | ≤5 |',
      '| 3.4.2 | 割茬高度 | 【待补：按 3.4.2 写出公式】 | mm | ≤70 | 测 10 点，取平均值。 |',
      '| 3.5 | 漏割率 | 【待补：按 3.5 写出公式】 | % | ≤0.5 | |',
    ]),
  );
  expect(drafted).not.toContain('| 3.3.3 ');
});

test('a draft judges nothing while one gap is left, and loads when the last is filled', () => {
  const filled = drafted
    .replace(/^(title|summary): .*/gm, '$1: Mower')
    .replace(/【待补：(暂填|上表|材料评审).*?】/g, '')
    .replace(/【待补：列出.*?】 *\| \//, '茬高 | mm')
    .replace('【待补：按 3.4.2 写出公式】', 'mean(茬高)')
    .replace('【待补：按 3.5 写出公式】', 'share(茬高 > 150 mm)');
  const { outline, problems } = loadOutline(filled, 'draft.md');
  expect([outline, problems.map(({ message }) => message.key)]).toEqual([null, ['outline.gap']]);
  expect(loadOutline(filled.replace(/【待补：.*】/, ''), 'draft.md').problems).toEqual([]);
});

test('tables are read with bars, or with a cell on each line', () => {
  expect(
    draftOutline(
      asText((cells) => `| ${cells.join(' | ')} |`),
      'zh',
    ),
  ).toBe(drafted);
  expect(
    draftOutline(
      asText((cells) => `\t${cells.join('\n\t')}\n`),
      'zh',
    ),
  ).toBe(drafted);
});

test('a Word file whose clauses are numbered by their styles gives the same draft', async () => {
  const STYLES = ['章标题', '一级条标题', '二级条标题', '三级无标题条', '字母编号列项（一级）'];
  const paragraph = (text: string, style?: number) =>
    `<w:p>${style === undefined ? '' : `<w:pPr><w:pStyle w:val="s${style}"/></w:pPr>`}<w:r><w:t>${text}</w:t></w:r></w:p>`;
  const body = ISSUED.map((block) => {
    if (typeof block !== 'string')
      return `<w:tbl><w:tr>${block.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr></w:tbl>`;
    const [, number, text] = /^(\d(?:\.\d)*|[a-z]\)) (.*)/.exec(block) ?? [];
    return number ? paragraph(text!, number.endsWith(')') ? 4 : number.split('.').length - 1) : paragraph(block);
  });
  const part = (name: string, inner: string) =>
    strToU8(`<w:${name} xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">${inner}</w:${name}>`);
  const styles = STYLES.map(
    (name, at) => `<w:style w:type="paragraph" w:styleId="s${at}"><w:name w:val="${name}"/></w:style>`,
  );
  const file = zipSync({
    'word/document.xml': part('document', `<w:body>${body.join('').replaceAll('</w:tbl><w:tbl>', '')}</w:body>`),
    'word/styles.xml': part('styles', styles.join('')),
  });
  expect(draftOutline((await textOfWord(file))!, 'zh')).toBe(drafted);
  expect(await textOfWord(zipSync({ 'other.txt': strToU8('x') }))).toBeNull();
});

test('a text without clauses is no outline', () => expect(draftOutline('一段普通的文字。', 'zh')).toBeNull());

test.each([
  ['zh', '专项'],
  ['zh', '推广'],
  ['en', '专项'],
  ['en', '推广'],
] as const)('the starter in %s loads as a %s outline', (lang, kind) => {
  const template = readFileSync(
    new URL(`../../workflows/records/outline/starters/${lang}.md`, import.meta.url),
    'utf8',
  );
  const { outline, problems } = loadOutline(starterFor(kind, template), 'starter.md');
  expect([problems, outline?.info.kind]).toEqual([[], kind]);
});
