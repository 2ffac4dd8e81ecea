import { asWarning, hasErrors, type Problem, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { EVIDENCE_TABLES } from '../../records/dossier/struck.ts';
import { errorAt, problemIn, type SourceFile, type Table, type TableName } from '../../records/tables/index.ts';
import { readTables } from '../../records/tables/read.ts';
import { type Decision, type RowChange, shown } from './change.ts';
import { editCsv } from './csv-edit.ts';
import { type Match, matchEntries, type Side } from './match.ts';
import { factsOf, isBlank, type MergeRecord, mergeRecordsOf, newRemarks, type Subject, withoutIds } from './records.ts';
import { isAmbiguous, plain } from './values.ts';
import { TableWriter } from './writer.ts';

export interface TableMerge {
  changes: RowChange[];
  same: number;
  /** Null when the file stays as it is. */
  file: SourceFile | null;
  problems: Problem[];
}

/** In these a second row for one thing would only contradict the first. */
const ONE_ROW_EACH: TableName[] = ['application', 'specification', 'samples', 'station'];

function choicesFor(name: TableName, ours: MergeRecord): Decision[] {
  if (ours.reason) return ['keep', 'both'];
  return ONE_ROW_EACH.includes(name) ? ['keep', 'replace'] : ['keep', 'replace', 'both'];
}

export function ambiguities(table: Table): Problem[] {
  return table.rows.flatMap((row) =>
    table.columns.flatMap((column, position) => {
      const text = row.cells[position];
      if (!text || !isAmbiguous(table, column, text)) return [];
      return problemIn(table, row, position, 'error', say('merge.ambiguous', { text }));
    }),
  );
}

function remarkWarnings(table: Table, { ours, theirs }: Match): Problem[] {
  return [...theirs.remarks].flatMap(([column, text]) => {
    const kept = ours?.remarks.get(column) ?? text;
    const message = say('merge.remarkDiffers', { column, text, kept });
    return kept.startsWith(text) || text.startsWith(kept)
      ? []
      : asWarning(errorAt(table, shown(table, theirs).place.line, message));
  });
}

function write(writer: TableWriter, match: Match, imported: Table, decision?: Decision): void {
  const { kind, ours, theirs } = match;
  if (kind === 'add') writer.add(theirs, ours);
  else if (kind === 'fill' || kind === 'void') writer.fill(ours, theirs);
  else if (kind === 'same') writer.copyRemarks(ours, theirs);
  else if (decision === 'both') writer.add(theirs);
  else if (decision === 'replace' && !EVIDENCE_TABLES.includes(imported.name)) writer.overwrite(ours, theirs);
  else if (decision === 'replace') {
    writer.strike(ours, render(say('merge.replaced', { file: imported.file }), 'zh'));
    writer.add(theirs);
  }
}

/** Whether the new file, read as any other, holds every one of these records. */
async function holdsAll(file: SourceFile, subject: Subject, sides: Side[]): Promise<boolean> {
  const { tables, problems } = await readTables([file]);
  const [table] = Object.values(tables);
  if (!table || hasErrors(problems)) return false;
  const merged = { table, entries: withoutIds(mergeRecordsOf(table, subject)) };
  const facts = Map.groupBy(factsOf(merged.entries), (fact) => fact);
  // Matching may take two rows of one series for one record, so a side whose every value is there is not matched at all.
  const isThere = ({ entries }: Side): boolean =>
    [...Map.groupBy(factsOf(entries.filter((entry) => !isBlank(table, entry))), (fact) => fact)].every(
      ([fact, { length }]) => length <= (facts.get(fact)?.length ?? 0),
    );
  const isMatched = (side: Side): boolean =>
    matchEntries(merged, { ...side, entries: withoutIds(side.entries) }).matches.every(
      ({ kind, theirs }) => kind === 'same' || kind === 'staysVoid' || isBlank(table, theirs),
    );
  return sides.every((side) => isThere(side) || isMatched(side));
}

function without({ table, entries }: Side, left: MergeRecord[]): Side {
  const rows = new Set(left.flatMap((entry) => entry.rows));
  return { table, entries: entries.filter((entry) => !entry.rows.some((row) => rows.has(row))) };
}

/** The two tables, and what has been made of their records. */
export interface Matched extends ReturnType<typeof matchEntries> {
  dossier: Side;
  imported: Side;
}

/** Matches two tables that have no known past in common, by what their rows say. */
export function matchTables([table, importedTable]: [Table, Table], subject: Subject): Matched {
  const dossier = { table, entries: withoutIds(mergeRecordsOf(table, subject)) };
  const imported = { table: importedTable, entries: withoutIds(mergeRecordsOf(importedTable, subject)) };
  return { dossier, imported, ...matchEntries(dossier, imported) };
}

/** Writes the matched records into the dossier's table, which was read from `source`, a CSV file. */
export async function mergeTable(
  source: SourceFile,
  { dossier, imported, matches, absent }: Matched,
  subject: Subject,
  decisions: Readonly<Record<string, Decision>>,
): Promise<TableMerge> {
  const [{ table }, { table: importedTable }] = [dossier, imported];
  const { name } = table;
  const writer = new TableWriter(dossier, importedTable);
  const problems: Problem[] = [];
  const changes: RowChange[] = [];
  const [superseded, leftOut]: [MergeRecord[], MergeRecord[]] = [[], []];
  let same = 0;

  for (const match of matches) {
    const { ours, theirs } = match;
    const id = `${name}:${importedTable.rows.findIndex((row) => row === theirs.rows[0])}`;
    const choices = match.kind === 'conflict' ? choicesFor(name, match.ours) : undefined;
    const decision = choices?.find((choice) => choice === decisions[id]);
    write(writer, match, importedTable, decision);
    if (choices && decision !== 'both' && decision !== 'replace') leftOut.push(theirs);
    if (ours && (decision === 'replace' || match.kind === 'void')) superseded.push(ours);
    if (!choices) problems.push(...remarkWarnings(importedTable, match));
    const kind = match.kind === 'same' && newRemarks(match.ours, theirs).length ? 'fill' : match.kind;
    const sides = { ours: ours && kind !== 'add' ? shown(table, ours) : null, theirs: shown(importedTable, theirs) };
    if (kind === 'same') same += 1;
    else changes.push({ id, table: name, kind, ...sides, ...(choices && { choices }), ...(decision && { decision }) });
  }
  if (name === 'faults' && !importedTable.rows.length && dossier.entries.every((entry) => isBlank(table, entry))) {
    // The import says that there were no faults, which answers the blank form's unfinished row.
    for (const entry of dossier.entries) writer.set(entry, '级别', plain('无'));
    if (dossier.entries.length) changes.push(noFaults(importedTable));
  }
  for (const entry of absent) {
    const ours = shown(table, entry);
    changes.push({ id: `${name}:absent:${ours.place.line}`, table: name, kind: 'absent', ours, theirs: null });
  }

  const { edits } = writer;
  if (!edits.cells.size && !edits.inserted.size) return { changes, same, file: null, problems };
  const file = await editCsv(source, table, edits);
  if (!('bytes' in file)) return { changes, same, file: null, problems: [...problems, file] };
  if (!(await holdsAll(file, subject, [without(dossier, superseded), without(imported, leftOut)])))
    problems.push(errorAt(table, table.headerLine, say('merge.cannotPlace')));
  return { changes, same, file, problems };
}

export function noFaults(table: Table): RowChange {
  const entry = {
    rows: [],
    id: '',
    values: new Map([['级别', plain('无')]]),
    remarks: new Map(),
    unit: '',
    readings: [],
    reason: '',
  };
  return { id: 'faults:none', table: 'faults', kind: 'add', ours: null, theirs: shown(table, entry) };
}
