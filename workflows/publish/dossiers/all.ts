import { isDeepStrictEqual } from 'node:util';
import type { Problem } from '../../messages/problem.ts';
import { registerProblems, retests } from '../../register/links.ts';
import type { DossierRecord, DossierTask, FoundDossier, Links } from './record.ts';

export interface Judged {
  record: DossierRecord;
  errors: Problem[];
}

function linksIn(records: readonly DossierRecord[]): (id: string) => Links {
  const retestedBy = retests(records.map(({ claims }) => claims));
  const retestOf = new Map([...retestedBy].map(([first, retest]) => [retest, first]));
  const published = new Set(records.filter((record) => record.published).map(({ claims }) => claims.id));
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
  const first = await make(found);
  const records = first.map(({ record }) => record);
  const linksOf = linksIn(records);
  const wronglyLinked = found.flatMap((dossier, index) => {
    const links = linksOf(dossier.folder.id);
    return records[index]?.published && !isDeepStrictEqual(records[index].links, links) ? { ...dossier, links } : [];
  });
  const again = await make(wronglyLinked);
  const mended = new Map(wronglyLinked.map(({ name }, index) => [name, again[index]]));

  const acrossRegister = registerProblems(records.map(({ claims }) => claims));
  return found.flatMap((dossier, index) => {
    const made = mended.get(dossier.name) ?? first[index];
    const errors = (acrossRegister[index] ?? []).filter(({ severity }) => severity === 'error');
    return made ? { ...dossier, ...made, errors: [...made.errors, ...errors] } : [];
  });
}
