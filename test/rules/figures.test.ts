import { expect, test } from 'vitest';
import { VARIANTS, type Records } from '../support/dossiers.ts';
import { Dice } from '../support/dossiers/dice.ts';
import { QUESTIONS } from '../support/dossiers/subsoiler.ts';
import { judge } from './judge.ts';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]) => sum(values) / values.length;
const cv = (values: number[]) =>
  (100 * Math.sqrt(sum(values.map((value) => (value - mean(values)) ** 2)) / (values.length - 1))) / mean(values);
/** The slack only absorbs binary floating point: readings have two decimals at most. */
const share = (values: number[], least: number, most: number) =>
  100 * mean(values.map((value) => Number(value >= least - 1e-9 && value <= most + 1e-9)));

/** The issued formulas again, in floating point, with none of the engine or its outline files. */
function expected(records: Records): Record<string, number> {
  const rows = (item: string) =>
    records.rows('measurements', item).map((row) =>
      Object.keys(row)
        .filter(Number)
        .map((key) => Number(row[key])),
    );
  const all = (item: string) => rows(item).flat();
  const one = (item: string) => all(item)[0]!;
  const has = (item: string) => records.rows('measurements').some((row) => row['项目'] === item);
  const near = (item: string, target: string, band: number) => share(all(item), one(target) - band, one(target) + band);
  const broken = (kind: string) =>
    100 * mean(all(`${kind}破损质量`).map((mass, at) => mass / all(`${kind}样本质量`)[at]!));

  if (has('小段肥料质量'))
    return { 施肥均匀性变异系数: cv(all('小段肥料质量')), 开沟深度稳定性系数: 100 - cv(all('开沟深度')) };
  if (has('横向偏差')) {
    const trays = has('播土厚度') ? rows('播土厚度').map(mean) : null;
    return {
      ...(trays && { 播土厚度: mean(trays), 播土厚度合格率: share(trays, 13, 17), 播土厚度均匀性变异系数: cv(trays) }),
      秧盘摆放纵向盘间距: Math.max(...all('纵向盘间距')),
      秧盘摆放横向偏差: mean(all('横向偏差').map(Math.abs)),
      纯工作小时生产率: mean(all('摆放30盘用时').map((seconds) => (3600 * 30) / seconds)),
    };
  }
  if (has('穴距')) {
    const skipped = sum(
      all('穴距').map((gap) => [1.5, 2.5, 3.5].filter((ratio) => gap > ratio * one('理论穴距')).length),
    );
    const seeds = all('穴粒数');
    return {
      种子破损率: broken('排出') - broken('原始'),
      空穴率: (100 * (skipped + seeds.filter((count) => count === 0).length)) / (seeds.length + skipped),
      穴粒数合格率: (share(seeds, 1, 3) * seeds.length) / (seeds.length + skipped),
      播种深度合格率: near('播种深度', '农艺播深', 1),
      ...(has('种肥间距') && { 种肥间距合格率: share(all('种肥间距'), 5, Infinity) }),
      ...Object.fromEntries(
        ['垄高', '垄顶宽', '垄间距'].map((item) => [`${item}合格率`, near(item, `农艺${item}`, 3)]),
      ),
    };
  }
  const users = records.rows('survey');
  const work = sum(all('作业时间'));
  return {
    入土行程: Math.max(...all('入土行程')),
    深松深度: mean(all('深松深度')),
    浅翻深度变异系数: cv(all('浅翻深度')),
    植被覆盖率: 100 * mean(all('地表以下植被质量').map((below, at) => below / (below + all('地表以上植被质量')[at]!))),
    适用度: 100 * mean(users.flatMap((user) => QUESTIONS.map((question) => Number('优良'.includes(user[question]!))))),
    有效度: (100 * work) / (work + sum(records.rows('faults').map((row) => Number(row['排除时间']) / 60))),
    用户满意度: 20 * mean(users.map((user) => Number(user['满意度']))),
  };
}

/** Throws about one grouped reading in eight far out, so that bands, skips and empty hills all come into play. */
function roughen(records: Records, dice: Dice): Records {
  for (const row of records.rows('measurements')) {
    if (!row['组'] || row['项目']!.startsWith('土壤')) continue;
    for (const key of Object.keys(row).filter((key) => Number(key) && dice.int(0, 7) === 0)) {
      const factor = dice.int(60, row['项目'] === '穴距' ? 450 : 160) / 100;
      row[key] = row['项目'] === '穴粒数' ? dice.text(0, 5) : (Number(row[key]) * factor).toFixed(1);
    }
  }
  return records;
}

test.each(Object.entries(VARIANTS))('%s: every indicator agrees with a separate calculation', async (_name, build) => {
  for (let seed = 1; seed <= 12; seed++) {
    const records = roughen(build({ seed }).until('综合判定'), new Dice(seed));
    const { indicators, errors } = await judge(records);
    const figures = Object.entries(indicators).filter(([, { value }]) => value !== null);
    expect(errors).toEqual([]);
    expect(Object.fromEntries(figures.map(([name, { value }]) => [name, Number(value)]))).toEqual(
      Object.fromEntries(Object.entries(expected(records)).map(([name, value]) => [name, expect.closeTo(value, 7)])),
    );
  }
});
