import { pathSegment } from '../../workflows/judge/results/index.ts';
import { csvFiles } from '../../workflows/entry/forms/csv.ts';
import { pictureFiles } from '../../workflows/entry/forms/pictures.ts';
import { zip } from '../../workflows/base/zip.ts';
import type { Problem } from '../../workflows/base/messages/index.ts';
import { LIMITS } from '../../workflows/records/tables/index.ts';
import { workbench } from '../labels/workbench.ts';
import { language } from '../scripts/language.ts';
import { attachments, type Judged } from './engine.ts';
import { bytesOf } from './selection.ts';
import { download } from '../ui/files.ts';
import { fetchResource, lazily, offline } from './transfer.ts';

const loadRenderer = lazily(async () => {
  const [{ createPdfRenderer }, regular, bold, subsetter] = await Promise.all([
    import('../../workflows/documents/index.ts').catch(offline),
    fetchResource('regular'),
    fetchResource('bold'),
    fetchResource('subsetter'),
  ]);
  return createPdfRenderer({ regular, bold, subsetter });
});

/** The workbench makes only drafts, even of an issued report. It returns the problems that stopped it, if any. */
export async function downloadDraft(judged: Judged): Promise<Problem[]> {
  const { appraisal, selection, setup } = judged;
  const given = attachments(judged);
  const photographs = new Map<string, Uint8Array>();
  for (const { path } of appraisal.trail.photographs) {
    const file = given.get(path);
    if (file) photographs.set(path, await bytesOf(file, LIMITS.photographBytes));
  }
  const station = { ...setup.station, sample: setup.station.sample || selection.example === true };
  const printed = await (
    await loadRenderer()
  ).report(appraisal, { station, version: setup.version, photographs, draft: true });
  if ('problems' in printed) return printed.problems;
  download(workbench.reportName(pathSegment(appraisal.id))[language()], 'application/pdf', printed.bytes);
  return [];
}

/** Zips the dossier's folder as `nongjian import` would write it, with the files that its materials name. */
export async function downloadTables(judged: Judged): Promise<void> {
  const files = [...csvFiles(judged.dossier.tables), ...(await pictureFiles(judged.dossier.tables))];
  for (const [name, file] of attachments(judged)) {
    if (file && !files.some((each) => each.name === name)) files.push({ name, bytes: await bytesOf(file, file.size) });
  }
  const folder = pathSegment(judged.appraisal.id);
  download(
    `${folder}.zip`,
    'application/zip',
    zip(files.map(({ name, bytes }) => ({ name: `${folder}/${name}`, bytes }))),
  );
}
