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
  /** Every PDF to publish. One that stands and is fixed appears at two paths. */
  files: { path: string; content: Uint8Array }[];
  /** `report.pdf` and `certificate.pdf`. Either may be missing for a dossier with errors. */
  documents: PublishedDocument[];
  history: IssueHistory;
  problems: Problem[];
}

/** One file of one revision. `bytes` is null when the fixed file is damaged or the document cannot be drawn. */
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

async function filesOf(standing: JudgedDossier, options: DrawOptions, problems: Problem[]): Promise<DocumentFile[]> {
  const { appraisal, records } = standing;
  const editions = records.filter(({ kind }) => kind !== 'ending').map((record) => issuedFile(record, standing));
  for (const issuing of unissuedDocuments(standing)) {
    const { kind, revision, row } = issuing;
    const drawn = await draw(standing, issuing, options);
    if (drawn && 'problems' in drawn) problems.push(...drawn.problems);
    editions.push({
      ...{ kind, revision, number: appraisal[kind]?.number ?? '', event: row.event as IssuedFile['event'] },
      ...{ date: row.date, isIssued: false, signature: 'none', name: folderNameOf({ kind, revision, copy: 1 }) },
      bytes: drawn && 'bytes' in drawn ? drawn.bytes : null,
    });
  }
  return editions;
}

/** The report of a dossier that has not issued one is a draft, and says so. */
async function draftReport(
  standing: JudgedDossier,
  options: DrawOptions,
  problems: Problem[],
): Promise<Uint8Array | null> {
  const { appraisal, photographs, basis } = standing;
  if (basis !== 'records' || appraisal.report) return null;
  const { renderer, station, version } = options;
  const printed = await (await renderer()).report(appraisal, { station, version, photographs });
  if ('bytes' in printed) return printed.bytes;
  problems.push(...printed.problems);
  return null;
}

/** All of a dossier's PDFs: the fixed ones as they are, and the others drawn from the data. */
export async function documentsOf(standing: JudgedDossier, options: DrawOptions): Promise<Documents> {
  const { appraisal, basis, earlierOutline, store } = standing;
  const { id, certificate } = appraisal;
  const problems: Problem[] = [];
  const files: Documents['files'] = [];
  const issued: IssuedFile[] = [];
  const documents: PublishedDocument[] = [];
  const editions = await filesOf(standing, options, problems);

  for (const kind of ['report', 'certificate'] as const) {
    const own = editions.filter((edition) => edition.kind === kind);
    const last = own.at(-1);
    const ended = kind === 'certificate' && Boolean(certificate?.ended);
    const folderOf = (number: string): string =>
      kind === 'report' ? published.appraisal(id) : published.certificate(number);
    const standingPath = `${folderOf(certificate?.number ?? last?.number ?? '')}${kind}.pdf`;

    for (const edition of own) {
      const { name, bytes, ...facts } = edition;
      if (!bytes) continue;
      // A document that is not fixed may still change, so it needs no path of its own while it stands.
      const path = facts.isIssued || edition !== last || ended ? `${folderOf(facts.number)}${name}.pdf` : standingPath;
      if (path !== standingPath) files.push({ path, content: bytes });
      const status = ended ? 'ended' : facts.revision === last?.revision ? 'current' : 'superseded';
      issued.push({ ...facts, path, status, ...fileDigest(bytes) });
    }

    const marked = ended ? await endedCopy(standing, options) : null;
    if (marked?.adopted)
      files.push({ path: `${folderOf(certificate?.number ?? '')}ending.pdf`, content: marked.adopted });
    const draft = kind === 'report' && !last ? await draftReport(standing, options, problems) : null;
    const content = ended ? marked?.bytes : (last?.bytes ?? draft);
    if (!content) continue;
    files.push({ path: standingPath, content });
    // The edition that stands has just been hashed.
    const { sha256, size } = (content === last?.bytes && issued.at(-1)) || fileDigest(content);
    documents.push({ kind, path: standingPath, sha256, size });
  }

  const history = { files: issued, corrections: correctionsOf(standing), basis, earlierOutline };
  const damage = (store?.problems ?? []).filter((problem) => !appraisal.problems.includes(problem));
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return { files, documents, history, problems: [...distinct.values(), ...damage] };
}
