import { hasErrors, type Problem } from '../../base/messages/index.ts';
import type { PdfRenderer } from '../../documents/index.ts';
import type { PdfFile } from '../../documents/pdf/file.ts';
import type { TracedAppraisal } from '../../judge/results/index.ts';
import { ruleOf, type StationDetails } from '../../records/dossier/index.ts';
import type { DocumentRow } from './issuing-rows.ts';
import type { JudgedDossier } from './judge.ts';
import { logUpTo } from './log.ts';
import { appraiseWithIssued } from './override.ts';

export interface DrawOptions {
  /** It is called only when something has to be drawn, since loading the fonts takes a while. */
  renderer: () => Promise<PdfRenderer>;
  station: StationDetails;
  version: string;
}

type Source = Pick<JudgedDossier, 'dossier' | 'photographs' | 'appraisal' | 'basis' | 'store' | 'records'>;

export type Drawn = (PdfFile & { appraisal: TracedAppraisal }) | { problems: Problem[] };

/** Gives the appraisal as it stood when a row of the log issued a document, or null when today's records cannot show that. */
export function appraisalAt(judged: Source, issuing: DocumentRow): TracedAppraisal | null {
  const { kind, row } = issuing;
  const { dossier, photographs, store, basis, appraisal } = judged;
  if (basis === 'broken' || store?.problems.length) return null;
  const { log, records } = logUpTo(dossier, issuing, judged.records);
  const later = dossier.log.slice(log.length).filter(({ date }) => date <= appraisal.asOf);
  const isSuperseded = later.some(({ event }) =>
    kind === 'report' ? ruleOf(event).issues === kind : ruleOf(event).issues,
  );
  if (!isSuperseded) return kind === 'certificate' || basis === 'records' ? appraisal : null;

  const then = appraiseWithIssued(
    { dossier: { ...dossier, log }, photographs },
    { store, records, asOf: row.date, trail: true },
  );
  if (kind === 'certificate')
    return then.appraisal.certificate && then.appraisal.verdict === 'pass' ? then.appraisal : null;
  // A report that was published had passed, so rows that now fail cannot be the ones that it was made from.
  const next = later.findIndex(({ event }) => ruleOf(event).issues === 'report');
  const published = later.slice(0, next).some(({ event }) => event === '公布');
  const contradicted = published && then.appraisal.verdict !== 'pass';
  return then.basis !== 'records' || hasErrors(then.appraisal.problems) || contradicted ? null : then.appraisal;
}

/** Draws a document from the data. The build and `issue` both call this, so they give the same bytes. */
export async function draw(
  judged: Source,
  issuing: DocumentRow,
  { renderer, station, version }: DrawOptions,
): Promise<Drawn | null> {
  const appraisal = appraisalAt(judged, issuing);
  if (!appraisal) return null;
  const { photographs } = judged;
  const printed = await (await renderer())[issuing.kind](appraisal, { station, version, photographs });
  return 'bytes' in printed ? { ...printed, appraisal } : printed;
}
