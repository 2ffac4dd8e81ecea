import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { canonical, errorCode, explainFailure, holds, isFolder, reasonOf, rename } from '../../base/disk/index.ts';
import { holdLock } from '../../base/disk/lock.ts';
import { type Message, Refusal, say } from '../../base/messages/index.ts';
import { isDataFolder } from '../files/folder.ts';
import { findRoot, gitFolders } from '../git/folders.ts';
import { historyLock, recordsLock, underLock } from '../git/locks.ts';
import { pack } from './pack.ts';
import { type Plan, planBackup } from './plan.ts';
import { withBackup } from './read.ts';

const ATTEMPTS = 3;
/** The zip is written inside this lock, so the next backup into that folder clears away what a killed one left. */
const LOCK = '.backup.nongjian-lock';

export interface BackupOptions {
  data: string;
  out: string;
  onProgress?: (step: Message) => void;
}

export interface BackedUp {
  files: number;
  bytes: number;
  history: Plan['history'];
  /** They say what was left out, and what is amiss with the history. */
  notices: Message[];
}

/** Keeps `issue` and every desk from writing while `work` runs. A folder that may only be read has to do without. */
async function whileNobodyWrites<Result>(
  dataDir: string,
  onWait: () => void,
  work: () => Promise<Result>,
): Promise<Result> {
  const root = findRoot(dataDir);
  const locks = [join(dataDir, 'issued', '.lock'), recordsLock(dataDir), ...(root ? [historyLock(root)] : [])];
  const releases: (() => Promise<void>)[] = [];
  try {
    for (const lock of locks.filter((path) => isFolder(dirname(path)))) {
      try {
        releases.unshift(await holdLock(lock, { onWait }));
      } catch (error) {
        if (!['EROFS', 'EACCES', 'EPERM'].includes(errorCode(error) ?? '')) throw error;
      }
    }
    return await work();
  } finally {
    for (const release of releases) await release();
  }
}

/** A spreadsheet or a user's git takes no lock of ours, so the files are listed again, and packed again if they differ. */
async function packSteady(
  dataDir: string,
  file: string,
  { onProgress }: BackupOptions,
): Promise<Omit<BackedUp, 'bytes'>> {
  for (let attempt = 1; ; attempt++) {
    const { data, history, notices, list } = await planBackup(dataDir);
    const contents = list();
    let failure: unknown;
    try {
      pack(contents, { file, data, onProgress });
    } catch (error) {
      // A file that has gone meanwhile fails here, and is one more reason to pack again.
      failure = error;
    }
    const path = contents.differenceFrom(list());
    if (path === undefined) {
      if (failure) throw failure;
      return { files: contents.files.size, history, notices: [...notices, ...contents.notices] };
    }
    if (attempt === ATTEMPTS) throw new Refusal(say('backup.keeps-changing', { path }), 1);
  }
}

async function readBack(file: string, { out, onProgress }: BackupOptions): Promise<void> {
  let count = 0;
  await withBackup(
    file,
    ({ manifest, eachFile }) =>
      eachFile(async (_, content) => {
        await finished(Readable.from(content).resume());
        onProgress?.(say('backup.step-check', { finished: ++count, total: manifest.files.length }));
      }),
    out,
  );
}

async function refuseWrongPlace(dataDir: string, file: string, { data, out }: BackupOptions): Promise<void> {
  if (!isDataFolder(dataDir)) throw new Refusal(say('issued.noDataFolder', { dir: data }));
  const root = findRoot(dataDir);
  const sources = [dataDir, canonical(join(dataDir, '..', 'outlines')), ...(root ? [gitFolders(root).common] : [])];
  if (sources.some((folder) => holds(folder, file))) throw new Refusal(say('backup.inside', { out }));
  if (existsSync(file) && !(await withBackup(file, async () => true).catch(() => false)))
    throw new Refusal(say('backup.not-ours', { out }));
}

/** Writes the records, the issued documents and the history into one zip, which gets its name once it has been read back. */
export async function backUp(options: BackupOptions): Promise<BackedUp> {
  const [dataDir, file] = [canonical(options.data), canonical(options.out)];
  const onWait = (): void => options.onProgress?.(say('backup.step-wait'));
  const write = async (scratch: string): Promise<BackedUp> => {
    const unfinished = join(scratch, 'unfinished');
    const packed = await whileNobodyWrites(dataDir, onWait, () => packSteady(dataDir, unfinished, options));
    // The earlier backup may hold the only sound copy of the history.
    if (packed.history === 'unchecked' && existsSync(file))
      throw new Refusal(say('backup.keeps-earlier', { out: options.out, cause: packed.notices[0] ?? '' }), 1);
    await readBack(unfinished, options);
    await rename(unfinished, file);
    return { ...packed, bytes: statSync(file).size };
  };
  try {
    await refuseWrongPlace(dataDir, file, options);
    return await underLock(join(dirname(file), LOCK), write, { onWait });
  } catch (error) {
    const { path, syscall = '' } = error as NodeJS.ErrnoException;
    const isSource = path && /^(open|scandir|l?stat|realpath)$/.test(syscall) && !path.includes(LOCK);
    if (isSource) throw new Refusal(say('backup.unreadable', { file: path, reason: reasonOf(error) }), 1);
    throw explainFailure(error);
  }
}
