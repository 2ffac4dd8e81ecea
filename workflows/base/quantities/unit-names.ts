/** Powers of length, mass, time, current, temperature, angle, sound level, luminous flux and luminous intensity. */
export type Dimension = readonly number[];

function powers(...given: number[]): Dimension {
  return Array.from({ length: 9 }, (_, index) => given[index] ?? 0);
}

export const DIMENSIONLESS = powers();

/** Each dimension lists its units' spellings, with their sizes in SI base units. */
export const MEASURES: readonly (readonly [Dimension, Record<string, string>])[] = [
  [
    powers(1),
    {
      'm 米 公尺': '1',
      'km 千米 公里': '1000',
      'dm 分米': '0.1',
      'cm 厘米 公分': '0.01',
      'mm 毫米': '0.001',
      'μm um 微米': '0.000001',
    },
  ],
  [powers(2), { 'hm2 ha 公顷': '10000', 亩: '2000/3' }],
  [powers(3), { 'L 升 公升': '0.001', 'mL 毫升': '0.000001', 'μL uL 微升': '0.000000001', '方 立方': '1' }],
  [
    powers(0, 1),
    {
      'kg 千克 公斤': '1',
      't 吨': '1000',
      斤: '0.5',
      'g 克': '0.001',
      'mg 毫克': '0.000001',
      'μg ug 微克': '0.000000001',
    },
  ],
  [
    powers(0, 0, 1),
    { 's sec 秒 秒钟': '1', 'ms 毫秒': '0.001', 'min 分钟 分': '60', 'h hr 小时 时': '3600', 'd 天 日': '86400' },
  ],
  [powers(0, 0, -1), { 'Hz 赫兹': '1', 'kHz 千赫': '1000', rpm: '1/60' }],
  [powers(1, 1, -2), { 'N 牛 牛顿': '1', daN: '10', 'kN 千牛': '1000', 'kgf 公斤力 千克力': '9.80665' }],
  [
    powers(-1, 1, -2),
    { 'Pa 帕': '1', 'hPa 百帕 mbar': '100', 'kPa 千帕': '1000', 'MPa 兆帕': '1000000', bar: '100000' },
  ],
  [
    powers(2, 1, -2),
    {
      'J Nm 焦 牛米': '1',
      'kJ 千焦': '1000',
      'MJ 兆焦': '1000000',
      'kcal 千卡 大卡': '4186.8',
      'Wh 瓦时': '3600',
      'kWh 千瓦时': '3600000',
    },
  ],
  [powers(2, 1, -3), { 'W 瓦': '1', 'kW 千瓦': '1000', '马力 PS': '735.49875' }],
  [powers(0, 0, 0, 1), { 'A 安 安培': '1', 'mA 毫安': '0.001' }],
  [powers(0, 0, 1, 1), { 'Ah 安时': '3600', 'mAh 毫安时': '3.6' }],
  [powers(2, 1, -3, -1), { 'V 伏 伏特': '1', 'mV 毫伏': '0.001', 'kV 千伏': '1000' }],
  [
    powers(2, 1, -3, -2),
    { 'Ω 欧 欧姆': '1', 毫欧: '0.001', 'GΩ 吉欧': '1000000000', 'kΩ 千欧': '1000', 'MΩ 兆欧': '1000000' },
  ],
  [powers(0, 0, 0, 0, 1), { '℃ 摄氏度 度': '1' }],
  [powers(0, 0, 0, 0, 0, 1), { '° 度': '1' }],
  [powers(0, 0, 0, 0, 0, 0, 1), { 'dB dB(A) dBA 分贝': '1' }],
  [powers(0, 0, 0, 0, 0, 0, 0, 1), { 'lm 流明': '1' }],
  [powers(-2, 0, 0, 0, 0, 0, 0, 1), { 'lx lux 勒克斯 勒': '1' }],
  [powers(0, 0, 0, 0, 0, 0, 0, 0, 1), { 'cd 坎德拉 坎': '1' }],
];

export const RATIOS: Record<string, string> = { '% %RH 百分比 百分数': '0.01', '‰': '0.001', ppm: '0.000001' };

/** Words that only count things. */
export const COUNTERS =
  'r 转 圈 个 台 行 列 排 盘 粒 穴 株 棵 把 片 根 条 只 头 件 套 组 对 块 张 袋 包 捆 箱 枚 层 级 档 挡 次 点 段 人 户 季 分 缸 齿 垄 倍 ' +
  '项 处 滴 颗 苗 穗 枝 朵 孔 道 节 支 副 羽 尾 桶 瓶 筐 车 批 趟 遍 种 类 例 起 名 位 元';

/** The units that count revolutions, and those that hold a force. A product of the two needs a factor of 2π. */
export const REVOLUTIONS = 'r 转 圈 rpm';
export const FORCES = 'N 牛 牛顿 daN kN 千牛 kgf 公斤力 千克力 Nm 牛米';
