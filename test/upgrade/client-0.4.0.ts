// A program as it could have been written against the library of 0.4.0. It must not be changed to suit a later version.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { appraise, openLibrary, readDossierFolder, summarise } from '../../workflows/index.ts';

export async function runClient(root: string) {
  const { library } = openLibrary(join(root, 'data'));
  const year = join(root, 'data/appraisals/2025');
  const answers = [];
  for (const id of readdirSync(year).sort()) {
    const appraisal = appraise(await readDossierFolder(join(year, id), library), '2026-06-01');
    const { product, timeline, report, certificate } = appraisal;
    answers.push({ summary: summarise(appraisal, 'zh'), product, timeline, report, certificate });
  }
  return answers;
}
