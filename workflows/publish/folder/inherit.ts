import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { callAside } from '../../workers/aside.ts';
import { sha256 } from '../files.ts';
import { Draft, linkOrCopy } from './draft.ts';
import { areUntouched } from './handover.ts';
import { filesIn, type Listing, type WrittenFile } from './listing.ts';
import { MARKER } from './marker.ts';
import { Layout, readTree, removeEntries } from './tree.ts';

export interface Inheritance {
  /** The last site. */
  out: string;
  files: Listing;
  /** When its build ended, in milliseconds. */
  finishedAt: number;
  /** The draft is a spare that held none but these files then, and its folders' times can tell if it still does. */
  vouched?: boolean;
  draft: string;
}

/** As in git, a file is read only when its times cast doubt. No program can set `ctime` back. */
function stateOf(dir: string, expected: WrittenFile, finishedAt: number): 'intact' | 'missing' | 'altered' {
  const file = dir + sep + expected.path;
  try {
    const found = lstatSync(file, { throwIfNoEntry: false });
    if (!found) return 'missing';
    if (!found.isFile() || found.size !== expected.size) return 'altered';
    if (found.mtimeMs === expected.modified && found.ctimeMs <= finishedAt) return 'intact';
    return sha256(readFileSync(file)) === expected.sha256 ? 'intact' : 'altered';
  } catch {
    return 'altered';
  }
}

async function removeStrangers({ draft, finishedAt, vouched }: Inheritance, files: WrittenFile[]): Promise<void> {
  const own = new Layout(new Set([MARKER, ...files.map(({ path }) => path)]));
  const inner = [...own.folders].filter((folder) => folder !== '.');
  const untouched = vouched === true && areUntouched(draft, inner, finishedAt);
  const tree = await readTree(draft, (folder) => untouched && folder !== '.' && own.folders.has(folder));
  await removeEntries(draft, own.strangersIn(tree));
}

/**
 * Leaves the draft with the last site's files that are still as they were written, and with nothing else, whatever a
 * spare brought into it. Returns the paths of the others.
 */
export async function inherit(inheritance: Inheritance): Promise<string[]> {
  const { out, finishedAt, draft } = inheritance;
  const files = filesIn(inheritance.files);
  const isNew = readdirSync(draft).every((name) => name === MARKER);
  if (!isNew) await removeStrangers(inheritance, files);

  const writer = new Draft(draft);
  const lost: string[] = [];
  for (const file of files) {
    const { path } = file;
    const state = isNew ? 'missing' : stateOf(draft, file, finishedAt);
    if (state === 'intact') continue;
    if (state === 'altered') writer.remove([path]);
    if (stateOf(out, file, finishedAt) === 'intact') writer.create(path, (to) => linkOrCopy(join(out, path), to));
    else lost.push(path);
  }
  writer.remove(lost);
  return lost;
}

/** In a thread of its own. */
export function inheritAside(inheritance: Inheritance): Promise<string[]> {
  return callAside<typeof inherit>(new URL(import.meta.url), 'inherit', inheritance).result;
}
