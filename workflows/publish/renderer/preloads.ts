import { posix } from 'node:path';
import type { FileOutput } from '../output.ts';

/** As the bundler writes it. A dynamic import has a bracket, and is meant to wait. */
const STATIC_IMPORT = /\b(?:from|import)"(\.\/[\w.-]+\.js)"/g;

/**
 * By a script's path, all the scripts that it needs before it can run. A browser that is not told of them finds them one
 * round trip after another.
 */
export function preloadsOf(assets: readonly FileOutput[]): Map<string, Set<string>> {
  const needs = new Map<string, Set<string>>();
  for (const { path, content } of assets.filter(({ path }) => path.endsWith('.js'))) {
    const imports = [...Buffer.from(content).toString().matchAll(STATIC_IMPORT)];
    needs.set(path, new Set(imports.map(([, name = '']) => posix.join(posix.dirname(path), name))));
  }
  // A set's iteration reaches what is added on the way.
  for (const needed of needs.values()) {
    for (const path of needed) for (const further of needs.get(path) ?? []) needed.add(further);
  }
  return needs;
}

/** The links that fetch at once what the page's scripts will import. `html` links assets from the host's root. */
export function preloadLinks(html: string, preloads: ReadonlyMap<string, ReadonlySet<string>>, root: string): string {
  const start = '<script type="module" src="/';
  const needed = new Set<string>();
  for (let at = 0; (at = html.indexOf(start, at)) >= 0;) {
    at += start.length;
    for (const path of preloads.get(html.slice(at, html.indexOf('"', at))) ?? []) needed.add(path);
  }
  return [...needed].map((path) => `<link rel="modulepreload" href="${root}${path}">`).join('');
}
