import { existsSync, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { cacheBeside, canonical, isFolder } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { type DossierFolder, findDossiers, isDataFolder, NOT_DOSSIERS } from '../../station/files/folder.ts';
import { Rejection } from './rejection.ts';

/** Every folder that a desk touches. All are absolute, with their links followed. */
export interface Places {
  data: string;
  /** Where a repository is started if the data is in none. */
  home: string;
  /** The site that is published, and a further folder that it is copied to. */
  out: string;
  to: string | null;
  /** Previews and the zip. */
  work: string;
}

export interface PlaceOptions {
  /** The station's folder, or the data folder itself. */
  dir?: string;
  data?: string;
  out?: string;
  to?: string;
}

const OURS = /^(\..*|data|outlines|public|desktop\.ini|thumbs\.db)$/i;

export function placesOf({ dir = '.', ...named }: PlaceOptions): Places {
  const file = [dir, named.data, named.out, named.to].find((path) => path && existsSync(path) && !isFolder(path));
  if (file) throw new Refusal(say('desk.notAFolder', { file }));
  const isData = isDataFolder(dir) || basename(resolve(dir)) === 'data';
  const data = canonical(named.data ?? (isData ? dir : join(dir, 'data')));
  const around = dirname(data);
  // A folder that holds other things, such as the desktop, must not become a repository.
  const isOurs =
    !named.data && !isData && (!existsSync(around) || readdirSync(around).every((name) => OURS.test(name)));
  return {
    data,
    home: isOurs ? around : data,
    out: canonical(named.out ?? join(around, 'public')),
    to: named.to === undefined ? null : canonical(named.to),
    work: join(canonical(cacheBeside(data)), 'desk'),
  };
}

/** A name that means one file or folder, and the same one, on every system. */
function isPlainName(name: string): boolean {
  return name !== '' && !/^\.|[\\/:\p{Cc}]/u.test(name);
}

export function isLink(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
}

/** The path of something inside `dir`, which need not exist yet. No part of it may lead upwards or be a link. */
export function inside(dir: string, path: string): string {
  const parts = path.split('/');
  if (!parts.every(isPlainName)) throw new Rejection(400, say('desk.badPath', { path }));
  return parts.reduce((at, part) => {
    if (isLink(join(at, part))) throw new Rejection(403, say('desk.link', { path }));
    return join(at, part);
  }, dir);
}

/** The library follows links in the folders beside the dossiers, so the desk refuses to work while there is one. */
export function refuseLinks({ data }: Places, { deep = false } = {}): void {
  for (const name of NOT_DOSSIERS) {
    const folder = inside(data, name);
    if (!deep || !isFolder(folder)) continue;
    const link = readdirSync(folder, { withFileTypes: true, recursive: true }).find((entry) => entry.isSymbolicLink());
    if (link) throw new Rejection(403, say('desk.link', { path: join(link.parentPath, link.name) }));
  }
}

/** The dossier whose folder `key` names. Nothing else in the data folder can be reached this way. */
export function folderOf({ data }: Places, key: string): DossierFolder {
  const dir = inside(data, key);
  // Windows opens a folder under other spellings too, and the id has to be the one on disk.
  const isSpelled = isFolder(dir) && relative(realpathSync.native(data), realpathSync.native(dir)) === join(key);
  const [found] = isSpelled && !NOT_DOSSIERS.includes(key.split('/')[0] ?? '') ? findDossiers(dir) : [];
  if (found?.dir !== dir) throw new Rejection(404, say('desk.noDossier', { key }));
  return found;
}
