import { resolve, sep } from 'node:path';
import { defineConfig } from 'astro/config';

process.env.ASTRO_TELEMETRY_DISABLED = '1';

/** Many phones in the countryside run browsers as old as these. */
const OLD_PHONES = ['chrome80', 'safari13', 'ios13'];

/** Astro compiles the site into a function from a page's data to its HTML, which the build's workers then call. */
const renderer = {
  name: 'nongjian',
  hooks: {
    'astro:config:setup': ({ command, updateConfig }) => {
      // The renderer is loaded from the cache, where no package is installed.
      const bundled = { resolve: { noExternal: true } };
      if (command === 'build') updateConfig({ vite: { environments: { ssr: bundled, prerender: bundled } } });
    },
    'astro:config:done': ({ config, setAdapter }) =>
      setAdapter({
        name: 'nongjian',
        entrypointResolution: 'auto',
        serverEntrypoint: new URL('workflows/publish/build/renderer/entry.ts', config.root),
        supportedAstroFeatures: { serverOutput: 'stable', sharpImageService: 'stable' },
      }),
  },
};

/** `astro dev` serves the sample register through a middleware, and reloads when a table or an outline changes. */
const sampleRegister = {
  name: 'nongjian:dev',
  hooks: {
    'astro:config:setup': ({ command, config, addMiddleware, injectRoute }) => {
      if (command !== 'dev') return;
      addMiddleware({ order: 'pre', entrypoint: new URL('workflows/publish/build/dev/middleware.ts', config.root) });
      injectRoute({ pattern: '/[...file]', entrypoint: new URL('workflows/publish/build/dev/file.ts', config.root) });
    },
    'astro:server:setup': ({ server }) => {
      const folders = ['data', 'outlines'].map((folder) => resolve(server.config.root, folder) + sep);
      server.watcher.add(folders).on('all', (_, file) => {
        if (!folders.some((folder) => file.startsWith(folder))) return;
        server.environments.ssr.hot.send('nongjian:records-changed');
        server.environments.client.hot.send({ type: 'full-reload' });
      });
    },
  },
};

export default defineConfig({
  srcDir: 'site',
  // Astro's own defaults, public/ and dist/, are the built register and the compiled package here.
  publicDir: 'site/public',
  outDir: '.astro/out',
  cacheDir: '.astro/cache',
  output: 'server',
  adapter: renderer,
  integrations: [sampleRegister],
  devToolbar: { enabled: false },
  compressHTML: true,
  scopedStyleStrategy: 'class',
  build: { assets: 'assets', inlineStylesheets: 'never' },
  image: { service: { entrypoint: 'astro/assets/services/noop' } },
  markdown: { syntaxHighlight: false },
  vite: {
    cacheDir: '.astro/vite',
    // An inlined script would look for its chunks beside the page, and be repeated on every one.
    build: { assetsInlineLimit: 0, cssTarget: OLD_PHONES },
    css: { postcss: {} },
    oxc: { jsx: { runtime: 'automatic', importSource: 'preact', development: false } },
    worker: { format: 'es' },
    // Astro overrides the client's own `build.target`, so a plugin sets it afterwards.
    plugins: [
      {
        name: 'old-phones',
        configEnvironment: (name) => (name === 'client' ? { build: { target: OLD_PHONES } } : null),
      },
    ],
    experimental: {
      renderBuiltUrl: (_, { ssr, hostType }) => (ssr && hostType === 'js' ? undefined : { relative: true }),
    },
  },
});
