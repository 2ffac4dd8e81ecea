// This is the one place that says what a row means. The digests and `diff` are made from it, so they cannot disagree.

import type { Day } from '../../base/calendar/day.ts';
import type { Unit } from '../../base/quantities/index.ts';
import { fold } from '../../base/text/fold.ts';
import { columnsWhere } from '../tables/declarations.ts';
import { type Cell, type ColumnName, type StationTable, type TableName, TABLES, textUnder } from '../tables/index.ts';
import type { CellValue, Dated, Dossier, Recorded } from './dossier.ts';
import { REPAIR_TIME } from './faults.ts';
import { WITHHELD } from './privacy.ts';
import { instrumentsUsed } from './instruments.ts';

/** A cell that is shown in one form and compared in another. */
export interface Spelled {
  kind: 'spelled';
  text: string;
  /** A part is null where the text could not be read as figures. */
  parts: (string | boolean | null)[];
}

export type Meaning = Recorded | Spelled | string | number | boolean | null;

export interface RowMeaning<Column extends PropertyKey = string> {
  cell: Cell;
  /** A 单位 is part of the amounts beside it, which are in base units. */
  values: Record<Exclude<Column, '单位'>, Meaning>;
  /** A calibration is evidence from the first day of work that it covers. */
  since?: Day;
  /** The unit in which its amounts are shown. */
  unit?: Unit;
  /** A row of `measurements` has any number of readings in the place of 数值. */
  readings?: CellValue<Recorded>[];
  /** A row of `survey` has an answer to each of the outline's questions. */
  answers?: [question: string, answer: string | null][];
}

export type DossierTable = Exclude<TableName, StationTable>;

function spelled(text: string, ...parts: Spelled['parts']): Spelled {
  return { kind: 'spelled', text, parts };
}

/** The evidence is that a row is void. The reason is a remark. */
function dated(
  { tables }: Dossier,
  table: TableName,
  { date, sample, struck, row }: Dated,
): Record<'日期' | '样机' | '作废', Meaning> {
  const typed = struck && tables[table]?.rows[row];
  const reason = typed && tables[table] ? textUnder(tables[table], typed, '作废') : '';
  return { 日期: date, 样机: sample, 作废: spelled(reason, struck) };
}

