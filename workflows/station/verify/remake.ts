import { VERSION } from '../../base/package.ts';
import type { PdfRenderer } from '../../documents/index.ts';
import { libraryOf } from '../../records/outline/library.ts';
import { openDossier, sourceInStation } from '../files/dossier.ts';
import type { DossierFolder } from '../files/folder.ts';
import { stationFonts, stationRenderer } from '../files/fonts.ts';
import { outlineSources } from '../files/outlines.ts';
import { findRepository } from '../git/repository.ts';
import { draw } from '../issued/draw.ts';
import { isRecordOf, issuingRows } from '../issued/issuing-rows.ts';
import { readKeptOutline, withOutline } from '../issued/kept-outline.ts';
import { logUpTo } from '../issued/log.ts';
import { appraiseWithIssued } from '../issued/override.ts';
import { isDocument, type IssueRecord } from '../issued/record.ts';
import { fileDigest, IssuedStore } from '../issued/store.ts';
import type { ExamineOptions } from './issued.ts';
import { inPastVersion, type PastVersion, pastVersions } from './versions.ts';
import { NO_REGISTERS } from '../../records/dossier/index.ts';

/** `commit` is null when the work tree gave the bytes. */
export type Remade = { outcome: 'same'; commit: string | null } | { outcome: 'other-version' | 'failed' };

/** Draws the document from one version of its dossier, with the station and the outline that its record names. */
async function givesSameBytes(
  record: IssueRecord,
  folder: DossierFolder,
  options: ExamineOptions,
  fontsFrom = options.data,
): Promise<boolean> {
  const { kind, station, date: asOf } = record;
  const outline = readKeptOutline(options.data, record.outlineDigest);
  const { library } = libraryOf(outlineSources(options.data, options.outlines));
  // The staff may have changed since, and the document has been approved already.
  const { registers = NO_REGISTERS, ...files } = await sourceInStation(folder, fontsFrom);
  const source = { ...files, registers: { ...registers, reviewFrom: null } };
  const { dossier, photographs } = await openDossier(folder, outline ? withOutline(library, outline) : library, source);
  const issuing = issuingRows(dossier.log).find((each) => isRecordOf(record, each));
  if (!issuing || !isDocument(kind)) return false;

  const store = new IssuedStore(options.data, record.id);
  const { log, records } = logUpTo(dossier, issuing, store.records);
  const evidence = { dossier: { ...dossier, log }, photographs };
  const then = appraiseWithIssued(evidence, { store, records, asOf, trail: true });
  const renderer = (): Promise<PdfRenderer> => stationRenderer(fontsFrom);
  const drawn = await draw(
    { ...evidence, ...then, store, records },
    { ...issuing, kind },
    { renderer, station, version: VERSION },
  );
  return drawn !== null && 'bytes' in drawn && fileDigest(drawn.bytes).sha256 === record.drawn?.sha256;
}

/** The recorded commit comes first. A document that was issued before its records were committed has none. */
async function versionsToTry({ id, commit: recorded }: IssueRecord, data: string): Promise<PastVersion[]> {
  const repository = await findRepository(data);
  if (!repository) return [];
  const past = await pastVersions(repository, id);
  const hash = recorded && (await repository.git.findCommit(recorded));
  const places = [...new Map(past.map((version) => [version.commit.folder, version])).values()];
  return [...(hash ? places.map((version) => ({ ...version, commit: { ...version.commit, hash } })) : []), ...past];
}

/** Makes an issued document again, to show that its records and its version of the program really give it. */
export async function remake(record: IssueRecord, folder: DossierFolder, options: ExamineOptions): Promise<Remade> {
  if (record.version !== VERSION) return { outcome: 'other-version' };
  for (const version of await versionsToTry(record, options.data)) {
    // A font may be kept out of git for its licence, and then today's is the only one there is.
    const gives = async (dataDir: string, then: DossierFolder): Promise<boolean> =>
      (await givesSameBytes(record, then, options, dataDir)) ||
      (stationFonts(options.data).files.length > 0 && givesSameBytes(record, then, options));
    if (await inPastVersion(version, gives)) return { outcome: 'same', commit: version.commit.hash };
  }
  return (await givesSameBytes(record, folder, options)) ? { outcome: 'same', commit: null } : { outcome: 'failed' };
}
