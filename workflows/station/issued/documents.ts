import type { Problem } from '../../base/messages/index.ts';
import { type IssuedFile, type IssueHistory, published } from '../../judge/results/index.ts';
import type { PublishedDocument } from '../../judge/results/issued.ts';
import { correctionsOf } from './corrections.ts';
import { draw, type DrawOptions } from './draw.ts';
import { endedCopy } from './ended.ts';
import { type JudgedDossier, unissuedDocuments } from './judge.ts';
import { folderNameOf, type IssueRecord } from './record.ts';
import { fileDigest } from './store.ts';

export interface Documents {
  /** Every PDF to publish. An issued one that still stands appears at two paths. */
  files: { path: string; content: Uint8Array }[];
  /** `report.pdf` and `certificate.pdf`. Either may be missing for a dossier with errors. */
  documents: PublishedDocument[];
  history: IssueHistory;
  problems: Problem[];
}

/** One file of one revision. `bytes` is null when the issued file is damaged or the document cannot be drawn. */
interface DocumentFile extends Omit<IssuedFile, 'path' | 'sha256' | 'size' | 'status'> {
  name: string;
  bytes: Uint8Array | null;
}

function issuedFile(record: IssueRecord, { store }: JudgedDossier): DocumentFile {
  const { number, revision, date, signature } = record;
  const kind = record.kind === 'report' ? 'report' : 'certificate';
  const event = record.event as IssuedFile['event'];
  const bytes = store?.pdf(record) ?? null;
  return { kind, number, revision, event, date, isIssued: true, signature, name: folderNameOf(record), bytes };
}

async function filesOf(judged: JudgedDossier, options: DrawOptions, problems: Problem[]): Promise<DocumentFile[]> {
  const { appraisal, records } = judged;
  const all = records.filter(({ kind }) => kind !== 'ending').map((record) => issuedFile(record, judged));
  for (const issuing of unissuedDocuments(judged)) {
    const { kind, revision, row } = issuing;
    const drawn = await draw(judged, issuing, options);
    if (drawn && 'problems' in drawn) problems.push(...drawn.problems);
    all.push({
      ...{ kind, revision, number: appraisal[kind]?.number ?? '', event: row.event as IssuedFile['event'] },
      ...{ date: row.date, isIssued: false, signature: 'none', name: folderNameOf({ kind, revision, copy: 1 }) },
      bytes: drawn && 'bytes' in drawn ? drawn.bytes : null,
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
export async function documentsOf(judged: JudgedDossier, options: DrawOptions): Promise<Documents> {
  const { appraisal, basis, earlierOutline } = judged;
  const { id, certificate } = appraisal;
  const problems: Problem[] = [];
  const files: Documents['files'] = [];
  const issued: IssuedFile[] = [];
  const documents: PublishedDocument[] = [];
  const all = await filesOf(judged, options, problems);

  for (const kind of ['report', 'certificate'] as const) {
    const own = all.filter((file) => file.kind === kind);
    const last = own.at(-1);
    const ended = kind === 'certificate' && Boolean(certificate?.ended);
    const folderOf = (number: string): string =>
      kind === 'report' ? published.appraisal(id) : published.certificate(number);
    const standingPath = `${folderOf(certificate?.number ?? last?.number ?? '')}${kind}.pdf`;

    for (const file of own) {
      const { name, bytes, ...facts } = file;
      if (!bytes) continue;
      // A document that is not issued may still change, so it needs no path of its own while it stands.
      const path = facts.isIssued || file !== last || ended ? `${folderOf(facts.number)}${name}.pdf` : standingPath;
      if (path !== standingPath) files.push({ path, content: bytes });
      const status = ended ? 'ended' : facts.revision === last?.revision ? 'current' : 'superseded';
      issued.push({ ...facts, path, status, ...fileDigest(bytes) });
    }

    const marked = ended ? await endedCopy(judged, options) : null;
    if (marked?.adopted)
      files.push({ path: `${folderOf(certificate?.number ?? '')}ending.pdf`, content: marked.adopted });
    const draft = kind === 'report' && !last ? await draftReport(judged, options, problems) : null;
    const content = ended ? marked?.bytes : (last?.bytes ?? draft);
    if (!content) continue;
    files.push({ path: standingPath, content });
    // The file that stands has just been hashed.
    const { sha256, size } = (content === last?.bytes && issued.at(-1)) || fileDigest(content);
    documents.push({ kind, path: standingPath, sha256, size });
  }

  const history = { files: issued, corrections: correctionsOf(judged), basis, earlierOutline };

  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return { files, documents, history, problems: [...distinct.values()] };
}
