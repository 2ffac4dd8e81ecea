import { join } from 'node:path';
import type { Problem } from '../messages/problem.ts';
import { libraryOf } from '../outline/library.ts';
import type { FoundDossier, Judged } from './dossiers/record.ts';
import type { Inputs } from './inputs.ts';

/** A problem, and the folder that its file is relative to. */
export interface BuildError {
  folder: string;
  problem: Problem;
}

/** Lists each error in the outlines, the station and the dossiers once. */
export function errorsOf(inputs: Inputs, dossiers: readonly (FoundDossier & Judged)[], data: string): BuildError[] {
  const all = [
    ...libraryOf(inputs.outlines).problems.map((problem) => ({ folder: '', problem })),
    ...inputs.stationProblems.map((problem) => ({ folder: data, problem })),
    // A document may find fault with the station's name, and then every document does.
    ...dossiers.flatMap(({ name, errors }) =>
      errors.map((problem) => ({ folder: problem.file === 'station.csv' ? data : join(data, name), problem })),
    ),
  ].filter(({ problem }) => problem.severity === 'error');
  return [...new Map(all.map((error) => [JSON.stringify(error), error])).values()];
}
