import { shift } from '../../base/calendar/day.ts';
import { byText } from '../../base/text/group.ts';
import { type Appraisal, published, type TracedAppraisal } from '../../judge/results/index.ts';
import { certificateRecord } from '../../station/certificates/of-dossier.ts';
import type { CertificateFact, CertificateRecord } from '../../station/certificates/record.ts';
import { certificateJson } from './exports.ts';
import { sourceList } from './lists.ts';
import type { DossierContext, Output, RegisterContext } from './output.ts';
import { type CertificatePage, type HistoryLine, type ListedPage, pageAt, type Result } from './pages.ts';
import { producerList } from './producers.ts';
import { certifiedValues } from './specification.ts';

function resultsOf({ stages }: Appraisal): Result[] {
  return stages
    .flatMap(({ findings }) => findings)
    .filter(({ kind, outcome }) => kind === 'indicator' && outcome !== 'not-applicable')
    .map(({ clause, item, requirement, observed, outcome, source }) => {
      return { clause, item, requirement, observed, outcome, source };
    });
}

function acceptedReports({ stages }: Appraisal): CertificatePage['accepted'] {
  const all = stages.flatMap(({ stage, findings }) =>
    findings.flatMap(({ source }) => (source ? { ...source, stage } : [])),
  );
  return [...new Map(all.map((report) => [JSON.stringify(report), report])).values()];
}

/** Sets the report's revisions, the product changes and the expiry among the certificate's own facts. */
function historyLines(
  { report, changes }: Appraisal,
  { history, status, validUntil, ended }: CertificateRecord,
): HistoryLine[] {
  const lines: HistoryLine[] = [];
  if (report) lines.push({ date: report.issuedOn, event: '出具报告', number: report.number });
  for (const { date, revision } of report?.revisions ?? []) lines.push({ date, event: '更正报告', revision });
  if (report?.publishedOn) lines.push({ date: report.publishedOn, event: '公布' });
  const namesHolder = ({ event }: CertificateFact): boolean => event === '发证' || event === '换证';
  lines.push(...history.filter(namesHolder));
  for (const change of changes) {
    lines.push({ date: change.date, event: '产品变更', change });
    if (change.confirmedOn) lines.push({ date: change.confirmedOn, event: '变更确认', change });
  }
  if (status === 'expired' || (ended && ended.date > validUntil))
    lines.push({ date: shift(validUntil, { days: 1 }), event: '到期' });
  return [...lines, ...history.filter((fact) => !namesHolder(fact))].sort(byText(({ date }) => date));
}

/** A certificate that is known from lists alone gets a page and its data at the same paths as any other. */
export function listedOutputs(record: CertificateRecord, context: RegisterContext): Output[] {
  const page = pageAt<ListedPage>(published.certificate(record.number), {
    record,
    listsWithheld: context.listsWithheld && !record.ended,
    producerList: record.producer && producerList(record.producer),
    sources: record.lists.map((name) => ({ name, path: sourceList(name) })),
  });
  return [page, certificateJson(record, [], [], context)];
}

/** Makes the page and the data of a dossier's certificate, if it has had one. `appraisal` is the public edition's. */
export function certificateOutputs(appraisal: TracedAppraisal, context: DossierContext): Output[] {
  const { product, outline, interpretations, changes } = appraisal;
  const record = certificateRecord(appraisal, context.library);
  if (!record || !outline) return [];
  const results = resultsOf(appraisal);
  const recordsWithheld = context.issued.basis === 'broken';
  // A change is judged against today's design values, and in withheld records those may not be the certified ones.
  const specification = certifiedValues(appraisal, recordsWithheld ? [] : changes);
  return [
    pageAt<CertificatePage>(published.certificate(record.number), {
      record,
      product,
      outline,
      producerList: producerList(record.producer),
      history: historyLines(appraisal, record),
      stages: appraisal.stages.map(({ stage, outcome, date }) => ({ stage, outcome, date })),
      results,
      specification,
      accepted: acceptedReports(appraisal),
      interpretations,
      documents: context.documents,
      earlierFiles: context.issued.files.filter(({ status }) => status !== 'current'),
      recordsWithheld,
      // Not the appraisal's own link, which names the first dossier even where that is not published.
      retestOf: context.retestOf,
      retestedBy: context.retestedBy,
    }),
    certificateJson(record, results, specification, context),
  ];
}
