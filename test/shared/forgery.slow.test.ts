import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { shift, today } from '../../workflows/base/calendar/day.ts';
import { orchard } from '../support/dossiers.ts';
import { type Client, PASSWORD } from './client.ts';
import { sharedDesk } from './support.ts';
import { issueDocuments } from '../../workflows/station/issued/issue.ts';

const password = PASSWORD;

async function judged(records = orchard().until('综合判定')) {
  const shared = await sharedDesk(['tester', 'reviewer', 'approver'], [records]);
  type Rows = Awaited<ReturnType<Client['draft']>>['rows'];
  return {
    ...{ ...shared, records },
    logText: () => readFileSync(join(shared.places.data, shared.key, 'log.csv'), 'utf8'),
    /** The tester gives the dossier another producer. */
    async rename() {
      const draft = await shared.tester.draft(shared.key, 'application');
      draft.rows.find(({ cells }) => cells[0] === '生产者')!.cells[1] = '示例另一家有限公司';
      return (await shared.tester.post('sheet', draft)).status;
    },
    async edit(client: Client, change: (rows: Rows) => Rows, more: object = {}) {
      const draft = await client.draft(shared.key, 'log');
      return (await client.post('sheet', { ...draft, rows: change(draft.rows), ...more })).status;
    },
  };
}

const adding =
  (event: string, by: string, note = '') =>
  (rows: { from: number | null; cells: string[] }[]) => [...rows, { from: null, cells: [today(), event, by, note] }];

test('the author and the 经办人 of a review come from the session', async () => {
  const { reviewer, approver, log, logText, git } = await judged();
  expect((await log(reviewer, '审核', { handler: '李批准', by: '李批准' })).status).toBe(200);
  expect(git('log', '-1', '--format=%an')).toBe('孙审核');
  const before = logText();
  for (const given of [undefined, 'a wrong one'])
    expect((await log(approver, '批准', { password: given })).body.confirm).toBe('password');
  expect((await log(approver, '批准', { password, date: shift(today(), { days: -1 }) })).status).toBe(422);
  expect(logText()).toBe(before);
  expect((await log(approver, '批准', { password })).status).toBe(200);
  expect(logText()).toMatch(/审核,孙审核,所审记录 \w{16}\s+[\d-]+,批准,李批准,所审记录/);
  expect(logText() + git('log')).not.toContain(password);
});

test('nobody can type, change, move or remove a review', async () => {
  const { tester, reviewer, approver, log, logText, edit, key } = await judged();
  await log(reviewer, '审核');
  await log(approver, '退回', { note: '请核对' });
  const before = logText();
  const changes: Parameters<typeof edit>[1][] = [
    adding('审核', '孙审核'),
    adding(' 审 核', '孙审核'),
    adding('批准', '李批准'),
    (rows) => rows.slice(0, -1),
    (rows) => [...rows.slice(0, -2), rows.at(-1)!, rows.at(-2)!],
    (rows) => rows.with(-1, { ...rows.at(-1)!, cells: rows.at(-1)!.cells.with(1, '批准') }),
    (rows) => rows.with(-2, { ...rows.at(-2)!, cells: rows.at(-2)!.cells.with(3, '') }),
    (rows) => rows.with(-1, { ...rows.at(-1)!, cells: rows.at(-1)!.cells.with(0, '某日') }),
    (rows) => rows.with(0, { from: 0, cells: ['日期', '事件', '内容', '经办人'] }),
  ];
  for (const [at, change] of changes.entries())
    for (const client of [tester, approver]) expect(await edit(client, change, { password }), `change ${at}`).toBe(403);
  const version = await tester.get('version', { key });
  for (const route of ['set-aside', 'remove'])
    expect((await tester.post(route, { key, version, name: 'log.csv', confirmed: true })).status).toBe(403);
  expect(logText()).toBe(before);
});

test.each([
  ['审核', '孙审核', '', 403],
  ['出具报告', '李批准', 'JB-1', 403],
  ['终止', '钱试验', '', 403],
  ['申请复验', '钱试验', '', 200],
])('a tester’s import of a row %s by %s gets %s %i', async (event, by, note, status) => {
  const { tester, key, logText } = await judged();
  const bytes = Buffer.from(`${logText()}${today()},${event},${by},${note}\n`).toString('base64');
  const version = await tester.get('version', { key });
  const request = { key, version, files: [{ name: '流程记录.csv', bytes }], confirmed: true, password };
  expect([(await tester.post('import', request)).status, logText().includes(`,${event},`)]).toEqual([
    status,
    status === 200,
  ]);
});

test('only an approver, with the password, types a row that issues or may end', async () => {
  const { tester, reviewer, approver, log, edit, places } = await judged();
  await log(reviewer, '审核');
  await log(approver, '批准', { password });
  for (const [event, note] of [
    ['出具报告', 'JB-1'],
    ['发证', 'Z-1'],
  ] as const) {
    if (event === '发证') await log(approver, '公布');
    const change = adding(event, '李批准', note);
    const statuses = [await edit(tester, change, { password }), await edit(approver, change)];
    expect([...statuses, await edit(approver, change, { password })]).toEqual([403, 428, 200]);
  }
  await issueDocuments({ data: places.data, asOf: today(), onIssued: () => undefined });
  const unreadable = [
    [today(), '撤消', '钱试验', ''],
    ['', '撤销', '李批准', '第25条第4项'],
    ['2027-13-01', '注销', '李批准', ''],
    ['撤销', today(), '', ''],
  ];
  for (const cells of unreadable)
    expect(await edit(tester, (rows) => [...rows, { from: null, cells }]), cells.join()).toBe(403);
  expect(await edit(approver, (rows) => [...rows, { from: null, cells: unreadable[1]! }], { password })).toBe(200);
  expect(await edit(tester, (rows) => rows.slice(0, -1))).toBe(403);
  // A tester still mends the rows of the tests.
  expect(await edit(tester, (rows) => rows.with(1, { from: 1, cells: rows[1]!.cells.with(3, '邮寄') }))).toBe(200);
});

