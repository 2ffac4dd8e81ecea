import { published } from '../../judge/results/paths.ts';
import type { DossierContext, Output } from './output.ts';
import type { Certified, PublicEntry } from './entry.ts';
import { certificateJson } from './exports.ts';
import { historyOf } from './history.ts';
import { pageAt, type CertificatePage, type Result } from './pages.ts';
import { producerList } from './producers.ts';

function resultsOf({ stages }: Certified): Result[] {
  return stages
    .flatMap(({ findings }) => findings)
    .filter(({ kind, outcome }) => kind === 'indicator' && outcome !== 'not-applicable')
    .map(({ clause, item, requirement, observed, outcome, source }) => {
      return { clause, item, requirement, observed, outcome, source };
    });
}

function acceptedReports({ stages }: Certified): CertificatePage['accepted'] {
  const all = stages.flatMap(({ stage, findings }) =>
    findings.flatMap(({ source }) => (source ? { ...source, stage } : [])),
  );
  return [...new Map(all.map((report) => [JSON.stringify(report), report])).values()];
}

export function certificateOutputs(appraisal: Certified, entry: PublicEntry, context: DossierContext): Output[] {
  const { id, product, outline, certificate, interpretations, trail } = appraisal;
  const results = resultsOf(appraisal);
  const specification = trail.specification.filter(({ model }) => model === product.model);
  return [
    pageAt<CertificatePage>(published.certificate(certificate.number), {
      id,
      product,
      outline,
      certificate,
      report: appraisal.report?.number ?? null,
      producerList: producerList(certificate.holder.producer),
      formerProducers: entry.formerProducers,
      history: historyOf(appraisal),
      stages: appraisal.stages.map(({ stage, outcome, date }) => ({ stage, outcome, date })),
      results,
      accepted: acceptedReports(appraisal),
      interpretations,
      documents: context.documents,
      earlierFiles: context.issued.files.filter(({ status }) => status !== 'current'),
      recordsWithheld: context.issued.basis === 'broken',
      // Not the appraisal's own link, which names the first dossier even where that is not published.
      retestOf: context.retestOf,
      retestedBy: context.retestedBy,
    }),
    certificateJson(entry, results, specification, context),
  ];
}
