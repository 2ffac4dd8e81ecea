import { hash } from 'node:crypto';
import { type Day, today } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import type { Dossier } from '../../records/dossier/index.ts';
import { preparePhotograph } from '../../records/photos/index.ts';
import type { OpenDossier } from './dossier.ts';
import { Rejection } from './rejection.ts';
import { columnFor, fileOf, openSheet, setCell } from './sheets.ts';
import type { PhotographView, Saved } from './views.ts';
import { refuseOtherVersion } from './write.ts';

interface Wanted extends PhotographView {
  /** Its row in the list of materials, if it has one. */
  line: number | null;
  received: Day | null;
}

/** The photographs that the outline asks for, of the main model and of each covered one. */
export function photographsOf({ outline, application, materials }: Dossier): Wanted[] {
  return (outline?.materials ?? [])
    .filter(({ photograph }) => photograph)
    .flatMap(({ name, accepts, forCovered }) =>
      ['', ...(forCovered ? application.covered : [])].map((model) => {
        const row = materials.find(
          (each) => accepts.includes(each.name) && (each.model || application.model) === (model || application.model),
        );
        return {
          material: name,
          model,
          path: row?.file.value ?? null,
          line: row?.cell.line ?? null,
          received: row?.received ?? null,
        };
      }),
    );
}

async function prepared(bytes: Uint8Array): Promise<{ bytes: Uint8Array; extension: string }> {
  const photograph = await preparePhotograph(bytes);
  if ('error' in photograph) throw new Rejection(422, photograph.error);
  return photograph;
}

/** Only a file that the list of materials names as a photograph can be had. */
export async function readPhotograph(open: OpenDossier, path: string): Promise<Uint8Array> {
  const bytes = (await open.judge()).photographs.get(path);
  if (!bytes) throw new Rejection(404, say('desk.notFound'));
  return (await prepared(bytes)).bytes;
}

/** A new file's name comes from its content, so it never takes the place of an earlier photograph. */
export async function addPhotograph(
  open: OpenDossier,
  request: { version: string; material: string; model: string; bytes: Uint8Array; by: string },
): Promise<Saved> {
  const { folder } = open;
  const { material, model, by } = request;
  refuseOtherVersion(request.version, open.version);
  const { dossier } = await open.judge();
  const wanted = photographsOf(dossier).find((each) => each.material === material && each.model === model);
  if (!wanted) throw new Rejection(404, say('desk.notFound'));
  const { bytes, extension } = await prepared(request.bytes);
  const name = `photos/${hash('sha256', bytes).slice(0, 12)}.${extension}`;

  const sheet = await openSheet(open, dossier, 'materials');
  const rows = sheet.csv.copy();
  const known = rows[sheet.csv.rows.findIndex(({ line }) => line === wanted.line)];
  const row = known ?? { from: null, cells: [] };
  if (!known) rows.push(row);
  const values = {
    ...(!known && { 材料: material, 型号: model }),
    ...(!wanted.received && { 收到日期: today() }),
    文件: name,
  };
  for (const [key, value] of Object.entries(values))
    if (value) setCell(row.cells, columnFor(sheet.csv, rows, key), value);

  const files = [{ name, bytes }, fileOf(sheet, rows)];
  const subject = say('desk.commit.photograph', { id: folder.id, material });
  return open.save({ files }, { by, subject });
}
