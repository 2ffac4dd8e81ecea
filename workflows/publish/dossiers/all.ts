import { isDeepStrictEqual } from 'node:util';
import type { Provenance } from '../../history/provenance.ts';
import type { Problem } from '../../messages/problem.ts';
import type { DossierFolder } from '../../register/folder.ts';
import { registerProblems, retests } from '../../register/links.ts';
import { mapInPool, type PoolOptions } from '../../workers/pool.ts';
import { sibling } from '../../workers/sibling.ts';
import { Draft } from '../folder/draft.ts';
import type { DossierTask, prepare, Shared } from './job.ts';
import { NO_LINKS, type DossierRecord, type Links } from './record.ts';

export interface FoundDossier {
  folder: DossierFolder;
  /** Its path from the data folder. */
  name: string;
  provenance: Provenance;
}

export interface BuiltDossier extends FoundDossier {
  record: DossierRecord;
  reused: boolean;
  errors: Problem[];
  clashes: string[];
}

const JOB = sibling('job', import.meta.url);

type Plan = { dossier: FoundDossier; links: Links; last?: DossierRecord };

async function run(shared: Shared, plans: readonly Plan[], options: PoolOptions): Promise<BuiltDossier[]> {
  const tasks = plans.map(({ dossier: { folder, provenance }, links, last }): DossierTask => {
    return {
      folder,
      provenance,
      links,
      last: last ? { key: last.key, files: last.files, attachments: last.attachments } : null,
    };
  });
  const results = await mapInPool<typeof prepare>(JOB, shared, tasks, options);
  return plans.map(({ dossier, last }, index) => {
    const result = results[index];
    const record = result?.record ?? last;
    if (!result || !record) throw new Error(`${dossier.name} was neither built nor kept`);
    return { ...dossier, ...result, record, reused: record === last };
  });
}

function linker(dossiers: readonly BuiltDossier[]): (id: string) => Links {
  const retestedBy = retests(dossiers.map(({ record }) => record.claims));
  const retestOf = new Map([...retestedBy].map(([first, retest]) => [retest, first]));
  const published = new Set(dossiers.filter(({ record }) => record.entries).map(({ folder }) => folder.id));
  const shown = (id: string | undefined): string | null => (id !== undefined && published.has(id) ? id : null);
  return (id) => ({
    retestOf: shown(retestOf.get(id)),
    retestedBy: shown(retestedBy.get(id)),
    unpublished: [retestOf.get(id), retestedBy.get(id)].filter((end) => end !== undefined).filter((end) => !shown(end)),
  });
}

/**
 * Puts every dossier's files into the draft. A dossier's links are known only once all are judged, so each is made with
 * the links that it had last time, and the few for which that proves wrong are made again.
 */
export async function buildDossiers(
  shared: Shared,
  found: readonly FoundDossier[],
  lastBuild: ReadonlyMap<string, DossierRecord>,
  options: PoolOptions,
): Promise<BuiltDossier[]> {
  const plans = found.map((dossier) => {
    const last = lastBuild.get(dossier.name);
    return { dossier, links: last?.links ?? NO_LINKS, last };
  });
  const built = await run(shared, plans, options);
  const acrossRegister = registerProblems(built.map(({ record }) => record.claims));
  for (const [index, { errors }] of built.entries()) {
    errors.push(...(acrossRegister[index] ?? []).filter(({ severity }) => severity === 'error'));
  }
  if (built.some(({ errors, clashes }) => errors.length > 0 || clashes.length > 0)) return built;

  const linksOf = linker(built);
  const wrong = built.filter(
    ({ folder, record }) => record.entries && !isDeepStrictEqual(record.links, linksOf(folder.id)),
  );
  new Draft(shared.folders).remove(wrong.flatMap(({ record }) => record.files));
  const again = wrong.map((dossier) => ({ dossier, links: linksOf(dossier.folder.id) }));
  const mended = new Map(
    (await run(shared, again, { workers: options.workers === 1 ? 1 : undefined })).map((dossier) => [
      dossier.name,
      dossier,
    ]),
  );
  return built.map((dossier) => mended.get(dossier.name) ?? dossier);
}
