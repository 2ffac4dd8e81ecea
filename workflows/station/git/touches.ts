import { posix } from 'node:path';
import { isTableFile, tableOfFile } from '../../records/tables/index.ts';

/** What one commit did to folders. It depends on the commit and its parents alone, so it can be kept. */
export interface Touch {
  /** Those with a changed file directly in them. */
  folders: string[];
  /** Those where a dossier appeared, each with the folder that it came from, if it was moved. */
  opened: [folder: string, from: string | null][];
}

/** A commit as the log lists it. */
export interface ListedCommit {
  /** Its hash and those of its parents, since a shallow clone's oldest commit gains parents when it is deepened. */
  key: string;
  hash: string;
  date: string;
  author: string;
  subject: string;
}

export interface FileChange {
  path: string;
  status: string;
  blob: string;
}

/** Other tables, such as the instruments, are often the same in unrelated dossiers. */
function identifiesDossier(name: string): boolean {
  const table = tableOfFile(name);
  return table ? table === 'application' || table === 'log' : isTableFile(name);
}

/** Git's own rename detection is by file, is capped, and pairs the like tables of unrelated dossiers. */
function openings(changes: FileChange[]): Touch['opened'] {
  const marksOf = (status: string): Map<string, string[]> => {
    const marks = new Map<string, string[]>();
    for (const change of changes) {
      if (change.status !== status || !identifiesDossier(posix.basename(change.path))) continue;
      const folder = posix.dirname(change.path);
      marks.set(folder, [...(marks.get(folder) ?? []), change.blob]);
    }
    return marks;
  };
  const [added, deleted] = [marksOf('A'), marksOf('D')];
  const gone = [...deleted].filter(([folder]) => !added.has(folder));
  const byName = new Map(gone.map(([folder]) => [posix.basename(folder), folder]));
  const byBlob = new Map(gone.flatMap(([folder, blobs]) => blobs.map((blob) => [blob, folder] as const)));
  return [...added]
    .filter(([folder]) => !deleted.has(folder))
    .map(([folder, blobs]) => {
      const from = byName.get(posix.basename(folder)) ?? blobs.map((blob) => byBlob.get(blob)).find(Boolean);
      return [folder, from ?? null];
    });
}

export function touchOf(files: FileChange[]): Touch {
  return { folders: [...new Set(files.map((file) => posix.dirname(file.path)))], opened: openings(files) };
}
