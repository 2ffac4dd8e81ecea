import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Vitest's global setup: a folder for the run. Test files share modules, so no file's own hook could remove it. */
export default function setup({ provide }) {
  const dir = mkdtempSync(join(tmpdir(), 'nongjian-test-'));
  provide('scratch', dir);
  return () => rmSync(dir, { recursive: true, force: true });
}
