import { basename, resolve } from 'node:path';
import { appraise as appraiseOn } from './judge/appraisal/appraise.ts';
import type { Appraisal } from './judge/results/index.ts';
import { isDay, type Day } from './base/calendar/day.ts';
import type { Dossier } from './records/dossier/dossier.ts';
import type { Problem } from './base/messages/index.ts';
import { loadLibrary, type Library } from './records/outline/library.ts';
import { openDossier, sourceInStation } from './station/files/dossier.ts';
import { outlineSources } from './station/files/outlines.ts';

export type { Appraisal, StageResult, Summary } from './judge/results/appraisal.ts';
export type { Certificate } from './judge/results/certificate.ts';
export type { Finding } from './judge/results/finding.ts';
export { summarise } from './judge/appraisal/summary.ts';
export { today, type Day } from './base/calendar/day.ts';
export type { Dossier, DossierSource } from './records/dossier/dossier.ts';
export { readDossier } from './records/dossier/read.ts';
export type { Lang, Message, Text } from './base/messages/message.ts';
export { Refusal, type Problem } from './base/messages/problem.ts';
export { render } from './base/messages/render.ts';
export { Library } from './records/outline/library.ts';
export { loadOutline } from './records/outline/load.ts';
export type { Outline } from './records/outline/outline.ts';
export type { SourceFile } from './records/tables/table.ts';

/** The built-in outlines, and the station's own when its data folder is given. One with a mistake is left out. */
export function openLibrary(dataDir?: string): { library: Library; problems: Problem[] } {
  return loadLibrary(outlineSources(dataDir ?? null));
}

/** Reads a dossier as `nongjian check` does. What is wrong with it is in its `problems`. */
export async function readDossierFolder(dir: string, library: Library): Promise<Dossier> {
  const folder = { id: basename(resolve(dir)), dir };
  return (await openDossier(folder, library, await sourceInStation(folder))).dossier;
}

/** Replays the dossier's log up to and including `asOf`, given as `YYYY-MM-DD`. */
export function appraise(dossier: Dossier, asOf: Day): Appraisal {
  // Days are compared as text, so any other spelling would give a wrong answer and no complaint.
  if (!isDay(asOf)) throw new RangeError(`asOf must be a day written as YYYY-MM-DD, not "${asOf}"`);
  return appraiseOn(dossier, asOf);
}
