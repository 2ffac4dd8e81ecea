import { describe } from 'vitest';
import { orchard, peanut, rice, subsoiler, type Records } from '../support/dossiers.ts';
import { stageCases, type Case } from './judge.ts';

const evidence = (name: string) => (records: Records) => (records.rows('materials').at(-1)!['材料'] = name);
const made = (production: number, sales: number) => (records: Records) =>
  records.set('application', '生产量', production).set('application', '销售量', sales);
const samples = (cells: Record<string, string>) => (records: Records) =>
  records.rows('samples').forEach((row) => Object.assign(row, cells));

describe('materials', () => {
  // The review is on 2025-03-24.
  stageCases('materials', orchard, [
    ['one arrives on the day of the review', 'pass', (r) => r.set('materials', '承诺书', { 收到日期: '2025-03-24' })],
    ['one arrives the day after', 'incomplete', (r) => r.set('materials', '承诺书', { 收到日期: '2025-03-25' })],
    ['one has no date', 'incomplete', (r) => r.set('materials', '承诺书', { 收到日期: '' })],
    ["one of the regulation's is unstamped", 'pass', (r) => r.set('materials', '产品使用说明书', '否')],
    ["one of the outline's is unstamped", 'incomplete', (r) => r.set('materials', '正后方照片', '否')],
    ['a stamp is not known', 'incomplete', (r) => r.set('materials', '产品规格表', '')],
    ['a design value is empty', 'incomplete', (r) => r.set('specification', '配套动力', '')],
    ['a design value is /', 'pass', (r) => r.design('轮胎规格', '/')],
    ...['发明专利', '实用新型专利', '科技成果评价证书', '科技成果查新报告'].map((name): Case => [
      `${name} as the evidence of innovation`,
      'pass',
      evidence(name),
    ]),
    ['新技术证明材料, which only the rice outline takes', 'incomplete', evidence('新技术证明材料')],
  ]);
  stageCases('materials', rice, [['新技术证明材料 under the rice outline', 'pass', evidence('新技术证明材料')]]);
  stageCases('materials', subsoiler, [
    ['an unstamped user list', 'incomplete', (r) => r.set('materials', '用户名单', '否')],
  ]);
});

describe.each([
  [3, 20, 10],
  [4, 20, 10],
  [5, 20, 10],
  [6, 10, 5],
])('production and sales of a subsoiler of %i shanks', (shanks, production, sales) => {
  stageCases('materials', () => subsoiler({ shanks }), [
    [`${production} made and ${sales} sold`, 'pass', made(production, sales)],
    ['one fewer made', 'incomplete', made(production - 1, sales)],
    ['one fewer sold', 'incomplete', made(production, sales - 1)],
  ]);
});

describe('one sample', () => {
  // 样机确定 is on 2025-04-02.
  for (const build of [orchard, rice]) {
    stageCases('sampling', build, [
      ['made 12 months before, to the day', 'pass', samples({ 生产日期: '2024-04-02' })],
      ['one day older', 'incomplete', samples({ 生产日期: '2024-04-01' })],
      ['of no known date', 'incomplete', samples({ 生产日期: '' })],
      ['made after it was chosen', 'incomplete', samples({ 生产日期: '2025-04-03' })],
      ['taken where it is in use', 'pass', samples({ 获取方式: '使用现场' })],
    ]);
  }
});

describe.each([
  ['a planter of 3 rows', () => peanut({ rows: 3 })],
  ['a planter of 10 rows', () => peanut({ rows: 10 })],
  ['a subsoiler of 3 shanks', () => subsoiler({ shanks: 3 })],
  ['a subsoiler of 5 shanks', () => subsoiler({ shanks: 5 })],
])('the samples of %s', (_name, build) => {
  stageCases('sampling', build, [
    ['drawn from 5', 'pass', samples({ 抽样基数: '5' })],
    ['drawn from 4', 'incomplete', samples({ 抽样基数: '4' })],
    ['drawn from an unknown lot', 'incomplete', samples({ 抽样基数: '' })],
    ['supplied', 'incomplete', samples({ 获取方式: '制造商提供' })],
    ['only the backup supplied', 'incomplete', (r) => r.set('samples', '备用', { 获取方式: '制造商提供' })],
    ['the backup too old', 'incomplete', (r) => r.set('samples', '备用', { 生产日期: '2024-04-01' })],
  ]);
});

describe.each([
  ['a planter of 11 rows', () => peanut({ rows: 11 })],
  ['a subsoiler of 6 shanks', () => subsoiler({ shanks: 6 })],
])('the samples of %s', (_name, build) => {
  stageCases('sampling', build, [
    ['supplied', 'pass', samples({ 获取方式: '制造商提供' })],
    ['no backup', 'incomplete', (r) => r.drop('samples', '备用')],
    ['one machine listed twice', 'error', (r) => r.set('samples', '备用', r.get('samples', '试验'))],
  ]);
});
