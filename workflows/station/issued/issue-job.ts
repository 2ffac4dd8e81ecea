import { errorsIn, hasErrors, type Problem, say } from '../../base/messages/index.ts';
import { VERSION } from '../../base/package.ts';
import type { PdfRenderer } from '../../documents/index.ts';
import { problemAt, type StationDetails } from '../../records/dossier/index.ts';
import type { DossierFolder } from '../files/folder.ts';
import { stationRenderer } from '../files/fonts.ts';
import { DossierJudge, type StationSetup } from '../judge.ts';
import { confirmRows } from './adopt/rows.ts';
import { draw } from './draw.ts';
import { type DocumentRow, isRecordOf, type IssuingRow } from './issuing-rows.ts';
import { type JudgedDossier, unissuedRows } from './judge.ts';
import { issuedDocument } from './new-record.ts';
import { isDocument, type IssuedNotice, noticeOf } from './record.ts';
import { fileDigest } from './store.ts';
import { type IssuedDocument, keepOutline, writeDocument } from './write.ts';

export interface IssueJob {
  setup: StationSetup & { dataDir: string; details: StationDetails };
  key: { file: string; passphrase: string } | undefined;
}

export interface WaitingDossier {
  folder: DossierFolder;
  /** The rows that are to be issued. */
  rows: Pick<IssuingRow, 'kind' | 'revision'>[];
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

  return async ({ folder, rows, commit, hasErrors: isHeldBack }) => {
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
      const isUnderDraft = issuing.kind === 'certificate' && drawn.appraisal.outline?.draft;
      const warnings = [
        isUnderDraft && say('office.draftOutline', { id: dossier.id }),
        document.record.late && say('issued.fixedLate'),
        signer?.warningFor(issuing, drawn.appraisal),
      ];
      return warnings.flatMap((warning) => (warning ? problemAt(dossier, 'warning', cell, warning) : []));
    }

    const opened = await judge.read(folder);

    let judged = await judge.judgeOpened(opened, true);
    let written = Number(confirmRows(judged));
    for (const issuing of unissuedRows(judged).filter((each) => rows.some((row) => isRecordOf(row, each)))) {
      // Each document is drawn in the light of those before it, so a run that is killed and resumed gives the same.
      if (written++ > 0) judged = await judge.judgeOpened(opened, true);
      const { kind } = issuing;
      const isSound = !isHeldBack && !hasErrors(result.problems);
      if (isDocument(kind)) result.problems.push(...(isSound ? await issue(judged, { ...issuing, kind }) : []));
      else if (kind === 'ending' || isSound) {
        const document = issuedDocument(judged, issuing, judged.appraisal, null, origin);
        // An ending that has gained its ground has a record already.
        const copy = judged.records.filter((record) => isRecordOf(record, issuing)).length + 1;
        write({ ...document, record: { ...document.record, copy } });
      }
    }
    return result;
  };
}
