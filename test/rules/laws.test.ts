import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { render } from '../../workflows/base/messages/render.ts';
import { completeAppraisal, judgeTests } from '../../workflows/judge/appraisal/appraise.ts';
import { rowDecisions } from '../../workflows/judge/appraisal/trail/row-decisions.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { AS_OF, fail, failableStages, type Records, VARIANTS } from '../support/dossiers.ts';
import { Dice } from '../support/dossiers/dice.ts';
import { daysAfter } from '../support/dossiers/workdays.ts';
import { builtIn, judge } from './judge.ts';

// The laws about the order of rows, their units and missing evidence are in properties.test.ts.

const EVIDENCE = ['consistency', 'innovation', 'safety', 'measurements', 'faults', 'reports'] as const;
const outcomes = async (records: Records) => ({ ...(await judge(records)), problems: [] });
const readingsOf = (row: object) => Object.keys(row).filter(Number);

/** One of the five days up to 样机确定: every sample exists by then, and every stage judges it. */
const validDay = (records: Records, dice: Dice) => daysAfter(records.day('样机确定'), -dice.int(0, 4));

/** Dates every row, and cuts each series of readings in two. Readings that go together are cut alike. */
function spread(records: Records, dice: Dice): Records {
  const copy = records.copy();
  for (const table of EVIDENCE) for (const row of copy.rows(table)) row['日期'] = validDay(copy, dice);
  const [early, late] = [daysAfter(copy.day('样机确定'), -4), daysAfter(copy.day('样机确定'), -dice.int(0, 3))];
  const cut = dice.int(1, 2);
  copy.tables.measurements = copy.rows('measurements').flatMap((row) => {
    const values = readingsOf(row).map((key) => row[key]!);
    if (values.length <= cut) return [row];
    const part = (日期: string, own: string[]) => ({
      项目: row['项目']!,
      单位: row['单位']!,
      组: row['组']!,
      日期,
      ...Object.fromEntries(own.map((value, at) => [at + 1, value])),
    });
    const parts = [part(early, values.slice(0, cut)), part(late, values.slice(cut))];
    return dice.int(0, 1) ? parts : parts.reverse();
  });
  // The wind is a condition of the moment, so each day of readings has its own.
  const wind = copy.rows('measurements').find((row) => row['项目'] === '风速');
  if (wind) copy.add('measurements', { ...wind, 日期: early }, { ...wind, 日期: late });
  return copy;
}

describe.each(Object.entries(VARIANTS))('%s', (_name, build) => {
  const law = (numRuns: number, holds: (records: Records, dice: Dice) => Promise<void>) =>
    fc.assert(
      fc.asyncProperty(fc.noShrink(fc.integer({ min: 1, max: 2 ** 30 })), (seed) =>
        holds(build({ seed }).until('送达报告'), new Dice(seed)),
      ),
      { seed: 2018, numRuns },
    );
  const failed = (records: Records, dice: Dice) => fail(records, dice.pick(failableStages(records)));

  test('splitting rows over valid days changes nothing', () =>
    law(6, async (records, dice) => {
      if (dice.int(0, 1)) failed(records, dice);
      expect(await outcomes(spread(records, dice))).toEqual(await outcomes(records));
    }));

  test('a fault or a vote against, on any day, never turns a fail into a pass', () =>
    law(8, async (whole, dice) => {
      const records = spread(
        fail(
          whole,
          dice.pick(
            [whole.tables.faults ? 'reliability' : 'innovation', ...failableStages(whole)].slice(
              0,
              dice.int(0, 2) ? 1 : undefined,
            ),
          ),
        ),
        dice,
      );
      expect((await judge(records)).verdict).toBe('fail');
      const 日期 = daysAfter(records.day('样机确定'), dice.int(-4, 8));
      for (let count = dice.int(1, 3); count > 0; count -= 1) {
        if (records.tables.innovation)
          records.add('innovation', { 评审人: `示例专家${count}`, 具有创新性: '否', 日期 });
        else records.add('faults', { 来源: '生产查定', 级别: '轻度', 排除时间: '0.1', 单位: 'min', 日期 });
      }
      expect((await judge(records)).verdict).not.toBe('pass');
    }));

  test('every row is counted, void with a reason, or pointed at by a problem', () =>
    law(8, async (records, dice) => {
      records.add('faults', { 来源: '生产查定', 级别: '轻度', 排除时间: '0.1', 单位: 'min' });
      const serials = records.rows('samples').map((row) => row['出厂编号']!);
      const twists = [
        () => ({ 作废: '记录有误' }),
        () => ({ 日期: daysAfter(records.day('样机确定'), dice.int(-4, 30)) }),
        () => ({ 日期: daysAfter(records.day('综合判定'), dice.int(1, 30)) }),
        (table: string) =>
          /consistency|safety|measurements/.test(table) ? { 样机: dice.pick(serials) } : { 作废: '重复' },
      ];
      for (const table of EVIDENCE.filter((each) => records.tables[each] && each !== 'innovation')) {
        for (let count = 0; count < 3; count += 1)
          records.add(table, { ...dice.pick(records.rows(table)), ...dice.pick(twists)(table) });
      }
      const dossier = await readDossier({ id: records.id, files: records.files() }, builtIn);
      const tests = judgeTests(dossier, AS_OF);
      const [appraisal, { rows }] = [completeAppraisal(tests), tests];
      const decisionOf = rowDecisions(dossier, appraisal, rows);
      const stopped = appraisal.problems.some(({ severity }) => severity === 'error');
      const read = appraisal.stages.flatMap(({ findings }) => findings.flatMap(({ cells }) => cells));
      const told = appraisal.problems.map(({ message }) => render(message, 'zh')).join();
      const lost = EVIDENCE.flatMap((table) =>
        (dossier.tables[table]?.rows ?? []).flatMap(({ line }, index) => {
          const { status } = decisionOf(table, index);
          // A finding cites only the first of several rows that must say the same.
          const own = rows.find(({ cell, record }) => cell.table === table && record.row === index);
          const agreeing = own?.kind === 'inspection' || own?.reading?.role === 'target';
          const lines = agreeing ? rows.filter(({ item }) => item === own.item).map(({ cell }) => cell.line) : [line];
          const inFinding = read.some((cell) => cell.table === table && lines.includes(cell.line));
          const pointedAt = new RegExp(`${table}.csv 第 (\\d+、)*${line}[、 ]`).test(told);
          // A row that counts is behind some finding, and an error stops the stages after it.
          const accounted = status === 'counted' ? inFinding : status === 'void' || pointedAt || stopped;
          return accounted ? [] : `${table}:${line} ${status}`;
        }),
      );
      expect(lost).toEqual([]);
    }));
});
