import type { Dossier, CellValue, Recorded } from '../../../records/dossier/dossier.ts';
import { FORMAL_NOTES, PERSONAL_COLUMNS, WITHHELD, withoutNumbers } from '../../../records/dossier/privacy.ts';
import { provinceOf } from '../../../records/dossier/provinces.ts';
import { groundOf } from '../../machines/law.ts';
import { textUnder } from '../../../records/tables/place.ts';
import type { Cell, Spot, Table, TableName } from '../../../records/tables/table.ts';
import { isGroupLabel, plainValueTest } from './plain-values.ts';

/** What each edition shows of a cell. Null is withheld. */
export type Shown = readonly [toAuditors: string | null, toPublic: string | null];

export type CellRule = (text: string, spot: Spot) => Shown;

/** The columns that name a product, a firm, an instrument or a document. The report prints them as typed. */
const NAME_COLUMNS: Partial<Record<TableName, readonly string[]>> = {
  samples: ['出厂编号', '型号'],
  instruments: ['名称', '被测参数', '量程', '准确度'],
  reports: ['出具单位', '出具单位类别', '报告编号'],
};

/** People write anything in these, so none of it is public, however harmless it looks. */
const REMARK_COLUMNS = ['说明', '描述', '作废', '文件'];

/** Gives the part of an event's 内容 that is public. Of an ending, that is the number of its ground. */
export function publicNote(event: string, note: string): string {
  if (event !== '撤销' && event !== '注销') return FORMAL_NOTES.includes(event) ? note : '';
  const { article, item } = groundOf(event, note);
  return item ? `第${article}条第${item}项` : '';
}

/** Gives a test for the values of items that the outline declares as text, such as 结构型式 and 土壤质地. */
function declaredTextTest(table: TableName, dossier: Dossier): (spot: Spot) => boolean {
  const entries: Partial<Record<TableName, readonly CellValue<Recorded>[]>> = {
    specification: dossier.specification,
    consistency: dossier.consistency,
    measurements: table === 'measurements' ? dossier.measurements.flatMap((row) => row.entries) : [],
    changes: dossier.changes.filter(({ item }) => item),
  };
  // Where readings run down, one line holds those of several items.
  const keyOf = ({ line, column }: Pick<Cell, 'line' | 'column'>): string =>
    table === 'measurements' ? `${line} ${column}` : `${line}`;
  const texts = new Set(entries[table]?.filter(({ value }) => value?.kind === 'text').map(({ cell }) => keyOf(cell)));
  return (spot) => texts.size > 0 && texts.has(keyOf(spot));
}

/**
 * The allow-list for the tables as filed: gives the rule for each column of one table. A column that is not named here
 * shows the public only plain values, so a column that the format gains later gives nothing away.
 */
export function columnRules(
  table: TableName,
  dossier: Dossier,
  redact: (text: string) => string,
): (key: string) => CellRule {
  const isPlain = plainValueTest(dossier);
  const isDeclaredText = declaredTextTest(table, dossier);
  const personal: CellRule = () => [null, null];
  const name: CellRule = (text) => [text, text];
  const remark: CellRule = (text) => [redact(text), null];
  const value: CellRule = (text, spot) => (isPlain(text) ? name(text, spot) : remark(text, spot));
  const description: CellRule = (text, spot) => {
    if (!isDeclaredText(spot)) return value(text, spot);
    return name(table === 'measurements' ? redact(text) : text, spot);
  };

  const firstDossier = dossier.application.items.get('原项目编号')?.cell.line;
  const logged: CellRule = (text, { line }) => {
    const event = dossier.log.find(({ cell }) => cell.line === line)?.event ?? '';
    return [FORMAL_NOTES.includes(event) ? text : redact(text), publicNote(event, text) || null];
  };
  const particular: Record<string, CellRule> = {
    'application 项目': name,
    'application 内容': (text, spot) => (spot.line === firstDossier ? personal : name)(text, spot),
    'log 经办人': (text, spot) => name(withoutNumbers(text), spot),
    'log 内容': logged,
    'measurements 组': (text, spot) =>
      (isGroupLabel(text, dossier.outline) && redact(text) === text ? name : remark)(text, spot),
    // The reason stands beside the vote, where 张教授 would say whose it is as well as the whole name would.
    'innovation 作废': (text, { line }) => {
      const [surname] = dossier.tables.innovation ? reviewerOn(line, dossier.tables.innovation) : '';
      return [
        surname && /\p{Script=Han}/u.test(surname) ? redact(text).replaceAll(surname, WITHHELD) : redact(text),
        null,
      ];
    },
    // A village, beside a user's answers, can tell who the user is.
    'survey 区域': (text) => [redact(text), provinceOf(text)],
  };

  return (key) => {
    if ((PERSONAL_COLUMNS as Partial<Record<TableName, readonly string[]>>)[table]?.includes(key)) return personal;
    if (NAME_COLUMNS[table]?.includes(key)) return name;
    const usual = REMARK_COLUMNS.includes(key) ? remark : holdsValues(key) ? description : value;
    return particular[`${table} ${key}`] ?? usual;
  };
}

function reviewerOn(line: number, table: Table): string {
  const row = table.rows.find((each) => each.line === line);
  return row ? textUnder(table, row, '评审人') : '';
}

function holdsValues(key: string): boolean {
  return /^(?:设计值|检查结果|变更后|数值|\d+)$/.test(key);
}
