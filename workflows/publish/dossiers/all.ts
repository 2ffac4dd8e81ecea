import { isDeepStrictEqual } from 'node:util';
import type { Provenance } from '../../history/provenance.ts';
import type { Problem } from '../../messages/problem.ts';
import type { DossierFolder } from '../../register/folder.ts';
import { registerProblems, retests } from '../../register/links.ts';
import { mapInPool, type PoolOptions } from '../../workers/pool.ts';
import { sibling } from '../../workers/sibling.ts';
import { Draft } from '../folder/draft.ts';
import { pathsIn } from '../folder/listing.ts';
import type { prepare, Shared } from './job.ts';
import { historyKey, NO_LINKS, type DossierRecord, type Links } from './record.ts';
import type { prepare as compare } from './unchanged.ts';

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
const COMPARE = sibling('unchanged', import.meta.url);

async function make(
  shared: Shared,
  dossiers: readonly FoundDossier[],
  linksOf: (dossier: FoundDossier) => Links,
  options: PoolOptions,
): Promise<Map<string, BuiltDossier>> {
  const tasks = dossiers.map((each) => ({ folder: each.folder, provenance: each.provenance, links: linksOf(each) }));
  const results = await mapInPool<typeof prepare>(JOB, shared, tasks, options);
  return new Map(
    results.flatMap((result, index) => {
      const dossier = dossiers[index];
      return dossier ? [[dossier.name, { ...dossier, ...result, reused: false }]] : [];
    }),
  );
}

/** The last build's records of the dossiers whose folders and commits are as they were, by name. */
export async function findUnchanged(
  found: readonly FoundDossier[],
  lastBuild: ReadonlyMap<string, DossierRecord>,
  options: PoolOptions,
): Promise<Map<string, DossierRecord>> {
  const known = found.flatMap(({ name, folder, provenance }) => {
    const record = lastBuild.get(name);
    return record?.key === historyKey(provenance) ? { name, folder, record } : [];
  });
  const tasks = known.map(({ folder, record: { tables, stamp, attachments } }) => {
    return { folder, last: { tables, stamp, attachments } };
  });
  const stamps = await mapInPool<typeof compare>(COMPARE, undefined, tasks, { ...options, light: true });
  return new Map(
    known.flatMap(({ name, record }, index) => {
      const stamp = stamps[index];
      return stamp === false || stamp === undefined
        ? []
        : [[name, stamp === record.stamp ? record : { ...record, stamp }]];
    }),
  );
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
 * Makes every dossier that is not `kept` in the draft. A dossier's links are known only once all are judged, so each is
 * made with the links that it had last time, and the few for which that proves wrong are made again.
 */
export async function buildDossiers(
  shared: Shared,
  found: readonly FoundDossier[],
  { kept, last }: Record<'kept' | 'last', ReadonlyMap<string, DossierRecord>>,
  { workers, onProgress }: PoolOptions,
): Promise<BuiltDossier[]> {
  const changed = found.filter(({ name }) => !kept.has(name));
  onProgress?.(kept.size, found.length);
  const made = await make(shared, changed, ({ name }) => last.get(name)?.links ?? NO_LINKS, {
    workers,
    onProgress: (finished) => onProgress?.(kept.size + finished, found.length),
  });
  const built = found.map((dossier): BuiltDossier => {
    const record = kept.get(dossier.name);
    const result = record ? { ...dossier, record, reused: true, errors: [], clashes: [] } : made.get(dossier.name);
    if (!result) throw new Error(`${dossier.name} was neither built nor kept`);
    return result;
  });
  const acrossRegister = registerProblems(built.map(({ record }) => record.claims));
  for (const [index, { errors }] of built.entries()) {
    errors.push(...(acrossRegister[index] ?? []).filter(({ severity }) => severity === 'error'));
  }
  if (built.some(({ errors, clashes }) => errors.length > 0 || clashes.length > 0)) return built;

  const linksOf = linker(built);
  const wrong = built.filter(
    ({ folder, record }) => record.entries && !isDeepStrictEqual(record.links, linksOf(folder.id)),
  );
  new Draft(shared.draft).remove(wrong.flatMap(({ record }) => pathsIn(record.files)));
  const mended = await make(shared, wrong, ({ folder }) => linksOf(folder.id), {
    workers: workers === 1 ? 1 : undefined,
  });
  return built.map((dossier) => mended.get(dossier.name) ?? dossier);
}
