import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { listFiles, writeInto } from '../../../base/disk/index.ts';
import { Refusal, say } from '../../../base/messages/index.ts';
import { PACKAGE_ROOT } from '../../../base/package.ts';
import type { Sources } from '../../../base/sources.ts';
import { sibling } from '../../../base/workers/sibling.ts';

/** These files keep the bundler from looking for settings in the parent folders. */
const SETTINGS = {
  'package.json': { type: 'module' },
  'tsconfig.json': {
    compilerOptions: { target: 'es2024', verbatimModuleSyntax: true, jsx: 'react-jsx', jsxImportSource: 'preact' },
  },
};

/** Astro lets a variable of the environment override the value of the same name in `import.meta.env`. */
const UNSET = { PROD: undefined, DEV: undefined, MODE: undefined, SSR: undefined, BASE_URL: undefined };

/** The server's bundle names its modules by their paths. It goes into the package, and they are the packer's own. */
function withoutPlaces(path: string, bytes: Buffer, root: string): Uint8Array {
  if (!path.startsWith('server/')) return bytes;
  const places = [root, join(PACKAGE_ROOT, 'node_modules')].map(
    (folder) => `${folder.replaceAll('\\', '/').replace(/^\w:/, '')}/`,
  );
  return Buffer.from(places.reduce((text, place) => text.replaceAll(place, '/nongjian/'), bytes.toString()));
}

/** An installed package may have no Astro, and then only the renderer that came with it will do. */
function refuseWithoutAstro(): void {
  try {
    createRequire(import.meta.url).resolve('astro/package.json');
  } catch {
    throw new Refusal(say('publish.no-templates', { dir: PACKAGE_ROOT }), 1);
  }
}

/**
 * Runs Astro on a temporary copy of the sources and returns `server/…`, `client/…` and `desk/…`. In a copy, the hashes of scoped
 * styles do not depend on where the package is installed, and Astro's working files stay out of it.
 */
export async function compile(sources: Sources): Promise<Map<string, Uint8Array>> {
  refuseWithoutAstro();
  const root = realpathSync.native(mkdtempSync(join(tmpdir(), 'nongjian-astro-')));
  try {
    for (const [path, bytes] of sources) writeInto(root, path, bytes);
    for (const [path, settings] of Object.entries(SETTINGS)) writeInto(root, path, JSON.stringify(settings));
    await promisify(execFile)(process.execPath, [fileURLToPath(sibling('astro-build', import.meta.url))], {
      cwd: root,
      env: { ...process.env, ...UNSET, NODE_ENV: 'production', ASTRO_TELEMETRY_DISABLED: '1', LC_ALL: 'C' },
      windowsHide: true,
    });
    const out = join(root, '.astro', 'out');
    return new Map(listFiles(out).map((path) => [path, withoutPlaces(path, readFileSync(join(out, path)), root)]));
  } finally {
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  }
}
