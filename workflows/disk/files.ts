import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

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
