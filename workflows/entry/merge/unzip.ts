import { asWarning, type Problem, say } from '../../base/messages/index.ts';
import { unzip } from '../../base/zip.ts';
import { errorAt, isTableFile, LIMITS, megabytes, type SourceFile } from '../../records/tables/index.ts';
import { ORIGIN_FILE } from './origin.ts';

/** The files with each zip replaced by the tables in it. Whatever is no table is named in a warning. */
export function tableFilesIn(imported: readonly SourceFile[]): { files: SourceFile[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const isWanted = (file: string): boolean => {
    if (file.endsWith(ORIGIN_FILE)) return true;
    if (!isTableFile(file)) problems.push(asWarning(errorAt({ file }, 1, say('merge.notATable'))));
    return isTableFile(file);
  };
  const files = imported.flatMap(({ name: file, bytes }) => {
    if (!/\.zip$/i.test(file)) return isWanted(file) ? { name: file, bytes } : [];
    try {
      const parts = unzip(bytes, (name) => !name.endsWith('/') && isWanted(name), LIMITS.unpackedBytes);
      return [...parts].map(([name, part]) => ({ name, bytes: part }));
    } catch {
      problems.push(errorAt({ file }, 1, say('merge.badZip', { most: megabytes(LIMITS.unpackedBytes) })));
      return [];
    }
  });
  return { files, problems };
}
