import { existsSync, lstatSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, isFolder, listFiles, sha256 } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { ZipOnDisk } from '../../base/zip-file.ts';
import { missingLfsObject } from '../files/lfs.ts';

/** A published site, or a copy of one. Paths are from the site's root, with `/`. */
export interface SiteCopy {
  /** How messages name it. */
  name: string;
  /** Lists its files. A site on the web cannot be listed, and gives none. */
  paths(): Iterable<string>;
  /** It is null for a file that is not there. */
  read(path: string): Promise<Uint8Array | null>;
  /** Gives a file's SHA-256 without reading it, where that is known. */
  knownDigest?(path: string): string | undefined;
  close?(): void;
}

const MOST_FILE_BYTES = 400e6;
const PATIENCE_MS = 120_000;

/** A path that a site names may come from anyone, so it may not lead out of the site. */
function isInside(path: string): boolean {
  return !/(^|\/)\.{0,2}(\/|$)|[\\:\0]/.test(path);
}

export async function digestIn(site: SiteCopy, path: string): Promise<string | null> {
  const known = site.knownDigest?.(path);
  if (known) return known;
  const bytes = await site.read(path);
  return bytes && sha256(bytes);
}

/** `paths` spares listing the folder, where its files are known. */
export function folderCopy(dir: string, paths?: Iterable<string>): SiteCopy {
  return {
    name: dir,
    paths: () => (paths ??= listFiles(dir)),
    async read(path) {
      const file = join(dir, path);
      try {
        const bytes = isInside(path) && lstatSync(file).isFile() ? await readFile(file) : null;
        const missing = bytes && missingLfsObject(file, bytes);
        if (missing) throw new Refusal(missing, 1);
        return bytes;
      } catch (error) {
        if (['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '')) return null;
        throw error;
      }
    },
  };
}

/** Someone who packs a site by hand often packs the folder around it too. */
async function zipCopy(file: string): Promise<SiteCopy> {
  const damaged = (): never => {
    throw new Refusal(say('ledger.badZip', { file }), 1);
  };
  const zip = await ZipOnDisk.open(file).catch(damaged);
  const [register = ''] = zip.names
    .filter((name) => /(^|\/)register\.json$/.test(name))
    .sort((a, b) => a.length - b.length);
  const root = register.slice(0, register.lastIndexOf('/') + 1);
  return {
    name: file,
    paths: () => zip.names.filter((name) => name.startsWith(root)).map((name) => name.slice(root.length)),
    read: (path) => zip.read(root + path, MOST_FILE_BYTES).catch(damaged),
    close: () => zip.close(),
  };
}

/** A redirect is not followed, so no host is asked that the user did not name. */
function webCopy(address: URL): SiteCopy {
  const name = `${address.origin}${address.pathname.replace(/\/?(index\.html)?$/, '')}/`;
  const fail = (cause: string): never => {
    throw new Refusal(say('ledger.unreachable', { site: name, cause }), 1);
  };
  return {
    name,
    paths: () => [],
    async read(path) {
      if (!isInside(path)) return null;
      try {
        const url = name + path.split('/').map(encodeURIComponent).join('/');
        const response = await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(PATIENCE_MS) });
        const bytes = new Uint8Array(await response.arrayBuffer());
        return response.ok ? bytes : response.status === 404 ? null : fail(`HTTP ${response.status}`);
      } catch (error) {
        if (error instanceof Refusal || !(error instanceof Error)) throw error;
        return fail(errorCode(error.cause) ?? error.name);
      }
    },
  };
}

/** Opens a folder, a zip or a web address. */
export async function openCopy(location: string): Promise<SiteCopy> {
  if (/^https?:\/\//i.test(location) && URL.canParse(location)) return webCopy(new URL(location));
  if (!existsSync(location)) throw new Refusal(say('issued.from.notASite', { dir: location }));
  return isFolder(location) ? folderCopy(location) : zipCopy(location);
}

export async function withCopy<Result>(location: string, use: (site: SiteCopy) => Promise<Result>): Promise<Result> {
  const site = await openCopy(location);
  try {
    return await use(site);
  } finally {
    site.close?.();
  }
}
