import { fold } from '../../base/text/fold.ts';

const PROVINCES =
  '北京 天津 河北 山西 内蒙古 辽宁 吉林 黑龙江 上海 江苏 浙江 安徽 福建 江西 山东 河南 湖北 湖南 广东 广西 海南 重庆 四川 贵州 云南 西藏 陕西 甘肃 青海 宁夏 新疆 台湾 香港 澳门'.split(
    ' ',
  );

export function provinceOf(address: string): string | null {
  const start = fold(address).replace(/^中国\(?/, '');
  return PROVINCES.find((name) => start.startsWith(name)) ?? null;
}

/** 山东 and 山东省 are one region. */
export function regionOf(text: string): string {
  const name = fold(text);
  return PROVINCES.find((short) => name.replace(/(省|市|(壮族|回族|维吾尔)?自治区)$/, '') === short) ?? name;
}
