import { hash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { errorsIn, type Message, say } from '../../../base/messages/index.ts';
import { VERSION } from '../../../base/package.ts';
import type { PdfRenderer } from '../../../documents/index.ts';
import { stationRenderer } from '../../../station/files/fonts.ts';
import { documentsOf } from '../../../station/issued/documents.ts';
import { problemsOf } from '../describe.ts';
import { openDossierAt } from '../dossier.ts';
import type { Places } from '../places.ts';
import { outputsOf } from '../viewer.ts';
import type { JobResult } from '../views.ts';
import { words } from '../wording.ts';

/** A dossier's report and certificate as they stand: the issued files, or else drawn from today's records. */
export async function showDocuments(
  places: Places,
  key: string,
  onProgress: (step: Message) => void,
): Promise<JobResult> {
  onProgress(say('desk.job.drawing'));
  const open = await openDossierAt(places, key);
  const [judged, station] = [await open.judge(undefined, true), open.station.details];
  const renderer = (): Promise<PdfRenderer> => stationRenderer(places.data);
  const { files, documents, history, problems } = await documentsOf(judged, { renderer, station, version: VERSION });

  rmSync(outputsOf(places).documents, { recursive: true, force: true });
  const links = documents.flatMap(({ kind, path }) => {
    const content = files.find((file) => file.path === path)?.content;
    if (!content) return [];
    // A tab that is still open on an earlier preview must not come to show another document.
    const name = `${hash('sha256', content).slice(0, 16)}/${kind}.pdf`;
    const file = join(outputsOf(places).documents, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
    const isIssued = history.files.findLast((each) => each.kind === kind)?.isIssued;
    const text = words(
      say(isIssued ? 'desk.job.issuedFile' : 'desk.job.unissuedFile', { kind: say(`desk.kind.${kind}`) }),
    );
    return { text, url: `documents/${name}` };
  });
  const errors = errorsIn([...judged.appraisal.problems, ...problems]);
  const lines = links.length > 0 ? [] : [words(say('desk.job.noDocuments'))];
  return {
    done: links.length > 0,
    lines,
    links,
    problems: problemsOf(errors).map((each) => ({ ...each, dossier: key })),
  };
}
