import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { startHarfBuzz, Subsetter } from './fonts/harfbuzz.ts';
import { BOLD_REPERTOIRE } from './wording.ts';

const FONT_PACKAGE = '@expo-google-fonts/noto-sans-sc';

function readFromPackage(specifier: string): Promise<Uint8Array> {
  return readFile(createRequire(import.meta.url).resolve(specifier));
}

export function readSubsetter(): Promise<Uint8Array> {
  return readFromPackage('harfbuzzjs/dist/harfbuzz-subset.wasm');
}

/** Only the documents' own wording is ever set in bold, so the other 10 MB of that weight are left out. */
async function makeBold(): Promise<Uint8Array> {
  const font = await readFromPackage(`${FONT_PACKAGE}/700Bold/NotoSansSC_700Bold.ttf`);
  return new Subsetter(await startHarfBuzz(await readSubsetter()), font).ofCharacters(BOLD_REPERTOIRE);
}

/** Each file is made from the font's package, which holds nine weights and is installed for development only. */
export const FONT_FILES = {
  'regular.ttf': () => readFromPackage(`${FONT_PACKAGE}/400Regular/NotoSansSC_400Regular.ttf`),
  'bold.ttf': makeBold,
  'LICENSE.txt': () => readFromPackage(`${FONT_PACKAGE}/LICENSE_FONT`),
};

/** The compiled package carries those files here. The sources have no such folder. */
export const SHIPPED_FONTS = new URL('shipped-fonts/', import.meta.url);
