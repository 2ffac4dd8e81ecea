import { today } from '../../base/calendar/day.ts';
import { isFolder } from '../../base/disk/index.ts';
import { type CheckedDossier, crossChecked, tasksAmong } from '../../station/checked.ts';
import type { DossierFolder } from '../../station/files/folder.ts';
import { Station } from '../../station/station.ts';
import type { DossierStatus } from '../../station/status.ts';
import { rowOf } from './describe.ts';
import { type Places, refuseLinks } from './places.ts';
import type { DossierRow } from './views.ts';
import { dossierKey } from './wording.ts';

let last: Station | undefined;

/** Opens the station as it is now. What the desk has judged before is kept in memory, and so needs no cache on disk. */
export async function stationAt(places: Places): Promise<Station> {
  refuseLinks(places);
  return (last = await Station.open({ data: isFolder(places.data) ? places.data : null, asOf: today() }, last));
}

/** Gives a line of the list for each dossier, with those whose folder is lost. */
export function listRows({ data }: Places, dossiers: readonly CheckedDossier[]): DossierRow[] {
  const tasksFor = tasksAmong(dossiers);
  return dossiers.map((dossier) => {
    const { dir, lost, linked } = dossier.folder;
    return rowOf(lost || linked ? null : dossierKey(data, dir), dossier, tasksFor(dossier.appraisal));
  });
}

/** Gives every dossier's status, with that of an open one in the place of what its folder holds. */
export async function withOthers(
  { station, folder }: { station: Station; folder: DossierFolder },
  status: DossierStatus,
): Promise<[CheckedDossier, ...CheckedDossier[]]> {
  const others = (await station.statuses(await station.folders())).filter((other) => other.folder.dir !== folder.dir);
  return crossChecked([{ ...status, folder, digest: null }, ...others], station.setup.asOf) as [
    CheckedDossier,
    ...CheckedDossier[],
  ];
}
