import { withAncestors } from '../../base/text/paths.ts';
import type { LoggedCommit } from './commits.ts';
import type { Commit } from '../../judge/results/index.ts';

/** What a commit, by its place in the log, did to one folder. */
interface Visit {
  place: number;
  opened?: boolean;
  movedFrom?: string | null;
  movedAway?: boolean;
}

function visitsByFolder(log: readonly LoggedCommit[]): Map<string, Visit[]> {
  const visits = new Map<string, Visit[]>();
  log.forEach(({ touch }, place) => {
    const visit = (folder: string): Visit => {
      const list = visits.get(folder) ?? [];
      const last = list.at(-1);
      if (last?.place === place) return last;
      const fresh = { place };
      list.push(fresh);
      visits.set(folder, list);
      return fresh;
    };
    if (touch.folders.length > 0) withAncestors(touch.folders).forEach(visit);
    for (const [folder, movedFrom] of touch.opened) {
      Object.assign(visit(folder), { opened: true, movedFrom });
      if (movedFrom) visit(movedFrom).movedAway = true;
    }
  });
  return visits;
}

/** Gives the commits that touched a dossier's folder, newest first, following the dossier back through its moves. */
export function lineage(log: readonly LoggedCommit[]): (folder: string) => Commit[] {
  const visits = visitsByFolder(log);

  function follow(folder: string, movedAt: number, found: Map<number, string>): void {
    const all = visits.get(folder) ?? [];
    // A branch may have edited the old folder after the move, until another dossier took that folder over.
    for (const { place, opened } of all.filter((visit) => visit.place < movedAt).reverse()) {
      if (opened) break;
      if (!found.has(place)) found.set(place, folder);
    }
    for (const { place, movedFrom, movedAway } of all.filter((visit) => visit.place > movedAt)) {
      // Whatever was here before belongs to the dossier that left.
      if (movedAway) return;
      found.set(place, folder);
      if (movedFrom) return follow(movedFrom, place, found);
    }
  }

  return (folder) => {
    const found = new Map<number, string>();
    follow(folder, -1, found);
    return [...found]
      .sort(([a], [b]) => a - b)
      .flatMap(([place, then]) => {
        const entry = log[place];
        return entry ? { ...entry.commit, folder: then } : [];
      });
  };
}
