import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { create } from 'tar';
import { FONT_FILES } from '../../documents/font-files.ts';
import { PACKAGE_ROOT } from '../../base/package.ts';
import { bundleLibraries } from '../packaging/libraries.ts';

/** Brings the site's compiled templates in a folder up to date. */
export type TemplateCompiler = (dir: string) => Promise<void>;

const IN_CHECKOUT = import.meta.filename.endsWith('.ts');

async function compile(outDir: string): Promise<void> {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  // The station's copy is only run, and without declarations no dependency's types need be read.
  const options = ['--outDir', outDir, '--declaration', 'false', '--noResolve'];
  await promisify(execFile)(process.execPath, [tsc, '-p', join(PACKAGE_ROOT, 'tsconfig.build.json'), ...options]);
}

/** A checkout reads its fonts from a development dependency, which the station will not have. */
async function addFonts(outDir: string): Promise<void> {
  const folder = join(outDir, 'documents/shipped-fonts');
  mkdirSync(folder);
  for (const [name, make] of Object.entries(FONT_FILES)) writeFileSync(join(folder, name), await make());
}

/**
 * The running program as a tarball that npm installs. `npm pack` cannot do this for an installed copy: it would run
 * the compiler, which is not there, and write into the package's folder.
 */
export async function packSelf(compileTemplates: TemplateCompiler): Promise<Uint8Array> {
  const manifest = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { files: string[] };
  const scratch = mkdtempSync(join(tmpdir(), 'nongjian-'));
  const staged = join(scratch, 'package');
  try {
    // A checkout's dist/ may be older than its sources.
    if (IN_CHECKOUT) {
      await compile(join(staged, 'dist'));
      await addFonts(join(staged, 'dist'));
      await bundleLibraries(join(staged, 'dist'));
    }
    for (const name of [...manifest.files, 'dist/renderer', 'README.md', 'LICENSE']) {
      const [from, to] = [join(PACKAGE_ROOT, name), join(staged, name)];
      if (existsSync(from) && !existsSync(to)) await cp(from, to, { recursive: true });
    }
    if (IN_CHECKOUT) await compileTemplates(join(staged, 'dist/renderer'));
    const installable = { ...manifest, scripts: undefined, devDependencies: undefined };
    writeFileSync(join(staged, 'package.json'), `${JSON.stringify(installable, null, 2)}\n`);
    const file = join(scratch, 'package.tgz');
    await create({ file, cwd: scratch, gzip: true, portable: true, noMtime: true }, ['package']);
    return readFileSync(file);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
