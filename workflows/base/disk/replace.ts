// A file that is being replaced is whole at every moment, and a link in its place is not followed. The new content is
// written under a hidden name, and then renamed.
import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { makeParent } from './files.ts';
import { rename, renameBlocking } from './rename.ts';

export interface ReplaceOptions {
  /** The folder for the hidden file, on the same file system. By default it is the file's own. */
  scratch?: string;
  /** Turning this off is quicker, but a power cut may then leave the file empty. */
  flush?: boolean;
  signal?: AbortSignal;
}

/** The hidden name starts with this, so what a killed program left behind can be recognised. */
export const UNFINISHED_FILE = '.nongjian-part-';

function hiddenFileFor(file: string, scratch = dirname(file)): string {
  makeParent(file);
  return join(scratch, UNFINISHED_FILE + randomUUID());
}

export function replaceFile(
  file: string,
  content: Uint8Array | string,
  { scratch, flush = true }: ReplaceOptions = {},
): void {
  const hidden = hiddenFileFor(file, scratch);
  try {
    writeFileSync(hidden, content, { flag: 'wx', flush });
    renameBlocking(hidden, file);
  } catch (error) {
    rmSync(hidden, { force: true });
    throw error;
  }
}

/** Does the same without blocking the thread, for a stream or for many files at once. */
export async function replaceFileAsync(
  file: string,
  content: Parameters<typeof writeFile>[1],
  { scratch, flush = true, signal }: ReplaceOptions = {},
): Promise<void> {
  const hidden = hiddenFileFor(file, scratch);
  try {
    await writeFile(hidden, content, { flag: 'wx', flush, signal });
    await rename(hidden, file);
  } catch (error) {
    rmSync(hidden, { force: true });
    throw error;
  }
}
