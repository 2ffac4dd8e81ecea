import { createHash } from 'node:crypto';
import { Refusal, say } from '../../base/messages/index.ts';
import { ZipOnDisk } from '../../base/zip-file.ts';
import { type Manifest, readManifest } from './manifest.ts';

/** Most of the time for a small file is spent waiting for the disk, so several are read together. */
const FILES_AT_ONCE = 16;

export type ListedFile = Manifest['files'][number];

export interface OpenBackup {
  manifest: Manifest;
  /** Gives each file to `take`. A file's content throws at its end unless it has the digest that is listed. */
  eachFile(take: (listed: ListedFile, content: AsyncIterable<Buffer>) => Promise<void>): Promise<void>;
}

/** A failure of the disk keeps its own words. Anything else that a zip throws means that it is damaged. */
function asDamage(error: unknown, file: string, path?: string): unknown {
  if (error instanceof Refusal || !(error instanceof Error) || 'syscall' in error) return error;
  return new Refusal(say('backup.damaged', { file, detail: path ?? error.message }), 1);
}

async function* checked(zip: ZipOnDisk, { path, sha256 }: ListedFile, file: string): AsyncGenerator<Buffer> {
  const digest = createHash('sha256');
  try {
    for await (const chunk of zip.stream(path)) {
      digest.update(chunk);
      yield chunk;
    }
    if (digest.digest('hex') !== sha256) throw new RangeError(path);
  } catch (error) {
    throw asDamage(error, file, path);
  }
}

/** Opens a backup for the time of `work`. `shownAs` is its name in messages. */
export async function withBackup<Result>(
  file: string,
  work: (backup: OpenBackup) => Promise<Result>,
  shownAs = file,
): Promise<Result> {
  const refuse = (error: unknown): Promise<never> => Promise.reject(asDamage(error, shownAs));
  const zip = await ZipOnDisk.open(file).catch(refuse);
  try {
    const manifest = await readManifest(zip, shownAs).catch(refuse);
    const eachFile: OpenBackup['eachFile'] = async (take) => {
      const [waiting, failures] = [manifest.files.values(), [] as unknown[]];
      const takeInTurn = async (): Promise<void> => {
        for (const listed of waiting) {
          if (failures.length > 0) return;
          await take(listed, checked(zip, listed, shownAs)).catch((error: unknown) => failures.push(error));
        }
      };
      // All are waited for, so that nothing is still writing when the caller clears up after a failure.
      await Promise.all(Array.from({ length: FILES_AT_ONCE }, takeInTurn));
      if (failures.length > 0) throw failures[0];
    };
    return await work({ manifest, eachFile });
  } finally {
    zip.close();
  }
}
