import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { render } from '../../workflows/base/messages/render.ts';
import { outlineHtml } from '../../workflows/records/outline/html.ts';
import { loadOutline } from '../../workflows/records/outline/load.ts';

const sound = readFileSync(new URL('grain-dryer.md', import.meta.url), 'utf8').replace(/ {2,}/g, ' ');
const lineOf = (text: string) => sound.slice(0, sound.indexOf(text)).split('\n').length;

const NOT_A_UNIT =
  'is not a known unit. If it is a count or a scale of its own, as HRC is, declare it in the table 计数单位; otherwise use a metric unit such as kW, MPa or ℃. Write "/" for none.';

function mistakes(from: string, to: string) {
  expect(sound).toContain(from);
  const { outline, problems } = loadOutline(
    sound.replace(from, () => to),
    'x.md',
  );
  expect(outline).toBeNull();
  return problems.map(({ line, message }) => [line, render(message, 'en')]);
}

test.each([
  ['`mean(热风温度)`', '`mean(热风湿度)`', '"热风湿度" is not defined. Did you mean "热风温度"?'],
  ['`mean(热风温度)`', '`meen(热风温度)`', 'There is no function meen. Use: mean.'],
  ['`mean(热风温度)`', '`mean(热风温度`', 'The formula ends too early. Check its brackets and operators.'],
  ['`mean(热风温度)`', '`mean(干燥时间)`', 'The dimensions differ: "mean(干燥时间)" is in h and "单位" is in ℃.'],
  [
    '`mean(热风温度)`',
    '`热风温度`',
    '"热风温度" is a series, and one value is needed here. Sum it up with mean, max, any or the like.',
  ],
  ['`mean(热风温度)`', '`平均风温 * 2`', '"平均风温" is worked out from itself.'],
  [
    '`mean(热风温度)`',
    `\`${'('.repeat(50)}1${')'.repeat(50)}\``,
    'The formula nests more than 40 deep. Split it into steps under 中间量.',
  ],
  [
    '`mean(热风温度)`',
    `\`${'1 + '.repeat(50)}1\``,
    'The formula nests more than 40 deep. Split it into steps under 中间量.',
  ],
  ['`破碎质量 / 取样质量`', '`破碎质量 / 取样量`', '"取样量" is not defined. Did you mean "取样质量"?'],
  ['`spec(批处理量) < 20 t`', '`批处理量 < 20 t`', '"批处理量" is a design value. Write spec(批处理量).'],
  [
    '`spec(批处理量) < 20 t`',
    '`spec(批处理量) < 20`',
    'The dimensions differ: "spec(批处理量)" is in t and "20" is in no unit.',
  ],
  [
    '取样质量 ≥ 100 g',
    '各样破碎率 ≥ 5',
    '"5" is written with no unit, but "各样破碎率" is in %, and a bare 1 is 100 %. Write % after each such number, in the formula or in its table.',
  ],
  ['≤3.0', '≤`if(大型, 2 %, 3 %)`', 'Under 修约值比较法, a limit that is a formula needs 修约间隔.'],
  ['≤3.0', '3.0', '"3.0" is not a limit. Write it like ≤5, ≥80, 15±2 or 18～19.'],
  ['| kg/t |', '| kg/箩 |', `"箩" ${NOT_A_UNIT}`],
  ['| 风机功率 | kW |', '| 风机功率 | 千挖 |', `"千挖" ${NOT_A_UNIT}`],
  [
    '| 4 | 批处理量 | ±5% |',
    '| 4 | 批处理量 | 5 |',
    '限制范围 cannot be "5". Write: 一致, ±5%, ±2 t, +5%/-3%, ≥设计值, ≤设计值.',
  ],
  ['| 6.1 | 护笼起点高度 |', '| 6.9 | 护笼起点高度 |', 'The table 安全条款 has no clause 6.9.'],
  ['| 7.1 | 设定风温 | ℃ |', '| 7.1 | 设定风温 |', 'This row has 3 cells and the header has 4. Add or remove a |.'],
  [
    '| 6.2 | 熄火时自动切断燃料 | 燃料加热 |',
    '| 6.2 | 熄火时自动切断燃料 | 燃油加热 |',
    '"燃油加热" is not defined. Did you mean "燃料加热"?',
  ],
  ['| 降水速率 | 0.6 |', '| 降水速率 | 0.7 |', 'The example fails: 降水速率 comes to 0.6, and the table says 0.7.'],
  ['| 0.6 | 符合 |', '| 0.6 | 不符合 |', 'The example fails: the outcome of 降水速率 is "Pass".'],
  ['kind: 专项', 'kind: 定型', 'kind is missing or wrong. It should be 专项 or 推广.'],
  ['format: 1', 'format: 2', 'format is missing or wrong. It should be 1; a later format needs a newer nongjian.'],
])('%s changed to %s is refused once, at its line', (from, to, message) => {
  expect(mistakes(from, to)).toEqual([[lineOf(from), message]]);
});

test('a table under a misspelt heading is not dropped in silence', () => {
  expect(mistakes('### 安全尺寸', '### 安全尺码')).toEqual([
    [lineOf('### 安全尺寸') + 2, expect.stringContaining('Use: 安全尺寸.')],
  ]);
});

test('nor are rows that an empty line cuts off', () => {
  const row = '| 7.5 | 吨粮燃料消耗';
  expect(mistakes(row, `\n${row}`)).toEqual([[lineOf(row) + 1, expect.stringContaining('belongs to no table')]]);
});

test('a stage with no rules is refused', () => {
  expect(mistakes('## 创新性评价', '## 参考：创新性评价')).toEqual([
    [1, expect.stringContaining('"创新性评价" is missing')],
  ]);
});

test('the stars of a formula outside backticks still multiply', () => {
  const { outline } = loadOutline(sound.replace('`mean(热风温度)`', '1*mean(热风温度)*1'), 'x.md');
  expect(outline!.requirements.find(({ name }) => name === '平均风温')!.formula.source).toBe('1*mean(热风温度)*1');
});

test('line ends and a byte-order mark do not change the digest', () => {
  const digest = (text: string) => loadOutline(text, 'x.md').outline!.info.digest;
  expect(digest(`\uFEFF${sound.replaceAll('\n', '\r\n')}`)).toBe(digest(sound));
  expect(digest(sound.replace('≤12', '≤13'))).not.toBe(digest(sound));
});

test("an outline's page carries no markup, image or script link of its author's", () => {
  const hostile = `${sound}\n<script>alert(1)</script>\n\n![x](https://example.org/x.png) [a](javascript:alert(1)) 5~7 和 8~9\n`;
  const html = outlineHtml(loadOutline(hostile, 'x.md').outline!);
  expect(html).not.toMatch(/<script|<img|href=|<del/);
  expect(html).toContain('&#x3C;script>');
});

test('any damage gives an outline or a located error', () => {
  const lines = sound.split('\n').length;
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.constantFrom('|', '\n', '`', '#', '(', '/', '：', '---', '0'),
  );
  fc.assert(
    fc.property(fc.nat(sound.length), fc.nat(12), piece, (at, cut, text) => {
      const { outline, problems } = loadOutline(sound.slice(0, at) + text + sound.slice(at + cut), 'x.md');
      expect(outline === null).toBe(problems.length > 0);
      for (const { line } of problems) expect(line >= 1 && line <= lines + 4).toBe(true);
    }),
    { seed: 7, numRuns: 120 },
  );
});
