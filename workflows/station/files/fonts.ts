import { statSync } from 'node:fs';
import path from 'node:path';
import { entriesOf, isFolder, readInside, reasonOf } from '../../base/disk/index.ts';
import { asWarning, type Message, type Problem, say } from '../../base/messages/index.ts';
import type { PdfRenderer } from '../../documents/index.ts';
import { type FontFolder, NO_FONTS } from '../../documents/printable.ts';
import { sharedRenderer } from '../../documents/shared-renderer.ts';
import { errorAt, LIMITS, megabytes } from '../../records/tables/index.ts';
import { missingLfsObject } from './lfs.ts';

/** The folder of a station's own fonts, in the data folder. Other files in it, such as a licence, are passed over. */
export const FONTS_FOLDER = 'fonts';

const FONT_FILE = /^[^.].*\.(?:ttf|otf|ttc|otc|tte|woff2?)$/i;

/** A font is large, so the last reading is kept for as long as the files are untouched. */
let last: { state: string; fonts: FontFolder } | undefined;

/** A font that cannot be had is only a warning. The error is at each cell that needed it. */
const warning = (file: string, message: Message): Problem => asWarning(errorAt({ file }, 1, message));

function readFont(dataDir: string, name: string): Uint8Array | Message {
  const bytes = readInside(dataDir, name, LIMITS.fontBytes);
  if ('key' in bytes) return bytes;
  if (bytes.length > LIMITS.fontBytes) return say('pdf.error.fontBytes', { most: megabytes(LIMITS.fontBytes) });
  return missingLfsObject(name, bytes) ?? bytes;
}

/** Reads the fonts in a data folder's `fonts/`, in the order of their names. */
export function stationFonts(dataDir: string | null): FontFolder {
  if (dataDir === null || !isFolder(path.join(dataDir, FONTS_FOLDER))) return NO_FONTS;
  try {
    const entries = entriesOf(path.join(dataDir, FONTS_FOLDER)).filter(({ name }) => FONT_FILE.test(name));
    const names = entries.map(({ name }) => `${FONTS_FOLDER}/${name}`).sort();
    const stats = names.map((name) => statSync(path.join(dataDir, name), { throwIfNoEntry: false }));
    const state = JSON.stringify([
      path.resolve(dataDir),
      names,
      stats.map((each) => [each?.size, each?.mtimeMs, each?.ctimeMs]),
    ]);
    if (last?.state === state) return last.fonts;
    const fonts: FontFolder = { files: [], problems: [] };
    for (const name of names) {
      const bytes = readFont(dataDir, name);
      if ('key' in bytes) fonts.problems.push(warning(name, bytes));
      else fonts.files.push({ name, bytes });
    }
    last = { state, fonts };
    return fonts;
  } catch (error) {
    const message = say('register.unreadable', { name: FONTS_FOLDER, reason: reasonOf(error) });
    return { files: [], problems: [warning(FONTS_FOLDER, message)] };
  }
}

/** Gives the renderer for a data folder's documents, which knows the station's fonts. */
export function stationRenderer(dataDir: string): Promise<PdfRenderer> {
  return sharedRenderer(stationFonts(dataDir).files);
}
