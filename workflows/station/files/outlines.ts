import path from 'node:path';
import { entriesOf, isFolder, readInside } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { PACKAGE_ROOT } from '../../base/package.ts';
import type { OutlineSource } from '../../records/outline/library.ts';
import { decodings } from '../../records/tables/csv/decode.ts';
import { LIMITS } from '../../records/tables/index.ts';

const BUILT_IN = path.join(PACKAGE_ROOT, 'outlines');
/** No character takes more. */
const BYTES_PER_CHARACTER = 4;

export function readOutlineFile(file: string): OutlineSource {
  const bytes = readInside(path.dirname(file), path.basename(file), LIMITS.outlineCharacters * BYTES_PER_CHARACTER);
  if ('key' in bytes) throw new Refusal(bytes, 1);
  return { file, text: new TextDecoder().decode(bytes) };
}

function sourcesIn(dir: string): OutlineSource[] {
  if (!isFolder(dir)) return [];
  return entriesOf(dir)
    .filter(({ name }) => /^[^.~].*\.md$/i.test(name) && !/^readme\b/i.test(name))
    .map(({ name }) => ({ ...readOutlineFile(path.join(dir, name)), builtIn: dir === BUILT_IN }));
}

function calendarsIn(dir: string): OutlineSource[] {
  if (!isFolder(dir)) return [];
  return entriesOf(dir)
    .filter(({ name }) => /^[^.~].*\.csv$/i.test(name))
    .map(({ name }) => {
      const bytes = readInside(dir, name, LIMITS.outlineCharacters);
      if ('key' in bytes) throw new Refusal(bytes, 1);
      const texts = [...decodings(bytes)].map(({ text }) => text);
      const text = texts.find((each) => /休息|放假|上班/.test(each)) ?? texts[0] ?? '';
      return { file: path.join(dir, name), text, calendar: true };
    });
}

/**
 * The built-in outlines, then the station's: `outlines/` in the data folder or beside it, and any other folder named.
 * The station's calendars come last.
 */
export function outlineSources(dataDir: string | null, extraDir?: string): OutlineSource[] {
  if (extraDir && !isFolder(extraDir)) throw new Refusal(say('register.noSuchFolder', { dir: extraDir }));
  const own = dataDir ? [path.resolve(dataDir, 'outlines'), path.resolve(dataDir, '..', 'outlines')] : [];
  const folders = new Set([BUILT_IN, ...own, ...(extraDir ? [path.resolve(extraDir)] : [])]);
  return [...[...folders].flatMap(sourcesIn), ...(dataDir ? calendarsIn(path.resolve(dataDir, 'calendars')) : [])];
}
