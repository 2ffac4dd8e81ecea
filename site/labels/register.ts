import type { OutlineName } from '../../workflows/publish/pages/pages.ts';
import { label, type Label } from './label.ts';
import { layout } from './layout.ts';

/** Words of the lists, and those that several pages share. */
export const register = {
  number: label('证书编号', 'Certificate'),
  status: label('状态', 'Status'),
  product: label('产品名称', 'Product'),
  model: label('产品型号', 'Model'),
  covered: label('涵盖型号', 'Also covers'),
  formerModels: label('原型号', 'Former model'),
  brand: label('商标', 'Brand'),
  category: label('品目', 'Category'),
  factory: label('生产厂', 'Factory'),
  producer: label('生产者', 'Producer'),
  formerly: label('曾用名', 'Formerly'),
  kind: label('鉴定类型', 'Kind'),
  outline: label('鉴定大纲', 'Outline'),
  province: label('省份', 'Province'),
  year: label('发证年份', 'Year of issue'),
  variant: label('机型', 'Variant'),
  issuedOn: label('发证日期', 'Issued'),
  validUntil: label('有效期至', 'Valid until'),
  fromList: label('来自名单', 'From a list'),
  asTable: label('下载全部证书的表格（CSV）', 'Download every certificate as a table (CSV)'),
  compare: label('比较同类产品', 'Compare products'),
  none: label('尚无证书。', 'There are no certificates yet.'),
  statusOn: label('状态按今天计：', 'Status for today in China: '),
  count: (count: number): Label => label(`${count} 份证书`, count === 1 ? '1 certificate' : `${count} certificates`),
  issuedIn: (year: string): Label => label(`${year} 年颁发的证书`, `Certificates issued in ${year}`),
  knownFrom: (name: string): Label => label(`名单：${name}`, `List: ${name}`),
  producers: label('获证生产者', 'Certified producers'),
  inPinyinOrder: label('按名称的拼音排列，曾用名也列在其中。', 'In pinyin order, former names included.'),
  initials: label('首字母', 'Initial'),
  renamedTo: label('现名', 'now'),
  certified: label('获证产品', 'Certified products'),
  pages: label('分页', 'Pages'),
  previous: label('上一页', 'Previous'),
  next: label('下一页', 'Next'),
  pageOf: (page: number, pages: number): Label => label(`第 ${page} 页，共 ${pages} 页`, `Page ${page} of ${pages}`),
  notFound: label('找不到这个页面', 'Page not found'),
  notFoundHelp: label(
    '网址可能有误。如果您扫的是证书上的二维码，请核对证书编号后查询；查不到的证书不在本登记簿中。',
    'The address may be mistyped. If it came from the QR code on a certificate, look up its number: one that is not found is not in this register.',
  ),
};

export function outlineLabel({ name, title }: Pick<OutlineName, 'name' | 'title'>): Label {
  return label(name, title);
}

/** Gives an outline's name together with what tells two editions apart. */
export function editionLabel({ name, title, number, draft }: OutlineName): Label {
  const [zh, en] = draft ? [layout.draft.zh, layout.draft.en] : [number, number];
  return zh ? label(`${name}（${zh}）`, `${title} (${en})`) : label(name, title);
}
