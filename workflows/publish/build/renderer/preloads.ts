import { posix } from 'node:path';
import type { FileOutput } from '../../pages/output.ts';

/** This matches an import as the bundler writes it. A dynamic import has a bracket, and is meant to wait. */
const STATIC_IMPORT = /\b(?:from|import)"(\.\/[\w.-]+\.js)"/g;

/** Each script's path leads to all the scripts that it needs before it can run. */
export type Preloads = ReadonlyMap<string, ReadonlySet<string>>;

/** A browser that is not told of a script's imports finds them one round trip after another. */
export function preloadsOf(assets: readonly FileOutput[]): Preloads {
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

/** The links that fetch at once what the scripts among a page's `assets` will import. */
export function preloadLinks(assets: readonly string[], preloads: Preloads, root: string): string {
  const needed = new Set(assets.flatMap((path) => [...(preloads.get(path) ?? [])]));
  return [...needed].map((path) => `<link rel="modulepreload" href="${root}${path}">`).join('');
}
