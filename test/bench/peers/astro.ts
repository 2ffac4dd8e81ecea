import { mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { writeInto } from '../../../workflows/base/disk/tree.ts';
import { PACKAGE_ROOT } from '../../../workflows/base/package.ts';
import { measure } from '../measure.ts';

/** The peer of `build`: `astro build` with its defaults, on one route that makes `count` pages of one heading. */
export function buildTrivialPages(root: string, count: number) {
  const page = `---
export const getStaticPaths = () => Array.from({ length: ${count} }, (_, n) => ({ params: { n: String(n) } }));
---
<html lang="en"><head><title>{Astro.params.n}</title></head><body><h1>{Astro.params.n}</h1></body></html>`;
  writeInto(root, 'src/pages/[n].astro', page);
  writeInto(root, 'package.json', '{ "type": "module" }');
  // Each package by itself, so that Astro's caches in node_modules are this folder's own.
  const installed = join(PACKAGE_ROOT, 'node_modules');
  mkdirSync(join(root, 'node_modules'));
  for (const name of readdirSync(installed).filter((name) => !name.startsWith('.'))) {
    symlinkSync(join(installed, name), join(root, 'node_modules', name), 'junction');
  }
  const measured = measure([join(installed, 'astro', 'bin', 'astro.mjs'), 'build', '--silent'], root);
  const pages = readdirSync(join(root, 'dist')).length;
  if (pages !== count) throw new Error(`Astro made ${pages} pages, not ${count}`);
  rmSync(root, { recursive: true });
  return measured;
}
