import { appraisalMachines } from '../../../judge/machines/appraisal.ts';
import { certificateMachine } from '../../../judge/machines/certificate.ts';
import { reportMachine } from '../../../judge/machines/report.ts';
import { type IssuedFile, published, type TracedAppraisal } from '../../../judge/results/index.ts';
import { namesInRecord, namesOn, presentNames } from '../../../station/issued/names.ts';
import type { PublishedRecord } from '../../../station/issued/record.ts';
import { RECORDS } from '../../../station/review/anchors.ts';
import { type KnownDocument, shardHashes, shardMember, shardPath } from '../../../station/review/hashes.ts';
import { overviewLists, type OverviewRow } from '../../../station/review/overview.ts';
import { overviewPath } from '../../../station/review/pages.ts';
import type * as Pages from '../../../station/review/pages.ts';
import { cautions, dossierPrompts } from '../../../station/review/prompts.ts';
import { seriesPrints, type SeriesPrints } from '../../../station/review/series.ts';
import { statechart } from '../../../station/review/statechart.ts';
import type { DossierContext, Output } from '../../pages/output.ts';

/** What the register-wide audit pages need of one dossier. */
export interface AuditRecord {
  /** There is one `shardMember` for each PDF. */
  documents: string[];
  /** It is null in the public edition. */
  review: { row: OverviewRow; series: SeriesPrints[] } | null;
}

const ROWS_A_PAGE = 100;
const ROWS_IN_BRIEF = 10;

function page<Props extends object>(folder: string, props: Props): Output {
  return { path: `${folder}index.html`, props };
}

/** Describes each distinct PDF of a dossier for the page that checks a copy. */
function knownDocuments(
  appraisal: TracedAppraisal,
  context: DossierContext,
  records: readonly PublishedRecord[],
): string[] {
  const { id, verdict, report, certificate } = appraisal;
  const known = (kind: KnownDocument['kind'], file: IssuedFile | null): KnownDocument => {
    const record = file && records.find(({ path }) => path === file.path)?.record;
    const printed = record ? namesInRecord(record) : namesOn(kind, appraisal);
    const present = presentNames(printed, appraisal);
    return {
      kind,
      id,
      number: file?.number ?? (kind === 'report' ? report : certificate)?.number ?? null,
      ...printed,
      ...(present && { present }),
      verdict,
      certificate: certificate && {
        number: certificate.number,
        status: certificate.status,
        validUntil: certificate.validUntil,
      },
      issue: file && { revision: file.revision, date: file.date, status: file.status, signature: file.signature },
    };
  };
  const byHash = new Map([
    ...context.documents.map(({ kind, sha256 }) => [sha256, known(kind, null)] as const),
    ...context.issued.files.map((file) => [file.sha256, known(file.kind, file)] as const),
  ]);
  return [...byHash].map(([hash, document]) => shardMember(hash, document));
}

export function auditRecord(
  appraisal: TracedAppraisal,
  context: DossierContext,
  records: readonly PublishedRecord[],
): AuditRecord {
  const documents = knownDocuments(appraisal, context, records);
  if (context.site.station.scope !== 'all') return { documents, review: null };
  const { id, state, timeline } = appraisal;
  const { name, model, producer } = appraisal.product;
  const prompts = dossierPrompts(appraisal, context.provenance);
  const row = { id, product: name, model, producer, state, updated: timeline.at(-1)?.date ?? null, prompts };
  return { documents, review: { row, series: seriesPrints(appraisal) } };
}

export function auditDossierOutputs(appraisal: TracedAppraisal, context: DossierContext): Output[] {
  const { site, provenance, documents, retestOf, retestedBy } = context;
  const { id, outline, product, trail } = appraisal;
  const folder = published.appraisal(id);
  return [
    page<Pages.AppraisalPage>(folder, {
      appraisal,
      provenance,
      documents,
      issued: context.issued,
      retestOf,
      retestedBy,
      prompts: site.station.scope === 'all' ? dossierPrompts(appraisal, provenance) : cautions(appraisal),
      chart: outline && statechart(appraisalMachines[outline.kind]),
      certificateChart: statechart(certificateMachine),
    }),
    page<Pages.RecordsPage>(folder + RECORDS, {
      id,
      product: `${product.model} ${product.name}`,
      draft: outline?.draft ?? false,
      tables: trail.tables,
    }),
  ];
}

export function* overviewOutputs(reviews: readonly NonNullable<AuditRecord['review']>[]): Iterable<Output> {
  const front: Pages.OverviewPage = { prompts: [], states: [] };
  for (const { rows, ...list } of overviewLists(reviews)) {
    if ('prompt' in list) front.prompts.push({ ...list, count: rows.length });
    else if (rows.length > 0) front.states.push({ ...list, count: rows.length, rows: rows.slice(0, ROWS_IN_BRIEF) });
    const pages = Math.ceil(rows.length / ROWS_A_PAGE);
    for (let number = 1; number <= pages; number += 1) {
      const shown = rows.slice((number - 1) * ROWS_A_PAGE, number * ROWS_A_PAGE);
      yield page<Pages.OverviewListPage>(overviewPath(list, number), { list, rows: shown, page: number, pages });
    }
  }
  yield page('overview/', front);
}

export function* auditRegisterOutputs(documents: AuditRecord['documents']): Iterable<Output> {
  yield page<Pages.MachinesPage>('appraisals/', {
    appraisal: (['专项', '推广'] as const).map((kind) => ({ kind, chart: statechart(appraisalMachines[kind]) })),
    report: statechart(reportMachine),
    review: statechart(reportMachine, 'review'),
    certificate: statechart(certificateMachine),
  });
  const shards = shardHashes(documents);
  yield page<Pages.VerifyPage>('verify/', { digits: shards[0]?.prefix.length ?? 1 });
  for (const shard of shards) yield { path: `verify/${shardPath(shard.prefix)}`, content: shard.json };
}
