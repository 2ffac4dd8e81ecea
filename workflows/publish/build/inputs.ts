import { stationPrintProblems } from '../../documents/printable.ts';
import { readStation, type StationDetails } from '../../records/dossier/station.ts';
import { readProvenance } from '../../station/git/log.ts';
import { snapshot } from '../../station/git/snapshot.ts';
import { withLostDossiers } from '../../station/issued/paths.ts';
import { say } from '../../base/messages/message.ts';
import { Refusal, type Problem } from '../../base/messages/problem.ts';
import type { OutlineSource } from '../../records/outline/library.ts';
import { isFolder, pathFrom } from '../../base/disk/read.ts';
import { findDossiers, readFolder } from '../../station/files/folder.ts';
import { stationFonts } from '../../station/files/fonts.ts';
import { outlineSources } from '../../station/files/outlines.ts';
import type { FoundDossier } from './dossiers/record.ts';

/** The register as a build finds it, before any dossier is read. */
export interface Inputs {
  /** The data folder, or with `at` its temporary copy. */
  dataDir: string;
  station: StationDetails;
  stationProblems: Problem[];
  outlines: OutlineSource[];
  dossiers: FoundDossier[];
  /** Removes the temporary copy that `at` needs. */
  dispose(): void;
}

export interface InputOptions {
  data: string;
  /** A revision to read instead of the work tree. */
  at?: string;
  /** A further folder of outlines. */
  outlines?: string;
}

export async function readInputs({ data, at, outlines }: InputOptions, logCache?: string): Promise<Inputs> {
  if (at === undefined && !isFolder(data)) throw new Refusal(say('publish.no-data', { dir: data }));
  const copy = at === undefined ? null : await snapshot(data, at, logCache);
  try {
    const dataDir = copy?.dataDir ?? data;
    const provenanceOf = copy?.provenance ?? (await readProvenance(dataDir, undefined, logCache));
    const root = readFolder(dataDir);
    const { station, problems } = await readStation(root.files);
    return {
      dataDir,
      station,
      stationProblems: [
        ...root.problems,
        ...problems,
        ...(await stationPrintProblems(root.files, stationFonts(dataDir))),
      ],
      outlines: outlineSources(dataDir, outlines),
      dossiers: withLostDossiers(dataDir, findDossiers(dataDir)).map((folder) => {
        return { folder, name: pathFrom(dataDir, folder.dir), provenance: provenanceOf(folder.dir) };
      }),
      dispose: () => copy?.dispose(),
    };
  } catch (error) {
    copy?.dispose();
    throw error;
  }
}
