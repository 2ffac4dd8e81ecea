// Merges the rows that a returning copy and the dossier both had once. `table.ts` takes the others.

import { say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { isVoidable, type Table } from '../../records/tables/index.ts';
import { type Decision, type RowChange, shown } from './change.ts';
import type { Lineage } from './lineage.ts';
import type { Side } from './match.ts';
import { byId, pairRows } from './pair.ts';
import { identified, type MergeRecord, readingsIn } from './records.ts';
import { cellsOf, type DigestRow, digestOfValue, digestRow, REMARK } from './snapshot.ts';
import { cellOf, type Clash, isSameRow, mergeRow, type RowContent } from './three-way.ts';
import { EMPTY, type Value } from './values.ts';

interface Row extends DigestRow {
  record: MergeRecord;
}

export interface KnownRows {
  changes: RowChange[];
  same: number;
  /** What each of the dossier's records becomes, if it changes. Null takes it out. */
  edits: Map<MergeRecord, MergeRecord | null>;
  /** The records of either side that are dealt with. */
  settled: Set<MergeRecord>;
}

/** A phone notes each correction in this column. Notes are never in conflict: both sides' stay. */
const NOTES = '备注';
const SIDES = { keep: 'ours', replace: 'theirs', both: 'both' } as const;

function rowsOf({ table, entries }: Side): Row[] {
  return identified(table, entries).map((record) => ({ ...digestRow(table, record), record }));
}

/** Tells whether `later` says all that `earlier` does. */
function goesOnFrom(earlier: RowContent, later: RowContent): boolean {
  return (
    Object.entries(earlier.cells).every(([column, digest]) => cellOf(later, column) === digest) &&
    earlier.readings.every((digest, at) => !digest || later.readings[at] === digest)
  );
}

/** Finds the value behind a digest in either row. The dossier's own spelling comes first. */
function valueBehind(rows: readonly Row[], column: string | null, digest: string): Value {
  const values = rows.flatMap(({ record }) => (column ? (cellsOf(record).get(column) ?? []) : readingsIn(record)));
  return values.find((value) => digestOfValue(value) === digest) ?? EMPTY;
}

function recordOf({ cells, readings }: RowContent, ours: Row, theirs: Row): MergeRecord {
  const all = Object.entries(cells).map(([key, digest]) => [key, valueBehind([ours, theirs], key, digest)] as const);
  const values = new Map(
    [theirs, ours].flatMap(({ record }) => readingsIn(record)).map((each) => [digestOfValue(each), each]),
  );
  const textOf = (column: string): string => all.find(([key]) => key === column)?.[1].text ?? '';
  const [row = { line: 0, cells: [] }] = ours.record.rows;
  return {
    ...{ id: ours.id, rows: ours.record.rows, unit: textOf('单位'), reason: textOf('作废') },
    values: new Map(all.filter(([key]) => key !== '单位' && key !== '作废' && !key.startsWith(REMARK))),
    remarks: new Map(all.flatMap(([key, { text }]) => (key.startsWith(REMARK) ? [[key.slice(1), text] as const] : []))),
    readings: readings.map((digest) => ({ row, position: -1, value: values.get(digest) ?? EMPTY })),
  };
}

function kindOf(ours: Row, merged: RowContent): RowChange['kind'] {
  if (!ours.cells.作废 && merged.cells.作废) return 'void';
  return !goesOnFrom(ours, merged) ? 'change' : ours.blank ? 'add' : 'fill';
}

class KnownMerge implements KnownRows {
  readonly changes: RowChange[] = [];
  same = 0;
  readonly edits = new Map<MergeRecord, MergeRecord | null>();
  readonly settled = new Set<MergeRecord>();
  readonly #tables: [ours: Table, theirs: Table];
  readonly #decisions: Readonly<Record<string, Decision>>;

  constructor(tables: [Table, Table], decisions: Readonly<Record<string, Decision>>) {
    [this.#tables, this.#decisions] = [tables, decisions];
  }

  settle(...rows: (Row | undefined)[]): void {
    for (const row of rows) if (row) this.settled.add(row.record);
  }

  merge(base: RowContent, ours: Row, given: Row): void {
    // A phone does not carry a station's own columns, so their absence clears nothing.
    const headers = this.#tables[1].columns.map(({ header }) => REMARK + header);
    const lacking = Object.entries(base.cells).filter(([key]) => key.startsWith(REMARK) && !headers.includes(key));
    const theirs = { ...given, cells: { ...Object.fromEntries(lacking), ...given.cells } };
    const count = this.changes.length;
    let notes: string | undefined;
    const merged = mergeRow(base, ours, theirs, (clash) => {
      if (clash.column !== REMARK + NOTES || !clash.ours || !clash.theirs) return SIDES[this.#ask(ours, theirs, clash)];
      notes = [...new Set([ours, theirs].flatMap(({ record }) => record.remarks.get(NOTES)?.split('；') ?? []))].join(
        '；',
      );
      return 'theirs';
    });
    const isAsked = this.changes.length > count;
    const record = isSameRow(merged, ours) ? null : recordOf(merged, ours, theirs);
    if (record && notes) record.remarks.set(NOTES, notes);
    if (record) this.edits.set(ours.record, record);
    const staysVoid = ours.cells.作废 && !theirs.cells.作废 && !base.cells.作废;
    if (record && !isAsked) {
      // The person is shown the row as it will be, with the dossier's own changes.
      const change = this.#note(staysVoid ? 'staysVoid' : kindOf(ours, merged), ours, theirs);
      change.theirs &&= { ...shown(this.#tables[0], record), place: change.theirs.place };
    } else if (staysVoid) this.#note('staysVoid', ours, theirs);
    else if (!isAsked && !theirs.blank) this.same += 1;
    this.settle(ours, given);
  }

  /** Both have this row by way of a third copy, so which is the later is known only if it says all that the other does. */
  mergeWithoutPast(ours: Row, theirs: Row): void {
    if (goesOnFrom(theirs, ours)) this.merge(theirs, ours, theirs);
    else if (goesOnFrom(ours, theirs)) this.merge(ours, ours, theirs);
    else if (this.#ask(ours, theirs) === 'replace') this.edits.set(ours.record, recordOf(theirs, ours, theirs));
    this.settle(ours, theirs);
  }

  /** Evidence is voided, so that it stays on record. */
  remove(ours: Row, mustAsk: boolean): void {
    if (ours.blank || ours.cells.作废) return;
    this.settle(ours);
    if (!mustAsk) this.#note('remove', ours, null);
    else if (this.#ask(ours, null) !== 'replace') return;
    const [{ name }, { file }] = this.#tables;
    const reason = render(say('merge.deleted', { file }), 'zh');
    this.edits.set(ours.record, isVoidable(name) ? { ...ours.record, reason } : null);
  }

  /** The dossier has deleted the row. It comes back only if the copy has changed it since, and a person says so. */
  deleted(base: RowContent, theirs: Row): void {
    if (isSameRow(base, theirs) || this.#ask(null, theirs) !== 'replace') this.settle(theirs);
  }

  #note(kind: RowChange['kind'], ours: Row | null, theirs: Row | null, place = ''): RowChange {
    const [own, other] = this.#tables;
    const sides = { ours: ours && shown(own, ours.record), theirs: theirs && shown(other, theirs.record) };
    const id = [own.name, sides.ours?.place.line, sides.theirs?.place.line, place].join(':');
    const change = { id, table: own.name, kind, ...sides };
    this.changes.push(change);
    return change;
  }

  /** Gives the decision on a conflict. Until there is one, the dossier keeps what it has. */
  #ask(ours: Row | null, theirs: Row | null, clash?: Clash): Decision {
    const change = this.#note('conflict', ours, theirs, clash?.place ?? 'row');
    change.choices = clash?.bothAdded ? ['keep', 'replace', 'both'] : ['keep', 'replace'];
    if (clash && ours && theirs) {
      const column = clash.place === clash.column && !/^\d+$/.test(clash.column) ? clash.column : null;
      const textOf = (digest: string): string => valueBehind([ours, theirs], column, digest).text;
      change.cell = {
        column: clash.column.replace(REMARK, ''),
        ours: textOf(clash.ours),
        theirs: textOf(clash.theirs),
      };
    }
    const decision = change.choices.find((choice) => choice === this.#decisions[change.id]);
    if (decision) change.decision = decision;
    return decision ?? 'keep';
  }
}

export function mergeKnownRows(
  dossier: Side,
  imported: Side,
  lineage: Lineage,
  decisions: Readonly<Record<string, Decision>>,
): KnownRows {
  const { name } = dossier.table;
  const base = lineage.base[name] ?? [];
  const merge = new KnownMerge([dossier.table, imported.table], decisions);
  const [own, given] = [rowsOf(dossier), rowsOf(imported)];
  const oursOf = pairRows(name, base, own);
  const theirsOf = pairRows(name, base, given, { keepsLabels: true });
  for (const was of base) {
    const [ours, theirs] = [oursOf.get(was), theirsOf.get(was)];
    if (!lineage.isSure && !(ours && goesOnFrom(was, ours))) continue;
    if (ours && theirs) merge.merge(was, ours, theirs);
    else if (theirs && !was.blank) merge.deleted(was, theirs);
    else if (ours && !was.blank) merge.remove(ours, !isSameRow(was, ours));
  }
  const [ownLeft, givenLeft] = [own, given].map((rows) =>
    byId(rows.filter(({ record }) => !merge.settled.has(record))),
  );
  for (const [id, theirs] of givenLeft ?? []) {
    const ours = ownLeft?.get(id);
    if (ours) merge.mergeWithoutPast(ours, theirs);
  }
  return merge;
}
