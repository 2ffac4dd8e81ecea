import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { shift, today } from '../../workflows/base/calendar/day.ts';
import { rice, type Records } from '../support/dossiers.ts';
import { deskWith } from './support.ts';

const RECENT = { applied: shift(today(), { days: -200 }) };

async function offered(records: Records, date = today()) {
  const { offers } = await (await deskWith(records)).get('events', { date });
  return offers.map(({ event }: { event: string }) => event);
}

test('only the events that the machines can take are offered', async () => {
  expect(await offered(rice(RECENT).until('申请'))).toEqual(['补正', '不予受理', '材料审查', '终止']);
  expect(await offered(rice(RECENT).until('出具报告'))).toEqual(['更正报告', '送达报告', '公布']);
  expect(await offered(rice(RECENT))).toEqual(['更正报告', '换证', '监督检查', '撤销', '注销']);
  expect(await offered(rice(RECENT), RECENT.applied)).toEqual([]);
});

test('a certificate can be revoked although its dossier has an error', async () => {
  expect(await offered(rice(RECENT).readings('企业明示生产率', '2O'))).toEqual(['撤销', '注销']);
});

test('an event out of turn, a number that is taken and an unconfirmed ending are not written', async () => {
  const [records, other] = [rice(RECENT).until('公布'), rice({ ...RECENT, seed: 2 })];
  const desk = await deskWith(records, other);
  const before = desk.read('log.csv');
  expect((await desk.log('性能试验', today())).status).toBe(422);
  expect((await desk.log('发证', shift(today(), { days: 1 }), { note: 'Z1' })).status).toBe(422);
  expect((await desk.log('发证', today(), { note: other.get('log', '发证', '内容') })).body.message).toContain(
    other.id,
  );
  expect((await desk.log('发证', today(), { note: 'Z1', confirmed: false })).status).toBe(428);
  expect(desk.read('log.csv')).toEqual(before);

  expect((await desk.log('发证', today(), { note: 'Z1' })).status).toBe(200);
  expect((await desk.log('撤销', today(), { note: '第25条第4项', confirmed: false })).status).toBe(428);
  const draft = await desk.draft('log');
  draft.rows.push({ from: null, cells: [today(), '撤销', '李批准', '第25条第4项'] });
  expect((await desk.post('sheet', draft)).status).toBe(428);
  expect((await desk.get('dossier')).state.text).toBe('证书有效');
});

test("an event takes the place of a blank form's reminder", async () => {
  const desk = await deskWith(rice());
  writeFileSync(desk.path('log.csv'), '日期,事件,经办人\n,申请,\n,材料审查,\n');
  await desk.log('申请', '2025-03-17', { note: '窗口受理' });
  expect(String(desk.read('log.csv'))).toBe('日期,事件,经办人,内容\n2025-03-17,申请,钱试验,窗口受理\n,材料审查,\n');
});

test('the list has the next step, an overdue deadline and a certificate about to expire', async () => {
  const expiring = rice({ seed: 2, applied: shift(today(), { years: -3 }) });
  const desk = await deskWith(rice(RECENT).until('申请'), expiring, rice({ ...RECENT, seed: 3 }).until('样机确定'));
  const tasks = async (index: number) =>
    (await desk.get('overview')).dossiers.find(({ key }: { key: string }) => key === desk.keys[index]).tasks;
  expect(await tasks(0)).toMatchObject([{ list: 'overdue', what: expect.stringContaining('材料审查') }]);
  expect(await tasks(1)).toContainEqual(expect.objectContaining({ list: 'registrable' }));
  expect(await tasks(2)).toMatchObject([{ what: '等待一致性检查' }]);

  writeFileSync(desk.path('safety.csv'), '条款,结果\n"');
  expect(await tasks(0)).toMatchObject([{ list: 'errors' }]);
});
