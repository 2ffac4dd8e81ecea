// Reading, forms, merging, digests, `diff` and the two editions all take what they know of a table from here.

import { EVENT_NAMES } from '../dossier/events.ts';
import {
  FAULT_LEVELS,
  FAULT_SOURCES,
  ISSUER_CATEGORIES,
  POSTS,
  SAMPLE_SOURCES,
  SAMPLE_USES,
} from '../outline/vocabulary.ts';

export interface ColumnRule {
  /** The header must have it. */
  required?: true;
  /** These are what paper forms call it. The contract's own name wins where a table has both. */
  also?: readonly string[];
  /** An identifier is a number or a model, which a spreadsheet must not turn into a date or an exponent. */
  holds?: 'day' | 'amount' | 'identifier';
  /** A form offers these words. */
  choices?: readonly string[];
  /**
   * What the public edition shows of a cell. A column without this is private: only auditors see it, with names blanked.
   * - `typed`: all of it, since it names a product, a firm, an instrument or a document.
   * - `plain`: figures, dates and the words of the format or the outline, and nothing else.
   * - `declared`: the same, and any text for an item that the outline declares as text.
   */
  public?: 'typed' | 'plain' | 'declared';
  /** It says who a surveyed user or an expert is. No edition shows it, and it is no evidence. */
  personal?: true;
  /** It is a remark, so an issued report does not rest on it. Every other column is evidence. */
  remark?: true;
  /** Rows of two copies are one record only if their subjects agree, and their circumstances agree or are empty. */
  identifies?: 'subject' | 'circumstance';
  /** A blank form prints it beforehand, so a row with nothing else holds no record. */
  preprinted?: true;
}

export interface TableRule {
  chinese: string;
  /** They are in the order of a blank form. */
  columns: Readonly<Record<string, ColumnRule>>;
  /** `diff` names a row by these columns. */
  about: readonly string[];
  /** The column that holds a row's finding, where there is one such. */
  value?: string;
  /** Its rows go on after the report is issued. */
  continues?: true;
  /** It lies in the data folder, and belongs to no dossier. */
  ofStation?: true;
  /** A header that has this column needs no other. */
  suffices?: string;
  /** These are items of its own, though in another table they would start a line for signatures. */
  namesPeople?: readonly string[];
}

const required = true;
const preprinted = true;

const ITEM = {
  required,
  also: ['项目名称', '检查项目', '测量项目', '测定项目', '检测项目', '试验项目', '变更项目'],
  public: 'plain',
  identifies: 'subject',
  preprinted,
} as const;
const UNIT = { required, also: ['计量单位'], public: 'plain', preprinted } as const;
const DAY = { holds: 'day', public: 'plain' } as const;
const DATE = {
  ...DAY,
  also: ['试验日期', '检查日期', '测量日期', '测定日期', '检测日期', '评价日期', '评审日期', '变更日期', '发生日期'],
  identifies: 'circumstance',
} as const;
const MODEL = { also: ['产品型号'], holds: 'identifier', public: 'plain' } as const;
const OF_MODEL = { ...MODEL, identifies: 'subject', preprinted } as const;
const SAMPLE = {
  also: ['样机编号', '出厂编号'],
  holds: 'identifier',
  public: 'plain',
  identifies: 'circumstance',
  preprinted,
} as const;
const VOID = { also: ['作废原因', '作废理由'] } as const;
const VALUE = { required, holds: 'amount', public: 'declared' } as const;
const WORD = { required, public: 'plain' } as const;
const NAME = { required, public: 'typed' } as const;
const INSTRUMENT = { also: ['设备编号', '仪器设备编号'], holds: 'identifier', public: 'typed' } as const;
const FORM = { columns: { 项目: { ...ITEM, public: 'typed' }, 内容: NAME }, about: ['项目'], value: '内容' } as const;

