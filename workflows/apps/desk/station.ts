import { mkdirSync } from 'node:fs';
import { isFolder } from '../../base/disk/index.ts';
import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { stationPrintProblems } from '../../documents/printable.ts';
import { csvFile } from '../../entry/forms/csv.ts';
import { EditableCsv } from '../../entry/forms/editable.ts';
import { readStation } from '../../records/dossier/index.ts';
import { type SourceFile, tableOfFile, TABLES } from '../../records/tables/index.ts';
import { readFolder } from '../../station/files/folder.ts';
import { stationFonts } from '../../station/files/fonts.ts';
import { versionOf } from './dossier.ts';
import type { Places } from './places.ts';
import { Rejection } from './rejection.ts';
import { columnFor, setCell } from './sheets.ts';
import type { Saved, StationView } from './views.ts';
import { refuseOtherVersion, save } from './write.ts';

/** The station's own table. There is none until it is set up. */
export function stationFiles({ data }: Places): SourceFile[] {
  return isFolder(data) ? readFolder(data).files.filter(({ name }) => tableOfFile(name) === 'station') : [];
}

async function openStation([file]: readonly SourceFile[]): Promise<{ name: string; csv: EditableCsv }> {
  const source = file ?? csvFile({ table: 'station', rows: [TABLES.station.required] }, 'english');
  const csv = await EditableCsv.open('station', source);
  if (csv instanceof EditableCsv) return { name: source.name, csv };
  throw new Rejection(422, say('desk.unreadable', { file: source.name, line: csv.line, reason: csv.message }));
}

export async function stationView(places: Places): Promise<StationView> {
  const files = stationFiles(places);
  const { rows, header } = (await openStation(files)).csv;
  const cell = (cells: string[], key: string): string => cells[header.keys.indexOf(key)] ?? '';
  const items = rows.slice(header.index + 1).map(({ cells }) => [cell(cells, '项目'), cell(cells, '内容')]);
  return { version: versionOf(files), items: Object.fromEntries(items) };
}

/** Sets the station up, or changes its details. Every document rests on them, so an error in them is never saved. */
export async function saveStation(
  places: Places,
  { version, items, by }: StationView & { by: string },
): Promise<Saved> {
  const basis = stationFiles(places);
  refuseOtherVersion(version, versionOf(basis));
  const { name, csv } = await openStation(basis);
  const rows = csv.copy();
  const [itemAt, valueAt] = [columnFor(csv, rows, '项目'), columnFor(csv, rows, '内容')];
  for (const [item, value] of Object.entries(items)) {
    const known = rows.find(({ cells }) => fold(cells[itemAt] ?? '') === fold(item));
    if (!known && !value.trim()) continue;
    const row = known ?? { from: null, cells: [] };
    if (!known) {
      setCell(row.cells, itemAt, item);
      rows.push(row);
    }
    setCell(row.cells, valueAt, value.trim());
  }
  const files = [{ name, bytes: csv.write(rows).bytes }];
  const problems = [
    ...(await readStation(files)).problems,
    ...(await stationPrintProblems(files, stationFonts(places.data))),
  ];
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) throw new Rejection(422, error.message);
  mkdirSync(places.data, { recursive: true });
  return save(places, { dir: places.data, basis, files }, { by, subject: say('desk.commit.station') });
}
