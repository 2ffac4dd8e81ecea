import { readStation, type Station } from '../dossier/station.ts';
import { startProvenance } from '../history/log.ts';
import { snapshot } from '../history/snapshot.ts';
import { say } from '../messages/message.ts';
import { Refusal, type Problem } from '../messages/problem.ts';
import type { OutlineSource } from '../outline/library.ts';
import { isFolder, pathFrom } from '../register/files.ts';
import { findDossiers, readFolder } from '../register/folder.ts';
import { outlineSources } from '../register/outlines.ts';
import type { FoundDossier } from './dossiers/all.ts';

/** The register as a build finds it, before any dossier is read. */
export interface Inputs {
  station: Station;
  stationProblems: Problem[];
  outlines: OutlineSource[];
  findDossiers(): Promise<FoundDossier[]>;
  /** Waits for git, and removes the copy that `at` needs. */
  dispose(): Promise<void>;
}

export interface InputOptions {
  data: string;
  /** A revision to read instead of the work tree. */
  at?: string;
  /** A further folder of outlines. */
  outlines?: string;
}

export function refuseMissing({ data, at }: InputOptions): void {
  if (at === undefined && !isFolder(data)) throw new Refusal(say('publish.no-data', { dir: data }));
}

export async function readInputs({ data, at, outlines: extra }: InputOptions, logCache: string): Promise<Inputs> {
  const copy = at === undefined ? null : await snapshot(data, at, logCache);
  try {
    const dataDir = copy?.dataDir ?? data;
    // Git looks for edits while the rest is read.
    const { provenance } = copy ?? (await startProvenance(dataDir, undefined, logCache));
    const gitEnded = Promise.allSettled([provenance]);
    const outlines = outlineSources(dataDir, extra);
    const folder = readFolder(dataDir);
    const { station, problems } = await readStation(folder.files);
    return {
      station,
      stationProblems: [...folder.problems, ...problems],
      outlines,
      async findDossiers() {
        const folders = findDossiers(dataDir);
        const provenanceOf = await provenance;
        return folders.map((folder) => {
          return { folder, name: pathFrom(dataDir, folder.dir), provenance: provenanceOf(folder.dir) };
        });
      },
      dispose: () => gitEnded.then(() => copy?.dispose()),
    };
  } catch (error) {
    copy?.dispose();
    throw error;
  }
}
