import { hash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { appraiseWithTrail } from '../../../judge/appraisal/trace.ts';
import type { PdfRenderer } from '../../../documents/index.ts';
import { readStation } from '../../../records/dossier/station.ts';
import { documentsOf } from '../../../station/issued/documents.ts';
import { type Message, say } from '../../../base/messages/message.ts';
import { stationRenderer } from '../../../station/files/fonts.ts';
import { VERSION } from '../../../base/package.ts';
import { problemsOf } from '../describe.ts';
import { OpenDossier } from '../dossier.ts';
import type { Places } from '../places.ts';
import { stationFiles } from '../station.ts';
import { outputsOf } from '../viewer.ts';
import type { JobResult } from '../views.ts';
import { words } from '../wording.ts';

/** A dossier's report and certificate as they stand: the fixed files, or else drawn from today's records. */
export async function showDocuments(
  places: Places,
  key: string,
  onProgress: (step: Message) => void,
): Promise<JobResult> {
  onProgress(say('desk.job.drawing'));
  const standing = await new OpenDossier(places, key).judge(undefined, appraiseWithTrail);
  const { station } = await readStation(stationFiles(places));
  const renderer = (): Promise<PdfRenderer> => stationRenderer(places.data);
  const { files, documents, history, problems } = await documentsOf(standing, { renderer, station, version: VERSION });

  rmSync(outputsOf(places).documents, { recursive: true, force: true });
  const links = documents.flatMap(({ kind, path }) => {
    const content = files.find((file) => file.path === path)?.content;
    if (!content) return [];
    // A tab that is still open on an earlier preview must not come to show another document.
    const name = `${hash('sha256', content).slice(0, 16)}/${kind}.pdf`;
    const file = join(outputsOf(places).documents, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
    const isFixed = history.files.findLast((each) => each.kind === kind)?.isIssued;
    const text = words(say(isFixed ? 'desk.job.fixed' : 'desk.job.unfixed', { kind: say(`desk.kind.${kind}`) }));
    return { text, url: `documents/${name}` };
  });
  const errors = [...standing.appraisal.problems, ...problems].filter(({ severity }) => severity === 'error');
  const lines = links.length > 0 ? [] : [words(say('desk.job.noDocuments'))];
  return {
    done: links.length > 0,
    lines,
    links,
    problems: problemsOf(errors).map((each) => ({ ...each, dossier: key })),
  };
}
