import { randomUUID } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { rename } from '../../../base/disk/index.ts';
import { Refusal, say } from '../../../base/messages/index.ts';
import { ancestry, foldersOf } from '../../../base/text/paths.ts';
import { carryForeign, findForeign, keepLater } from './foreign.ts';
import { refuseUnlessOurs } from './guard.ts';
import { beside } from './lock.ts';
import { MARKER, markerText, readMarker } from './marker.ts';
import { NextSite } from './next-site.ts';
import { removeFiles, removeFolder } from './remove.ts';

/** Renames a folder before removing it, so that nothing finds it half empty under its own name. */
async function discard(out: string, folder: string): Promise<void> {
  const scrap = beside(out, `scrap-${randomUUID()}`);
  await rename(folder, scrap).catch(() => {});
  await removeFolder(scrap);
}

/**
 * Removes the replaced site, after giving the new one any file that the user put there just before the swap. Its emptied
 * folders are moved to `trash` if they can be, and are otherwise removed at once.
 */
export async function removePreviousSite(out: string, trash?: string): Promise<void> {
  const previous = beside(out, 'previous');
  const built = refuseUnlessOurs(previous);
  await removeFiles(previous, built);
  const taken = carryForeign(findForeign(previous, built), previous, out);
  if (taken.length > 0) {
    const files = new Set(readMarker(out));
    const folders = foldersOf(files);
    const blocked = taken.find((path) => folders.has(path) || ancestry(path).some((part) => files.has(part)));
    if (blocked) throw new Refusal(say('publish.came-late', { file: join(previous, blocked), out }), 1);
    for (const path of taken) keepLater(join(previous, path), join(out, path));
  }
  await (trash ? rename(previous, trash).catch(() => discard(out, previous)) : discard(out, previous));
}

/** Undoes what a killed build left, and makes a folder for the next site. The caller holds the lock. */
export async function startNextSite(out: string): Promise<NextSite> {
  const previous = beside(out, 'previous');
  if (existsSync(previous)) await (existsSync(out) ? removePreviousSite(out) : rename(previous, out));
  const prefix = basename(beside(out, ''));
  for (const name of readdirSync(dirname(out))) {
    const isLeftOver = name.startsWith(prefix) && /^(draft|scrap)-[\da-f-]+$/.test(name.slice(prefix.length));
    if (isLeftOver) await discard(out, join(dirname(out), name));
  }
  refuseUnlessOurs(out);
  const dir = beside(out, `draft-${randomUUID().slice(0, 8)}`);
  mkdirSync(dir);
  try {
    writeFileSync(join(dir, MARKER), '');
  } catch (error) {
    await removeFolder(dir);
    throw error;
  }
  return new NextSite(dir);
}

/** Puts the next site in the place of the last site, with the user's own files. Only two renames lie between the sites. */
export async function replaceSite(out: string, { dir, paths }: NextSite, trash?: string): Promise<void> {
  const built = refuseUnlessOurs(out);
  // A build that stalls loses its lock and its folder, so what it writes on waking is only part of a site.
  if (!existsSync(join(dir, MARKER))) throw new Refusal(say('publish.overtaken', { out }), 1);
  writeFileSync(join(dir, MARKER), markerText(paths), { flag: 'r+' });
  if (!existsSync(out)) return rename(dir, out);

  const [blocked] = carryForeign(findForeign(out, built), out, dir);
  if (blocked !== undefined) throw new Refusal(say('publish.in-the-way', { file: join(out, blocked) }), 1);
  chmodSync(dir, statSync(out).mode);
  const previous = beside(out, 'previous');
  await rename(out, previous);
  try {
    await rename(dir, out);
  } catch (error) {
    await rename(previous, out);
    throw error;
  }
  await removePreviousSite(out, trash);
  // `publish` reads again any file that has changed since this time.
  utimesSync(join(out, MARKER), new Date(), new Date());
}
