// `npm run prepare` runs the compiled form of this script, to put the fonts into the package.
import { mkdir, writeFile } from 'node:fs/promises';
import { FONT_FILES, SHIPPED_FONTS } from './font-files.ts';

await mkdir(SHIPPED_FONTS, { recursive: true });
for (const [name, make] of Object.entries(FONT_FILES)) await writeFile(new URL(name, SHIPPED_FONTS), await make());
