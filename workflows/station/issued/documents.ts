import type { Problem } from '../../base/messages/index.ts';
import { type IssuedFile, type IssueHistory, published } from '../../judge/results/index.ts';
import type { PublishedDocument } from '../../judge/results/issued.ts';
import { correctionsOf } from './corrections.ts';
import { draw, type Drawn, type DrawOptions } from './draw.ts';
import { endedCopy } from './ended.ts';
import { isRecordOf, type IssuingRow } from './issuing-rows.ts';
import { type JudgedDossier, unissuedDocuments, unissuedRows } from './judge.ts';
import { issuedDocument } from './new-record.ts';
import { folderNameOf, isDocument, type IssueRecord, publicRecord, type PublishedRecord } from './record.ts';
import { fileDigest, pdfNameOf } from './store.ts';

export interface Documents {
  /** Every PDF to publish. An issued one that still stands appears at two paths. */
  files: { path: string; content: Uint8Array }[];
  /** `report.pdf` and `certificate.pdf`. Either may be missing for a dossier with errors. */
  documents: PublishedDocument[];
  history: IssueHistory;
  /** The record of each of those files, ending and 恢复, as it is or as `issue` would write it. */
  records: PublishedRecord[];
  problems: Problem[];
}

export interface DocumentOptions extends DrawOptions {
  /** Leaves out the documents that the log calls for and nobody has issued. */
  issuedOnly?: boolean;
}

/** One file of one revision. `bytes` is null when the issued file is damaged or the document cannot be drawn. */
interface DocumentFile extends Omit<IssuedFile, 'path' | 'sha256' | 'size' | 'status'> {
  name: string;
  bytes: Uint8Array | null;
  record: IssueRecord | null;
}

function issuedFile(record: IssueRecord, { store }: JudgedDossier): DocumentFile {
  const { number, revision, date, signature } = record;
  const kind = record.kind === 'report' ? 'report' : 'certificate';
  const event = record.event as IssuedFile['event'];
  const bytes = store?.pdf(record) ?? null;
  return { kind, number, revision, event, date, isIssued: true, signature, name: folderNameOf(record), bytes, record };
}

function recordToBe(
  judged: JudgedDossier,
  issuing: IssuingRow,
  drawn: Drawn | null,
  options: DrawOptions,
): IssueRecord | null {
  if (drawn && 'problems' in drawn) return null;
  const { appraisal = judged.appraisal, bytes = null } = drawn ?? {};
  const origin = { station: options.station, version: options.version, commit: null, asOf: judged.appraisal.asOf };
  return issuedDocument(judged, issuing, appraisal, bytes, origin, drawn?.sealAreas).record;
}

/** An earlier site's marked copy of an ended certificate stays where it was. */
function statusRecords(judged: JudgedDossier, options: DrawOptions, files: Documents['files']): PublishedRecord[] {
  const { records, store, appraisal } = judged;
  const folder = published.certificate(appraisal.certificate?.number ?? '');
  const kept = records.filter(({ kind }) => !isDocument(kind));
  const adopted = kept.filter(({ pdf }) => pdf);
  const waiting = unissuedRows(judged).filter(({ kind }) => !isDocument(kind));
  return [
    ...kept.map((record) => {
      const content = appraisal.certificate && store?.pdf(record);
      const path = folder + (record === adopted.at(-1) ? 'ending.pdf' : pdfNameOf(record));
      if (content) files.push({ path, content });
      return { path: content ? path : null, isIssued: true, record: publicRecord(record) };
    }),
    ...waiting
      .filter((issuing) => !kept.some((record) => isRecordOf(record, issuing)))
      .flatMap((issuing) => recordToBe(judged, issuing, null, options) ?? [])
      .map((record) => ({ path: null, isIssued: false, record: publicRecord(record) })),
  ];
}

async function filesOf(judged: JudgedDossier, options: DocumentOptions, problems: Problem[]): Promise<DocumentFile[]> {
  const { appraisal, records } = judged;
  const all = records.filter(({ kind }) => isDocument(kind)).map((record) => issuedFile(record, judged));
  for (const issuing of options.issuedOnly ? [] : unissuedDocuments(judged)) {
    const { kind, revision, row } = issuing;
    const drawn = await draw(judged, issuing, options);
    if (drawn && 'problems' in drawn) problems.push(...drawn.problems);
    all.push({
      ...{ kind, revision, number: appraisal[kind]?.number ?? '', event: row.event as IssuedFile['event'] },
      ...{ date: row.date, isIssued: false, signature: 'none', name: folderNameOf({ kind, revision, copy: 1 }) },
      bytes: drawn && 'bytes' in drawn ? drawn.bytes : null,
      record: drawn && recordToBe(judged, issuing, drawn, options),
    });
  }
  return all;
}

/** The report of a dossier that has not issued one is a draft, and says so. */
async function draftReport(
  judged: JudgedDossier,
  options: DrawOptions,
  problems: Problem[],
): Promise<Uint8Array | null> {
  const { appraisal, photographs, basis } = judged;
  if (basis !== 'records' || appraisal.report) return null;
  const { renderer, station, version } = options;
  const printed = await (await renderer()).report(appraisal, { station, version, photographs });
  if ('bytes' in printed) return printed.bytes;
  problems.push(...printed.problems);
  return null;
}

/** All of a dossier's PDFs: the issued ones as they are, and the others drawn from the data. */
export async function documentsOf(judged: JudgedDossier, options: DocumentOptions): Promise<Documents> {
  const { appraisal, basis, earlierOutline } = judged;
  const { id, certificate } = appraisal;
  const problems: Problem[] = [];
  const files: Documents['files'] = [];
  const issued: IssuedFile[] = [];
  const documents: PublishedDocument[] = [];
  const records = statusRecords(judged, options, files);
  const all = await filesOf(judged, options, problems);

  for (const kind of ['report', 'certificate'] as const) {
    const own = all.filter((file) => file.kind === kind);
    const last = own.at(-1);
    const ended = kind === 'certificate' && Boolean(certificate?.ended);
    const folderOf = (number: string): string =>
      kind === 'report' ? published.appraisal(id) : published.certificate(number);
    const standingPath = `${folderOf(certificate?.number ?? last?.number ?? '')}${kind}.pdf`;

    for (const file of own) {
      const { name, bytes, record, ...facts } = file;
      // A document that is not issued may still change, so it needs no path of its own while it stands.
      const path = facts.isIssued || file !== last || ended ? `${folderOf(facts.number)}${name}.pdf` : standingPath;
      if (record && (bytes || judged.store?.isWithdrawn(record)))
        records.push({ path: bytes && path, isIssued: facts.isIssued, record: publicRecord(record) });
      if (!bytes) continue;
      if (path !== standingPath) files.push({ path, content: bytes });
      const status = ended ? 'ended' : facts.revision === last?.revision ? 'current' : 'superseded';
      issued.push({ ...facts, path, status, ...fileDigest(bytes) });
    }

    const marked = ended ? await endedCopy(judged, options) : null;
    const draft = kind === 'report' && !last ? await draftReport(judged, options, problems) : null;
    const content = ended ? marked : (last?.bytes ?? draft);
    if (!content) continue;
    files.push({ path: standingPath, content });
    // The file that stands has just been hashed.
    const { sha256, size } = (content === last?.bytes && issued.at(-1)) || fileDigest(content);
    documents.push({ kind, path: standingPath, sha256, size });
  }

  const history = { files: issued, corrections: correctionsOf(judged), basis, earlierOutline };

  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return { files, documents, history, records, problems: [...distinct.values()] };
}
