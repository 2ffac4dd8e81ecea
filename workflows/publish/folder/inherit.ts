import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../files.ts';
import { Draft, linkOrCopy, type WrittenFile } from './draft.ts';
import { MARKER } from './marker.ts';
import { foldersOf, readTree, removeEntries, selectEntries } from './tree.ts';

export interface Inheritance {
  /** The last site. */
  out: string;
  files: readonly WrittenFile[];
  /** When its build ended, in milliseconds. */
  finishedAt: number;
  draft: string;
}

/** As in git, a file is read only when its times cast doubt. No program can set `ctime` back. */
function isIntact(dir: string, expected: WrittenFile, finishedAt: number): boolean {
  const file = join(dir, expected.path);
  try {
    const found = lstatSync(file);
    if (!found.isFile() || found.size !== expected.size) return false;
    if (found.mtimeMs === expected.modified && found.ctimeMs <= finishedAt) return true;
    return sha256(readFileSync(file)) === expected.sha256;
  } catch {
    return false;
  }
}

/**
 * Leaves the draft with the last site's files that are still as they were written, and with nothing else, whatever a
 * spare brought into it. Returns the paths of the others.
 */
export async function inherit({ out, files, finishedAt, draft }: Inheritance): Promise<string[]> {
  const tree = await readTree(draft);
  const there = new Set(tree.flat().map(({ path }) => path));
  const good = new Set([MARKER]);
  for (const file of files) if (there.has(file.path) && isIntact(draft, file, finishedAt)) good.add(file.path);
  const folders = foldersOf(good);
  const unwanted = selectEntries(tree, ({ path, kind }) => !(kind === 'folder' ? folders : good).has(path));
  await removeEntries(draft, unwanted);

  const writer = new Draft(draft);
  const lost: string[] = [];
  for (const file of files.filter(({ path }) => !good.has(path))) {
    if (isIntact(out, file, finishedAt)) writer.create(file.path, (to) => linkOrCopy(join(out, file.path), to));
    else lost.push(file.path);
  }
  return lost;
}
