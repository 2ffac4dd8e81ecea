import { hash } from 'node:crypto';
import type { Day } from '../../base/calendar/day.ts';
import { groupBy } from '../../base/text/group.ts';
import type { RowChange, TableView } from '../../judge/results/index.ts';
import type { Dossier, DossierTable, Meaning, RowMeaning } from '../../records/dossier/index.ts';
import {
  comparedForm,
  DOSSIER_TABLES,
  instrumentsUsed,
  laterEvidence,
  meaningsOf,
  meaningsUpTo,
} from '../../records/dossier/index.ts';
import { type Cell, type Table, TABLES } from '../../records/tables/index.ts';

// A report's rows are kept as digests of their meaning, and compared years later. What enters a digest must not change.

/** A dossier as it was read, with the files of its photographs by path. */
export interface DossierWithPhotographs {
  dossier: Dossier;
  photographs: Map<string, Uint8Array>;
}

export interface EvidenceRow extends Pick<RowChange, 'table' | 'subject'> {
  /** Rows with the same key are about the same thing, so one that replaces another is shown as a change of it. */
  key: string;
  meaning: string;
  /** It is null when the evidence is only that the table exists. */
  cell: Cell | null;
}

export interface KeptRow extends Omit<EvidenceRow, 'cell'> {
  line: number;
  /** The row's cells, without those that are personal or free text. */
  shown: string;
}

/** While a table's cells have these digests it is unedited, however a later version of the program reads them. */
export type TableDigests = Partial<Record<RowChange['table'], string>>;

/**
 * The columns of each table in the order in which format 1 digests them. `subject` is published, so it is a name from the
 * outline or the contract and never typed text. It and `key` say what a row is about.
 */
const FORMAT_1: Partial<Record<DossierTable, { subject?: string; key?: string[]; values: string[] }>> = {
  application: { subject: '项目', values: ['内容'] },
  log: { key: ['事件'], values: ['日期', '经办人'] },
  materials: { key: ['材料', '型号'], values: ['盖章', '收到日期'] },
  specification: { subject: '项目', key: ['型号'], values: ['设计值'] },
  samples: { key: ['型号', '用途'], values: ['出厂编号', '生产日期', '获取方式', '抽样基数'] },
  instruments: { key: ['名称', '被测参数'], values: ['量程', '准确度', '有效期至'] },
  consistency: { subject: '项目', key: ['型号'], values: ['检查结果', '日期', '样机', '作废'] },
  innovation: { values: ['具有创新性', '日期', '样机', '作废'] },
  safety: { subject: '条款', values: ['结果', '日期', '样机', '作废'] },
  measurements: { subject: '项目', key: ['组'], values: ['日期', '样机', '作废'] },
  survey: { values: ['区域', '作业季数'] },
  faults: { key: ['来源'], values: ['级别', '排除时间', '日期', '样机', '作废'] },
  reports: {
    subject: '项目',
    key: ['阶段'],
    values: ['出具单位', '出具单位类别', '报告编号', '结果', '日期', '样机', '作废'],
  },
};

function shortDigest(content: unknown): string {
  return hash('sha256', content instanceof Uint8Array ? content : JSON.stringify(content)).slice(0, 16);
}

function digested(
  cell: Cell,
  subject: string,
  about: (Meaning | undefined)[],
  values: (Meaning | undefined)[],
): EvidenceRow {
  const key = shortDigest([subject, ...about].flatMap(comparedForm));
  return { table: cell.table, subject, key, meaning: shortDigest([key, ...values].flatMap(comparedForm)), cell };
}

/** Of the log, a report rests on the rows before 出具报告. */
function rowsUnderReport(dossier: Dossier, table: DossierTable, until: Day): RowMeaning[] {
  if (table !== 'log') return TABLES[table].continues ? [] : meaningsUpTo(dossier, table, until);
  const issue = dossier.log.findIndex(({ event }) => event === '出具报告');
  return meaningsOf(dossier, table).filter(({ values }, index) =>
    issue < 0 ? String(values.日期) < until : index < issue,
  );
}

