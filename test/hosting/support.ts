import { rmSync } from 'node:fs';
import { MANIFEST } from '../../workflows/publish/hosting/manifest.ts';
import { writeInto } from '../../workflows/base/disk/tree.ts';
import { MARKER, markerText } from '../../workflows/publish/build/folder/marker.ts';
import { contents } from '../publish/support.ts';

export const PAGES = {
  'index.html': 'home',
  'assets/app.1.js': 'script',
  'certificates/Z1/index.html': '有效',
  'certificates/Z1/certificate.pdf': 'pdf',
  'lists/year/2025/index.html': 'list',
  'search/a1/keys-0.json': 'keys',
  'search/index.json': 'a1',
};

/** The same site after a revocation: one page differs, and the search index has moved. */
export const REVOKED = {
  ...Object.fromEntries(Object.entries(PAGES).filter(([path]) => !path.startsWith('search/'))),
  'index.html': 'new home',
  'certificates/Z1/index.html': '撤销',
  'search/b2/keys-0.json': 'keys',
  'search/index.json': 'b2',
};

/** Writes a folder as `build` leaves it, in the place of whatever was there. */
export function writeSite(dir: string, pages: Record<string, string>, stamp = {}) {
  const files = { ...pages, 'as-of.json': JSON.stringify({ asOf: '2025-06-30', scope: 'certified', ...stamp }) };
  rmSync(dir, { recursive: true, force: true });
  for (const [path, content] of Object.entries(files)) writeInto(dir, path, content);
  writeInto(dir, MARKER, markerText(Object.keys(files)));
  return dir;
}

/** The digests of what a visitor is meant to get. */
export function served(dir: string) {
  return Object.fromEntries(Object.entries(contents(dir)).filter(([path]) => path !== MARKER && path !== MANIFEST));
}
