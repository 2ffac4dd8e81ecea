import { asWarning, errorsIn, hasErrors, type Problem, say } from '../../base/messages/index.ts';
import type { Library } from '../../records/outline/library.ts';
import { errorAt, type SourceFile, type Table, TABLE_NAMES, type Tables } from '../../records/tables/index.ts';
import { readTables } from '../../records/tables/read.ts';
import { csvFile, csvFiles } from '../forms/csv.ts';
import { pictureFiles } from '../forms/pictures.ts';
import { type Decision, type RowChange, SAME_COPY } from './change.ts';
import { lineageOf } from './lineage.ts';
import { formerIdsIn, importedFrom, importedPath, originsIn } from './origin.ts';
import { subjectOf } from './records.ts';
import { retestWarnings } from './retest.ts';
import { mergeReturning } from './returning.ts';
import { digestOf, snapshotOf } from './snapshot.ts';
import { strangerProblems } from './stranger.ts';
import { strayIds } from './stray-ids.ts';
import { ambiguities, matchTables, mergeTable, noFaults } from './table.ts';
import { tableFilesIn } from './unzip.ts';
import { isOfStation } from '../../records/tables/declarations.ts';

export interface Merge {
  /** They are in the order of the tables, and of the import's rows. */
  changes: RowChange[];
  /** How many imported records the dossier has already. */
  same: number;
  /** How many conflicts have no decision. Their records are not in `files`. */
  undecided: number;
  /** The files to write: only those that change or are new. Empty when there is an error. */
  files: SourceFile[];
  /** The files to delete after that. Each has a copy among `files`, under a name that is not read. */
  removed: string[];
  problems: Problem[];
}

const KEPT_COPY = '.bak';

function refusal(problems: Problem[]): Merge {
  return { changes: [], same: 0, undecided: 0, files: [], removed: [], problems };
}

/** The dossier's tables that a file holds, written out as CSV files whose rows run across. */
function rewritten(file: string, tables: Tables): SourceFile[] {
  const own = Object.values(tables).filter((table) => table.file === file);
  const files = csvFiles(Object.fromEntries(own.map((table) => [table.name, table])));
  return own[0]?.sheet === undefined ? files.map(({ bytes }) => ({ name: file, bytes })) : files;
}

/** The file that a table is merged into, and the table as that file gives it. */
async function targetOf(imported: Table, ours: Tables, dossier: readonly SourceFile[]): Promise<[SourceFile, Table]> {
  const { name, columns } = imported;
  const table = ours[name];
  const source = dossier.find((file) => file.name === table?.file);
  if (table && source && table.sheet === undefined && !table.filed) return [source, table];
  const header = columns.flatMap(({ header: text }) => text || []);
  const files = table ? rewritten(table.file, ours) : [csvFile({ table: name, rows: [header] }, 'english')];
  const made = (await readTables(files)).tables[name];
  const file = files.find((each) => each.name === made?.file);
  if (!made || !file) throw new Error(`The table ${name} could not be read back.`);
  return [file, made];
}

/**
 * What importing a workbook, CSV files or a zip of them would change in a dossier, and the new bytes of its files. Nothing is written.
 * `dossier` has its tables and the files of its `imports/`. `decisions` settles conflicts, by the `id` that an earlier call gave them.
 */
