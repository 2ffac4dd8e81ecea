import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SAMPLE_AS_OF, serveForTest, TEST_CACHE } from './site.ts';

const ROOT = join(import.meta.dirname, '..', '..');

/** Playwright's global set-up: builds the sample register, unless NONGJIAN_TEST_SITE names a built one, and serves it. */
export default async function serveSampleSite() {
  const scratch = mkdtempSync(join(tmpdir(), 'nongjian-browser-'));
  const remove = () => rmSync(scratch, { recursive: true, force: true });
  try {
    if (!process.env.NONGJIAN_TEST_SITE) {
      const out = join(scratch, 'public');
      const options = ['--data', join(ROOT, 'data'), '--out', out, '--as-of', SAMPLE_AS_OF, '--cache', TEST_CACHE];
      execFileSync(process.execPath, [join(ROOT, 'workflows', 'apps', 'cli', 'main.ts'), 'build', ...options]);
      process.env.NONGJIAN_TEST_SITE = out;
    }
    const site = await serveForTest(process.env.NONGJIAN_TEST_SITE);
    process.env.NONGJIAN_TEST_URL = site.url;
    return () => site.close().finally(remove);
  } catch (error) {
    remove();
    throw error;
  }
}
