import { defineConfig } from 'vitest/config';

// These tests run other programs, such as veraPDF and pdfsig, so they are not part of `npm test`.
export default defineConfig({
  test: {
    include: ['test/external/*.external.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
    globalSetup: 'test/support/scratch.ts',
    silent: 'passed-only',
  },
});
