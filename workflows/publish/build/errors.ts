import { join } from 'node:path';
import { hasErrors, type Problem } from '../../base/messages/problem.ts';
import { libraryOf } from '../../records/outline/library.ts';
import type { FoundDossier, Judged } from './dossiers/record.ts';
import type { Inputs } from './inputs.ts';

/** A problem, and the folder that its file is relative to. */
export interface BuildError {
  folder: string;
  problem: Problem;
}

/** Lists each error in the outlines, the station, the lists and the dossiers once. */
export function errorsOf(
  inputs: Inputs,
  dossiers: readonly (FoundDossier & Judged)[],
  listProblems: readonly Problem[],
  data: string,
): BuildError[] {
  const all = [
    ...libraryOf(inputs.outlines).problems.map((problem) => ({ folder: '', problem })),
    ...[...inputs.stationProblems, ...listProblems].map((problem) => ({ folder: data, problem })),
    ...dossiers.flatMap(({ name, errors }) =>
      errors.flatMap((problem) => {
        if (problem.file !== 'station.csv') return { folder: join(data, name), problem };
        // A fault in the station's name shows in every document, and is best told at its own cell.
        return hasErrors(inputs.stationProblems) ? [] : { folder: data, problem };
      }),
    ),
  ].filter(({ problem }) => problem.severity === 'error');
  return [...new Map(all.map((error) => [JSON.stringify(error), error])).values()];
}
