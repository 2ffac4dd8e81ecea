import { accessSync, constants, closeSync, existsSync, mkdirSync, openSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** Tells whether `inner` is the folder `outer`, or lies inside it. Links are not followed. */
export function holds(outer: string, inner: string): boolean {
  const way = relative(outer, inner);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Makes the folders above a file. Windows refuses to make the root of a drive, even though it is there. */
export function makeParent(file: string): void {
  const parent = dirname(resolve(file));
  if (parent !== dirname(parent)) mkdirSync(parent, { recursive: true });
}

/** Tells whether another program keeps the file to itself, as WPS and Excel do on Windows while it is open. */
export function isHeldOpen(file: string): boolean {
  try {
    closeSync(openSync(file, 'r+'));
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EBUSY';
  }
}

/** Resolves links as far as the path exists, so that two names for one folder compare equal. */
export function canonical(path: string): string {
  const absolute = resolve(path);
  if (existsSync(absolute)) return realpathSync.native(absolute);
  const parent = dirname(absolute);
  return parent === absolute ? absolute : join(canonical(parent), basename(absolute));
}

export function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
