import type { Day } from '../../base/calendar/day.ts';
import type { Message } from '../../base/messages/index.ts';
import { VERSION } from '../../base/package.ts';
import type { PdfRenderer } from '../../documents/index.ts';
import type { Appraisal, Commit } from '../../judge/results/index.ts';
import type { StationDetails } from '../../records/dossier/index.ts';
import type { DossierFolder } from '../files/folder.ts';
import { stationRenderer } from '../files/fonts.ts';
import { findRepository } from '../git/repository.ts';
import { documentsOf } from '../issued/documents.ts';
import type { JudgedDossier } from '../issued/judge.ts';
import { type Names, namesOn } from '../issued/names.ts';
import { Station } from '../station.ts';
import { type ExamineOptions, findIssued, type IssuedFinding } from './issued.ts';
import { Reprinter } from './reprint.ts';
import type { SubmittedPdf } from './submitted.ts';
import { inPastVersion, pastVersions } from './versions.ts';

type Finding =
  | IssuedFinding
  | { outcome: 'identical' | 'altered' | 'unknown' | 'other-version' }
  /** `commit` is null when later events alone replaced it; `asOf` is null when an edit alone did. */
  | { outcome: 'superseded'; commit: Commit | null; asOf: Day | null; names: Names }
  /** The records that it claims are not here, and there is no whole history to look for them in. */
  | { outcome: 'unmatched'; shallow: boolean }
  /** A version of the records that might give it lacks a file that Git LFS keeps. */
  | { outcome: 'lfs-missing'; missing: Message };

/** `now` and `folder` are null when the register has no such dossier. */
export type Examination = Finding & { now: Appraisal | null; folder: DossierFolder | null };

/** Whether a build would publish these bytes as `report.pdf` or `certificate.pdf` today. */
async function standsToday(
  bytes: Uint8Array,
  judged: JudgedDossier,
  station: StationDetails,
  pdfs: PdfRenderer,
): Promise<boolean> {
  const { files, documents } = await documentsOf(judged, { renderer: async () => pdfs, station, version: VERSION });
  return files.some(
    ({ path, content }) => documents.some((each) => each.path === path) && Buffer.compare(content, bytes) === 0,
  );
}

/** Looks for records that give a file which was never issued: in the work tree, and then back through the commits. */
async function drawAgain(
  pdf: SubmittedPdf,
  today: { folder: DossierFolder; judged: JudgedDossier; station: Station } | null,
  { data, asOf, outlines }: ExamineOptions,
): Promise<Finding> {
  const { kind, id, version, digest } = pdf.identity;
  const sameDigest = today?.judged.store?.records.filter((record) => record.digest === digest) ?? [];
  if (version !== VERSION)
    return { outcome: sameDigest.some((record) => record.version === version) ? 'altered' : 'other-version' };
  const renderer = await stationRenderer(data);
  if (today && (await standsToday(pdf.bytes, today.judged, today.station.details, renderer)))
    return { outcome: 'identical' };

  const reprinter = new Reprinter(renderer, pdf, outlines);
  const superseded = (commit: Commit | null, then: Appraisal): Finding => {
    return { outcome: 'superseded', commit, asOf: then.asOf === asOf ? null : then.asOf, names: namesOn(kind, then) };
  };
  const earlier = today && (await reprinter.sourceIn(data, today.folder, asOf));
  if (earlier) return superseded(null, earlier);
  const repository = await findRepository(data);
  const past = repository ? await pastVersions(repository, id) : [];
  for (const each of past) {
    const then = await inPastVersion(each, (dataDir, folder) => reprinter.sourceIn(dataDir, folder, asOf));
    if (then) return superseded(each.commit, then);
  }

  if (reprinter.missing) return { outcome: 'lfs-missing', missing: reprinter.missing };
  if (!today && past.length === 0) return { outcome: 'unknown' };
  const shallow = repository?.shallow ?? false;
  // Even with the digest found, a missing commit may hold another name for the station, or another photograph.
  const known = sameDigest.length > 0 || (!shallow && (reprinter.digestKnown || past.length > 0));
  return known ? { outcome: 'altered' } : { outcome: 'unmatched', shallow };
}

/** An issued document is confirmed from its record. Any other has to be drawn again. */
export async function examine(pdf: SubmittedPdf, options: ExamineOptions): Promise<Examination> {
  const station = await Station.open(options);
  const folder = (await station.folders()).find(({ id }) => id === pdf.identity.id);
  const today = folder ? { folder, station, judged: await station.judge(folder, { trail: true }) } : null;
  const finding = (today && (await findIssued(pdf.bytes, today.judged))) ?? (await drawAgain(pdf, today, options));
  return { ...finding, now: today?.judged.appraisal ?? null, folder: today?.folder ?? null };
}
