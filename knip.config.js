/** knip reads an Astro file's imports, but would not follow the `src` of its scripts. */
function astroImports(text) {
  const scripts = [...text.matchAll(/<script src="([^"]+)"/g)].map(([, path]) => `import '${path}';`);
  return [...(text.match(/^\s*import\s[^;]+;/gm) ?? []), ...scripts].join('\n');
}

export default {
  entry: [
    'workflows/index.ts',
    'workflows/apps/cli/{bin,main}.ts',
    // `npm run prepare` runs these.
    'workflows/documents/ship-fonts.ts',
    'workflows/apps/packaging/ship-libraries.ts',
    'workflows/publish/build/renderer/ship.ts',
    // Astro, worker threads and child processes load these by their paths.
    'workflows/publish/build/renderer/{entry,astro-build}.ts',
    'workflows/publish/build/dev/{middleware,file}.ts',
    'workflows/base/workers/worker.ts',
    'workflows/**/{job,*-job}.ts',
    // The desk's page loads this in the browser.
    'site/desk/main.tsx',
    'site/pages/**/*.astro',
    'test/**/*.{test,spec,external,install}.ts',
    'test/upgrade/client*.ts',
    'test/support/issue-sample.ts',
    'test/bench/desk-list.ts',
    'test/mutation/*.ts',
    'test/screenshots/*.ts',
    'test/{bench/peers,publish/fixtures,history/fixtures}/*.ts',
  ],
  project: ['workflows/**/*.ts', 'site/**/*.{ts,tsx,astro}', 'test/**/*.ts'],
  compilers: { astro: astroImports },
  ignoreExportsUsedInFile: true,
  ignoreDependencies: [
    // These are not imported: files are read from them by path.
    '@expo-google-fonts/noto-sans-sc',
    'harfbuzzjs',
    // knip takes the name of the mutation tests' runner for a package. It is `test/mutation/runner.ts`.
    '@stryker-mutator/kept-loaded-runner',
  ],
  // The tests that have commands of their own run these programs of the system.
  ignoreBinaries: ['actionlint', 'localedef', 'openssl', 'script', 'soffice', 'weed', 'wine', 'wineserver'],
  // A renamed export keeps its old name as a deprecated alias.
  tags: ['-deprecated'],
  rules: { duplicates: 'off' },
};
