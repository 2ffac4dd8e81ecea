import { existsSync } from 'node:fs';
import path from 'node:path';
import { stationPrintProblems } from '../../documents/printable.ts';
import { readStation } from '../../records/dossier/station.ts';
import { withLostDossiers } from '../../station/issued/paths.ts';
import type { ListedCertificate } from '../../station/lists/certificate.ts';
import { say } from '../../base/messages/message.ts';
import { type Problem, Refusal } from '../../base/messages/problem.ts';
import { isFolder } from '../../base/disk/read.ts';
import {
  type DossierFolder,
  findDataFolder,
  findDossiers,
  isDataFolder,
  isWorkbook,
  readFolder,
} from '../../station/files/folder.ts';
import { registerProblems } from '../../station/cross-checks/links.ts';
import { libraryOf } from '../../records/outline/library.ts';
import { stationFonts } from '../../station/files/fonts.ts';
import { outlineSources } from '../../station/files/outlines.ts';
import { mapInPool } from '../../base/workers/pool.ts';
import { sibling } from '../../base/workers/sibling.ts';
import { type Judged, type prepare, type Request } from './judge-job.ts';

/** What one argument names. */
export interface Target {
  folders: DossierFolder[];
  /** The data folder that it is, or lies in. */
  dataDir: string | null;
  /** It is a whole register, so the rules that span one apply. */
  isRegister: boolean;
  isDataFolder: boolean;
}

export function targetsOf(locations: readonly string[]): Target[] {
  const above = new Map<string, string | null>();
  return locations.flatMap((location) => {
    if (!existsSync(location)) throw new Refusal(say('register.noSuchFolder', { dir: location }));
    const parent = path.dirname(path.resolve(location));
    if (!above.has(parent)) above.set(parent, findDataFolder(parent));
    const within = { dataDir: above.get(parent) ?? null, isRegister: false, isDataFolder: false };
    const { name, base, dir } = path.parse(location);
    if (!isFolder(location)) {
      if (!isWorkbook(base)) throw new Refusal(say('check.notAFolder', { file: location }));
      return { ...within, folders: [{ id: name, dir: dir || '.', workbook: base }] };
    }
    // Lists are judged against every dossier, so the folder of lists stands for its whole data folder.
    if (base === 'lists' && isDataFolder(dir || '.')) return targetsOf([dir || '.']);
    const folders = findDossiers(location);
    if (isDataFolder(location))
      return { folders: withLostDossiers(location, folders), dataDir: location, isRegister: true, isDataFolder: true };
    const [first = { id: path.basename(path.resolve(location)), dir: location }] = folders;
    // Part of a register, such as one year, cannot tell a broken re-test link from one that leads to another year.
    return first.dir === location
      ? { ...within, folders: [first] }
      : { ...within, folders, isRegister: !within.dataDir };
  });
}

export interface Judgement {
  dossiers: Judged[];
  /** The certificates of whole data folders that are known from their lists alone. */
  listed: ListedCertificate[];
  /** These problems are of outlines, lists and station.csv. Each file's name is relative to its `folder`. */
  general: { problem: Problem; folder: string }[];
}

/** Judges every dossier of the targets, in their order, each by the outlines of its own station. */
export async function judgeTargets(
  targets: readonly Target[],
  request: Request,
  extraOutlines?: string,
): Promise<Judgement> {
  const results = new Map<Target, Judged[]>();
  let general: Judgement['general'] = [];
  let listed: ListedCertificate[] = [];
  for (const [dataDir, group] of Map.groupBy(targets, (target) => target.dataDir && path.resolve(target.dataDir))) {
    const sources = outlineSources(dataDir, extraOutlines);
    const stationFiles = dataDir ? readFolder(dataDir).files : null;
    const read = stationFiles && (await readStation(stationFiles));
    const folders = group.flatMap((target) => target.folders);
    const hasLists = group.some(({ isDataFolder }) => isDataFolder) && isFolder(path.join(dataDir ?? '', 'lists'));
    const withEntries = hasLists || request.view === 'entries';
    const judged = await mapInPool<typeof prepare>(
      sibling('judge-job', import.meta.url),
      { ...request, sources, dataDir, station: read?.station ?? null, withEntries },
      folders,
    );
    general.push(...libraryOf(sources).problems.map((problem) => ({ problem, folder: '.' })));
    for (const target of group) {
      const own = judged.splice(0, target.folders.length);
      results.set(target, own);
      if (target.isRegister)
        registerProblems(
          own.map(({ claims }) => claims),
          request.asOf,
        ).forEach((found, index) => own[index]?.problems.unshift(...found));
      const folder = target.isDataFolder && target.dataDir;
      if (!folder || !read) continue;
      const unprintable = ['tasks', 'entries'].includes(request.view)
        ? []
        : await stationPrintProblems(stationFiles, stationFonts(folder));
      general.push(...[...read.problems, ...unprintable].map((problem) => ({ problem, folder })));
      if (!hasLists) continue;
      const { loadLists } = await import('../../station/files/lists.ts');
      const entries = own.flatMap(({ entry }) => entry ?? []);
      const lists = await loadLists(folder, { asOf: request.asOf, own: entries, sample: read.station?.sample });
      general = general.concat(lists.problems.map((problem) => ({ problem, folder })));
      listed = listed.concat(lists.certificates);
    }
  }
  return { dossiers: targets.flatMap((target) => results.get(target) ?? []), listed, general };
}

export function everyProblem({ dossiers, general }: Judgement): Problem[] {
  return [...general.map(({ problem }) => problem), ...dossiers.flatMap(({ problems }) => problems)];
}
