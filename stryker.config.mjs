export default {
  plugins: ['./test/mutation/runner.ts'],
  testRunner: 'kept-loaded',
  mutate: ['workflows/judge/{checks,machines}/**/*.ts'],
  ignorePatterns: ['dist', 'public', '.nongjian', '.astro', 'test-results'],
  tempDirName: '.mutation/copies',
  // The types are checked by `npm run typecheck`, and Node does not look at them.
  disableTypeChecks: false,
  concurrency: 2,
  // A later run tries only the mutants whose code or tests have changed.
  incremental: true,
  incrementalFile: '.mutation/incremental.json',
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportMutants: false, reportTests: false },
  htmlReporter: { fileName: '.mutation/index.html' },
  jsonReporter: { fileName: '.mutation/report.json' },
  thresholds: { high: 90, low: 85, break: 85 },
};
