import { isDeepStrictEqual } from 'node:util';
import { registerProblems, retests } from '../../../station/cross-checks/links.ts';
import { isPublished, type DossierTask, type FoundDossier, type Judged, type Links } from './record.ts';

function linksAmong(dossiers: readonly Judged[]): (id: string) => Links {
  const retestedBy = retests(dossiers.map(({ record }) => record.claims));
  const retestOf = new Map([...retestedBy].map(([first, retest]) => [retest, first]));
  const published = new Set(dossiers.filter(isPublished).map(({ record }) => record.claims.id));
  const shown = (id: string | undefined): string | null => (id !== undefined && published.has(id) ? id : null);
  return (id) => ({ retestOf: shown(retestOf.get(id)), retestedBy: shown(retestedBy.get(id)) });
}

/**
 * Puts every dossier through `make`, and adds the errors against the rules that span the register. A re-test's links are
 * known only once all dossiers are judged, so the few that were made with other links are made again.
 */
export async function makeAllDossiers<Made extends Judged>(
  found: readonly FoundDossier[],
  make: (tasks: readonly DossierTask[]) => Promise<Made[]>,
): Promise<(FoundDossier & Made)[]> {
  const made = await make(found);
  const acrossRegister = registerProblems(made.map(({ record }) => record.claims));
  const dossiers = found.map((dossier, index) => {
    const own = made[index] as Made;
    const errors = (acrossRegister[index] ?? []).filter(({ severity }) => severity === 'error');
    return { ...dossier, ...own, errors: [...own.errors, ...errors] };
  });

  const linksOf = linksAmong(dossiers);
  const wronglyLinked = dossiers.filter(
    (dossier) => isPublished(dossier) && !isDeepStrictEqual(dossier.record.links, linksOf(dossier.folder.id)),
  );
  const again = await make(
    wronglyLinked.map(({ folder, name, provenance }) => ({ folder, name, provenance, links: linksOf(folder.id) })),
  );
  for (const [index, dossier] of wronglyLinked.entries())
    Object.assign(dossier, again[index], { errors: dossier.errors });
  return dossiers;
}
