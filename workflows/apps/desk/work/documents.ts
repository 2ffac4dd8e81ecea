import { hash } from 'node:crypto';
import { mkdirSync, rmSync, statSync } from 'node:fs';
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
import { entriesOf, isFolder, replaceFile } from '../../../base/disk/index.ts';
import { OWNER } from '../caller.ts';

const KEPT_MS = 3_600_000;

/** Someone else may be about to open what was drawn a moment ago. */
function removeOld(dir: string): void {
  for (const { name } of isFolder(dir) ? entriesOf(dir) : []) {
    const changed = statSync(join(dir, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (changed < Date.now() - KEPT_MS) rmSync(join(dir, name), { recursive: true, force: true });
  }
}

/** A dossier's report and certificate as they stand: the issued files, or else drawn from today's records. */
export async function showDocuments(
  places: Places,
  key: string,
  onProgress: (step: Message) => void,
): Promise<JobResult> {
  onProgress(say('desk.job.drawing'));
  const open = await openDossierAt(places, key, OWNER);
  const [judged, station] = [await open.judge(undefined, true), open.station.details];
  const renderer = (): Promise<PdfRenderer> => stationRenderer(places.data);
  const { files, documents, history, problems } = await documentsOf(judged, { renderer, station, version: VERSION });

  removeOld(outputsOf(places).documents);
  const links = documents.flatMap(({ kind, path }) => {
    const content = files.find((file) => file.path === path)?.content;
    if (!content) return [];
    // A tab that is still open on an earlier preview must not come to show another document.
    const name = `${hash('sha256', content).slice(0, 16)}/${kind}.pdf`;
    const file = join(outputsOf(places).documents, name);
    mkdirSync(dirname(file), { recursive: true });
    replaceFile(file, content);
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
