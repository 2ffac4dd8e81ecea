import { published } from '../../findings/paths.ts';
import type { IssueHistory } from '../../findings/issued.ts';
import type { TracedAppraisal } from '../../findings/trail.ts';
import { appraisalMachines } from '../../machines/appraisal.ts';
import { certificateMachine } from '../../machines/certificate.ts';
import { reportMachine } from '../../machines/report.ts';
import { RECORDS } from '../../review/anchors.ts';
import { shardHashes, shardMember, shardPath, type KnownDocument } from '../../review/hashes.ts';
import { overviewLists, type OverviewRow } from '../../review/overview.ts';
import { overviewPath } from '../../review/pages.ts';
import type * as Pages from '../../review/pages.ts';
import { cautions, dossierPrompts } from '../../review/prompts.ts';
import { seriesPrints, type SeriesPrints } from '../../review/series.ts';
import { statechart } from '../../review/statechart.ts';
import type { DossierContext, Output } from '../output.ts';

export interface AuditEntry {
  /** Each PDF's `shardMember`. */
  documents: string[];
  /** Only in the auditors' edition. */
  review: { row: OverviewRow; series: SeriesPrints[] } | null;
}

const ROWS_A_PAGE = 100;
const ROWS_IN_BRIEF = 10;

function issuedOf({ issued }: DossierContext & { issued?: IssueHistory }): IssueHistory {
  return issued ?? { files: [], corrections: [], basis: 'records', earlierOutline: false };
}

function page<Props extends object>(folder: string, props: Props): Output {
  return { path: `${folder}index.html`, props };
}

export function auditEntry(appraisal: TracedAppraisal, { site, provenance, documents }: DossierContext): AuditEntry {
  const { id, state, report, certificate, timeline } = appraisal;
  const { name, model, producer } = appraisal.product;
  const known = (kind: KnownDocument['kind']): KnownDocument => ({
    kind,
    id,
    number: (kind === 'report' ? report : certificate)?.number ?? null,
    product: `${model} ${name}`,
    producer: kind === 'certificate' && certificate ? certificate.holder.producer : producer,
    certificate: certificate && {
      number: certificate.number,
      status: certificate.status,
      validUntil: certificate.validUntil,
    },
  });
  const row = (): OverviewRow => {
    const prompts = dossierPrompts(appraisal, provenance);
    return { id, product: name, model, producer, state, updated: timeline.at(-1)?.date ?? null, prompts };
  };
  return {
    documents: documents.map(({ kind, sha256 }) => shardMember(sha256, known(kind))),
    review: site.station.scope === 'all' ? { row: row(), series: seriesPrints(appraisal) } : null,
  };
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
      issued: issuedOf(context),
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

export function* overviewOutputs(reviews: readonly NonNullable<AuditEntry['review']>[]): Iterable<Output> {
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

export function* auditRegisterOutputs(documents: AuditEntry['documents']): Iterable<Output> {
  yield page<Pages.MachinesPage>('appraisals/', {
    appraisal: (['专项', '推广'] as const).map((kind) => ({ kind, chart: statechart(appraisalMachines[kind]) })),
    report: statechart(reportMachine),
    certificate: statechart(certificateMachine),
  });
  const shards = shardHashes(documents);
  yield page<Pages.VerifyPage>('verify/', { digits: shards[0]?.prefix.length ?? 1 });
  for (const shard of shards) yield { path: `verify/${shardPath(shard.prefix)}`, content: shard.json };
}
