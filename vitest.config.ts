import { defineConfig } from 'vitest/config';

/** These replace a module, the clock or the environment, so each needs a process of its own. */
const ISOLATED = [
  'test/publish/failures.test.ts',
  'test/forms/forms.test.ts',
  'test/history/log.test.ts',
  'test/windows/disk.test.ts',
];

/** These build many sites or start many processes, so `npm run test:slow` runs them, and `npm test` does not. */
const SLOW = 'test/**/*.slow.test.ts';

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    globalSetup: 'test/support/scratch.ts',
    silent: 'passed-only',
    projects: [
      // Loading and warming up the engine again for each file would take much of the run.
      {
        extends: true,
        test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: [...ISOLATED, SLOW], isolate: false },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      { extends: true, test: { name: 'slow', include: [SLOW], isolate: false, testTimeout: 300_000 } },
    ],
  },
});
