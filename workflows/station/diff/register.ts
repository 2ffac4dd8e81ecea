import { existsSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import type { Day } from '../../base/calendar/day.ts';
import type { CheckedDossier } from '../checked.ts';
import { Station } from '../station.ts';
import { compareDossier, type DossierDiff, verdictDiffers, type Version } from './dossier.ts';
import { type Change, compareFacts } from './facts.ts';
import { compareProblems, type ProblemChanges } from './problems.ts';
import { pairs, type Side, sideOf } from './sides.ts';

export interface RegisterDiff extends ProblemChanges {
  /** These are the changes to the station and the outlines. */
  changes: Change[];
  /** Those whose verdict differs come first. */
  dossiers: DossierDiff[];
}

/** Judges a dossier with its trail. One of which only the issued documents are left has no records to compare. */
async function versionOf(dossier: CheckedDossier | undefined, { station }: Side): Promise<Version | null> {
  return dossier && !dossier.folder.lost ? station.judge(dossier.folder, { trail: true }) : null;
}

/**
 * Says what differs in meaning between two data folders, both judged as of one day. A folder that is not there is empty.
 * Only the work tree has a cache, since the copy of a commit is not kept.
 */
export async function compareRegisters(
  beforeDir: string,
  afterDir: string,
  asOf: Day,
  { whole = true, afterIsWorkTree = false } = {},
): Promise<RegisterDiff> {
  const ifThere = (dir: string): string | null => (existsSync(dir) ? dir : null);
  const later = await Station.open({ data: ifThere(afterDir), asOf, cache: afterIsWorkTree ? undefined : null });
  const after = await sideOf(later, whole);
  const before = await sideOf(await Station.open({ data: ifThere(beforeDir), asOf, cache: null }, later), whole);
  const digestsOf = ({ station }: Side): string => station.library.outlines.map(({ info }) => info.digest).join();
  const hasSameOutlines = digestsOf(before) === digestsOf(after);

  const dossiers: DossierDiff[] = [];
  for (const [then, now] of pairs([before, after])) {
    const problems = compareProblems(now ? (then?.appraisal.problems ?? []) : [], now?.appraisal.problems ?? []);
    // A number that is used twice makes an error in a dossier that nobody touched.
    const hasSameProblems = problems.introduced.length + problems.resolved.length === 0;
    if (hasSameOutlines && hasSameProblems && now?.digest && now.digest === then?.digest) continue;
    const found = compareDossier(await versionOf(then, before), await versionOf(now, after), problems);
    if (found) dossiers.push(found);
    // A server that calls this must go on answering.
    await setImmediate();
  }
  dossiers.sort((a, b) => Number(verdictDiffers(b)) - Number(verdictDiffers(a)));
  return {
    changes: compareFacts(before.facts, after.facts),
    ...compareProblems(before.problems, after.problems),
    dossiers,
  };
}
