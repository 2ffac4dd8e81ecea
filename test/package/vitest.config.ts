import { defineConfig } from 'vitest/config';

// Apart from the other tests, because it needs the npm registry.
export default defineConfig({
  test: { include: ['test/package/*.install.ts'], testTimeout: 400_000, hookTimeout: 200_000, maxConcurrency: 2 },
});
