import type { TableName } from '../../records/tables/table.ts';

/** The columns by which a row of one copy of a table is recognised in another. */
export interface Identity {
  /** What the row is about. These must be the same. */
  subject: string[];
  /** These say when and where. Rows that differ in one are different records, but one copy may have left it empty. */
  occasion: string[];
  /** What a blank form prints beforehand. A row with nothing else holds no record. */
  printed: string[];
}

const ITEM = ['项目', '单位'];
const DAY_AND_SAMPLE = ['日期', '样机'];

export const IDENTITIES: Record<TableName, Identity> = {
  application: { subject: ['项目'], occasion: [], printed: ITEM },
  log: { subject: ['事件'], occasion: ['日期'], printed: ['事件'] },
  materials: { subject: ['材料', '型号'], occasion: ['文件'], printed: ['材料', '型号'] },
  specification: { subject: ['项目', '型号'], occasion: [], printed: [...ITEM, '型号'] },
  samples: { subject: [], occasion: ['出厂编号'], printed: ['用途'] },
  instruments: { subject: ['被测参数'], occasion: ['名称'], printed: ['被测参数'] },
  consistency: { subject: ['项目', '型号'], occasion: DAY_AND_SAMPLE, printed: [...ITEM, '型号', ...DAY_AND_SAMPLE] },
  innovation: { subject: ['评审人'], occasion: ['日期'], printed: ['日期'] },
  safety: { subject: ['条款'], occasion: DAY_AND_SAMPLE, printed: ['条款', ...DAY_AND_SAMPLE] },
  measurements: { subject: ['项目'], occasion: ['组', ...DAY_AND_SAMPLE], printed: [...ITEM, '组', ...DAY_AND_SAMPLE] },
  survey: { subject: ['用户'], occasion: [], printed: [] },
  faults: { subject: ['来源'], occasion: ['日期'], printed: ['来源', '单位'] },
  reports: { subject: ['阶段', '项目'], occasion: ['报告编号', '日期'], printed: ['阶段', ...ITEM] },
  changes: { subject: ['项目'], occasion: ['日期'], printed: ITEM },
  station: { subject: ['项目'], occasion: [], printed: ITEM },
};
