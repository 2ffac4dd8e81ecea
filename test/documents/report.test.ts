import { describe, expect, test } from 'vitest';
import { readIdentity } from '../../workflows/documents/identity.ts';
import { accept, cover, fail, orchard, peanut, rice, subsoiler } from '../support/dossiers.ts';
import { daysAfter } from '../support/dossiers/workdays.ts';
import { pdfPages, pdfPixels, pdfText, squeezed, withPdf } from '../support/pdf.ts';
import { phoneJpeg } from './images.ts';
import { blanks, collisions } from './inspect.ts';
import { OPTIONS, renderer, problemsOf, reportOf, STATION, traced } from './renderer.ts';

describe.each([orchard(), rice(), cover(peanut(), 4), subsoiler()])('the report of $id', async (records) => {
  const bytes = await reportOf(records);
  const pages = await pdfPages(bytes);
  const text = pages.join('');

  test('is under 300 kB, with nothing overlapping, outside the margins or undrawn', async () => {
    expect(bytes.length).toBeLessThan(300_000);
    expect(await collisions(bytes)).toEqual([]);
    expect([...(await blanks(bytes, 1)), ...(await blanks(bytes, 4))]).toEqual([]);
  });

  test('numbers every page after the cover, under its own number', () => {
    const number = records.get('log', '出具报告', '内容');
    for (const [index, page] of pages.entries()) {
      expect(page).toContain(`报告编号：${number}`);
      if (index > 0) expect(page).toContain(`第${index + 1}页共${pages.length}页`);
    }
  });

  test('has its conclusion and the places to sign on one page', () => {
    expect(pages[2]).toMatch(/通过(专项|推广)鉴定.*鉴定机构盖章.*项目负责人审核人批准人/);
  });

  test('has bookmarks and contents that lead to their headings', async () => {
    const bookmarks = await withPdf(bytes, async (pdf) => {
      const all = (await pdf.getOutline()).flatMap((item) => [item, ...item.items]);
      return Promise.all(
        all.map(async ({ title, dest }) => [squeezed(title), await pdf.getPageIndex(dest[0])] as const),
      );
    });
    expect(bookmarks.map(([title]) => title).filter((title) => !title.includes('.'))).toEqual(
      '目录 说明 1鉴定结论 2产品与样机 3试验条件与仪器设备 4检查与试验结果 5综合判定 6对大纲的解释 附录A测量记录 附录B材料审查与鉴定过程 材料审查 鉴定过程'.split(
        ' ',
      ),
    );
    for (const [title, index] of bookmarks.slice(2)) {
      expect(pages[index]).toContain(title);
      expect(pages[1]).toContain(`${title}${index + 1}`);
    }
  });

  test('holds every design value and reading, and no private name', () => {
    for (const row of records.rows('specification')) expect(text).toContain(squeezed(row['设计值']!));
    const appendix = text.slice(text.lastIndexOf('附录A测量记录'));
    for (const row of records.rows('measurements')) {
      const readings = Object.entries(row).filter(([column]) => Number(column) <= 10);
      if (readings.length > 2) expect(appendix).toContain(readings.map(([, reading]) => reading).join(''));
    }
    for (const secret of records.personalData()) expect(text).not.toContain(squeezed(secret));
  });

  test('prints and carries its digest', async () => {
    const digest = (await traced(records)).trail.reportDigest;
    expect(pages[1]).toContain(digest);
    const number = records.get('log', '出具报告', '内容');
    expect(await readIdentity(bytes)).toEqual({ kind: 'report', id: records.id, number, digest, version: '1.2.3' });
  });
});

test.each([
  ['sample data', orchard(), { station: { ...STATION, sample: true } }, '示例数据，纯属虚构'],
  ['a draft outline', subsoiler(), {}, '所依据的大纲为征求意见稿'],
  ['a report before its verdict', orchard().until('申请'), {}, '草稿：尚未作出综合判定'],
  ['a report not yet issued', orchard().until('综合判定'), {}, '草稿：报告尚未出具'],
  ['a forced draft', orchard(), { draft: true }, '草稿：仅供预览'],
  ['a terminated appraisal', orchard().until('一致性检查').log('终止'), {}, '鉴定已终止，未作判定'],
])('%s is marked on every page', async (_, records, options, mark) => {
  for (const page of await pdfPages(await reportOf(records, options))) expect(page).toContain(mark);
});

test('a real, issued report has no mark', async () => {
  expect(await pdfText(await reportOf(orchard()))).not.toMatch(/草稿|虚构|征求意见稿|终止/);
});

test('a failed report names the stage and the item, and never says that it passed', async () => {
  const [, , conclusion] = await pdfPages(await reportOf(fail(orchard(), 'performance')));
  expect(conclusion).toMatch(/未通过专项鉴定.*性能试验不符合大纲要求。不符合的项目：施肥均匀性变异系数。/);
  expect(conclusion).not.toContain('均符合');
});

