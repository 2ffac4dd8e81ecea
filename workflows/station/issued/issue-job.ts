import { errorsIn, hasErrors, type Problem, say } from '../../base/messages/index.ts';
import { VERSION } from '../../base/package.ts';
import type { PdfRenderer } from '../../documents/index.ts';
import { problemAt, type StationDetails } from '../../records/dossier/index.ts';
import type { DossierFolder } from '../files/folder.ts';
import { stationRenderer } from '../files/fonts.ts';
import { DossierJudge, type StationSetup } from '../judge.ts';
import { draw } from './draw.ts';
import type { DocumentRow } from './issuing-rows.ts';
import { type JudgedDossier, unissuedRows } from './judge.ts';
import { issuedDocument } from './new-record.ts';
import { type IssuedNotice, noticeOf } from './record.ts';
import { fileDigest } from './store.ts';
import { type IssuedDocument, keepOutline, writeDocument } from './write.ts';

export interface IssueJob {
  setup: StationSetup & { dataDir: string; details: StationDetails };
  key: { file: string; passphrase: string } | undefined;
}

export interface WaitingDossier {
  folder: DossierFolder;
  /** The commit that holds its folder as it is now, if any. */
  commit: string | null;
  /** It gets no document. Its ending is recorded all the same. */
  hasErrors: boolean;
}

export interface IssueResult {
  folder: DossierFolder;
  issued: IssuedNotice[];
  problems: Problem[];
}

/** The pool's job: writes one dossier's documents. */
export async function prepare({ setup, key }: IssueJob): Promise<(dossier: WaitingDossier) => Promise<IssueResult>> {
  const { dataDir, details: station, asOf } = setup;
  const judge = new DossierJudge(setup);
  const renderer = (): Promise<PdfRenderer> => stationRenderer(dataDir);
  const signer = key && (await (await import('./signatures.ts')).openSigner(key.file, key.passphrase, dataDir));

  return async ({ folder, commit, hasErrors: isHeldBack }) => {
    const result: IssueResult = { folder, issued: [], problems: [] };
    const origin = { station, version: VERSION, commit, asOf };
    const write = (document: IssuedDocument): unknown =>
      writeDocument(dataDir, document) && result.issued.push(noticeOf(document.record));

    async function issue(judged: JudgedDossier, issuing: DocumentRow): Promise<Problem[]> {
      const { dossier } = judged;
      const { cell, event } = issuing.row;
      // The files may have been edited since the station was checked.
      if (hasErrors(judged.appraisal.problems)) return errorsIn(judged.appraisal.problems);
      const drawn = await draw(judged, issuing, { ...origin, renderer });
      if (!drawn) return [problemAt(dossier, 'warning', cell, say('issued.cannotDraw', { event }))];
      if ('problems' in drawn) return drawn.problems;
      const document = issuedDocument(judged, issuing, drawn.appraisal, drawn.bytes, origin, drawn.sealAreas);
      const pdf = await signer?.sign(drawn.bytes);
      if (dossier.outline) keepOutline(dataDir, dossier.outline);
      write(
        pdf ? { ...document, pdf, record: { ...document.record, pdf: fileDigest(pdf), signature: 'pades' } } : document,
      );
      const warnings = [document.record.late && say('issued.fixedLate'), signer?.warningFor(issuing, drawn.appraisal)];
      return warnings.flatMap((warning) => (warning ? problemAt(dossier, 'warning', cell, warning) : []));
    }

    const opened = await judge.read(folder);

    const first = await judge.judgeOpened(opened, true);
    for (const [index, issuing] of unissuedRows(first).entries()) {
      // Each document is drawn in the light of those before it, so a run that is killed and resumed gives the same.
      const judged = index === 0 ? first : await judge.judgeOpened(opened, true);
      const { kind } = issuing;
      if (kind === 'ending') write(issuedDocument(judged, issuing, judged.appraisal, null, origin));
      else if (!isHeldBack && !hasErrors(result.problems))
        result.problems.push(...(await issue(judged, { ...issuing, kind })));
    }
    return result;
  };
}