test('each person’s list has what waits for them', async () => {
  const { tester, reviewer, approver, log, rename } = await judged();
  const waiting = () =>
    Promise.all([tester, reviewer, approver].map(async (each) => (await each.get('overview')).dossiers[0].isMine));
  expect(await waiting()).toEqual([false, true, false]);
  await log(reviewer, '审核');
  expect(await waiting()).toEqual([false, false, true]);
  await log(approver, '退回', { note: '请核对风速' });
  expect(await waiting()).toEqual([true, false, false]);
  expect((await tester.get('overview')).dossiers[0].tasks[0].what).toBe('李批准退回：请核对风速');
  await rename();
  expect(await waiting()).toEqual([false, true, false]);
});

test('people see who else has a dossier open and what they save, and keep their drafts to themselves', async () => {
  const { tester, reviewer, log, key } = await judged();
  const pulse = async (client: Client, since?: number) =>
    (await client.post('pulse', { tab: 'a', key, since, isActive: false })).body;
  const { since } = await pulse(tester);
  await pulse(reviewer);
  await log(reviewer, '审核');
  const news = await pulse(tester, since);
  expect(news).toMatchObject({ open: [{ name: '孙审核', key }], saves: [{ by: '孙审核', key }] });
  expect((await pulse(tester, news.since)).saves).toEqual([]);
  await tester.post('draft', { name: 'a', text: '未保存' });
  expect([await tester.get('drafts'), await reviewer.get('drafts')]).toEqual([[['a', '未保存']], []]);
});

test('records do not change under an approval that was typed elsewhere, or under a report that waits to be issued', async () => {
  const records = orchard().until('综合判定').log('审核', { by: '孙审核' }).log('批准', { by: '李批准' });
  const [approved, reported] = [await judged(records), await judged(records.log('出具报告', { note: 'JB-1' }))];
  expect([await approved.rename(), await reported.rename()]).toEqual([422, 422]);
  await approved.log(approved.approver, '退回', { note: '名称有误' });
  expect(await approved.rename()).toBe(200);
});

test('an approver can remove a review that was mistyped elsewhere, but nobody can mend it', async () => {
  const { tester, approver, edit } = await judged(orchard().until('综合判定').log('审核', { by: '孙审合' }));
  const mending: Parameters<typeof edit>[1] = (rows) =>
    rows.with(-1, { ...rows.at(-1)!, cells: rows.at(-1)!.cells.with(2, '孙审核') });
  const removing: typeof mending = (rows) => rows.slice(0, -1);
  const refused = [
    await edit(approver, mending, { password }),
    await edit(tester, removing, { password }),
    await edit(approver, removing),
  ];
  expect([...refused, await edit(approver, removing, { password })]).toEqual([403, 403, 428, 200]);
});

test('a tester who also reviews cannot give their test to a colleague', async () => {
  const { tester, edit, places, log } = await judged(
    orchard().until('综合判定').set('log', '性能试验', { 经办人: '钱试验' }),
  );
  appendFileSync(join(places.data, 'staff.csv'), '钱试验,审核,2020-01-01,\n');
  const naming = (by: string) =>
    edit(tester, (rows) =>
      rows.map((row) => (row.cells[1] === '性能试验' ? { ...row, cells: row.cells.with(2, by) } : row)),
    );
  expect([await naming('吴测量'), await naming('吴测量、钱试验'), (await log(tester, '审核')).status]).toEqual([
    403, 200, 422,
  ]);
});

test('an error cannot be made on purpose, to change signed records along with its mending', async () => {
  const records = orchard().until('综合判定').log('审核', { by: '孙审核' }).log('批准', { by: '李批准' });
  for (const { tester, edit } of [await judged(records), await judged(records.log('出具报告', { note: 'JB-1' }))])
    expect(await edit(tester, adding('申请', '钱试验'))).toBe(422);
});

test('a confirmed change stays as it was confirmed, and a later one can be added', async () => {
  const change = (date: string, value: string) => [date, '开沟刀数量', '个', value, '法规'];
  const records = orchard()
    .add('changes', { 日期: '2026-01-05', 项目: '开沟刀数量', 单位: '个', 变更后: '60', 原因: '法规' })
    .log('变更确认', { date: '2026-01-06', note: '开沟刀数量' });
  const { tester, key } = await judged(records);
  const saving = async (...cells: string[][]) => {
    const draft = await tester.draft(key, 'changes');
    const rows = [
      { from: 0, cells: ['日期', '项目', '单位', '变更后', '原因'] },
      ...cells.map((each) => ({ from: null, cells: each })),
    ];
    return (await tester.post('sheet', { ...draft, rows })).status;
  };
  const confirmed = change('2026-01-05', '60');
  expect(await saving(change('2026-01-05', '99'))).toBe(403);
  expect(await saving(confirmed, change('2026-01-06', '99'))).toBe(403);
  expect(await saving(confirmed, change('2026-01-07', '99'))).toBe(200);
});