test('a covered model that fails is shown, and is not on the cover', async () => {
  const records = cover(cover(peanut({ rows: 8 }), 4), 6).set(
    'consistency',
    { 项目: '地轮型式', 型号: '2BHQF-6' },
    '木轮',
  );
  const pages = await pdfPages(await reportOf(records));
  expect(pages[0]).toContain('涵盖型号2BHQF-4生产者');
  expect(pages[2]).toContain('型号2BHQF-6不符合涵盖要求');
  expect(pages.join('')).toMatch(/涵盖机型2BHQF-6检查结果.*木轮不符合/);
});

test("an accepted report's figures are starred, and its issuer named", async () => {
  const records = accept(orchard(), '性能试验', { 施肥均匀性变异系数: '21.7', 开沟深度稳定性系数: '93.4' });
  const text = await pdfText(await reportOf(records));
  expect(text).toMatch(/21\.70?%\*符合/);
  expect(text).toContain('标有*的结果取自示例县农业机械化技术推广站的报告');
  expect(text).toContain('性能试验采信示例县农业机械化技术推广站（县级以上农机单位）');
});

test('a voided test stays on record beside its repeat', async () => {
  const records = orchard();
  const day = records.day('安全性检查');
  const performed = (await traced(records)).trail.readings.filter(({ stage }) => stage === 'performance');
  for (const { item } of performed)
    for (const row of records.rows('measurements', item)) row['日期'] = records.day('性能试验');
  records.measure('风速', 'm/s', 17.3, { 日期: day }).log('性能试验', { date: day, note: '大风' });
  const text = await pdfText(await reportOf(records));
  expect(text).toMatch(/备注.*性能试验未计入判定/);
  expect(text).toMatch(/性能试验未计入的结果.*风速.*17\.3/);
  expect(text).toMatch(new RegExp(`未计入判定的记录日期记录表项目原因${day}测量记录风速${day}的风速为17\\.3`));
  expect(text).toMatch(/未计入判定的测量记录.*以下未计入：.*当天的试验无效风速.*17\.3/);
});

test('a run over several days names its days, and dates each reading', async () => {
  const records = subsoiler();
  const days = [-2, -1, 0].map((count) => daysAfter(records.day('可靠性评价'), count));
  records.drop('measurements', '作业时间');
  for (const 日期 of days) records.measure('作业时间', 'h', 6.1, { 日期 });
  const text = await pdfText(await reportOf(records));
  expect(text).toMatch(/试验记录跨3天（[^）]*），各日的记录合并计算/);
  expect(text).toContain(days.map((day) => `作业时间${day}h—6.1`).join(''));
  expect(text).not.toContain('未计入');
});

test('struck-out rows are listed with their readings, and without the words that struck them', async () => {
  const 作废 = '张三记错';
  const records = orchard()
    .measure('开沟深度', 'mm', [9871, 9872], { 作废 })
    .add('innovation', ...['甲专家', '乙专家'].map((评审人) => ({ 评审人, 具有创新性: '是', 作废 })));
  const text = await pdfText(await reportOf(records));
  expect(text).toContain('备注部分记录作废或无效');
  expect(text).toMatch(/创新性评价[^已]*2条已作废，事由记于原始记录—测量记录开沟深度已作废/);
  expect(text).toMatch(/未计入判定的测量记录.*以下未计入：已作废.*开沟深度.*98719872/);
  expect(text).not.toMatch(/张三|甲专家/);
});

test("only the start of a logger's series is listed, with its length", async () => {
  const series = (start: number) => Array.from({ length: 300 }, (_, index) => start + index);
  const records = orchard().readings('小段肥料质量', { 甲: series(7000), 乙: series(7300) });
  const text = await pdfText(await reportOf(records));
  expect(text).toMatch(/共有600个测量值，此处只列出前500个.*70007001.*74987499/);
  expect(text).not.toContain('75007501');
});

test('the backup sample is named as the one judged', async () => {
  const records = peanut().until('一致性检查').log('启用备用样机', { note: '运输途中损坏' }).log('一致性检查');
  const text = await pdfText(await reportOf(records));
  expect(text).toMatch(/备注.*启用备用样机/);
  expect(text).toMatch(new RegExp(`${records.get('samples', '备用')}2BHQF-6备用[^S]*判定所用样机`));
  expect(text).not.toContain('运输途中损坏');
});

test('a termination gives its day, and not the words that were logged', async () => {
  const records = orchard().until('样机确定').log('终止', { date: '2025-05-06', note: '生产者撤回申请' });
  const text = await pdfText(await reportOf(records));
  expect(text).toContain('本次鉴定于2025年5月6日终止。');
  expect(text).not.toContain('撤回');
});