/** The compiler holds each of these to its table's declaration, so a new column cannot be left out. */
const MEANINGS: { [Table in DossierTable]: (dossier: Dossier) => RowMeaning<ColumnName<Table>>[] } = {
  // An outline's id and its official number say the same.
  application: ({ application, outline }) =>
    [...application.items].flatMap(([项目, { value, cell }]) =>
      value ? { cell, values: { 项目, 内容: 项目 === '大纲' && outline ? outline.info.id : value } } : [],
    ),
  log: ({ log }) =>
    log.map(({ date, event, by, note, cell }) => ({
      cell,
      values: { 日期: date, 事件: event, 经办人: by, 内容: note },
    })),
  materials: ({ materials }) =>
    materials.map(({ name, stamped, received, file, model, cell }) => ({
      cell,
      values: { 材料: name, 盖章: stamped, 收到日期: received, 文件: file.value, 型号: model },
    })),
  specification: ({ specification }) =>
    specification.map(({ item, value, model, cell }) => ({
      cell,
      unit: item.unit,
      values: { 项目: item.name, 设计值: value, 型号: model },
    })),
  samples: ({ samples }) =>
    samples.map(({ serial, model, use, madeOn, obtained, lot, cell }) => ({
      cell,
      values: { 出厂编号: serial, 型号: model, 用途: use, 生产日期: madeOn, 获取方式: obtained, 抽样基数: lot },
    })),
  instruments: (dossier) =>
    instrumentsUsed(dossier).map(
      ({ name, parameter, range, rangeText, accuracy, accuracyText, calibratedUntil, cell, ...more }) => {
        const { certificate = '', from = '' } = more.calibration ?? {};
        const 仪器编号 = more.calibration ? spelled(more.number, more.number, certificate, from) : more.number;
        const 量程 = spelled(rangeText, range?.min.toFraction() ?? null, range?.max.toFraction() ?? null);
        const 准确度 = spelled(accuracyText, accuracy?.value.toFraction() ?? null);
        return {
          cell,
          since: more.since,
          values: { 名称: name, 被测参数: parameter, 量程, 准确度, 有效期至: calibratedUntil, 仪器编号 },
        };
      },
    ),
  consistency: (dossier) =>
    dossier.consistency.map(({ item, value, model, cell, ...row }) => ({
      cell,
      unit: item.unit,
      values: { 项目: item.name, 检查结果: value, 型号: model, ...dated(dossier, 'consistency', row) },
    })),
  innovation: (dossier) =>
    dossier.votes.map(({ reviewer, value, cell, ...row }) => ({
      cell,
      values: { 评审人: reviewer, 具有创新性: value, ...dated(dossier, 'innovation', row) },
    })),
  safety: (dossier) =>
    dossier.inspections.map(({ clause, value, note, cell, ...row }) => ({
      cell,
      values: { 条款: clause.clause, 结果: value, 说明: note, ...dated(dossier, 'safety', row) },
    })),
  measurements: (dossier) =>
    dossier.measurements.flatMap((row) => {
      const { reading, group, entries } = row;
      const values = { 项目: reading.name, 组: group, 数值: null, ...dated(dossier, 'measurements', row) };
      return entries[0] ? { cell: entries[0].cell, unit: reading.unit, values, readings: entries } : [];
    }),
  survey: ({ users }) =>
    users.map(({ identity, region, seasons, answers, cell }) => {
      const [用户 = '', 电话 = '', 地址 = ''] = identity.split('\n');
      const values = { 用户, 区域: region, 作业季数: seasons, 电话, 地址 };
      return { cell, values, answers: [...answers].map(([{ name }, { value }]) => [name, value?.word ?? null]) };
    }),
  faults: (dossier) =>
    (dossier.faults ?? []).map(({ source, level, repair, description, ...row }) => {
      // A user's own words may say who they are.
      const 描述 = source.value === '生产查定' ? description : spelled(description && WITHHELD, description);
      const values = {
        来源: source.value,
        级别: level.value,
        排除时间: repair.value,
        描述,
        ...dated(dossier, 'faults', row),
      };
      return { cell: level.cell, unit: REPAIR_TIME.unit, values };
    }),
  reports: (dossier) =>
    dossier.reports.map(({ stage, issuer, category, number, subject, value, cell, ...row }) => {
      const head = { 阶段: spelled('', stage), 出具单位: issuer, 出具单位类别: category, 报告编号: number };
      const [项目, unit] = 'name' in subject ? [subject.name, subject.unit] : [subject.clause, undefined];
      return { cell, unit, values: { ...head, 项目, 结果: value, ...dated(dossier, 'reports', row) } };
    }),
  changes: ({ changes }) =>
    changes.map(({ date, name, item, value, forcedByLaw, cell }) => ({
      cell,
      unit: item?.unit,
      values: { 日期: date, 项目: name, 变更后: value, 原因: forcedByLaw ? '法规' : '自主' },
    })),
  supervision: ({ supervision }) =>
    supervision.map(({ date, item, model, value, cell }) => ({
      cell,
      unit: item.unit,
      values: { 日期: date, 项目: item.name, 检查结果: value, 型号: model },
    })),
};

export const DOSSIER_TABLES = Object.keys(MEANINGS) as [DossierTable, ...DossierTable[]];

/** What a table's rows say, whatever its encoding, layout and units. A row whose finding is not filled in says nothing. */
export function meaningsOf(dossier: Dossier, table: DossierTable): RowMeaning[] {
  const { value = '' } = TABLES[table];
  const rows: RowMeaning[] = MEANINGS[table](dossier);
  return rows.filter(({ values, readings }) => readings ?? values[value] !== null);
}

/** The rows that a report of that day rests on. A material counts from the day that it arrives. */
export function meaningsUpTo(dossier: Dossier, table: DossierTable, until: Day): RowMeaning[] {
  const dayOf = ({ values, since = '' }: RowMeaning): Meaning =>
    table === 'materials' ? (values.收到日期 ?? '9') : (values.日期 ?? since);
  return meaningsOf(dossier, table).filter((row) => String(dayOf(row)) <= until);
}

/** Gives the texts by which a value is compared. Amounts are in base units, so 30 cm and 300 mm compare as the same. */
export function comparedForm(value: Meaning | undefined): string[] {
  if (value === null || typeof value !== 'object') return [fold(String(value ?? ''))];
  if (value.kind === 'spelled')
    return value.parts.includes(null) ? [fold(value.text)] : value.parts.flatMap(comparedForm);
  if (value.kind !== 'amount') return [value.kind === 'text' ? fold(value.text) : '/'];
  return [[value.shape, ...value.parts.map((part) => part.toFraction()), value.bound, value.current].join()];
}

/**
 * Gives a row's filled columns of evidence that are not among those which a digest lists. A digest's own list never changes,
 * so a column that the format gains enters it this way, and only for the rows that use it.
 */
export function laterEvidence(table: DossierTable, listed: readonly string[]): (row: RowMeaning) => string[] {
  const evidence = columnsWhere(table, ({ remark, personal }) => !remark && !personal);
  const later = evidence.filter((column) => column !== '单位' && !listed.includes(column));
  return ({ values }) =>
    later.map((column) => `${column}=${comparedForm(values[column])}`).filter((text) => !text.endsWith('='));
}
