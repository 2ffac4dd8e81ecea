import { hash } from 'node:crypto';
import type { Day } from '../../base/calendar/day.ts';
import type { Dated, Dossier, Recorded } from '../../records/dossier/dossier.ts';
import type { RowChange } from '../../judge/results/issued.ts';
import type { TableView } from '../../judge/results/trail.ts';
import type { Cell, Table, TableName } from '../../records/tables/table.ts';
import { fold } from '../../base/text/fold.ts';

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
  /** The row as the public edition shows it. */
  shown: string;
}

/** While a table's cells have these digests it is unedited, however a later version of the program reads them. */
export type TableDigests = Partial<Record<RowChange['table'], string>>;

type Value = Recorded | string | number | boolean | null | undefined;

/** Amounts are in base units, so 30 cm typed again as 300 mm means the same. */
export function meaningOf(value: Value): string {
  if (value === null || typeof value !== 'object') return fold(String(value ?? ''));
  if (value.kind !== 'amount') return value.kind === 'text' ? fold(value.text) : '/';
  return [value.shape, ...value.parts.map((part) => part.toFraction()), value.bound, value.current].join();
}

function shortDigest(content: unknown): string {
  return hash('sha256', content instanceof Uint8Array ? content : JSON.stringify(content)).slice(0, 16);
}

/** `subject` is published, so it is a name from the outline or the contract and never typed text. */
function row(cell: Cell, subject: string, about: Value[], values: Value[]): EvidenceRow {
  const key = shortDigest([subject, ...about].map(meaningOf));
  return { table: cell.table, subject, key, meaning: shortDigest([key, ...values.map(meaningOf)]), cell };
}

type RowsByTable = Partial<Record<TableName, () => EvidenceRow[]>>;

function formRows({ application, outline, log, materials, ...tables }: Dossier, until: Day): RowsByTable {
  const issue = log.findIndex(({ event }) => event === '出具报告');
  return {
    // An outline's id and its official number say the same.
    application: () =>
      [...application.items].flatMap(([item, { value, cell }]) =>
        value ? row(cell, item, [], [item === '大纲' ? outline?.info.id : value]) : [],
      ),
    log: () =>
      log
        .filter(({ date }, index) => (issue < 0 ? date < until : index < issue))
        .map(({ event, date, by, cell }) => row(cell, '', [event], [date, by])),
    materials: () =>
      materials
        .filter(({ received }) => received && received <= until)
        .map(({ name, model, stamped, received, cell }) => row(cell, '', [name, model], [stamped, received])),
    specification: () =>
      tables.specification
        .filter(({ value }) => value)
        .map(({ item, model, value, cell }) => row(cell, item.name, [model], [value])),
    samples: () =>
      tables.samples.map(({ serial, model, use, madeOn, obtained, lot, cell }) =>
        row(cell, '', [model, use], [serial, madeOn, obtained, lot]),
      ),
    instruments: () =>
      tables.instruments.map(({ name, parameter, range, accuracy, calibratedUntil, cell, ...typed }) => {
        const ends = range ? [range.min.toFraction(), range.max.toFraction()] : [typed.rangeText];
        const within = accuracy?.value.toFraction() ?? typed.accuracyText;
        return row(cell, '', [name, parameter], [...ends, within, calibratedUntil]);
      }),
  };
}

/** Who voted and who answered stays out: the report does not name them, and a station may have to erase their names. */
function testRows(dossier: Dossier, until: Day): RowsByTable {
  const due = <Row extends Dated>(rows: readonly Row[] | null): Row[] =>
    (rows ?? []).filter(({ date }) => (date ?? '') <= until);
  const occasion = (each: Dated): Value[] => [each.date, each.sample, each.struck];
  return {
    consistency: () =>
      due(dossier.consistency)
        .filter(({ value }) => value)
        .map((each) => row(each.cell, each.item.name, [each.model], [each.value, ...occasion(each)])),
    innovation: () => due(dossier.votes).map((each) => row(each.cell, '', [], [each.value, ...occasion(each)])),
    safety: () =>
      due(dossier.inspections)
        .filter(({ value }) => value)
        .map((each) => row(each.cell, each.clause.clause, [], [each.value, ...occasion(each)])),
    measurements: () =>
      due(dossier.measurements).flatMap((each) => {
        const values = [...occasion(each), ...each.entries.map(({ value }) => value)];
        return each.entries[0] ? row(each.entries[0].cell, each.reading.name, [each.group], values) : [];
      }),
    survey: () =>
      dossier.users.map(({ region, seasons, answers, cell }) => {
        const given = [...answers].map(([{ name }, { value }]) => `${name}=${value?.word ?? ''}`).sort();
        return row(cell, '', [], [region, seasons, ...given]);
      }),
    faults: () =>
      due(dossier.faults).map((each) =>
        row(each.level.cell, '', [each.source.value], [each.level.value, each.repair.value, ...occasion(each)]),
      ),
    reports: () =>
      due(dossier.reports).map((each) => {
        const subject = 'name' in each.subject ? each.subject.name : each.subject.clause;
        const values = [each.issuer, each.category, each.number, each.value, ...occasion(each)];
        return row(each.cell, subject, [each.stage], values);
      }),
  };
}

function photographRows({ dossier, photographs }: DossierWithPhotographs, until: Day): EvidenceRow[] {
  return dossier.materials.flatMap(({ name, model, received, file }) => {
    const bytes = photographs.get(file.value ?? '');
    if (!bytes || !received || received > until) return [];
    return { ...row(file.cell, '', [name, model], [shortDigest(bytes)]), table: 'photographs' as const };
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
  const tables = Object.entries({ ...formRows(dossier, until), ...testRows(dossier, until) });
  return [
    ...tables.flatMap(([table, rows]) => (wanted(table as TableName) ? rows() : [])),
    ...(dossier.faults && wanted('faults') ? [faultsKnown] : []),
    ...(wanted('photographs') ? photographRows(evidence, until) : []),
  ];
}

/** `views` are the public edition's. */
export function keptRows(rows: readonly EvidenceRow[], views: readonly TableView[]): KeptRow[] {
  return rows.map(({ cell, ...each }) => {
    const view = views.find(({ table }) => table === cell?.table);
    const cells = view?.rows.find(({ line }) => line === cell?.line)?.cells ?? [];
    return { ...each, line: cell?.line ?? 1, shown: cells.filter(Boolean).join('，') };
  });
}

function typedDigest({ columns, rows }: Table): string {
  return shortDigest([columns.map(({ header }) => header), rows.map(({ cells }) => cells)]);
}

/** The log and the product changes go on after the report, so they have no such digest. */
export function tableDigests({ dossier, photographs }: DossierWithPhotographs): TableDigests {
  const growing: TableName[] = ['log', 'changes'];
  const tables = Object.values(dossier.tables).filter(({ name }) => !growing.includes(name));
  return {
    ...Object.fromEntries(tables.map((table) => [table.name, typedDigest(table)])),
    photographs: shortDigest([...photographs].map(([path, bytes]) => [path, shortDigest(bytes)])),
  };
}
