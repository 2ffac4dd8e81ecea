import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { FONT_FILES, readSubsetter, SHIPPED_FONTS } from './font-files.ts';
import type { PdfAssets } from './index.ts';

function readFontFile(name: keyof typeof FONT_FILES): Promise<Uint8Array> {
  const shipped = new URL(name, SHIPPED_FONTS);
  return existsSync(shipped) ? readFile(shipped) : FONT_FILES[name]();
}

export function loadRegularFont(): Promise<Uint8Array> {
  return readFontFile('regular.ttf');
}

let assets: Promise<PdfAssets> | undefined;

/** Reads what `createPdfRenderer` needs. Each thread reads it once. */
export function loadPdfAssets(): Promise<PdfAssets> {
  assets ??= Promise.all([loadRegularFont(), readFontFile('bold.ttf'), readSubsetter()]).then(
    ([regular, bold, subsetter]) => ({ regular, bold, subsetter }),
  );
  return assets;
}

/** The font's licence asks to go wherever the font does. */
export function loadFontLicence(): Promise<Uint8Array> {
  return readFontFile('LICENSE.txt');
}

/** @deprecated Use `loadPdfAssets`. The argument is ignored. */
export const loadPressAssets: (knownBold?: Uint8Array) => Promise<PdfAssets> = loadPdfAssets;
