import { randomUUID } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { say } from '../../messages/message.ts';
import { Refusal } from '../../messages/problem.ts';
import { callAside } from '../../workers/aside.ts';
import { sibling } from '../../workers/sibling.ts';
import { errorCode } from '../files.ts';
import { carryForeignFiles } from './foreign.ts';
import { ownFiles } from './guard.ts';
import { beside } from './lock.ts';
import { MARKER, markerText } from './marker.ts';
import { leaveSpare, type Spare, takeSpare } from './spare.ts';
import { readTree, removeTree, type Tree } from './tree.ts';

const RENAME_TRIES = 8;

/** On Windows a virus scanner or the indexer holds a new file open for a moment, and its folder cannot be renamed. */
async function rename(from: string, to: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (attempt === RENAME_TRIES || !['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '')) throw error;
      await setTimeout(10 * 2 ** attempt);
    }
  }
}

/** Renames first, so that a folder is whole or gone under the name that others know it by. */
export async function discard(out: string, folder: string, known: Tree = []): Promise<void> {
  const scrap = beside(out, `scrap-${randomUUID()}`);
  try {
    await rename(folder, scrap);
    await removeTree(scrap, known);
  } catch {
    // What is left harms nothing, and the next build tries again.
  }
}

/** Under the lock: undoes what a killed build left, and makes a folder for the next site, from the spare if it can. */
export async function startDraft(out: string, spareDir?: string): Promise<string> {
  const previous = beside(out, 'previous');
  if (existsSync(previous) && !existsSync(out)) await rename(previous, out);
  const prefix = basename(beside(out, ''));
  for (const name of readdirSync(dirname(out))) {
    const leftOver = name.startsWith(prefix) && /^(previous$|(draft|scrap)-[\da-f-]+$)/.test(name.slice(prefix.length));
    if (leftOver) await discard(out, join(dirname(out), name));
  }
  ownFiles(out);
  const draft = beside(out, `draft-${randomUUID().slice(0, 8)}`);
  if (spareDir === undefined || !takeSpare(spareDir, draft)) mkdirSync(draft);
  try {
    writeFileSync(join(draft, MARKER), '');
  } catch (error) {
    await discard(out, draft);
    throw error;
  }
  return draft;
}

/** The last site's listing, which another thread makes while the register-wide pages are made. */
export interface Survey {
  /** Of the site's root, where users put their own files. If it changes, the listing is not used. */
  modified: number;
  ended: Promise<Tree>;
}

export function startSurvey(out: string): Survey {
  const modified = statSync(out).mtimeMs;
  return { modified, ended: callAside<typeof readTree>(sibling('tree', import.meta.url), 'readTree', out) };
}

interface Replacing {
  spare?: Spare;
  survey?: Survey;
}

async function retire(out: string, previous: string, tree: Tree, spare?: Spare): Promise<void> {
  if (!spare) return discard(out, previous, tree);
  // Under its own name, a site that a killed build had half emptied could be put back.
  const site = beside(out, `scrap-${randomUUID()}`);
  const left = await rename(previous, site).then(
    () => leaveSpare(site, tree, spare),
    () => false,
  );
  if (!left) await discard(out, site, tree);
}

/** Puts the draft, which holds `paths`, in the place of the last site. Only two renames lie between the two sites. */
export async function replaceSite(
  out: string,
  draft: string,
  paths: readonly string[],
  { spare, survey }: Replacing = {},
): Promise<void> {
  const surveyed = await survey?.ended.catch(() => null);
  const modified = statSync(out, { throwIfNoEntry: false })?.mtimeMs;
  const tree = modified === undefined ? [] : surveyed && modified === survey?.modified ? surveyed : await readTree(out);
  // A build that sleeps loses its lock and its draft. What it writes on waking is only part of a site.
  if (!existsSync(join(draft, MARKER))) throw new Refusal(say('publish.overtaken', { out }), 1);
  writeFileSync(join(draft, MARKER), markerText(paths), { flag: 'r+' });
  carryForeignFiles(out, tree, ownFiles(out), draft);
  if (!existsSync(out)) return rename(draft, out);

  chmodSync(draft, statSync(out).mode);
  const previous = beside(out, 'previous');
  await rename(out, previous);
  try {
    await rename(draft, out);
  } catch (error) {
    await rename(previous, out);
    throw error;
  }
  await retire(out, previous, tree, spare);
}
