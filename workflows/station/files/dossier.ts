import { say } from '../../base/messages/index.ts';
import type { Dossier, DossierSource } from '../../records/dossier/dossier.ts';
import { problemAt } from '../../records/dossier/problem-at.ts';
import { readDossier } from '../../records/dossier/read.ts';
import type { Library } from '../../records/outline/library.ts';
import { errorAt } from '../../records/tables/index.ts';
import { type DossierFolder, findDataFolder, readAttachment, readFolder } from './folder.ts';
import { readRegisters } from '../../records/dossier/registers.ts';
import { readStation } from '../../records/dossier/station.ts';

export function sourceOf({ id, dir, linked, workbook }: DossierFolder): DossierSource {
  if (!linked) return { ...readFolder(dir, workbook), id };
  return { id, files: [], problems: [errorAt({ file: '.' }, 1, say('register.linkedFolder'))] };
}

/** Reads a dossier from its folder, with the photographs that its materials name. One that cannot be had is an error. */
export async function openDossier(
  folder: DossierFolder,
  library: Library,
  source = sourceOf(folder),
): Promise<{ dossier: Dossier; photographs: Map<string, Uint8Array> }> {
  const dossier = await readDossier(source, library);
  const photographs = new Map<string, Uint8Array>();
  for (const { name, file } of dossier.materials) {
    if (!file.value || !dossier.outline?.materials.some((rule) => rule.photograph && rule.accepts.includes(name)))
      continue;
    // A photograph may lie in a workbook's cell, or come with a draft that is not written yet.
    const given = source.files.find((each) => each.name === file.value)?.bytes;
    const bytes =
      dossier.tables.materials?.pictures?.get(file.value) ?? given ?? readAttachment(folder.dir, file.value);
    if ('key' in bytes) dossier.problems.push(problemAt(dossier, 'error', file.cell, bytes));
    else photographs.set(file.value, bytes);
  }
  return { dossier, photographs };
}

/** Gives a dossier's files with the registers of the station that it lies in, for a caller that has opened no `Station`. */
export async function sourceInStation(
  folder: DossierFolder,
  dataDir = findDataFolder(folder.dir),
): Promise<DossierSource> {
  const { files = [] } = dataDir === null ? {} : readFolder(dataDir);
  const read = files.length > 0 ? await readRegisters(files, (await readStation(files)).rules) : null;
  return { ...sourceOf(folder), registers: read?.registers };
}
