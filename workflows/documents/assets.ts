import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { cutFont } from './fonts/cut.ts';
import type { PressAssets } from './index.ts';
import { BOLD_REPERTOIRE } from './wording.ts';

const FONTS = '@expo-google-fonts/noto-sans-sc';

function read(specifier: string): Promise<Uint8Array> {
  return readFile(createRequire(import.meta.url).resolve(specifier));
}

/** The bold weight is cut to the documents' own wording here, which saves a browser half of its download. */
async function cutBold(): Promise<Uint8Array> {
  const [bold, subsetter] = await Promise.all([
    read(`${FONTS}/700Bold/NotoSansSC_700Bold.ttf`),
    read('harfbuzzjs/dist/harfbuzz-subset.wasm'),
  ]);
  return cutFont(subsetter, bold, BOLD_REPERTOIRE);
}

let assets: Promise<PressAssets> | undefined;

/** A thread loads them once. `knownBold` is the bold font that this program gave before. */
export function loadPressAssets(knownBold?: Uint8Array): Promise<PressAssets> {
  assets ??= Promise.all([read(`${FONTS}/400Regular/NotoSansSC_400Regular.ttf`), knownBold ?? cutBold()]).then(
    ([regular, bold]) => ({ regular, bold }),
  );
  return assets;
}
