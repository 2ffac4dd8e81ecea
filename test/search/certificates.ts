import { shift } from '../../workflows/base/calendar/day.ts';
import type { CertificateRecord } from '../../workflows/station/certificates/record.ts';
import { searchable } from '../../workflows/station/certificates/searchable.ts';
import { buildIndex } from '../../workflows/station/search/build.ts';
import type { Searchable } from '../../workflows/station/search/filing.ts';
import { IndexReader } from '../../workflows/station/search/reader.ts';
import { Dice } from '../support/dossiers/dice.ts';
import { firm } from '../support/dossiers/names.ts';

export const AS_OF = '2026-12-01';

const PLACES = '新疆 黑龙江 河南 山东 河北 吉林 江苏 安徽 浙江 湖南 陕西 甘肃 四川 内蒙古 重庆 西藏'.split(' ');
const TOWNS = ' 长春 蚌埠 潍坊 洛阳 吕梁 石河子 佳木斯 常州 六安 乐山 郑州 保定'.split(' ');
const TRAITS = '  电动 自走式 悬挂式 牵引式 履带式 免耕 精量 液压 遥控 重型 智能 4行 6行 北斗GNSS'.split(' ');
const CROPS = ' 果园 水稻 花生 玉米 小麦 棉花 马铃薯 甘蔗 茶园 绿肥 大蒜 油菜 牧草'.split(' ');
const MACHINES = Object.entries({
  有机肥深施机: '2F',
  育秧摆盘机: '2YB',
  起垄施肥播种机: '2BH',
  播种机: '2B',
  深松浅翻机: '1SF',
  旋耕机: '1GQ',
  秸秆还田机: '1JH',
  圆盘耙: '1BZ',
  喷雾机: '3W',
  联合收割机: '4LZ',
  打捆机: '9Y',
  烘干机: '5H',
});

/** One certificate, with whatever a test does not care about filled in. */
/** A certificate as the index is given it, with the two further facts that lists and feeds show. */
export type Fictional = Searchable & Pick<CertificateRecord, 'issuedOn' | 'ended' | 'appraisal'>;

export function recordOf({
  name,
  covered,
  outline,
  draft,
  ...fields
}: Omit<Fictional, 'year' | 'readings'>): CertificateRecord {
  return {
    ...{
      ...fields,
      product: name,
      coveredModels: covered,
      outline: { id: outline, number: null, name: outline, draft },
    },
    ...{ variant: null, address: '示例路', url: '', history: [], issuer: null, lists: [], statusAsOf: null },
  };
}

export function certificate(given: Partial<Fictional>): Fictional {
  const fields = {
    ...{ appraisal: 'P1', number: 'Z000', report: 'R000', name: '样品', model: 'Y0', covered: [], fromList: false },
    ...{ producer: '示例厂', formerProducers: [], province: '河南', kind: '专项', outline: 'o' },
    ...{ draft: false, status: 'valid' as const, issuedOn: '2025-06-10', validUntil: '2028-06-09', ended: null },
    ...{ formerModels: [], brand: '', category: '', factory: '' },
    ...given,
  };
  return { ...fields, ...searchable(recordOf(fields)) };
}

/** A fictional register with far more kinds of product than there are outlines, and three products to a producer. */
export function certificates(count: number, seed = 1, outlines = ['a', 'b', 'c', 'd']): Fictional[] {
  const dice = new Dice(seed);
  const letters = (most: number) =>
    Array.from({ length: dice.int(0, most) }, () => dice.pick([...'BDFGHJKLMQSXYZ'])).join('');
  const producers = Array.from({ length: Math.ceil(count / 3) }, (_, index) => {
    const province = dice.pick(PLACES);
    const name = firm(seed * 1_000_003 + index).producer.replace('示例', province + dice.pick(TOWNS));
    return { province, producer: name };
  });
  return Array.from({ length: count }, (_, index) => {
    const [machine, code] = dice.pick(MACHINES);
    const series = code + letters(3);
    const issuedOn = shift(AS_OF, { days: -dice.int(0, 2200) });
    const kind = dice.pick(['专项', '推广']);
    const validUntil = shift(issuedOn, { years: kind === '专项' ? 3 : 5, days: -1 });
    const fate = dice.int(1, 100);
    const serial = String(index + 1).padStart(6, '0');
    return certificate({
      ...dice.pick(producers),
      ...{ appraisal: `P${serial}`, issuedOn, validUntil, kind, outline: dice.pick(outlines) },
      number: `${kind === '专项' ? 'Z' : 'T'}${issuedOn.slice(0, 4)}${dice.int(11, 65)}${serial}`,
      report: `示鉴字〔${issuedOn.slice(0, 4)}〕${serial}号`,
      name: dice.pick(TRAITS) + dice.pick(CROPS) + machine,
      model: `${series}-${dice.pick([dice.int(2, 12), dice.int(12, 400), dice.int(10, 60) / 10])}${letters(1)}`,
      covered: dice.int(0, 9) === 0 ? [`${series}-${dice.int(2, 12)}`] : [],
      formerProducers: dice.int(0, 19) === 0 ? [dice.pick(producers).producer] : [],
      status: fate <= 3 ? 'revoked' : fate <= 6 ? 'cancelled' : validUntil < AS_OF ? 'expired' : 'valid',
    });
  });
}

/** An index in memory. Each `open` starts with nothing loaded, and counts the bytes that it reads. */
export function indexOf(entries: Fictional[], shardBytes?: number) {
  const files = buildIndex(entries, shardBytes);
  const read = { bytes: 0 };
  const load = async (path: string) => {
    const content = files.get(path);
    if (content === undefined) throw new Error(`No file ${path}`);
    read.bytes += Buffer.byteLength(content);
    return JSON.parse(content);
  };
  return { files, read, load, open: () => IndexReader.open(load) };
}
