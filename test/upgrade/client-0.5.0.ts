// A program as it could have been written against the library of 0.5.0. It must not be changed to suit a later version.
import { join } from 'node:path';
import { appraise, openLibrary, readDossierFolder, summarise } from '../../workflows/index.ts';

export async function runClient(root: string) {
  const { library } = openLibrary(join(root, 'data'));
  const answers = [];
  for (const folder of ['2025/ZX2025-006', '2026/ZX2026-002']) {
    const appraisal = appraise(await readDossierFolder(join(root, 'data/appraisals', folder), library), '2026-12-20');
    const { state, verdict, stages, indicators, certificate } = summarise(appraisal, 'zh');
    const supervisions = appraisal.supervisions?.map(({ date, outcome, mendedOn }) => ({ date, outcome, mendedOn }));
    const events = appraisal.timeline.map(({ date, event, by }) => [date, event, by]);
    answers.push({ state, verdict, stages, indicators, certificate, supervisions, events });
  }
  return answers;
}
