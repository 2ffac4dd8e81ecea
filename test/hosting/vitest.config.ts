import { defineConfig } from 'vitest/config';

// These tests need SeaweedFS's `weed` on the PATH, so they are not part of `npm test`.
export default defineConfig({
  test: { include: ['test/hosting/*.external.ts'], testTimeout: 300_000, hookTimeout: 300_000, silent: 'passed-only' },
});
