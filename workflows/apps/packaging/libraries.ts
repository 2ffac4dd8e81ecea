// Some libraries install many megabytes of which little is used. Each file of base/libraries/ exports that little, and is
// compiled with its library inside it, so that a station installs none of them.

import { readdirSync } from 'node:fs';
import { join, parse } from 'node:path';
import { PACKAGE_ROOT } from '../../base/package.ts';

const FOLDER = join('base', 'libraries');

/** Replaces the compiled files under `dist`, and puts the licences of all that each holds beside it. */
export async function bundleLibraries(dist: string): Promise<void> {
  const { build } = await import('vite');
  const sources = join(PACKAGE_ROOT, 'workflows', FOLDER);
  for (const file of readdirSync(sources)) {
    const { name } = parse(file);
    await build({
      configFile: false,
      root: PACKAGE_ROOT,
      logLevel: 'error',
      publicDir: false,
      ssr: { noExternal: true },
      build: {
        ssr: join(sources, file),
        outDir: join(dist, FOLDER),
        emptyOutDir: false,
        license: { fileName: `${name}.licenses.md` },
        // The bundler's own comments would name the folders of whoever packs it.
        minify: true,
        rolldownOptions: { output: { entryFileNames: `${name}.js`, codeSplitting: false, keepNames: true } },
      },
    });
  }
}
