import { Dice } from './dice.ts';

const PROVINCES = [
  ['新疆维吾尔自治区', '65'],
  ['黑龙江省', '23'],
  ['河南省', '41'],
  ['山东省', '37'],
  ['河北省', '13'],
  ['吉林省', '22'],
  ['辽宁省', '21'],
  ['江苏省', '32'],
  ['安徽省', '34'],
  ['浙江省', '33'],
  ['湖南省', '43'],
  ['湖北省', '42'],
  ['陕西省', '61'],
  ['山西省', '14'],
  ['甘肃省', '62'],
  ['四川省', '51'],
  ['内蒙古自治区', '15'],
  ['宁夏回族自治区', '64'],
  ['广西壮族自治区', '45'],
  ['重庆市', '50'],
] as const;
const FIRST = [...'青金云松岚晴瑞澄锦翠朗望星霁柏枫梧榆溪湖岭峰川原麦稻谷黍桑棠荷竹鹤鹿雁鲲晨暮春秋远长启承景和嘉恒'];
const SECOND = [...'穗垄畴陌野禾耘耕芒仓田圃苗芽茂盛泽润澜涛岳嵩磐砺锋犁辕轮驰骏翔帆桥亭台序衡越拓源泉露霖曦辉宁安'];
const TRADES = ['农业机械', '农机制造', '农业装备', '机械制造', '智能农机', '农机科技', '机电设备', '农牧机械', '重工'];

/** The station's staff, by role. They sign published documents. */
export const STAFF = { clerk: '赵受理', tester: '钱试验', reviewer: '孙审核', approver: '李批准' };

export function firm(seed: number): { producer: string; address: string } {
  const dice = new Dice(`firm ${seed}`);
  const word = () => dice.pick(FIRST) + dice.pick(SECOND);
  return {
    producer: `示例${word()}${dice.pick(TRADES)}有限公司`,
    address: `${dice.pick(PROVINCES)[0]}示例县${word()}路${dice.int(1, 399)}号`,
  };
}

export function provinceCode(address: string): string {
  return PROVINCES.find(([name]) => address.startsWith(name))?.[1] ?? '00';
}

/** Distinct private names. Each starts with 虚构, as nothing publishable does, so a test can search output for it. */
export function people(dice: Dice, role: '专家' | '农户', count: number): string[] {
  const surnames = [...'周吴郑王冯陈褚卫蒋沈韩杨朱秦尤许何吕施张'];
  const first = dice.int(0, surnames.length - 1);
  return Array.from({ length: count }, (_, index) => {
    const given = dice.pick([...'甲乙丙丁戊己庚辛壬癸']) + dice.pick([...'子丑寅卯辰巳午未申酉戌亥']);
    return `虚构${role}${surnames[(first + index) % surnames.length]}${given}`;
  });
}
