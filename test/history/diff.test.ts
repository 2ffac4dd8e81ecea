import { readFileSync, rmSync } from 'node:fs';
import iconv from 'iconv-lite';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { expect, test } from 'vitest';
import { fail, orchard, peanut, rice, subsoiler } from '../support/dossiers.ts';
import { nongjian, spreading, StationRepository } from './command.ts';
import { scratch } from './repository.ts';

const json = async (station: StationRepository) => JSON.parse((await station.run('diff', 'HEAD', '--json')).output);
const lines = (changes) => changes.map(({ subject, before, after }) => `${subject.join(' ')}: ${before} → ${after}`);

test('another encoding, file name, folder, unit or order of rows is no change', async () => {
  const records = subsoiler();
  const windy = orchard({ serial: 2 }).readings('装载台宽度', 600);
  const station = new StationRepository(records, windy);
  rmSync(station.folder(records), { recursive: true });
  records.rows('survey').reverse();
  records.rows('specification').reverse();
  for (const { name, bytes } of records.files()) {
    const text = new TextDecoder().decode(bytes).replaceAll('\n', '\r\n');
    station.write({ [`data/旧/${records.id}/${name.replace('log', '流程记录')}`]: iconv.encode(text, 'gb18030') });
  }
  station.save(windy.readings('装载台宽度', '0.60', { 单位: 'm' }));
  expect(await station.run('diff', 'HEAD')).toEqual({ status: 0, output: expect.stringContaining('Nothing changed') });
});

test('an inserted reading, a design value and a change that rounding hides are each one line', async () => {
  const records = spreading(130);
  const inserted = orchard({ serial: 2 }).readings(
    '小段肥料质量',
    Array.from({ length: 20 }, (_, n) => 200 + n),
  );
  const station = new StationRepository(records, inserted);
  spreading(130.01, records).set('specification', '轮胎个数', 4);
  inserted.readings('小段肥料质量', [200, 201, 190, ...Array.from({ length: 18 }, (_, n) => 202 + n)]);
  const [first, second] = (await json(station.save(records, inserted))).dossiers;
  expect(lines(first.records)).toEqual([
    '产品规格表 轮胎个数: 2 → 4',
    '测量记录 小段肥料质量 no. 20: 130 g → 130.01 g',
  ]);
  expect(lines(first.results)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/轮胎个数: .*Pass.* → .*Fail/),
      expect.stringMatching(/^施肥均匀性变异系数: 6\.6090\d+ %.* → 6\.6112\d+ %/),
    ]),
  );
  expect(lines(second.records)).toEqual(['测量记录 小段肥料质量 no. 3: null → 190 g']);
});

test('dossiers added and removed, a revocation, and an error made in a dossier that nobody touched', async () => {
  const [gone, revoked, untouched] = [rice({ serial: 1 }), peanut({ serial: 2 }), orchard({ serial: 3 })];
  const station = new StationRepository(gone, revoked, untouched);
  rmSync(station.folder(gone), { recursive: true });
  const added = fail(orchard({ serial: 4 }), 'safety').set('log', '出具报告', {
    内容: untouched.get('log', '出具报告', '内容'),
  });
  station.save(added, revoked.log('撤销', { note: '监督抽查不合格' }));
  const byId = Object.fromEntries((await json(station)).dossiers.map((each) => [each.id, each]));
  expect(byId[gone.id]).toMatchObject({ change: 'removed', verdict: { before: 'pass', after: null } });
  expect(byId[added.id]).toMatchObject({ change: 'added', verdict: { before: null, after: 'fail' } });
  expect(lines(byId[revoked.id].results)).toEqual([expect.stringMatching(/^Certificate: .*Valid.* → .*Revoked/)]);
  expect(byId[untouched.id]).toMatchObject({
    records: [],
    introduced: [{ severity: 'error', file: 'log.csv', line: untouched.line('log', '出具报告') }],
  });
});

test('a table that can no longer be read is an error, not the loss of every row', async () => {
  const records = orchard();
  const station = new StationRepository(records);
  station.write({ [`data/appraisals/${records.id}/measurements.csv`]: 'a,b\n1,2\n' });
  const [dossier] = (await json(station)).dossiers;
  expect(dossier).toMatchObject({ records: [], verdict: { before: 'pass', after: null } });
  expect(dossier.introduced[0]).toMatchObject({ severity: 'error', file: 'measurements.csv' });
});

