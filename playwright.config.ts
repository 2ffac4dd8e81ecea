import { defineConfig } from '@playwright/test';
import { launchOptions } from './test/support/browser.ts';

/** These take one long journey each, and set their own screen size if they need another. */
const SLOW = '*.slow.spec.ts';

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '*.spec.ts',
  globalSetup: './test/support/sample-site.ts',
  outputDir: process.env.NONGJIAN_TEST_RESULTS ?? 'test-results',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    // Each worker reads this file again, after the global set-up has chosen a port.
    baseURL: process.env.NONGJIAN_TEST_URL,
    locale: 'zh-CN',
    timezoneId: 'Asia/Shanghai',
    launchOptions: await launchOptions(),
  },
  projects: [
    { name: 'phone', testIgnore: SLOW, use: { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true } },
    { name: 'desktop', testIgnore: SLOW, use: { viewport: { width: 1280, height: 800 } } },
    { name: 'slow', testMatch: SLOW, timeout: 300_000, use: { viewport: { width: 1280, height: 800 } } },
  ],
});
