import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { errorsIn, type FoundProblem, inFolder, isError } from '../../../base/messages/index.ts';
import { certificateRecord } from '../../../station/certificates/of-dossier.ts';
import type { CheckedDossier, StationStatus } from '../../../station/checked.ts';
import { retests } from '../../../station/cross-checks/links.ts';
import { readLedger } from '../../../station/issued/ledger/file.ts';
import type { Inputs } from '../inputs.ts';
import { type BrokenDossier, type Memory, memoryOf } from '../register/memory.ts';
import type { DossierTask, Links, Made, PublishedDossier } from './record.ts';

export interface AllDossiers<Outputs extends Made> {
  made: Outputs[];
  published: PublishedDossier<Outputs>[];
  status: StationStatus;
  memory: Memory;
  /** Their folders are named as they lie under `data`, and not as in the temporary copy of a commit. */
  errors: FoundProblem[];
}

function linksAmong(all: readonly CheckedDossier[], published: readonly { id: string }[]): (id: string) => Links {
  const retestedBy = retests(all.map(({ appraisal }) => appraisal));
  const retestOf = new Map([...retestedBy].map(([first, retest]) => [retest, first]));
  const ids = new Set(published.map(({ id }) => id));
  const shown = (id: string | undefined): string | null => (id !== undefined && ids.has(id) ? id : null);
  const inDoubt = new Set(
    all.filter(({ appraisal }) => appraisal.certificate?.status === 'doubtful').map(({ folder }) => folder.id),
  );
  return (id) => ({
    ...{ retestOf: shown(retestOf.get(id)), retestedBy: shown(retestedBy.get(id)) },
    ...(inDoubt.has(id) && { isInDoubt: true }),
  });
}

/**
 * Puts every dossier through `make`, and has the station check them together. A re-test's links are known only once all
 * dossiers are judged, so the few that were made with other links are made again.
 */
export async function makeAllDossiers<Outputs extends Made>(
  { station, dossiers: found }: Inputs,
  data: string,
  make: (tasks: readonly DossierTask[]) => Promise<Outputs[]>,
): Promise<AllDossiers<Outputs>> {
  // The ledger is read first, so that it names no document that is issued while the dossiers are being made.
  const ledger = readLedger(station.setup.dataDir ?? data);
  const made = await make(found);
  const status = await station.check({
    known: new Map(found.map(({ folder }, index) => [folder, (made[index] as Outputs).cached])),
  });
  const errors = status.general
    .filter(isError)
    .map((each) => (each.folder === station.setup.dataDir ? { ...each, folder: data } : each));
  const published: (PublishedDossier<Outputs> & { task: DossierTask })[] = [];
  const broken: BrokenDossier[] = [];
  for (const [index, { appraisal }] of status.dossiers.entries()) {
    const [outputs, task] = [made[index] as Outputs, found[index] as DossierTask];
    const own = [...errorsIn(appraisal.problems), ...outputs.drawingErrors];
    // A fault in the station's name shows in every document, and has been told once at its own cell.
    errors.push(
      ...inFolder(
        join(data, task.name),
        own.filter(({ file }) => status.detailsAreSound || file !== 'station.csv'),
      ),
    );
    if (own.length > 0) broken.push({ id: appraisal.id, mayBeCertified: outputs.record.mayBeCertified });
    if (outputs.record.audit && (own.length === 0 || outputs.record.hasIssued))
      published.push({
        ...outputs,
        task,
        id: appraisal.id,
        certificate: certificateRecord(appraisal, station.library),
      });
  }

  const linksOf = linksAmong(status.dossiers, published);
  const wronglyLinked = published.filter(({ record, id }) => !isDeepStrictEqual(record.links, linksOf(id)));
  const again = await make(wronglyLinked.map(({ task, id }) => ({ ...task, links: linksOf(id) })));
  for (const [index, dossier] of wronglyLinked.entries()) {
    Object.assign(dossier, again[index]);
    made[found.indexOf(dossier.task)] = dossier;
  }
  for (const dossier of published)
    if (dossier.record.isHeldBack) dossier.certificate = dossier.record.certificate ?? null;
  return { made, published, status, errors, memory: memoryOf(station, ledger, published, broken) };
}
