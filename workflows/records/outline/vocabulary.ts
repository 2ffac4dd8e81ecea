import type { Stage } from './outline.ts';

/** The words that records and outlines share. They come from the regulation and the data format, not from any outline. */
export const STAGE_NAMES = {
  materials: '材料审查',
  sampling: '样机确定',
  consistency: '一致性检查',
  innovation: '创新性评价',
  safety: '安全性检查',
  performance: '性能试验',
  applicability: '适用性评价',
  reliability: '可靠性评价',
} as const satisfies Record<Stage, string>;

export function stageNamed(name: string): Stage | undefined {
  return (Object.keys(STAGE_NAMES) as Stage[]).find((stage) => STAGE_NAMES[stage] === name);
}

/** The stages that are judged by indicators. */
export const TEST_STAGES: readonly Stage[] = ['performance', 'applicability', 'reliability'];

/** The stages that may have readings and indicators. */
export const MEASURED_STAGES: readonly Stage[] = ['safety', ...TEST_STAGES];

export const SAMPLE_USES = ['试验', '备用', '涵盖'] as const;
export const SAMPLE_SOURCES = ['随机抽取', '制造商提供', '使用现场'] as const;
export const INNOVATION_METHODS = ['材料评审', '专家组评价'] as const;
export const POSTS = ['受理', '检测', '审核', '批准'] as const;
export const FAULT_SOURCES = ['生产查定', '用户调查'] as const;
export const FAULT_LEVELS = ['轻度', '一般', '严重', '致命'] as const;
export const ISSUER_CATEGORIES = ['检验检测机构', '县级以上农机单位'] as const;

/** What forms call the product's own model. */
export const MODEL_ITEMS: readonly string[] = ['产品型号', '型号', '型号名称', '机具型号', '规格型号', '型号规格'];

/** As the 要求 of a figure's last row, this says that no rule has been made for the machines that are left. */
export const UNSTATED = '未规定';

/** An interpretation may concern these, as well as names and clauses. */
export const EVERY_INDICATOR = '全部指标';
export const THE_CERTIFICATE = '证书';

/** Article 12 of 农业机械试验鉴定办法. */
export const APPLICATION_MATERIALS = {
  推广: ['申请表', '产品执行标准', '产品使用说明书', '承诺书'],
  专项: ['申请表', '产品执行标准', '产品使用说明书', '承诺书', '创新产品说明材料'],
} as const;
export type Post = (typeof POSTS)[number];