/** `measurements` also has its readings under 1, 2, 3, …, which follow 数值, and `survey` has its outline's questions. */
const DECLARED = {
  application: { chinese: '申请表', ...FORM, namesPeople: ['项目负责人'] },
  log: {
    chinese: '流程记录',
    columns: {
      日期: { ...DATE, required },
      事件: { ...WORD, choices: EVENT_NAMES, identifies: 'subject', preprinted },
      经办人: NAME,
      内容: { remark: true },
    },
    about: ['事件'],
    continues: true,
  },
  materials: {
    chinese: '材料清单',
    columns: {
      材料: { ...WORD, also: ['材料名称'], identifies: 'subject', preprinted },
      盖章: { ...WORD, also: ['是否盖章'], choices: ['是', '否'] },
      收到日期: { ...DAY, required },
      文件: { remark: true, identifies: 'circumstance' },
      型号: OF_MODEL,
    },
    about: ['材料', '型号'],
  },
  specification: {
    chinese: '产品规格表',
    columns: { 项目: ITEM, 单位: UNIT, 设计值: VALUE, 型号: OF_MODEL },
    about: ['项目', '型号'],
    value: '设计值',
  },
  samples: {
    chinese: '样机',
    columns: {
      出厂编号: { ...NAME, holds: 'identifier', identifies: 'circumstance' },
      型号: { ...MODEL, ...NAME },
      用途: { ...WORD, choices: SAMPLE_USES, preprinted },
      生产日期: { ...DAY, required },
      获取方式: { ...WORD, choices: SAMPLE_SOURCES },
      抽样基数: { public: 'plain' },
    },
    about: ['出厂编号'],
  },
  instruments: {
    chinese: '仪器设备',
    columns: {
      名称: { ...NAME, also: ['仪器名称', '设备名称', '仪器设备名称'], identifies: 'circumstance' },
      被测参数: { ...NAME, identifies: 'subject', preprinted },
      量程: { ...NAME, holds: 'amount' },
      准确度: { ...NAME, holds: 'amount' },
      有效期至: { ...DAY, required },
      仪器编号: { ...INSTRUMENT, identifies: 'circumstance' },
    },
    about: ['名称', '被测参数'],
    suffices: '仪器编号',
  },
  consistency: {
    chinese: '一致性检查',
    columns: {
      项目: ITEM,
      单位: UNIT,
      检查结果: VALUE,
      型号: OF_MODEL,
      日期: { ...DATE, preprinted },
      样机: SAMPLE,
      作废: VOID,
    },
    about: ['项目', '型号', '样机', '日期'],
    value: '检查结果',
  },
  innovation: {
    chinese: '创新性评价',
    columns: {
      评审人: { required, personal: true, identifies: 'subject' },
      具有创新性: { ...WORD, choices: ['是', '否', '弃权'] },
      日期: { ...DATE, preprinted },
      作废: VOID,
    },
    about: ['日期'],
  },
  safety: {
    chinese: '安全性检查',
    columns: {
      条款: { ...WORD, also: ['条款号'], holds: 'identifier', identifies: 'subject', preprinted },
      结果: { ...WORD, also: ['检查结果'], choices: ['符合', '不符合', '不适用'] },
      说明: { remark: true },
      日期: { ...DATE, preprinted },
      样机: SAMPLE,
      作废: VOID,
    },
    about: ['条款', '样机', '日期'],
  },
  measurements: {
    chinese: '测量记录',
    columns: {
      项目: ITEM,
      单位: UNIT,
      组: { ...WORD, also: ['组别', '组号', '分组'], identifies: 'circumstance', preprinted },
      样机: SAMPLE,
      日期: { ...DATE, preprinted },
      作废: VOID,
      数值: { also: ['测量值', '测定值', '实测值', '读数'], holds: 'amount', public: 'declared' },
    },
    about: ['项目', '组', '样机', '日期'],
    value: '数值',
  },
  survey: {
    chinese: '用户调查',
    columns: {
      用户: { required, also: ['用户姓名'], personal: true, identifies: 'subject' },
      区域: { required },
      作业季数: WORD,
      电话: { also: ['联系电话'], personal: true },
      地址: { personal: true },
    },
    about: [],
  },
  faults: {
    chinese: '故障记录',
    columns: {
      来源: { ...WORD, choices: FAULT_SOURCES, identifies: 'subject', preprinted },
      级别: { ...WORD, also: ['故障级别'], choices: ['无', ...FAULT_LEVELS] },
      排除时间: { ...WORD, holds: 'amount' },
      单位: UNIT,
      描述: { also: ['故障描述'], remark: true },
      日期: DATE,
      样机: SAMPLE,
      作废: VOID,
    },
    about: ['来源', '日期'],
  },
  reports: {
    chinese: '采信报告',
    columns: {
      阶段: { ...WORD, identifies: 'subject', preprinted },
      出具单位: NAME,
      出具单位类别: { ...NAME, choices: ISSUER_CATEGORIES },
      报告编号: { ...NAME, holds: 'identifier', identifies: 'circumstance' },
      项目: ITEM,
      单位: UNIT,
      结果: { ...WORD, also: ['检查结果'], holds: 'amount' },
      日期: DATE,
      作废: VOID,
    },
    about: ['出具单位', '出具单位类别', '报告编号', '项目', '日期'],
    value: '结果',
  },
  changes: {
    chinese: '产品变更',
    columns: {
      日期: { ...DATE, required },
      项目: ITEM,
      单位: UNIT,
      变更后: VALUE,
      原因: { ...WORD, choices: ['自主', '法规'] },
    },
    about: ['项目', '日期', '原因'],
    value: '变更后',
    continues: true,
  },
  supervision: {
    chinese: '监督检查',
    columns: {
      日期: { ...DATE, required },
      项目: ITEM,
      单位: UNIT,
      检查结果: { required, holds: 'amount' },
      型号: OF_MODEL,
    },
    about: ['项目', '日期'],
    value: '检查结果',
    continues: true,
  },
  station: { chinese: '鉴定机构', ...FORM, ofStation: true },
  staff: {
    chinese: '人员',
    columns: {
      姓名: { required, identifies: 'subject' },
      岗位: { required, choices: POSTS, identifies: 'subject' },
      起: { required, also: ['起始日期'], holds: 'day', identifies: 'circumstance' },
      止: { also: ['截止日期'], holds: 'day' },
    },
    about: ['姓名', '岗位'],
    ofStation: true,
  },
  equipment: {
    chinese: '仪器台账',
    columns: {
      仪器编号: { ...INSTRUMENT, required, identifies: 'subject' },
      名称: { required, also: ['仪器名称', '设备名称', '仪器设备名称'] },
      型号: { also: ['规格型号'], holds: 'identifier' },
      被测参数: { required, identifies: 'subject' },
      量程: { required, holds: 'amount' },
      准确度: { required, holds: 'amount' },
      校准证书号: { also: ['校准证书编号', '证书编号'], holds: 'identifier' },
      校准日期: { required, holds: 'day', identifies: 'circumstance' },
      有效期至: { required, holds: 'day' },
    },
    about: ['仪器编号', '校准日期'],
    ofStation: true,
  },
} as const satisfies Record<string, TableRule>;

