// Run when the package is prepared, so that no station's build has to compile the templates.
try {
  const { shipRenderer } = await import('./cache.ts');
  const { readSources } = await import('../sources.ts');
  await shipRenderer(readSources());
} catch (error) {
  // An install may run this on a Node that is too old for Astro.
  console.warn(`The templates were not compiled, so a first build will compile them: ${String(error)}`);
}
export {};
