import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { today } from '../../base/calendar/day.ts';
import { storeFolder, withLostDossiers } from '../../station/issued/paths.ts';
import { say } from '../../base/messages/message.ts';
import type { Problem } from '../../base/messages/problem.ts';
import type { Library } from '../../records/outline/library.ts';
import { isFolder } from '../../base/disk/read.ts';
import { type DossierFolder, findDossiers } from '../../station/files/folder.ts';
import { type Claims, claimsOf, registerProblems } from '../../station/cross-checks/links.ts';
import { rowOf, withUrgentTasks } from './describe.ts';
import { OpenDossier, outlinesOf } from './dossier.ts';
import type { Places } from './places.ts';
import type { DossierRow } from './views.ts';
import { keyOf, words } from './wording.ts';

interface Judged {
  stamp: string;
  library: Library;
  row: DossierRow;
  claims: Claims;
  problems: Problem[];
}

/** It changes whenever a file under the folder does. */
function stampOf(dir: string): string {
  if (!isFolder(dir)) return '';
  const stamps = readdirSync(dir, { withFileTypes: true }).map((entry) => {
    const path = join(dir, entry.name);
    if (entry.isDirectory()) return `${entry.name}(${stampOf(path)})`;
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return `${entry.name} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
  });
  return stamps.join();
}

/** The list of dossiers. One is judged again only when its files, the outlines or the day have changed. */
export class Register {
  readonly #places: Places;
  #judged = new Map<string, Judged>();

  constructor(places: Places) {
    this.#places = places;
  }

  /** Lists every dossier, with those whose folder is lost. */
  async rows(): Promise<DossierRow[]> {
    const all = await this.#refresh();
    const across = registerProblems(all.map(({ claims }) => claims));
    const retested = new Set(all.map(({ claims }) => claims.retestOf?.value));
    return all.map(({ row, problems, claims: { retestRequestedOn: date } }, index) => {
      const awaited = date && !retested.has(row.id) ? [words(say('status.retest', { date }))] : [];
      const tasks = [...row.tasks, ...awaited.map((what) => ({ list: 'waiting' as const, what, due: null }))];
      return withUrgentTasks({ ...row, tasks }, [...problems, ...(across[index] ?? [])]);
    });
  }

  /** The problems that a dossier with these claims has with the others, such as a number that is taken. */
  async problemsAcross({ dir }: DossierFolder, claims: Claims): Promise<Problem[]> {
    await this.#refresh();
    const others = [...this.#judged].flatMap(([other, judged]) => (other === dir ? [] : judged.claims));
    return registerProblems([claims, ...others], today())[0] ?? [];
  }

  async #refresh(): Promise<Judged[]> {
    const { data } = this.#places;
    const { library } = outlinesOf(this.#places);
    const found = findDossiers(data);
    const judged = new Map<string, Judged>();
    for (const [index, folder] of withLostDossiers(data, found).entries()) {
      const stamp = [today(), folder.linked || stampOf(folder.dir), stampOf(storeFolder(data, folder.id))].join();
      let known = this.#judged.get(folder.dir);
      if (known?.stamp !== stamp || known.library !== library) {
        const standing = await new OpenDossier(this.#places, folder, library).judge();
        const row = rowOf(index < found.length && !folder.linked ? keyOf(data, folder.dir) : null, standing);
        known = { stamp, library, row, claims: claimsOf(standing.appraisal), problems: standing.appraisal.problems };
        this.#judged.set(folder.dir, known);
      }
      judged.set(folder.dir, known);
      if (index % 10 === 9) await setImmediate();
    }
    this.#judged = judged;
    return [...judged.values()];
  }
}
