import { defineConfig } from 'astro/config';

process.env.ASTRO_TELEMETRY_DISABLED = '1';

/** Many phones in the countryside run browsers as old as these. */
const OLD_PHONES = ['chrome80', 'safari13', 'ios13'];

/** Astro compiles the site into a function from a page's data to its HTML, which the build's workers then call. */
const renderer = {
  name: 'nongjian',
  hooks: {
    'astro:config:done': ({ config, setAdapter }) =>
      setAdapter({
        name: 'nongjian',
        entrypointResolution: 'auto',
        serverEntrypoint: new URL('workflows/publish/renderer/entry.ts', config.root),
        supportedAstroFeatures: { serverOutput: 'stable', sharpImageService: 'stable' },
      }),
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
    worker: { format: 'es' },
    // The renderer is loaded from the cache, where no package is installed.
    environments: {
      client: { build: { target: OLD_PHONES } },
      ssr: { resolve: { noExternal: true } },
      prerender: { resolve: { noExternal: true } },
    },
    experimental: {
      renderBuiltUrl: (_, { ssr, hostType }) => (ssr && hostType === 'js' ? undefined : { relative: true }),
    },
  },
});