export async function mergeImport(
  dossier: readonly SourceFile[],
  imported: readonly SourceFile[],
  library: Library,
  decisions: Readonly<Record<string, Decision>> = {},
  id = '',
): Promise<Merge> {
  const given = tableFilesIn(imported);
  const file = imported[0]?.name ?? '';
  const [found, another] = await originsIn(given.files);
  if (another) return refusal([errorAt({ file }, 1, say('merge.oneCopy'))]);
  const origin = found === 'damaged' ? undefined : found;
  const before = origin && importedFrom(dossier.find(({ name }) => name === importedPath(origin)));
  const digest = digestOf(given.files.map(({ bytes }) => digestOf(bytes)).join());
  if (before?.files.includes(digest)) return refusal([asWarning(errorAt({ file }, 1, say('merge.again')))]);

  const [ours, theirs] = [await readTables(dossier), await readTables(given.files)];
  const names = TABLE_NAMES.filter((name) => !isOfStation(name) && theirs.tables[name]);
  const here = { ...subjectOf(ours.tables, library), dossier: id, tables: ours.tables };
  const there = {
    ...subjectOf(theirs.tables, library),
    dossier: origin && formerIdsIn(dossier).includes(origin.dossier) ? id : (origin?.dossier ?? ''),
    tables: theirs.tables,
  };
  const problems = [
    ...given.problems,
    ...theirs.problems,
    ...errorsIn(ours.problems),
    ...strangerProblems(here, there, file, {
      isKnown: before !== undefined,
      isFromDesk: origin?.sequence === 0 || origin?.startedAtDesk === true,
    }),
    ...names.flatMap((name) => ambiguities(theirs.tables[name] as Table)),
    ...(origin ? names.flatMap((name) => strayIds(theirs.tables[name] as Table, there, origin.state)) : []),
  ];
  if (found === 'damaged') problems.push(asWarning(errorAt({ file }, 1, say('merge.noOrigin'))));
  if (origin && before && origin.sequence < before.sequence)
    problems.push(asWarning(errorAt({ file }, 1, say('merge.older'))));
  if (!names.length && !hasErrors(problems)) problems.push(errorAt({ file }, 1, say('merge.noTables')));
  if (theirs.tables.station) problems.push(asWarning(errorAt(theirs.tables.station, 1, say('merge.station'))));
  if (hasErrors(problems)) return refusal(problems);

  const subject = { outline: here.outline ?? there.outline, model: here.model || there.model };
  const ofCopy = { outline: subject.outline, model: there.model || here.model };
  const arrived = origin ? snapshotOf(theirs.tables, ofCopy) : {};
  const lineage = origin && lineageOf(origin, before, { arrived, file: digest }, decisions[SAME_COPY]);
  problems.push(...retestWarnings(ours.tables, theirs.tables, subject));
  const merge = refusal(problems);
  if (lineage?.question) merge.changes.push(lineage.question);
  // Every other change depends on that answer.
  if (lineage?.question && !lineage.question.decision) return { ...merge, undecided: 1 };
  const files = new Map<string, SourceFile>();
  for (const table of names.flatMap((name) => theirs.tables[name] ?? [])) {
    const old = ours.tables[table.name];
    const [source, target] = await targetOf(table, ours.tables, dossier);
    const merged = lineage
      ? await mergeReturning(source, [target, table], [subject, ofCopy], lineage, decisions)
      : await mergeTable(source, matchTables([target, table], subject), subject, decisions);
    merge.changes.push(...merged.changes);
    merge.same += merged.same;
    problems.push(...merged.problems);
    if (!old && table.name === 'faults' && !table.rows.length) {
      files.set(source.name, source);
      merge.changes.push(noFaults(table));
    }
    if (!merged.file) continue;
    const original = dossier.find(({ name }) => name === old?.file);
    if (old && original && target !== old && !merge.removed.includes(old.file)) {
      // A workbook, or readings that run down, cannot be edited line by line.
      let copy = old.file + KEPT_COPY;
      while (dossier.some(({ name }) => name === copy)) copy += KEPT_COPY;
      for (const file of [...rewritten(old.file, ours.tables), { ...original, name: copy }]) files.set(file.name, file);
      if (!files.has(old.file)) merge.removed.push(old.file);
      problems.push(asWarning(errorAt({ file: old.file }, 1, say('merge.rewritten', { copy }))));
    }
    files.set(merged.file.name, merged.file);
  }
  // A picture in a cell becomes a file along with the row that names it.
  const texts = [...files.values()].map(({ bytes }) => new TextDecoder().decode(bytes));
  for (const { tables } of merge.removed.length ? [ours, theirs] : [theirs]) {
    for (const file of await pictureFiles(tables))
      if (texts.some((text) => text.includes(file.name))) files.set(file.name, file);
  }
  merge.undecided = merge.changes.filter(({ kind, decision }) => kind === 'conflict' && !decision).length;
  const isNews = files.size > 0 || merge.changes.some(({ decision }) => decision);
  // An import that is not finished must be able to come again.
  if (lineage && isNews && merge.undecided === 0) files.set(lineage.memory.name, lineage.memory);
  return hasErrors(problems) ? { ...merge, removed: [] } : { ...merge, files: [...files.values()] };
}
