import { zipSync } from 'fflate';
import type { SourceFile } from '../tables/table.ts';

/** The same files give the same bytes. A zip holds local time, so a date with no zone is the same in every zone. */
export function zip(files: SourceFile[]): Uint8Array<ArrayBuffer> {
  const entries = Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]));
  return new Uint8Array(zipSync(entries, { mtime: '2000-01-15T12:00:00' }));
}
