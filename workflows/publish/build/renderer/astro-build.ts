// Run as a process of its own, in a copy of the sources: Astro changes the environment, writes beside its root and
// holds on to a lot of memory.
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type AstroUserConfig, type ViteUserConfig } from 'astro';
import { mergeConfig } from 'astro/config';
import { build as bundle } from 'vite';
import { PACKAGE_ROOT } from '../../../base/package.ts';

type Plugin = NonNullable<ViteUserConfig['plugins']>[number];

/** The copy has no node_modules, so a package that is not found from the importer is looked for from ours. */
const installedPackages = (): Plugin => ({
  name: 'nongjian:installed-packages',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^(@[\w.-]+\/)?\w[\w.-]*([/?]|$)/ },
    handler(id, importer, options) {
      if (isBuiltin(id) || isDependency(importer)) return null;
      return this.resolve(id, join(PACKAGE_ROOT, 'package.json'), { ...options, skipSelf: true });
    },
  },
});

function isDependency(importer: string | undefined): boolean {
  if (importer === undefined) return false;
  const inCopy = importer.startsWith(process.cwd().replaceAll('\\', '/'));
  return !inCopy && /[\\/]node_modules[\\/]/.test(importer);
}

const { default: config } = (await import(pathToFileURL(join(PACKAGE_ROOT, 'astro.config.mjs')).href)) as {
  default: AstroUserConfig;
};

await build({
  ...mergeConfig(config, {
    vite: { plugins: [installedPackages()], worker: { plugins: () => [installedPackages()] } },
  }),
  root: process.cwd(),
  configFile: false,
  logLevel: 'error',
});

// The desk's page is no part of the site, so it is bundled apart from the files that are published.
await bundle({
  root: join(process.cwd(), 'site', 'desk'),
  configFile: false,
  logLevel: 'error',
  plugins: [installedPackages()],
  css: config.vite?.css,
  oxc: config.vite?.oxc,
  build: { outDir: join(process.cwd(), '.astro', 'out', 'desk'), modulePreload: false, assetsInlineLimit: 0 },
});
