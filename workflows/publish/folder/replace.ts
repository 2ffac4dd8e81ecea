import { randomUUID } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { say } from '../../messages/message.ts';
import { Refusal } from '../../messages/problem.ts';
import { errorCode } from '../files.ts';
import { carryForeignFiles } from './foreign.ts';
import { ownFiles } from './guard.ts';
import { beside } from './lock.ts';
import { MARKER, markerText } from './marker.ts';
import { binFolders } from './sweep.ts';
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
export async function discard(out: string, folder: string, known: Tree = [], bin?: string): Promise<void> {
  const scrap = beside(out, `scrap-${randomUUID()}`);
  try {
    await rename(folder, scrap);
    if (bin === undefined || !binFolders(scrap, known, bin)) await removeTree(scrap, known);
  } catch {
    // What is left harms nothing, and the next build tries again.
  }
}

/** Under the lock: undoes what a killed build left, and makes an empty folder for the next site. */
export async function startDraft(out: string): Promise<string> {
  const previous = beside(out, 'previous');
  if (existsSync(previous) && !existsSync(out)) await rename(previous, out);
  const prefix = basename(beside(out, ''));
  for (const name of readdirSync(dirname(out))) {
    const leftOver = name.startsWith(prefix) && /^(previous$|(draft|scrap)-[\da-f-]+$)/.test(name.slice(prefix.length));
    if (leftOver) await discard(out, join(dirname(out), name));
  }
  ownFiles(out);
  const draft = beside(out, `draft-${randomUUID().slice(0, 8)}`);
  mkdirSync(draft);
  try {
    writeFileSync(join(draft, MARKER), '');
  } catch (error) {
    await discard(out, draft);
    throw error;
  }
  return draft;
}

/** Puts the draft, which holds `paths`, in the place of the last site. Only two renames lie between the two sites. */
export async function replaceSite(out: string, draft: string, paths: readonly string[], bin?: string): Promise<void> {
  const tree = existsSync(out) ? await readTree(out) : [];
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
  await discard(out, previous, tree, bin);
}
