import { unzipSync, zipSync } from 'fflate';
import type { SourceFile } from '../table.ts';

/** The same files give the same bytes. A zip holds local time, so a date with no zone is the same in every zone. */
export function zip(files: SourceFile[]): Uint8Array<ArrayBuffer> {
  const entries = Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]));
  return new Uint8Array(zipSync(entries, { mtime: '2000-01-15T12:00:00' }));
}

/** The library that writes workbooks stamps each part with the time of day, so they are packed again without it. */
export function withoutTimes(workbook: Uint8Array): Uint8Array<ArrayBuffer> {
  const parts = Object.entries(unzipSync(workbook));
  return zip(parts.sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, bytes]) => ({ name, bytes })));
}
