import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { today } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { csvFile } from '../../entry/forms/csv.ts';
import { blankTables } from '../../records/outline/blank.ts';
import type { Outline } from '../../records/outline/index.ts';
import { NOT_DOSSIERS } from '../../station/files/folder.ts';
import type { Station } from '../../station/station.ts';
import { inside, type Places } from './places.ts';
import { stationAt } from './register.ts';
import { Rejection } from './rejection.ts';
import type { OutlineChoice, Saved } from './views.ts';
import { outlineTitle } from './wording.ts';
import { save } from './write.ts';

/** An id names a folder, which has to open on Windows too. */
const FIT_ID =
  /^(?!(?:con|prn|aux|nul|com\d|lpt\d|node_modules)(?:\.|$))[\p{L}\p{N}][\p{L}\p{N}()（）〔〕_.-]{0,59}(?<!\.)$/iu;

/** The outlines that a new application can be made under. */
export function outlineChoices({ library }: Station): OutlineChoice[] {
  return library.outlines
    .filter((outline) => (library.successor(outline)?.info.effective ?? '9') > today())
    .map((outline) => ({ id: outline.info.id, title: outlineTitle(outline), variants: [...outline.variants] }));
}

export function chosenOutline({ library }: Station, name: string, variant: string | null): Outline {
  const outline = library.find(name);
  if (!outline) throw new Rejection(422, say('desk.noOutline', { name }));
  const { variants } = outline;
  if (variant === null ? variants.length > 0 : !variants.includes(variant))
    throw new Rejection(422, variants.length ? say('desk.needsVariant', { variants }) : say('forms.noVariants'));
  return outline;
}

/** Gives the folder that a dossier with this id would have in `parent`, which is a path from the data folder. */
export async function freeFolder(
  places: Places,
  station: Station,
  parent: string,
  id: string,
): Promise<{ key: string; dir: string }> {
  if (!FIT_ID.test(id)) throw new Rejection(422, say('desk.badId', { id }));
  const key = posix.join(parent, id);
  const dir = inside(places.data, key);
  if (
    existsSync(dir) ||
    NOT_DOSSIERS.includes(key) ||
    (await station.folders()).some((other) => fold(other.id) === fold(id))
  )
    throw new Rejection(422, say('desk.idTaken', { id }));
  return { key, dir };
}

export async function createDossier(
  places: Places,
  { id, outline: name, variant, by }: { id: string; outline: string; variant: string | null; by: string },
): Promise<Saved & { key: string }> {
  const station = await stationAt(places);
  const outline = chosenOutline(station, name, variant);
  const { key, dir } = await freeFolder(places, station, `appraisals/${today().slice(0, 4)}`, id);
  // The desk itself offers the next event, so the log needs no reminders.
  const files = blankTables(outline, variant, Boolean(station.setup.registers?.equipment.length)).map(
    ({ table, rows }) => csvFile({ table, rows: table === 'log' ? rows.slice(0, 1) : rows }, 'chinese'),
  );
  return { key, ...(await save(places, { dir, basis: [], files }, { by, subject: say('desk.commit.new', { id }) })) };
}