export type TableName = keyof typeof DECLARED;
export type ColumnName<Table extends TableName> = keyof (typeof DECLARED)[Table]['columns'];

export type StationTable = {
  [Name in TableName]: (typeof DECLARED)[Name] extends { ofStation: true } ? Name : never;
}[TableName];

export function isOfStation(table: TableName): table is StationTable {
  return 'ofStation' in DECLARED[table];
}

export const TABLE_NAMES = Object.keys(DECLARED) as [TableName, ...TableName[]];

/** Lists a table's columns whose rule passes a test, in their declared order. */
export function columnsWhere(table: TableName, test: (rule: ColumnRule) => unknown): string[] {
  const { columns }: TableRule = DECLARED[table];
  return Object.entries(columns).flatMap(([name, rule]) => (test(rule) ? name : []));
}

export const TABLES = Object.fromEntries(
  TABLE_NAMES.map((name): [TableName, TableRule & Record<'required' | 'optional' | 'personal', string[]>] => [
    name,
    {
      ...DECLARED[name],
      required: columnsWhere(name, (rule) => rule.required),
      optional: columnsWhere(name, (rule) => !rule.required),
      personal: columnsWhere(name, (rule) => rule.personal),
    },
  ]),
) as Record<TableName, TableRule & Record<'required' | 'optional' | 'personal', string[]>>;

/** Any table may have this column, by which a row is known again. It is no part of the evidence. */
export const RECORD_ID = '记录号';

export function isReading(key: string): boolean {
  return /^[1-9]\d{0,2}$/.test(key);
}

/** Gives nothing for a column that is not the contract's. */
export function columnRule(table: TableName, key: string): ColumnRule | undefined {
  const { columns } = TABLES[table];
  if (Object.keys(columns).includes(key)) return columns[key];
  return table === 'measurements' && isReading(key) ? columns.数值 : undefined;
}

/** Lists the columns that hold this kind of value in any table. */
export function columnsHolding(kind: ColumnRule['holds']): Set<string> {
  return new Set(TABLE_NAMES.flatMap((table) => columnsWhere(table, ({ holds }) => holds === kind)));
}

/** Tells whether a table's rows may be voided. */
export function isVoidable(table: TableName): boolean {
  return '作废' in TABLES[table].columns;
}
