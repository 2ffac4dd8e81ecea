import { Refusal } from '../base/messages/index.ts';
import { VERSION } from '../base/package.ts';
import { lackingMessage, tooLongMessage } from '../documents/problems.ts';
import { sharedRenderer } from '../documents/shared-renderer.ts';
import type { SheetOptions } from '../documents/sheets.ts';
import type { Outline } from '../records/outline/index.ts';
import { stationRenderer } from './files/fonts.ts';
import type { Station } from './station.ts';

export async function recordSheets(
  { setup, details }: Station,
  outline: Outline,
  options: Omit<SheetOptions, 'station' | 'version'>,
): Promise<Uint8Array> {
  const renderer = await (setup.dataDir ? stationRenderer(setup.dataDir) : sharedRenderer([]));
  const written = await renderer.sheets(outline, { ...options, station: details, version: VERSION });
  if ('bytes' in written) return written.bytes;
  throw new Refusal('lacking' in written ? lackingMessage(written.lacking) : tooLongMessage(written.tooLong.join()), 1);
}
