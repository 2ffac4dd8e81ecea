// The files that a station keeps beside its dossiers: its own outlines, lists, fonts and calendars.

import { readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { isFile, isFolder, keyOf, listFiles } from '../../base/disk/index.ts';
import { errorsIn, isError, type Problem, say } from '../../base/messages/index.ts';
import { adviceOn } from '../../records/outline/advice/advice.ts';
import { loadLibrary } from '../../records/outline/library.ts';
import { inside, type Places, refuseLinks } from './places.ts';
import { stationAt } from './register.ts';
import { Rejection, Unconfirmed } from './rejection.ts';
import type { OutlineText, ProblemView, Saved, ShelfView } from './views.ts';
import { outlineTitle, problemView } from './wording.ts';
import { refuseOtherVersion, save } from './write.ts';
import { type Caller, requirePassword, requireRole } from './caller.ts';
import { keepersOf } from './rights.ts';

/** Each shelf is a folder of the data folder, and takes files with these names. */
const TAKES = {
  outlines: /^(?!readme\b).*\.md$/i,
  lists: /\.(?:csv|xls[xm]?|et|ods|json)$/i,
  fonts: /\.(?:ttf|otf|ttc|otc|tte|woff2?)$/i,
  calendars: /\.csv$/i,
  templates: /\.docx$/,
};
export type Shelf = keyof typeof TAKES;
export const SHELVES = Object.keys(TAKES) as [Shelf, ...Shelf[]];

interface Named {
  shelf: Shelf;
  name: string;
}

/** A station's outlines may also lie beside its data folder. */
function foldersOf({ data }: Places, shelf: Shelf): string[] {
  return [inside(data, shelf), ...(shelf === 'outlines' ? [inside(dirname(data), shelf)] : [])];
}

function folderFor(places: Places, { shelf, name }: Named): string {
  const folders = foldersOf(places, shelf);
  return folders.find((folder) => isFile(inside(folder, name))) ?? (folders[0] as string);
}

function pathOf(places: Places, named: Named): string {
  return inside(folderFor(places, named), named.name);
}

/** A font is too large to read for each look at its shelf, so its size and times stand for its content. */
function versionAt(file: string): string {
  const found = statSync(file, { throwIfNoEntry: false });
  return found ? keyOf(found.size, found.mtimeMs, found.ctimeMs) : '';
}

function namesOn(places: Places, shelf: Shelf): string[] {
  refuseLinks(places, { deep: true });
  const names = foldersOf(places, shelf).flatMap((folder) => (isFolder(folder) ? listFiles(folder) : []));
  return [...new Set(names)].filter((name) => !/(?:^|\/)[.~]/.test(name));
}

export async function shelfView(places: Places, shelf: Shelf): Promise<ShelfView> {
  const station = await stationAt(places);
  const found = shelf === 'lists' || shelf === 'fonts' ? (await station.check()).general : station.outlineProblems;
  const problems = found.flatMap(({ problem, folder }) => {
    const file = resolve(folder, problem.file);
    const dir = foldersOf(places, shelf).find((each) => file.startsWith(each + sep));
    return dir ? problemView({ ...problem, file: relative(dir, file) }) : [];
  });
  const files = namesOn(places, shelf).map((name) => {
    const file = pathOf(places, { shelf, name });
    return { name, bytes: statSync(file).size, version: versionAt(file) };
  });
  return { files, problems };
}

export function readFromShelf(places: Places, named: Named): Uint8Array {
  if (!namesOn(places, named.shelf).includes(named.name)) throw new Rejection(404, say('desk.notFound'));
  return readFileSync(pathOf(places, named));
}

/** Gives the text of each outline, the station's own first. One with an error is there too, so that it can be mended. */
export async function outlineTexts(places: Places): Promise<OutlineText[]> {
  const { library, setup } = await stationAt(places);
  const titleOf = (text: string): string | undefined =>
    library.outlines.flatMap((outline) => (outline.source === text ? outlineTitle(outline) : []))[0];
  const own = namesOn(places, 'outlines').filter((name) => TAKES.outlines.test(name));
  return [
    ...own.map((name) => {
      const file = pathOf(places, { shelf: 'outlines', name });
      const text = new TextDecoder().decode(readFileSync(file));
      return { file: { name, version: versionAt(file) }, title: titleOf(text) ?? name, text };
    }),
    ...setup.outlines.flatMap(({ builtIn, text }) => {
      const title = builtIn && titleOf(text);
      return title ? { file: null, title, text } : [];
    }),
  ];
}

/** Gives what would be wrong with the station's outlines if this one had this text. */
async function outlineProblems(
  places: Places,
  name: string,
  text: string,
): Promise<{ own: Problem[]; others: Problem[] }> {
  const station = await stationAt(places);
  const file = pathOf(places, { shelf: 'outlines', name });
  const { library, problems } = loadLibrary([
    ...station.setup.outlines.filter((each) => each.file !== file),
    { file, text },
  ]);
  const outline = library.outlines.find(({ source }) => source === text);
  const wasSound = (other: string): boolean =>
    !station.outlineProblems.some((found) => found.problem.file === other && isError(found));
  return {
    own: [...problems.filter((each) => each.file === file), ...(outline ? adviceOn(outline) : [])],
    others: errorsIn(problems).filter((each) => each.file !== file && wasSound(each.file)),
  };
}

export async function checkOutline(
  places: Places,
  { name, text }: { name: string; text: string },
): Promise<ProblemView[]> {
  const { own, others } = await outlineProblems(places, name, text);
  return [...own.map((each) => ({ ...each, file: name })), ...others].map(problemView);
}

function requireKeeper(caller: Caller, shelf: Shelf): void {
  requireRole(caller, keepersOf(shelf));
  if (shelf === 'lists') requirePassword(caller);
}

/** `version` is that of the file which the person meant to replace, and empty when they meant to add one. */
export async function putOnShelf(
  places: Places,
  request: Named & { bytes: Uint8Array; version: string; by: string; confirmed: boolean },
  caller: Caller,
): Promise<Saved> {
  requireKeeper(caller, request.shelf);
  const { shelf, name, bytes, version, by } = request;
  const [dir, file] = [folderFor(places, request), pathOf(places, request)];
  if (!TAKES[shelf].test(name) || (shelf !== 'lists' && name.includes('/')))
    throw new Rejection(422, say(`desk.shelf.takes.${shelf}`, { name }));
  if (versionAt(file) !== version && !request.confirmed)
    throw new Unconfirmed(say(version ? 'desk.ask.replaceChanged' : 'desk.ask.replaceFile', { name }));
  if (shelf === 'outlines') {
    // Every dossier under an outline rests on it, so one with an error is never saved.
    const { own, others } = await outlineProblems(places, name, new TextDecoder().decode(bytes));
    const [error] = errorsIn([...own, ...others]);
    if (error) throw new Rejection(422, say('desk.outlineRefused', { line: error.line, reason: error.message }));
  }
  const basis = isFile(file) ? [{ name, bytes: readFileSync(file) }] : [];
  const subject = say('desk.commit.file', { shelf: say(`desk.shelf.${shelf}`), name });
  return save(places, { dir, basis, files: [{ name, bytes }] }, { by, subject });
}

export async function removeFromShelf(
  places: Places,
  request: Named & { version: string; by: string; confirmed: boolean },
  caller: Caller,
): Promise<Saved> {
  requireKeeper(caller, request.shelf);
  const { shelf, name, by } = request;
  const [dir, basis] = [folderFor(places, request), [{ name, bytes: readFromShelf(places, request) }]];
  refuseOtherVersion(request.version, versionAt(join(dir, name)));
  if (!request.confirmed) throw new Unconfirmed(say('desk.ask.removeFile', { name }));
  const subject = say('desk.commit.removeFile', { shelf: say(`desk.shelf.${shelf}`), name });
  return save(places, { dir, basis, files: [], removed: [name] }, { by, subject });
}