test("an edit to the station's outline shows in the dossiers under it, and a wider scope is told", async () => {
  const source = readFileSync(new URL('../../outlines/dg65-z-002-2020.md', import.meta.url), 'utf8');
  const station = new StationRepository(spreading(130), rice({ serial: 2 }));
  const table = readFileSync(station.path('data/station.csv'), 'utf8');
  station.commit('own', { 'outlines/own.md': source, 'data/station.csv': table.replace('全部', '获证产品') });
  station.write({
    'outlines/own.md': source.replace(/(cv\(小段肥料质量\).*)≤40/, '$1≤5').replace(/^## 算例.*/ms, ''),
    'data/station.csv': table,
  });
  const { changes, dossiers } = await json(station);
  expect(lines(changes)).toEqual(['公开范围: 获证产品 → 全部', expect.stringMatching(/^Outline dg65-z-002-2020/)]);
  expect(dossiers).toMatchObject([{ verdict: { before: 'pass', after: 'fail' }, records: [] }]);
  expect(lines(dossiers[0].results)).toContain('施肥均匀性变异系数: 6.6 %, Pass (≤ 40 %) → 6.6 %, Fail (≤ 5 %)');
});

test('no format holds personal data, from a note, a slipped cell or a table that has since lost the name', async () => {
  const [surveyed, panel] = [subsoiler({ serial: 1 }), orchard({ serial: 2 })];
  const station = new StationRepository(surveyed, panel);
  const secrets = [...surveyed.personalData(), ...panel.personalData(), '虚构新人', '虚构错位'];
  const [user, other] = surveyed.rows('survey');
  surveyed.set('log', '申请', { 内容: `回访${user!['用户']} ${user!['电话']}` });
  Object.assign(user!, { 用户: '虚构新人', 电话: '' });
  other!['作业季数'] = '虚构错位';
  panel.rows('innovation')[0]!['具有创新性'] = '否';
  station.save(surveyed, panel);
  for (const format of [[], ['--markdown'], ['--json']]) {
    const { output } = await station.run('diff', 'HEAD', ...format);
    for (const shown of ['回访', 'survey.csv', '否 × 1']) expect(output).toContain(shown);
    expect(output).not.toContain('innovation.csv');
    expect(secrets.filter((secret) => output.includes(secret))).toEqual([]);
  }
});

test("users' text stays text in Markdown and in the terminal", async () => {
  const notes = [
    '[a](b) ![c](d) <img src=x> *e* ~~f~~ | `g`',
    '@someone #1 https://example.org ``` $x$',
    'a\n\n# b\u001b[2J',
  ];
  const records = orchard();
  const station = new StationRepository(records);
  notes.forEach((note, row) => (records.rows('log')[row]!['内容'] = note));
  const { output } = await station.save(records).run('diff', 'HEAD', '--markdown');
  const flat = (node) => [node, ...(node.children ?? []).flatMap(flat)];
  const nodes = flat(remark().use(remarkGfm).parse(output));
  const types = ['root', 'heading', 'paragraph', 'list', 'listItem', 'text', 'inlineCode'];
  expect(nodes.filter(({ type }) => !types.includes(type))).toEqual([]);
  expect(nodes.filter(({ type }) => type === 'heading')).toHaveLength(2);
  expect(nodes.find(({ value }) => value?.includes(notes[0]))?.type).toBe('text');
  expect(nodes.find(({ value }) => value?.includes(notes[1]))?.type).toBe('inlineCode');
  expect((await station.run('diff', 'HEAD')).output).not.toContain('\u001b');
});

test("Markdown is cut to fit a pull request's comment, and says so", async () => {
  const station = new StationRepository();
  for (let serial = 1; serial <= 40; serial++) {
    station.save(orchard({ serial }).until('申请').set('application', '产品名称', '长'.repeat(1800)));
  }
  const { output } = await station.run('diff', 'HEAD', '--markdown');
  expect(output.length).toBeLessThan(65_536);
  const left = Number(/(\d+) more are left out/.exec(output)![1]);
  expect(output.match(/^### /gm)!.length + left).toBe(40);
});

test('a wrong call is refused with status 2', async () => {
  const station = new StationRepository();
  const refusal = (words: string) => ({ status: 2, output: expect.stringContaining(words) });
  expect(await station.run('diff', 'nowhere')).toEqual(refusal('no commit "nowhere"'));
  expect(await nongjian('diff', 'HEAD', '--data', station.path('dta'))).toEqual(refusal('no data folder'));
  expect(await nongjian('diff', 'HEAD', '--data', scratch())).toEqual(refusal('not in a git repository'));
});