test('a corrected report says which revision it is and what it replaces, and not why', async () => {
  const records = orchard()
    .log('更正报告', { date: '2026-01-05', note: '电话告知有误' })
    .log('更正报告', { date: '2026-02-03', note: '电话告知有误' });
  const pages = await pdfPages(await reportOf(records));
  for (const page of pages) expect(page).toContain(`报告编号：${records.get('log', '出具报告', '内容')}（第3版）`);
  expect(pages[0]).toContain('第3版于2026年2月3日更正出具，代替2026年1月5日出具的第2版。');
  expect(pages[2]).toMatch(
    /盖章）2026年2月3日备注第2版于2026年1月5日更正出具，代替2025年\d+月\d+日出具的第1版。第3版于/,
  );
  expect(pages.join('')).not.toContain('电话');
  expect(await reportOf(records, {}, '2026-01-04')).toEqual(await reportOf(orchard()));
});

test('a re-test says that it is one, and does not name the failed dossier', async () => {
  const records = orchard().add('application', { 项目: '原项目编号', 内容: 'ZX2024-999' });
  const text = await pdfText(await reportOf(records));
  expect(text).toContain('本次鉴定为复验');
  expect(text).not.toContain('ZX2024-999');
});

test('interpretations are shown as unconfirmed, without another reading that changes nothing', async () => {
  const text = await pdfText(await reportOf(peanut()));
  expect(text).toContain('均未经大纲发布机构确认');
  expect(text).not.toContain('另一种理解');
});

test('long names wrap whole, and rare characters copy out', async () => {
  const producer = `示例𠅤䶮喆堃${'农牧机械装备制造集团'.repeat(9)}有限公司`;
  const model = `2FS-${'X9'.repeat(40)}`;
  const records = orchard({ producer, series: 'X9'.repeat(40) }).set('application', '产品名称', '深施机'.repeat(30));
  records.set('log', '出具报告', { 内容: model });
  const bytes = await reportOf(records, { station: { ...STATION, name: '示例农业机械试验鉴定站'.repeat(6) } });
  const pages = await pdfPages(bytes);
  for (const words of [producer, model, '深施机'.repeat(30)])
    for (const at of [0, 2]) expect(pages[at]).toContain(words);
  expect(await collisions(bytes)).toEqual([]);
  expect(await blanks(bytes, 1)).toEqual([]);
});

test('what cannot be printed is an error at its cell', async () => {
  const problems = async (producer: string, name = STATION.name) =>
    problemsOf(
      await renderer.report(await traced(orchard({ producer })), { ...OPTIONS, station: { ...STATION, name } }),
    );
  const cell = `application.csv:${orchard().line('application', '生产者')}:2`;
  expect(await problems('示例𠮷机械', '示例🌾站')).toEqual([
    expect.stringContaining(`${cell} The font has no character "𠮷" (U+20BB7)`),
    expect.stringContaining('station.csv:1: The font has no character "🌾" (U+1F33E)'),
  ]);
  expect(await problems('厂'.repeat(1900))).toEqual([expect.stringMatching(`^${cell} .* has 1900 characters`)]);
});

test('a photograph is printed with its caption; one that is absent is an error, except in a draft', async () => {
  const records = orchard().set('materials', '正后方照片', { 文件: 'photos/rear.jpg' });
  const bytes = await reportOf(records, { photographs: new Map([['photos/rear.jpg', phoneJpeg()]]) });
  const page = (await pdfPages(bytes)).findIndex((text) => text.includes('图1正后方照片'));
  const { data } = await pdfPixels(bytes, page + 1, 0.5);
  const yellow = data.filter((red, at) => at % 4 === 0 && red > 200 && data[at + 1]! > 200 && data[at + 2]! < 50);
  expect(yellow.length).toBeGreaterThan(2000);

  const problems = problemsOf(await renderer.report(await traced(records), OPTIONS));
  expect(problems).toEqual([
    expect.stringMatching(`^materials.csv:${records.line('materials', '正后方照片')}:4 .*not found`),
  ]);
  expect(await pdfText(await reportOf(records, { draft: true }))).not.toContain('图1');
});

test('the signatures stay on the page of the verdict, however long the particulars are', async () => {
  const long = '示例省示例市示例县示例镇示例工业园区'.repeat(6);
  const records = orchard().set('application', '注册地址', long);
  records.add('application', ...['生产厂地址', '试验地点'].map((项目) => ({ 项目, 内容: long })));
  const pages = await pdfPages(await reportOf(records));
  expect(pages.filter((page) => /鉴定机构盖章.*项目负责人.*审核人.*批准人/.test(page))).toEqual([pages[3]]);
});
