import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { VARIANTS, type Records } from '../support/dossiers.ts';
import { variedDossier } from '../support/register.ts';
import { judge } from './judge.ts';

const outcomes = async (records: Parameters<typeof judge>[0]) => ({ ...(await judge(records)), problems: [] });
const anyDossier = fc.nat(5000).map((index) => variedDossier(index));

/** The tables in which every row is needed, and the columns in which every cell is. */
const EVIDENCE = {
  application: /^内容$/,
  materials: /^收到日期$/,
  specification: /^设计值$/,
  samples: /^(出厂编号|用途|生产日期|获取方式|抽样基数)$/,
  consistency: /^检查结果$/,
  safety: /^结果$/,
  measurements: /^1$/,
  survey: /^(区域|作业季数|地头转弯情况|满意度|重大质量故障|安全事故)$/,
} as const;

describe.each(Object.entries(VARIANTS))('%s', (_name, build) => {
  const whole = build().until('综合判定');
  const tables = (Object.keys(EVIDENCE) as (keyof typeof EVIDENCE)[]).filter((table) => whole.tables[table]);

  /** The names of the edits after which the dossier still passes. */
  async function survivors(edits: [string, (records: Records) => unknown][]): Promise<string[]> {
    const passed = [];
    for (const [name, edit] of edits) {
      const records = whole.copy();
      edit(records);
      if ((await judge(records)).verdict === 'pass') passed.push(name);
    }
    return passed;
  }
  const rows = tables.flatMap((table) =>
    whole.rows(table).map((row, at) => ({ table, row, at, name: `${table} ${Object.values(row).slice(-3)}` })),
  );

  test('passes when whole, with no warning', async () => {
    expect(await judge(whole, whole.day('综合判定'))).toMatchObject({ verdict: 'pass', problems: [] });
  });

  test('never passes with a table missing or empty', async () => {
    const missing = await survivors(whole.names().map((table) => [table, (r) => r.drop(table)]));
    const empty = await survivors(whole.names().map((table) => [table, (r) => r.rows(table).splice(0)]));
    expect([missing, empty]).toEqual([[], whole.tables.faults ? ['faults'] : []]);
  });

  test('never passes with a row missing', async () => {
    expect(await survivors(rows.map(({ table, at, name }) => [name, (r) => r.rows(table).splice(at, 1)]))).toEqual([]);
  });

  test('never passes with a needed cell empty', async () => {
    const cells = rows.flatMap((place) =>
      Object.keys(place.row)
        .filter((key) => EVIDENCE[place.table].test(key))
        .map((key) => ({ ...place, key })),
    );
    expect(
      await survivors(
        cells.map(({ table, at, name, key }) => [`${name} ${key}`, (r) => (r.rows(table)[at]![key] = '')]),
      ),
    ).toEqual([]);
  });

  test("never passes with / for a row's last reading, but for the guards that may be absent", async () => {
    const readings = rows.filter(
      ({ table, row }) => table === 'measurements' && !/栅栏间隙|端部防护延伸量/.test(row['项目']!),
    );
    const last = (row: object) => Object.keys(row).filter(Number).length;
    expect(
      await survivors(readings.map(({ table, at, name, row }) => [name, (r) => (r.rows(table)[at]![last(row)] = '/')])),
    ).toEqual([]);
  });
});

test('the order of rows and columns changes nothing', async () => {
  const shuffler = fc.infiniteStream(fc.noBias(fc.nat()));
  await fc.assert(
    fc.asyncProperty(anyDossier, shuffler, async (records, stream) => {
      const shuffled = <T>(items: T[]) =>
        items
          .map((item) => ({ item, rank: stream.next().value }))
          .sort((a, b) => a.rank - b.rank)
          .map(({ item }) => item);
      const files = records.names().map((table) => {
        const [header = [], ...rows] = records.grid(table);
        const order = shuffled([...header.keys()]);
        const grid = [header, ...(table === 'log' ? rows : shuffled(rows))].map((row) => order.map((at) => row[at]));
        return { name: `${table}.csv`, bytes: new TextEncoder().encode(stringify(grid)) };
      });
      expect(await outcomes({ id: records.id, files: () => files })).toEqual(await outcomes(records));
    }),
    { seed: 2018, numRuns: 40 },
  );
});

/** Another unit, and how many of it make one of the first. */
const OTHER_UNITS: Record<string, [string, number]> = {
  mm: ['m', 0.001],
  cm: ['mm', 10],
  m: ['cm', 100],
  g: ['kg', 0.001],
  h: ['min', 60],
  'm/s': ['km/h', 3.6],
  MPa: ['kPa', 1000],
  kW: ['W', 1000],
  'm³': ['L', 1000],
};

test('the unit of any row changes nothing', async () => {
  await fc.assert(
    fc.asyncProperty(anyDossier, fc.infiniteStream(fc.boolean()), async (records, converts) => {
      const converted = records.copy();
      for (const row of (['specification', 'consistency', 'measurements'] as const).flatMap((table) =>
        converted.rows(table),
      )) {
        const other = OTHER_UNITS[row['单位']!];
        if (!other || !converts.next().value) continue;
        row['单位'] = other[0];
        for (const key of Object.keys(row).filter((key) => /^(\d+|设计值|检查结果)$/.test(key))) {
          row[key] = row[key]!.replace(/[\d.]+/g, (part) => String(Number((Number(part) * other[1]).toPrecision(12))));
        }
      }
      expect(await outcomes(converted)).toEqual(await outcomes(records));
    }),
    { seed: 2018, numRuns: 40 },
  );
});
