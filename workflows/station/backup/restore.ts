import { existsSync, mkdirSync, readdirSync, rmdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, explainFailure, isFile, isFolder, listFiles, makeParent, rename } from '../../base/disk/index.ts';
import { type Message, Refusal, say } from '../../base/messages/index.ts';
import { tableOfFile } from '../../records/tables/index.ts';
import { underLock } from '../git/locks.ts';
import { type OpenBackup, withBackup } from './read.ts';

/** The files are unpacked inside this lock, so the next restore clears away what a killed one left. */
const LOCK = '.restore.nongjian-lock';

export interface RestoreOptions {
  /** It is told when the backup was made and how many files it held, once they are all in place. */
  onRestored?: (backup: { made: string; files: number }) => void;
  onProgress?: (step: Message) => void;
}

function refuseUnlessEmpty(dir: string): void {
  if (existsSync(dir) && (!isFolder(dir) || readdirSync(dir).some((name) => name !== LOCK)))
    throw new Refusal(say('backup.not-empty', { dir }));
}

async function unpack({ manifest, eachFile }: OpenBackup, into: string, { onProgress }: RestoreOptions): Promise<void> {
  const { data, folders, files } = manifest;
  // Without the station's table a folder is no data folder, so that table gets its name when all else is whole.
  const tables = files
    .map(({ path }) => path)
    .filter((path) => path.startsWith(`${data}/`) && tableOfFile(path.slice(data.length + 1)) === 'station');
  const heldBack = (path: string): string => join(into, `${path}.nongjian-part`);
  let finished = 0;
  for (const folder of folders) mkdirSync(join(into, folder), { recursive: true });
  await eachFile(async ({ path, executable }, content) => {
    const target = tables.includes(path) ? heldBack(path) : join(into, path);
    try {
      makeParent(target);
      await writeFile(target, content, { flag: 'wx', flush: true, mode: executable ? 0o777 : 0o666 });
    } catch (error) {
      throw errorCode(error) === 'EEXIST' ? new Refusal(say('backup.name-taken', { path }), 1) : error;
    }
    onProgress?.(say('backup.step-unpack', { finished: ++finished, total: files.length }));
  });
  for (const path of tables) await rename(heldBack(path), join(into, path));
}

/** Unpacks a backup into a new or empty folder, checking every file, and returns the path of its data folder. */
export async function restore(file: string, dir: string, options: RestoreOptions = {}): Promise<string> {
  if (!isFile(file)) throw new Refusal(say('backup.no-file', { file }));
  refuseUnlessEmpty(dir);
  const isNew = !existsSync(dir);
  try {
    return await withBackup(file, (backup) =>
      underLock(join(dir, LOCK), async (scratch) => {
        const { data, made, files } = backup.manifest;
        const into = join(scratch, 'files');
        refuseUnlessEmpty(dir);
        await unpack(backup, into, options);
        // Another restore may have taken the lock over from a paused one, and removed what was unpacked until then.
        if (listFiles(into).length < files.length) throw new Refusal(say('history.lock-lost'), 1);
        refuseUnlessEmpty(dir);
        // The records come last, so a folder that has them has everything.
        const [last = data] = data.split('/');
        for (const name of [...readdirSync(into).filter((each) => each !== last), last])
          await rename(join(into, name), join(dir, name));
        options.onRestored?.({ made, files: files.length });
        return join(dir, data);
      }),
    );
  } catch (error) {
    if (isNew && isFolder(dir) && readdirSync(dir).length === 0) rmdirSync(dir);
    throw explainFailure(error);
  }
}
