// Issues the documents of the sample's corrected dossier afresh: `node test/support/issue-sample.ts`. Run it after editing
// that dossier. A real station never does this, since its documents are in people's hands.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../workflows/apps/cli/program.ts';
import { PACKAGE_ROOT } from '../../workflows/base/package.ts';

const DOSSIER = 'appraisals/2025/ZX2025-001';

/** The sample's corrected report was first issued with one reading miscopied. */
const MISTAKE = {
  file: `${DOSSIER}/measurements.csv`,
  corrected: '播土厚度,mm,4,16.5,',
  miscopied: '播土厚度,mm,4,15.6,',
  lastDay: '2025-06-09',
};

const sample = join(PACKAGE_ROOT, 'data');
const scratch = mkdtempSync(join(tmpdir(), 'nongjian-'));
const data = join(scratch, 'data');

async function issue(...args: string[]) {
  if ((await run(['issue', '--data', data, ...args])) !== 0) throw new Error('The sample register has errors.');
}

try {
  for (const path of ['station.csv', DOSSIER]) cpSync(join(sample, path), join(data, path), { recursive: true });
  const file = join(data, MISTAKE.file);
  const corrected = readFileSync(file, 'utf8');
  if (!corrected.includes(MISTAKE.corrected)) throw new Error(`${MISTAKE.file} no longer has the corrected reading.`);
  writeFileSync(file, corrected.replace(MISTAKE.corrected, MISTAKE.miscopied));
  await issue('--as-of', MISTAKE.lastDay);
  writeFileSync(file, corrected);
  await issue();
  rmSync(join(sample, 'issued'), { recursive: true, force: true });
  cpSync(join(data, 'issued'), join(sample, 'issued'), { recursive: true });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
