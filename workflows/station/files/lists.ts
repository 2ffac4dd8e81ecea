import path from 'node:path';
import { entriesOf, isFolder, keyOf, readInside, reasonOf, sha256 } from '../../base/disk/index.ts';
import { asWarning, type Problem, say } from '../../base/messages/index.ts';
import { errorAt, fileKind, LIMITS, type SourceFile } from '../../records/tables/index.ts';
import type { CertificateRecord } from '../certificates/record.ts';
import type { ListOptions, Lists } from '../lists/read.ts';

/** The folder of lists, in the data folder. It holds no dossiers. */
export const LISTS_FOLDER = 'lists';

/** These are the locks of office programs, and what systems and git keep for themselves. None is a table. */
const PASSED_OVER = /^(?:~\$|\._|\.~|\.git|(?:\.ds_store|thumbs\.db|desktop\.ini)$)/i;

/** Every list under the data folder's `lists/`, at any depth, named from the data folder. A link may not lead out. */
export function readListFiles(dataDir: string): { files: SourceFile[]; problems: Problem[] } {
  const files: SourceFile[] = [];
  const problems: Problem[] = [];
  const visit = (folder: string): void => {
    try {
      for (const entry of entriesOf(path.join(dataDir, folder)).filter(({ name }) => !PASSED_OVER.test(name))) {
        const file = `${folder}/${entry.name}`;
        if (entry.isDirectory()) visit(file);
        else if (!fileKind(file) && !/\.(?:json|md)$|\/readme$/i.test(file))
          problems.push(asWarning(errorAt({ file }, 1, say('lists.unread'))));
        else {
          const bytes = readInside(dataDir, file, LIMITS.listBytes);
          if ('key' in bytes) problems.push(errorAt({ file }, 1, bytes));
          else files.push({ name: file, bytes });
        }
      }
    } catch (error) {
      problems.push(
        errorAt({ file: folder }, 1, say('register.unreadable', { name: folder, reason: reasonOf(error) })),
      );
    }
  };
  if (isFolder(path.join(dataDir, LISTS_FOLDER))) visit(LISTS_FOLDER);
  return { files, problems };
}

/** The desk asks again and again, and a list may hold a whole province, so the last answer is kept. */
let last: { key: string; lists: Lists } | undefined;

/**
 * Gives the certificates that a data folder knows from lists alone. `own` gives those that have dossiers. A problem's file
 * is relative to the data folder.
 */
export async function loadLists(
  dataDir: string | null,
  given: ListOptions,
  own: () => CertificateRecord[],
): Promise<Lists> {
  const { files, problems } = dataDir === null ? { files: [], problems: [] } : readListFiles(dataDir);
  if (files.length === 0) return { certificates: [], problems };
  const options = { ...given, own: own() };
  const key = keyOf(
    options,
    files.map(({ name, bytes }) => [name, sha256(bytes)]),
  );
  if (last?.key !== key) last = { key, lists: await (await import('../lists/read.ts')).readLists(files, options) };
  return { ...last.lists, problems: problems.concat(last.lists.problems) };
}
