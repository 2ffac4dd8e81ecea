import { today } from '../../base/calendar/day.ts';
import { tasksAmong } from '../../station/checked.ts';
import type { Station } from '../../station/station.ts';
import { statusOf } from '../../station/status.ts';
import { listedRow, problemsOf, rowOf, stagesOf } from './describe.ts';
import type { OpenDossier } from './dossier.ts';
import { hasIssued } from './manage.ts';
import type { UndoneSave } from './outside.ts';
import { photographsOf } from './photographs.ts';
import type { Places } from './places.ts';
import { hasOldSite, unpublished } from './published.ts';
import { listRows, stationAt, withOthers } from './register.ts';
import { tablesOf } from './sheets.ts';
import { stationFiles } from './station.ts';
import type { DossierRow, DossierView, Overview } from './views.ts';
import { outlineTitle, problemView, words } from './wording.ts';
import { runningOut } from '../../station/listings/equipment.ts';
import type { Caller } from './caller.ts';
import { waitsFor } from './waiting.ts';

function headingOf(station: Station | null, { data }: Places): Pick<Overview, 'station' | 'folder'> {
  if (!station) return { folder: data, station: null };
  const { name, url, sample, scope } = station.details;
  return { folder: data, station: { name, url, sample, internal: scope === 'all' } };
}

async function setUpStation(places: Places): Promise<Station | null> {
  return stationFiles(places).length > 0 ? stationAt(places) : null;
}

/** Gives what stands above every page, without judging any dossier. */
export async function heading(places: Places): Promise<ReturnType<typeof headingOf>> {
  return headingOf(await setUpStation(places), places);
}

export async function overview(places: Places, caller: Caller): Promise<Overview> {
  const station = await setUpStation(places);
  const [status, day] = [await station?.check(), today()];
  const dossiers = listRows(places, status?.dossiers ?? []);
  const changed = new Set(unpublished(places, dossiers));
  for (const [at, each] of caller.name === null ? [] : (status?.dossiers.entries() ?? [])) {
    const row = dossiers[at] as DossierRow;
    row.isMine = waitsFor(caller, each, row, changed.has(row.id));
  }
  return {
    ...{ ...headingOf(station, places), out: places.out, to: places.to, today: day, dossiers },
    listed: status?.lists.certificates.map((record) => listedRow(record, day)) ?? [],
    calibrations: runningOut(station?.setup.registers?.equipment ?? [], day).map(({ what }) => words(what)),
    hasOldSite: station !== null && hasOldSite(places),
    unpublished: [...changed],
    problems: status?.general.map(({ problem }) => problemView(problem)) ?? [],
  };
}

export async function dossierView(open: OpenDossier, key: string, undone: readonly UndoneSave[]): Promise<DossierView> {
  const judged = await open.judge();
  const { dossier, appraisal } = judged;
  const all = await withOthers(open, statusOf(judged, await open.station.problemsOf(judged)));
  const [checked] = all;
  const row = rowOf(key, checked, tasksAmong(all)(checked.appraisal));
  return {
    ...row,
    key,
    unpublished: unpublished(open.places, [row]).length > 0,
    version: open.version,
    outline: dossier.outline ? outlineTitle(dossier.outline) : '',
    tables: tablesOf(open, dossier),
    hasWorkbook: Object.values(dossier.tables).some(({ sheet }) => sheet !== undefined),
    hasIssued: hasIssued(open, judged),
    files: open.source.files.map(({ name }) => name),
    undone: undone.map(({ saved }) => saved.table),
    stages: stagesOf(appraisal),
    log: dossier.log.map(({ date, event, by, note }) => ({ date, event, by, note })),
    photographs: photographsOf(dossier),
    problems: problemsOf(checked.appraisal.problems),
  };
}
