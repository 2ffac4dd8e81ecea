import { plainWords } from './plain-words.ts';

/** The usual headings of announcements, subsidy lists and this program's own exports. The first is the field's name. */
export const HEADINGS = {
  number:
    '证书编号 证书号 证号 证书号码 证书编码 鉴定证书编号 鉴定证书号 推广鉴定证书编号 推广鉴定证书号 专项鉴定证书编号 试验鉴定证书编号 农业机械试验鉴定证书编号 获证编号 认证证书编号 鉴定(认证)证书编号 鉴定(认证)证书号',
  name: '产品名称 机具名称 产品 机械名称 农机名称 获证产品名称',
  model:
    '产品型号 型号 机具型号 规格型号 型号规格 主机型 主机型型号 主机型号 产品规格型号 购买机型 机型 农机型号 机械型号 购机型号 购置机型 购置型号 机具规格型号 整机型号',
  modelAndName: '产品型号名称 产品名称及型号 产品型号及名称 产品名称型号 型号名称 产品名称和型号 产品型号和名称',
  covered: '涵盖机型 涵盖型号 涵盖机型型号 涵盖产品型号 同单元涵盖机型 覆盖机型 覆盖型号',
  formerModels: '原型号 原产品型号 曾用型号 变更前型号',
  brand: '商标 产品商标 注册商标 品牌',
  category: '品目 所属品目 产品品目 机具品目 品目名称',
  producer:
    '生产者 生产者名称 生产企业 生产企业名称 企业名称 制造商 制造商名称 生产厂家 生产单位 生产商 生产厂商 生产商名称 生产厂家名称 制造企业 制造厂 制造厂家 制造单位 厂商 获证企业 申请企业 申请单位 企业 厂家',
  formerProducers: '曾用名 原生产者 原生产者名称 原企业名称 变更前企业名称',
  factory: '生产厂 生产厂名称 生产工厂',
  address: '注册地址 生产者注册地址 生产者地址 企业地址 企业注册地址 制造商地址 地址',
  province: '省份 所在省份 企业所在省',
  kind: '鉴定类型 鉴定类别 鉴定种类',
  outlineName: '大纲 鉴定大纲 大纲名称 鉴定依据',
  outlineNumber: '大纲编号',
  draft: '大纲草案',
  report: '报告编号 鉴定报告编号 报告号',
  issuedOn:
    '发证日期 发证时间 颁证日期 颁发日期 签发日期 获证日期 获证时间 批准日期 生效日期 有效期自 有效期起 证书发放日期 首次发证日期',
  validUntil:
    '有效期至 有效期 证书有效期 证书有效期至 有效期止 有效期限 有效日期 有效期截止日期 有效截止日期 证书有效期截止日期 证书截止日期 截止日期 到期日期 到期日 到期时间 证书到期日期 失效日期 注册后有效期至 新有效期至',
  issuer: '发证机构 发证单位 鉴定机构 鉴定单位 颁证机构 颁发机构 发证机关',
  status: '状态 证书状态 当前状态 现状态 有效状态 证书当前状态 事件 事项 公告事项 处理结果 处理方式 处理决定 处理意见',
  date: '日期 公告日期 决定日期 处理日期 注册日期 换证日期 变更日期 恢复日期',
  endedOn: '撤销或注销日期 撤销(注销)日期 撤销/注销日期',
  revokedOn: '撤销日期 撤销时间 撤证日期 撤销生效日期',
  cancelledOn: '注销日期 注销时间 注销生效日期',
  reason: '依据 撤销或注销事由 撤销或注销依据 事由 原因 撤销原因 注销原因 撤销依据 注销依据 撤销事由 注销事由',
  url: '网址 链接 证书网址',
  statusAsOf: '状态截至',
  dataAsOf: '数据截至',
  sample: '示例数据',
  remark: '备注',
  boughtOn:
    '购机日期 购买日期 购置日期 购机时间 购买时间 购置时间 购入日期 购入时间 购机日 购买日 采购日期 开票日期 开票时间 发票日期 发票开具日期 销售日期 销售时间',
} as const;

export type Field = keyof typeof HEADINGS;

/** Where each field stands in a table's rows. */
export type Positions = Partial<Record<Field, number>>;

const FIELDS = new Map<string, { field: Field; rank: number }>();
for (const field of Object.keys(HEADINGS) as Field[]) {
  HEADINGS[field].split(' ').forEach((heading, rank) => FIELDS.set(heading, { field, rank }));
}

// A list of changes has a name as it was and as it is, and the new one counts before a plain heading.
for (const [field, former] of [
  ['model', 'formerModels'],
  ['producer', 'formerProducers'],
] as const) {
  for (const heading of HEADINGS[field].split(' ')) {
    for (const mark of ['变更后', '变更后的', '现']) FIELDS.set(mark + heading, { field, rank: -1 });
    for (const mark of ['变更前', '变更前的', '原']) FIELDS.set(mark + heading, { field: former, rank: 0 });
  }
}

export function headingOf(field: Field): string {
  return HEADINGS[field].replace(/ .*/, '');
}

/** Gives the field that a heading names. The more usual the heading, the lower its rank. */
export function fieldOf(heading: string): { field: Field; rank: number } | undefined {
  const typed = plainWords(heading.slice(0, 100)).replace(/^\*|[*:]$/g, '');
  // Brackets at the end hold a hint, as in 有效期至(年月日). One such as (原) or (拟) makes it another column.
  return FIELDS.get(typed) ?? FIELDS.get(typed.replace(/\([^()原旧拟前]*\)$/, ''));
}

/** The fields that a row of headings names. Of two headings for one field, the more usual one counts. */
export function positionsOf(cells: readonly string[]): Positions {
  const positions: Positions = {};
  const ranks = new Map<Field, number>();
  cells.forEach((cell, position) => {
    const known = fieldOf(cell);
    if (!known || known.rank >= (ranks.get(known.field) ?? Infinity)) return;
    ranks.set(known.field, known.rank);
    positions[known.field] = position;
  });
  return positions;
}

/** The position of a heading that repeats an earlier one which is read, or -1. */
export function repeatedHeading(cells: readonly string[]): number {
  const folded = cells.map(plainWords);
  return folded.findIndex((cell, at) => folded.indexOf(cell) < at && (fieldOf(cell)?.field ?? 'remark') !== 'remark');
}
