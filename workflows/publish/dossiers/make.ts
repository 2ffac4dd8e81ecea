import { published } from '../../findings/paths.ts';
import { appraiseWithTrail } from '../../appraisal/trace.ts';
import type { TracedAppraisal } from '../../findings/trail.ts';
import { loadPressAssets } from '../../documents/assets.ts';
import { createPress, type Press } from '../../documents/index.ts';
import type { DossierSource } from '../../dossier/dossier.ts';
import { redactor } from '../../dossier/privacy.ts';
import { withAmendment } from '../../history/amendment.ts';
import type { Problem } from '../../messages/problem.ts';
import { openDossier } from '../../register/dossier.ts';
import { claimsOf } from '../../register/links.ts';
import { libraryOf } from '../../outline/library.ts';
import { inStep } from '../../workers/share.ts';
import { sha256 } from '../files.ts';
import type { Draft } from '../folder/draft.ts';
import { listingOf, type WrittenFile } from '../folder/listing.ts';
import type { DossierContext, PublishedDocument } from '../output.ts';
import { auditDossierOutputs, auditEntry } from '../outputs/audit.ts';
import { publicDossier } from '../outputs/public.ts';
import { loadRenderer } from '../renderer/render.ts';
import { packEntries } from './entries.ts';
import type { DossierTask, Shared } from './job.ts';
import type { DossierRecord } from './record.ts';
import { publishedAppraisal, publishedProvenance } from './withhold.ts';

export type Maker = (
  task: DossierTask,
  source: DossierSource,
) => Promise<{ record: Omit<DossierRecord, 'key' | 'tables' | 'stamp'>; errors: Problem[] }>;

let press: Promise<Press> | undefined;

/** A thread has one. */
export function openPress(): Promise<Press> {
  return (press ??= loadPressAssets().then(createPress));
}

/** A dossier without a certificate still takes that step, to stay in step with its lot. */
function documentPaths({ id, certificate }: TracedAppraisal): [PublishedDocument['kind'], string | null][] {
  return [
    ['report', `${published.appraisal(id)}report.pdf`],
    ['certificate', certificate && `${published.certificate(certificate.number)}certificate.pdf`],
  ];
}

/** Judges a dossier, and writes its documents and pages if it is free of errors and within the station's scope. */
export async function createMaker(
  { site, outlines, rendererDir, repositoryDir }: Shared,
  draft: Draft,
): Promise<Maker> {
  const { library } = libraryOf(outlines);
  const render = await loadRenderer(rendererDir);
  const { station, version } = site;
  const { scope } = station;

  return async ({ folder, links, provenance: history }, source) => {
    const { dossier, photographs } = await openDossier(folder, library, source);
    await inStep();
    const appraisal = appraiseWithTrail(dossier, site.asOf);
    const errors = appraisal.problems.filter(({ severity }) => severity === 'error');
    const files: WrittenFile[] = [];
    const record = {
      files: '',
      links,
      attachments: [...photographs].map(([path, bytes]): [string, string] => [path, sha256(bytes)]),
      claims: claimsOf(appraisal),
      warnings: appraisal.problems.length - errors.length,
      entries: null,
    };
    if (errors.length > 0 || (scope !== 'all' && !appraisal.certificate)) return { record, errors };

    const documents: PublishedDocument[] = [];
    for (const [kind, path] of documentPaths(appraisal)) {
      await inStep();
      if (!path) continue;
      const printed = await (await openPress())[kind](appraisal, { station, version, photographs });
      if ('problems' in printed) return { record, errors: printed.problems };
      const file = draft.write({ path, content: printed.bytes });
      files.push(file);
      documents.push({ kind, path, sha256: file.sha256, size: file.size });
    }

    await inStep();
    const amended = scope === 'all' ? await withAmendment(history, appraisal, { repositoryDir, library }) : history;
    const provenance = amended.commits.length > 0 ? publishedProvenance(amended, scope, redactor(dossier)) : amended;
    const { retestOf, retestedBy, unpublished } = links;
    const context: DossierContext = { site, library, provenance, documents, retestOf, retestedBy };
    const shown = publishedAppraisal(appraisal, unpublished);
    const certified = publicDossier(shown, context);
    // What only some dossiers have comes last, to keep all in step.
    const outputs = [...auditDossierOutputs(shown, context), ...certified.outputs];
    for (const output of outputs) {
      await inStep();
      files.push(draft.write(await render(output, site)));
    }
    await inStep();
    const entries = packEntries(certified.entry, auditEntry(shown, context));
    return { record: { ...record, files: listingOf(files), entries }, errors };
  };
}
