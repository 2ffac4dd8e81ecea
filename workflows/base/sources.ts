import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PACKAGE_ROOT, VERSION } from './package.ts';
import { listFiles, sha256 } from './disk/index.ts';

/** This is the one place at which `workflows/` reaches `site/`. */
const SITE = 'site';

/** The workbench's example is fictional and part of the package, so that no station's data can become it. */
export const WORKBENCH_EXAMPLE = join(PACKAGE_ROOT, SITE, 'workbench', 'example');

/** The workbench's service worker and icons, which keep their names and so are not left to the bundler. */
export const WORKBENCH_APP = join(PACKAGE_ROOT, SITE, 'workbench', 'app');

/** The manual's one stylesheet is these files, one after another. */
export const MANUAL_STYLES = ['tokens', 'base', 'manual'].map((name) =>
  join(PACKAGE_ROOT, SITE, 'styles', `${name}.css`),
);

/** The package's own source files, by their paths from its root. */
export type Sources = ReadonlyMap<string, Uint8Array>;

export function readSources(): Sources {
  const under = (folder: string): string[] => listFiles(join(PACKAGE_ROOT, folder)).map((path) => `${folder}/${path}`);
  const paths = ['astro.config.mjs', ...under(SITE), ...under('workflows')];
  return new Map(paths.map((path) => [path, readFileSync(join(PACKAGE_ROOT, path))]));
}

function installedVersions(): string[] {
  const manifest = join(PACKAGE_ROOT, 'package.json');
  const read = (file: string): { version: string; dependencies: object } => JSON.parse(readFileSync(file, 'utf8'));
  const { resolve } = createRequire(manifest);
  return ['astro', ...Object.keys(read(manifest).dependencies)].map((name) => {
    const found = resolve.paths(name)?.find((folder) => existsSync(join(folder, name, 'package.json')));
    return `${name}@${found && read(join(found, name, 'package.json')).version}`;
  });
}

/** This digest is the same wherever one version of the package is installed. */
export function sourcesDigest(sources: Sources): string {
  return sha256(JSON.stringify([VERSION, [...sources].map(([path, bytes]) => [path, sha256(bytes)])]));
}

let running: string | undefined;

/** The `codeDigest` of the program that is running. Whatever another program has cached is not believed. */
export function programDigest(): string {
  return (running ??= sha256(codeDigest(readSources()) + process.versions.node));
}

/** This digest changes with the sources, and with the version of any direct dependency. */
export function codeDigest(sources: Sources): string {
  return sha256(JSON.stringify([sourcesDigest(sources), installedVersions()]));
}
