import type { Dirent, Stats } from 'node:fs';
import { closeSync, fstatSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { type Message, say } from '../messages/index.ts';
import { holds } from './files.ts';
import { errorCode } from './tree.ts';

/** A path with an empty part or one of dots, or with another system's separator. */
const NOT_PLAIN = path.sep === '/' ? /(^|\/)\.*(\/|$)/ : /(^|\\)\.*(\\|$)|\//;

function statOf(location: string): Stats | undefined {
  try {
    return statSync(location);
  } catch {
    return undefined;
  }
}

export const isFolder = (location: string): boolean => statOf(location)?.isDirectory() ?? false;
export const isFile = (location: string): boolean => statOf(location)?.isFile() ?? false;

/** Lists a folder in the order of code units, which is the same on every system and in every locale. */
export function entriesOf(dir: string): Dirent[] {
  return readdirSync(dir, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** This gives what `path.relative` does, but is quick where `to` plainly lies under `from`. */
export function pathFrom(from: string, to: string): string {
  const rest = to.slice(from.length + 1);
  return from && to.startsWith(from + path.sep) && !NOT_PLAIN.test(rest) ? rest : path.relative(from, to);
}

export function reasonOf(error: unknown): string {
  return errorCode(error) ?? String(error);
}

/** Reads at most one byte over `most`, which is enough to tell that a file is too large without loading it. */
export function readUpTo(file: string, most: number): Uint8Array {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = Buffer.allocUnsafe(Math.min(fstatSync(descriptor).size, most + 1));
    let filled = 0;
    for (let read = 1; read > 0 && filled < bytes.length; filled += read)
      read = readSync(descriptor, bytes, filled, bytes.length - filled, null);
    return bytes.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}

/** Reads an ordinary file that is inside `dir` once every link is followed. */
export function readInside(dir: string, name: string, most: number): Uint8Array | Message {
  try {
    const file = realpathSync(path.resolve(dir, name));
    if (!holds(realpathSync(dir), file)) return say('register.linkOutside', { name });
    return statSync(file).isFile() ? readUpTo(file, most) : say('register.notAFile', { name });
  } catch (error) {
    const reason = reasonOf(error);
    return reason === 'ENOENT' ? say('register.noSuchFile', { name }) : say('register.unreadable', { name, reason });
  }
}
