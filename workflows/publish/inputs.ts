import { relative } from 'node:path';
import { readStation, type Station } from '../dossier/station.ts';
import { startProvenance } from '../history/log.ts';
import { snapshot } from '../history/snapshot.ts';
import { say } from '../messages/message.ts';
import { Refusal, type Problem } from '../messages/problem.ts';
import type { OutlineSource } from '../outline/library.ts';
import { isFolder } from '../register/files.ts';
import { findDossiers, readFolder } from '../register/folder.ts';
import { outlineSources } from '../register/outlines.ts';
import type { FoundDossier } from './dossiers/all.ts';

/** The register as a build finds it, before any dossier is read. */
export interface Inputs {
  station: Station;
  stationProblems: Problem[];
  outlines: OutlineSource[];
  dossiers: FoundDossier[];
  /** Removes the copy that `at` needs. */
  dispose(): void;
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
    const readRecords = async (): Promise<Omit<Inputs, 'dossiers' | 'dispose'>> => {
      const outlines = outlineSources(dataDir, extra);
      const folder = readFolder(dataDir);
      const { station, problems } = await readStation(folder.files);
      return { station, stationProblems: [...folder.problems, ...problems], outlines };
    };
    // Git looks for edits while the rest is read.
    const { provenance } = copy ?? (await startProvenance(dataDir, undefined, logCache));
    const [provenanceOf, records, folders] = await Promise.all([provenance, readRecords(), findDossiers(dataDir)]);
    const dossiers = folders.map((folder) => {
      return { folder, name: relative(dataDir, folder.dir), provenance: provenanceOf(folder.dir) };
    });
    return { ...records, dossiers, dispose: () => copy?.dispose() };
  } catch (error) {
    copy?.dispose();
    throw error;
  }
}
