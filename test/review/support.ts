import { appraiseWithTrail } from '../../workflows/appraisal/trace.ts';
import { readDossier } from '../../workflows/dossier/read.ts';
import type { Provenance } from '../../workflows/history/provenance.ts';
import { loadLibrary } from '../../workflows/outline/library.ts';
import type { DossierContext, Site } from '../../workflows/publish/output.ts';
import { outlineSources } from '../../workflows/register/outlines.ts';
import { AS_OF, type Records } from '../support/dossiers.ts';

export const { library } = loadLibrary(outlineSources(null));

export const OUTSIDE_GIT: Provenance = { repository: 'none', uncommitted: false, commits: [] };

export async function traced(records: Records) {
  const appraisal = appraiseWithTrail(await readDossier({ id: records.id, files: records.files() }, library), AS_OF);
  const errors = appraisal.problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(JSON.stringify(errors));
  return appraisal;
}

export function siteOf(scope: 'all' | 'certified'): Site {
  return { station: { name: '示例鉴定站', url: null, scope, sample: true }, asOf: AS_OF, version: '0.0.0' };
}

export function contextOf(changes: Partial<DossierContext> = {}): DossierContext {
  const links = { retestOf: null, retestedBy: null };
  return { site: siteOf('all'), library, provenance: OUTSIDE_GIT, documents: [], ...links, ...changes };
}
