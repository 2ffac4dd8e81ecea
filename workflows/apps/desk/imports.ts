import { entriesOf, isFolder, readInside } from '../../base/disk/index.ts';
import { hasErrors, say } from '../../base/messages/index.ts';
import { csvFiles } from '../../entry/forms/csv.ts';
import type { Decision, ShownRecord } from '../../entry/merge/change.ts';
import { copyOf } from '../../entry/merge/copy.ts';
import { type Merge, mergeImport } from '../../entry/merge/merge.ts';
import { IMPORTS } from '../../entry/merge/origin.ts';
import { LIMITS, type SourceFile, tableOfFile, TABLES, type Tables } from '../../records/tables/index.ts';
import { readTables } from '../../records/tables/read.ts';
import { compareDossier } from '../../station/diff/dossier.ts';
import { compareProblems } from '../../station/diff/problems.ts';
import type { OpenDossier } from './dossier.ts';
import { effectOf } from './history.ts';
import { inside } from './places.ts';
import { Rejection, Unconfirmed } from './rejection.ts';
import { confirmIssuings } from './sheets.ts';
import type { Effect, ImportView, Saved } from './views.ts';
import { problemView, words } from './wording.ts';
import { refuseOtherVersion } from './write.ts';
import type { Form } from '../../entry/forms/form.ts';
import type { Dossier } from '../../records/dossier/index.ts';

/** No table is read from a file with this ending. */
export const KEPT_COPY = '.bak';

interface Import {
  version: string;
  /** Their names are only labels. Nothing is written under them. */
  files: SourceFile[];
  decisions: Record<string, Decision>;
}

function merged(open: OpenDossier, { version, files, decisions }: Import): Promise<Merge> {
  refuseOtherVersion(version, open.version);
  return mergeImport(
    [...open.source.files, ...importsOf(open)],
    files,
    open.station.library,
    decisions,
    open.folder.id,
  );
}

/** Gives what the dossier remembers of the copies that were imported into it. */
function importsOf({ folder: { dir } }: OpenDossier): SourceFile[] {
  return (isFolder(inside(dir, IMPORTS)) ? entriesOf(inside(dir, IMPORTS)) : []).flatMap((entry) => {
    const bytes = readInside(dir, `${IMPORTS}/${entry.name}`, LIMITS.unpackedBytes);
    return 'key' in bytes ? [] : { name: `${IMPORTS}/${entry.name}`, bytes };
  });
}

function inWords(record: ShownRecord | null): string {
  return record ? [...Object.values(record.cells), words(record.readings)].filter(Boolean).join('　') : '';
}

/** What would follow from the merged tables. The records themselves are listed by the merge. */
async function effectOfMerge(open: OpenDossier, { files, removed }: Merge): Promise<Effect | null> {
  if (files.length === 0) return null;
  const before = await open.judge(undefined, true);
  const after = await open.judge(open.sourceWith(files, removed), true);
  const diff = compareDossier(before, after, compareProblems(before.appraisal.problems, after.appraisal.problems));
  return effectOf({ changes: [], introduced: [], resolved: [], dossiers: diff ? [{ ...diff, records: [] }] : [] });
}

export async function previewImport(open: OpenDossier, request: Import): Promise<ImportView> {
  const merge = await merged(open, request);
  return {
    changes: merge.changes.map(({ id, table, kind, ours, theirs, choices = [], cell }) => ({
      ...{ id, kind, choices, cell, table: TABLES[table].chinese },
      ...{ ours: inWords(ours), theirs: inWords(theirs) },
    })),
    same: merge.same,
    undecided: merge.undecided,
    writes: merge.files.length > 0,
    effect: await effectOfMerge(open, merge),
    problems: merge.problems.map(problemView),
  };
}

export async function applyImport(
  open: OpenDossier,
  request: Import & { by: string; confirmed: boolean; overVoidTest: boolean },
): Promise<Saved> {
  const { folder, source } = open;
  const { files, removed, undecided, problems } = await merged(open, request);
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) throw new Rejection(422, error.message);
  if (undecided > 0) throw new Rejection(422, say('desk.undecided', { count: undecided }));
  const doubt = problems.find(({ message }) => message.key === 'merge.ofVoidTest');
  if (doubt && !request.overVoidTest) throw new Unconfirmed(doubt.message, 'overVoidTest');
  const [before, after] = [await open.judge(), await open.judge(open.sourceWith(files, removed))];
  confirmIssuings(before.dossier, after.dossier, request.confirmed);
  const subject = say('desk.commit.import', { id: folder.id });
  const basis = [...source.files, ...importsOf(open)];
  return open.save({ basis, files, removed }, { by: request.by, subject });
}

function isLeftOut(file: string, tables: Tables): boolean {
  const table = tableOfFile(file);
  return table !== null && !tables[table];
}

/** The field page has no other way to know the calibrations that a dossier cites. */
function citedForm({ instruments }: Dossier): Form[] {
  const cited = new Set(instruments.flatMap(({ calibration }) => calibration ?? []));
  const rows = [...cited].map((each) => [
    each.number,
    each.name,
    each.model,
    each.parameter,
    each.range,
    each.accuracy,
    each.certificate,
    each.from,
    each.until,
  ]);
  return rows.length > 0 ? [{ table: 'equipment', rows: [Object.keys(TABLES.equipment.columns), ...rows] }] : [];
}

/** The dossier's tables as one workbook, to be filled in elsewhere and imported again. */
export async function workbookFor(open: OpenDossier): Promise<Uint8Array> {
  const { dossier } = await open.judge();
  const { outline } = dossier;
  if (!outline) throw new Rejection(422, say('desk.mendFirst'));
  const { workbookOf } = await import('../../entry/forms/workbook.ts');
  const { tables, problems } = await readTables(open.source.files);
  // A table that cannot be read would be missing from the workbook, unseen.
  if (hasErrors(problems) && open.source.files.some(({ name }) => isLeftOut(name, tables)))
    throw new Rejection(422, say('desk.mendFirst'));
  const { forms, origin } = await copyOf(open.folder.id, tables, open.station.library);
  return workbookOf([...forms, ...citedForm(dossier)], outline, open.station.details.sample, origin);
}

/** Turns the tables that a dossier keeps in workbooks into CSV files. Each workbook stays, under a name that is not read. */
export async function convertWorkbooks(
  open: OpenDossier,
  { version, by }: { version: string; by: string },
): Promise<Saved> {
  const { folder, source } = open;
  refuseOtherVersion(version, open.version);
  const { tables, problems } = await readTables(source.files);
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) throw new Rejection(422, error.message);
  const inWorkbooks = Object.values(tables).filter(({ sheet }) => sheet !== undefined);
  const workbooks = source.files.filter(({ name }) => inWorkbooks.some(({ file }) => file === name));
  const files = [
    ...csvFiles(Object.fromEntries(inWorkbooks.map((table) => [table.name, table]))),
    ...workbooks.map(({ name, bytes }) => ({ name: name + KEPT_COPY, bytes })),
  ];
  const change = { files, removed: workbooks.map(({ name }) => name) };
  return open.save(change, { by, subject: say('desk.commit.convert', { id: folder.id }) });
}
