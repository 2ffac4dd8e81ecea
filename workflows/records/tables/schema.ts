import { fold } from '../../base/text/fold.ts';
import { memoised } from '../../base/text/memo.ts';
import { LIMITS } from './limits.ts';
import type { TableName } from './table.ts';

export interface TableSchema {
  chinese: string;
  required: string[];
  optional: string[];
}

/** `measurements` also has its readings, under 1, 2, 3, … or 数值, and `survey` its outline's questions. */
export const TABLES: Record<TableName, TableSchema> = {
  application: { chinese: '申请表', required: ['项目', '内容'], optional: [] },
  log: { chinese: '流程记录', required: ['日期', '事件', '经办人'], optional: ['内容'] },
  materials: { chinese: '材料清单', required: ['材料', '盖章', '收到日期'], optional: ['文件', '型号'] },
  specification: { chinese: '产品规格表', required: ['项目', '单位', '设计值'], optional: ['型号'] },
  samples: { chinese: '样机', required: ['出厂编号', '型号', '用途', '生产日期', '获取方式'], optional: ['抽样基数'] },
  instruments: { chinese: '仪器设备', required: ['名称', '被测参数', '量程', '准确度', '有效期至'], optional: [] },
  consistency: {
    chinese: '一致性检查',
    required: ['项目', '单位', '检查结果'],
    optional: ['型号', '日期', '样机', '作废'],
  },
  innovation: { chinese: '创新性评价', required: ['评审人', '具有创新性'], optional: ['日期', '作废'] },
  safety: { chinese: '安全性检查', required: ['条款', '结果'], optional: ['说明', '日期', '样机', '作废'] },
  measurements: { chinese: '测量记录', required: ['项目', '单位', '组'], optional: ['样机', '日期', '作废', '数值'] },
  survey: { chinese: '用户调查', required: ['用户', '区域', '作业季数'], optional: ['电话', '地址'] },
  faults: { chinese: '故障记录', required: ['来源', '级别', '排除时间', '单位'], optional: ['描述', '日期', '作废'] },
  reports: {
    chinese: '采信报告',
    required: ['阶段', '出具单位', '出具单位类别', '报告编号', '项目', '单位', '结果'],
    optional: ['日期', '作废'],
  },
  changes: { chinese: '产品变更', required: ['日期', '项目', '单位', '变更后', '原因'], optional: [] },
  station: { chinese: '鉴定机构', required: ['项目', '内容'], optional: [] },
};

export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

const BY_TITLE = new Map<string, TableName>(
  TABLE_NAMES.flatMap((name) =>
    [name, TABLES[name].chinese, `${TABLES[name].chinese}表`].map((title) => [title, name]),
  ),
);

// Windows hides extensions, so `log.csv.csv` is what many get when they type `log.csv`.
const EXTENSIONS = [
  ['text', /(?:\.(?:csv|tsv|txt)){1,3}$/],
  ['workbook', /(?:\.xls[xm]){1,2}$/],
  ['other-workbook', /(?:\.(?:xls|xlsb|et|ods)){1,2}$/],
] as const;

type FileKind = Readonly<{ kind: (typeof EXTENSIONS)[number][0]; stem: string }> | null;

/** What kind of file a name promises, and the name without its extension. Null for locks, hidden and other files. */
export const fileKind: (name: string) => FileKind = memoised(1000, kindOf);

function kindOf(name: string): FileKind {
  const base = fold(name.slice(name.lastIndexOf('/') + 1));
  if (base.startsWith('~$') || base.startsWith('.')) return null;
  const [kind, extension] = EXTENSIONS.find(([, pattern]) => pattern.test(base)) ?? [];
  return kind && extension ? { kind, stem: base.replace(extension, '') } : null;
}

/** The table that a sheet's name or a file's stem stands for. A number in front, as in `01-申请表`, only orders them. */
export function tableOfTitle(title: string): TableName | null {
  return BY_TITLE.get(fold(title).replace(/^\d{1,2}[-_.、]?/, '')) ?? null;
}

export const tableOfFile: (name: string) => TableName | null = memoised(1000, (name) => {
  const file = fileKind(name);
  return file?.kind === 'text' ? tableOfTitle(file.stem) : null;
});

/** Whether `readTables` should see this file. Every CSV file and spreadsheet counts, so a misnamed one is noticed. */
export function isTableFile(name: string): boolean {
  return tableOfFile(name) !== null || (fileKind(name) !== null && !fold(name).endsWith('.txt'));
}

/** No more than one byte past this need be read of a table's file. */
export function mostBytes(name: string): number {
  return (fileKind(name)?.kind ?? 'text') === 'text' ? LIMITS.fileBytes : LIMITS.workbookBytes;
}

export function mostRows(table: TableName): number {
  return table === 'measurements' ? LIMITS.loggerRows : LIMITS.rows;
}