function tableRows(dossier: Dossier, table: DossierTable, until: Day): EvidenceRow[] {
  const { subject = '', key = [], values = [] } = FORMAT_1[table] ?? {};
  const later = laterEvidence(table, [subject, ...key, ...values]);
  return rowsUnderReport(dossier, table, until).map((row) => {
    const { cell, readings = [], answers = [] } = row;
    const valueOf = (column: string): Meaning | undefined => row.values[column];
    return digested(cell, String(valueOf(subject) ?? ''), key.map(valueOf), [
      ...values.map(valueOf),
      ...readings.map(({ value }) => value),
      ...answers.map(([question, answer]) => `${question}=${answer ?? ''}`).sort(),
      ...later(row),
    ]);
  });
}

function photographRows({ dossier, photographs }: DossierWithPhotographs, until: Day): EvidenceRow[] {
  return dossier.materials.flatMap(({ name, model, received, file }) => {
    const bytes = photographs.get(file.value ?? '');
    if (!bytes || !received || received > until) return [];
    return { ...digested(file.cell, '', [name, model], [shortDigest(bytes)]), table: 'photographs' as const };
  });
}

/**
 * The rows that a report of that day rests on, in the `wanted` tables. Their order, encoding, layout, units and remarks do
 * not count.
 */
export function evidenceRows(
  evidence: DossierWithPhotographs,
  until: Day,
  wanted: (table: RowChange['table']) => boolean = () => true,
): EvidenceRow[] {
  const { dossier } = evidence;
  // An empty table of faults says that there were none, which a missing table does not.
  const faultsKnown = { table: 'faults', subject: '', key: '', meaning: '', cell: null } as const;

  return [
    ...DOSSIER_TABLES.filter(wanted).flatMap((table) => tableRows(dossier, table, until)),
    ...(dossier.faults && wanted('faults') ? [faultsKnown] : []),
    ...(wanted('photographs') ? photographRows(evidence, until) : []),
  ];
}

/** Releases before 0.5.0 passed over these items, and over 仪器编号. */
const LATER_ITEMS = ['试验地点', '项目负责人', '统一社会信用代码'];

/** Gives the dossier without what that version did not read, since a report of that version rests on none of it. */
export function asReadBy(version: string, dossier: Dossier): Dossier {
  if (!/^0\.[0-4]\./.test(version)) return dossier;
  const items = new Map([...dossier.application.items].filter(([name]) => !LATER_ITEMS.includes(name)));
  const instruments = dossier.instruments.map((each) => (each.calibration ? each : { ...each, number: '' }));
  return { ...dossier, application: { ...dossier.application, items }, instruments };
}

/** `views` must still have the rows of the votes and the survey, which the public edition's do not. */
export function keptRows(rows: readonly EvidenceRow[], views: readonly TableView[]): KeptRow[] {
  const byPlace = groupBy(
    views.flatMap(({ table, rows }) => rows.map((row) => ({ table, ...row }))),
    ({ table, line }) => `${table} ${line}`,
  );
  return rows.map(({ cell, ...each }) => {
    const cells = byPlace.get(`${cell?.table} ${cell?.line}`)?.[0]?.publicCells ?? [];
    return { ...each, line: cell?.line ?? 1, shown: cells.filter(Boolean).join('，') };
  });
}

function typedDigest({ columns, rows }: Table): string {
  return shortDigest([columns.map(({ header }) => header), rows.map(({ cells }) => cells)]);
}

/** The log and the product changes go on after the report, so they have no such digest. */
export function tableDigests({ dossier, photographs }: DossierWithPhotographs): TableDigests {
  const tables = Object.values(dossier.tables).filter(({ name }) => !TABLES[name].continues);
  const cited = instrumentsUsed(dossier).flatMap(({ calibration }) => calibration ?? []);
  const digestOf = (table: Table): string =>
    table.name === 'instruments' && cited.length > 0 ? shortDigest([typedDigest(table), cited]) : typedDigest(table);
  return {
    ...Object.fromEntries(tables.map((table) => [table.name, digestOf(table)])),
    photographs: shortDigest([...photographs].map(([path, bytes]) => [path, shortDigest(bytes)])),
  };
}
