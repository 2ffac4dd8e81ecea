import { defineConfig } from 'vitest/config';

// These tests need Wine and Node for Windows, so they are not part of `npm test`.
export default defineConfig({
  test: {
    include: ['test/windows/*.external.ts'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 1,
    globalSetup: 'test/windows/install.ts',
    silent: 'passed-only',
  },
});
