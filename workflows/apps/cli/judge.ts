import { existsSync } from 'node:fs';
import path from 'node:path';
import { isFolder } from '../../base/disk/index.ts';
import { type FoundProblem, Refusal, say } from '../../base/messages/index.ts';
import { type CheckedDossier, crossChecked, type StationStatus } from '../../station/checked.ts';
import type { DossierFolder } from '../../station/files/folder.ts';
import { findDataFolder, findDossiers, isDataFolder, isWorkbook } from '../../station/files/folder.ts';
import { type CheckOptions, Station, type StationOptions } from '../../station/station.ts';
import type { Calibration } from '../../records/dossier/index.ts';

/** What one argument names. */
interface Target {
  /** The data folder that it is, or lies in. */
  dataDir: string | null;
  /** It is null for a whole data folder. */
  folders: DossierFolder[] | null;
  /** Its dossiers are a whole register, so the rules that span one apply. */
  isRegister?: boolean;
}

function targetsOf(locations: readonly string[]): Target[] {
  const above = new Map<string, string | null>();
  return locations.flatMap((location) => {
    if (!existsSync(location)) throw new Refusal(say('register.noSuchFolder', { dir: location }));
    const parent = path.dirname(path.resolve(location));
    if (!above.has(parent)) above.set(parent, findDataFolder(parent));
    const within = { dataDir: above.get(parent) ?? null };
    const { name, base, dir } = path.parse(location);
    if (!isFolder(location)) {
      if (!isWorkbook(base)) throw new Refusal(say('check.notAFolder', { file: location }));
      return { ...within, folders: [{ id: name, dir: dir || '.', workbook: base }] };
    }
    // Lists are judged against every dossier, so the folder of lists stands for its whole data folder.
    if (base === 'lists' && isDataFolder(dir || '.')) return targetsOf([dir || '.']);
    if (isDataFolder(location)) return { dataDir: location, folders: null };
    const folders = findDossiers(location);
    const [first = { id: path.basename(path.resolve(location)), dir: location }] = folders;
    // Part of a register, such as one year, cannot tell a broken re-test link from one that leads to another year.
    return first.dir === location
      ? { ...within, folders: [first] }
      : { ...within, folders, isRegister: !within.dataDir };
  });
}

/**
 * Checks what the arguments name, in their order, each under its own station. `isInFull` is told how many dossiers that
 * is, and says whether each is to be described in full.
 */
export async function checkLocations(
  locations: readonly string[],
  options: Pick<StationOptions, 'asOf' | 'outlines'> & Pick<CheckOptions, 'previews'>,
  isInFull: (count: number) => boolean = () => false,
): Promise<Pick<StationStatus, 'dossiers' | 'general'> & { equipment: Calibration[] }> {
  const targets = targetsOf(locations);
  const groups = [];
  for (const group of Map.groupBy(targets, ({ dataDir }) => dataDir && path.resolve(dataDir)).values()) {
    const data = (group.find(({ folders }) => !folders) ?? group[0])?.dataDir ?? null;
    const station = await Station.open({ ...options, data });
    const all = group.some(({ folders }) => !folders) ? await station.folders() : [];
    groups.push({ station, group, count: group.flatMap(({ folders }) => folders ?? all).length });
  }
  const wanted = { previews: options.previews, inFull: isInFull(groups.reduce((sum, { count }) => sum + count, 0)) };
  const results = new Map<Target, CheckedDossier[]>();
  const general: FoundProblem[][] = [];
  for (const { station, group } of groups) {
    const whole = group.some(({ folders }) => !folders) ? await station.check(wanted) : null;
    general.push(whole?.general ?? station.outlineProblems);
    const named = await station.statuses(
      group.flatMap(({ folders }) => folders ?? []),
      wanted,
    );
    for (const target of group) {
      const own = target.folders ? named.splice(0, target.folders.length) : (whole?.dossiers ?? []);
      results.set(target, target.isRegister ? crossChecked(own, options.asOf) : own);
    }
  }
  const equipment = groups.flatMap(
    ({ station, group }) => (group.some(({ folders }) => !folders) && station.setup.registers?.equipment) || [],
  );
  return { equipment, dossiers: targets.flatMap((target) => results.get(target) ?? []), general: general.flat() };
}
