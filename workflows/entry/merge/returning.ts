import { hasErrors, type Problem, say } from '../../base/messages/index.ts';
import { errorAt, type Row, type SourceFile, type Table } from '../../records/tables/index.ts';
import { readTables } from '../../records/tables/read.ts';
import type { Decision } from './change.ts';
import { editCsv } from './csv-edit.ts';
import { isLabel, keepsIds } from './identity.ts';
import { type KnownRows, mergeKnownRows } from './known.ts';
import type { Lineage } from './lineage.ts';
import { type Match, matchEntries, type Side } from './match.ts';
import { pairRows } from './pair.ts';
import {
  factsOf,
  identified,
  isBlank,
  joined,
  type MergeRecord,
  mergeRecordsOf,
  readingsIn,
  type Subject,
} from './records.ts';
import { digestOf, digestRow } from './snapshot.ts';
import { type Matched, mergeTable, type TableMerge } from './table.ts';
import { TableWriter } from './writer.ts';

/** Two phones that have this many readings alike, and no others, may both have written down one series. */
const TOO_MANY_FOR_CHANCE = 3;

const seriesKey = (record: MergeRecord): string => factsOf([record]).join('\n');

function sideOf(table: Table, subject: Subject): Side {
  return { table, entries: mergeRecordsOf(table, subject) };
}

/** Writes the edits, and reads the table back to be sure that it says what was meant. */
async function withEdits(
  source: SourceFile,
  dossier: Side,
  imported: Table,
  { edits }: KnownRows,
  subject: Subject,
): Promise<{ file: SourceFile; after: Side } | Problem> {
  if (edits.size === 0) return { file: source, after: dossier };
  const writer = new TableWriter(dossier, imported);
  for (const [ours, next] of edits) writer.rewrite(ours, next);
  const file = await editCsv(source, dossier.table, writer.edits);
  if (!('bytes' in file)) return file;
  const { tables, problems } = await readTables([file]);
  const table = tables[dossier.table.name];
  const after = table && !hasErrors(problems) && sideOf(table, subject);
  const edited = new Set([...edits.keys()].flatMap(({ rows }) => rows));
  const untouched = identified(dossier.table, dossier.entries).filter(
    ({ rows }) => !rows.some((row) => edited.has(row)),
  );
  const meant = [...untouched, ...[...edits.values()].flatMap((next) => next ?? [])];
  if (after && factsOf(identified(after.table, after.entries)).join('\n') === factsOf(meant).join('\n'))
    return { file, after };
  return errorAt(dossier.table, dossier.table.headerLine, say('merge.cannotPlace'));
}

/** Matches the records that are new to the copy with those of the dossier that the copy never had. */
function matchNew(dossier: Side, imported: Side, taken: ReadonlySet<Row>, { name }: Lineage): Matched {
  const { table } = dossier;
  const isFree = ({ rows }: MergeRecord): boolean => !rows.some((row) => taken.has(row));
  const [ours, given] = [dossier.entries.filter(isFree), identified(imported.table, imported.entries).filter(isFree)];
  const known = new Set(dossier.entries.map(({ id }) => id));
  // Readings that were taken on a phone are new, even if another phone has some of the same.
  const isTyped = ({ id }: MergeRecord): boolean =>
    table.name === 'measurements' && id !== '' && !isLabel(id) && !known.has(id);
  const withId = (entry: MergeRecord): MergeRecord => {
    const isOwn = entry.id !== '' && !isLabel(entry.id) && !known.has(entry.id);
    const id = isOwn ? entry.id : `r${digestOf(`${name} ${entry.rows[0]?.line}`).slice(0, 9)}`;
    return { ...entry, id: keepsIds(table.name) ? id : '' };
  };
  const match = (candidates: MergeRecord[], entries: MergeRecord[]): ReturnType<typeof matchEntries> =>
    matchEntries({ table, entries: candidates }, { ...imported, entries });
  const copied = match(
    ours,
    // A row that was added in a spreadsheet stays a row of its own, since the copy's next import knows it as one.
    given.flatMap((entry) =>
      isTyped(entry) ? [] : !entry.id ? withId(entry) : { ...entry, id: known.has(entry.id) ? entry.id : '' },
    ),
  );
  const filled = new Set(copied.matches.flatMap((each) => each.ours?.rows ?? []));
  const blanks = joined(table, ours).filter(
    (entry) => isBlank(table, entry) && !entry.rows.some((row) => filled.has(row)),
  );
  const series = new Map(identified(table, dossier.entries).map((entry) => [seriesKey(entry), entry]));
  const typed = match(blanks, given.filter(isTyped)).matches.map((each): Match => {
    const twin =
      readingsIn(each.theirs).length >= TOO_MANY_FOR_CHANCE &&
      !each.theirs.reason &&
      series.get(seriesKey(each.theirs));
    return twin ? { kind: 'conflict', ours: twin, theirs: each.theirs } : each;
  });
  const matches = [...copied.matches, ...typed].map((each) => ({
    ...each,
    theirs: each.kind === 'add' || each.kind === 'conflict' ? withId(each.theirs) : { ...each.theirs, id: '' },
  }));
  // The records are each written whole, so there is no need to look for the others again afterwards.
  return { dossier, imported: { ...imported, entries: [] }, matches, absent: copied.absent };
}

/** Merges a table of a copy that says where it came from. */
export async function mergeReturning(
  source: SourceFile,
  [table, importedTable]: [Table, Table],
  [here, there]: [Subject, Subject],
  lineage: Lineage,
  decisions: Readonly<Record<string, Decision>>,
): Promise<TableMerge> {
  const [dossier, imported] = [sideOf(table, here), sideOf(importedTable, there)];
  const known = mergeKnownRows(dossier, imported, lineage, decisions);
  const edited = await withEdits(source, dossier, importedTable, known, here);
  if ('severity' in edited) return { ...known, file: null, problems: [edited] };

  const { file, after } = edited;
  const taken = new Set([...known.settled].flatMap(({ rows }) => rows));
  if (after !== dossier) {
    // The file was read again, so the rows that are dealt with have to be found in it.
    const own = new Set(table.rows);
    const records = [...known.settled].filter(({ rows: [row] }) => row && own.has(row));
    const before = records.flatMap((record) => (known.edits.has(record) ? (known.edits.get(record) ?? []) : record));
    const now = identified(after.table, after.entries).map((record) => ({ ...digestRow(after.table, record), record }));
    const pairs = pairRows(
      table.name,
      before.map((record) => digestRow(table, record)),
      now,
    );
    for (const { record } of pairs.values()) for (const row of record.rows) taken.add(row);
  }
  const rest = await mergeTable(file, matchNew(after, imported, taken, lineage), here, decisions);
  return {
    changes: [...known.changes, ...rest.changes],
    same: known.same + rest.same,
    file: rest.file ?? (file === source ? null : file),
    problems: rest.problems,
  };
}
