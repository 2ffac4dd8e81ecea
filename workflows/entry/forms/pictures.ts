import { preparePhotograph } from '../../records/photos/index.ts';
import type { SourceFile, Tables } from '../../records/tables/index.ts';

/**
 * Gives the pictures in a workbook's cells as the files to write beside its tables' CSV files: upright, scaled and
 * without their location. One that cannot be decoded is kept as it is, for `check` to name.
 */
export async function pictureFiles(tables: Tables): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  for (const [name, file] of tables.materials?.pictures ?? []) {
    const prepared = await preparePhotograph(file, { jpegOnly: true });
    files.push({ name, bytes: 'error' in prepared ? file : prepared.bytes });
  }
  return files;
}
