import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { appraise } from '../../judge/appraisal/appraise.ts';
import { appraiseWithTrail } from '../../judge/appraisal/trace.ts';
import type { Day } from '../../base/calendar/day.ts';
import type { DossierSource } from '../../records/dossier/dossier.ts';
import type { DossierWithPhotographs } from '../issued/evidence.ts';
import { judgeDossier } from '../issued/judge.ts';
import { hasErrors, type Problem } from '../../base/messages/problem.ts';
import { openDossier, sourceOf } from '../files/dossier.ts';
import { readAttachment, type DossierFolder } from '../files/folder.ts';
import { claimsOf, registerProblems } from '../cross-checks/links.ts';
import { compareDossier, verdictDiffers, type DossierDiff, type Version } from './dossier.ts';
import { compareFacts, type Change } from './facts.ts';
import { compareProblems, type ProblemChanges } from './problems.ts';
import { openSide, pairs, type Pair, type Side } from './sides.ts';

export interface RegisterDiff extends ProblemChanges {
  /** These are the changes to the station and the outlines. */
  changes: Change[];
  /** Those whose verdict differs come first. */
  dossiers: DossierDiff[];
}

function isSame(
  earlier: DossierFolder,
  later: DossierSource,
  { photographs, dossier }: DossierWithPhotographs,
): boolean {
  const { files, problems } = sourceOf(earlier);
  // An error may be about a photograph that was there before.
  if (hasErrors(dossier.problems) || !isDeepStrictEqual([files, problems], [later.files, later.problems])) return false;
  return [...photographs].every(([path, bytes]) => isDeepStrictEqual(readAttachment(earlier.dir, path), bytes));
}

/** Notes what each side of a pair claims, and tells whether the two are the same files under the same outlines. */
async function noteClaims([earlier, later]: Pair, before: Side, after: Side, asOf: Day): Promise<boolean> {
  if (later) {
    const source = sourceOf(later);
    const version = await openDossier(later, after.library, source);
    const claims = claimsOf(appraise(version.dossier, asOf));
    after.claims.set(later, claims);
    if (earlier && before.digests === after.digests && isSame(earlier, source, version)) {
      before.claims.set(earlier, claims);
      return true;
    }
  }
  if (earlier)
    before.claims.set(earlier, claimsOf(appraise((await openDossier(earlier, before.library)).dossier, asOf)));
  return false;
}

async function versionOf(folder: DossierFolder | undefined, side: Side, asOf: Day): Promise<Version | null> {
  if (!folder) return null;
  const { dataDir, library } = side;
  const opened = await openDossier(folder, library);
  const { appraisal } = await judgeDossier({ folder, ...opened }, { dataDir, library, asOf, judge: appraiseWithTrail });
  return { ...opened, appraisal };
}

function problemsAcross({ claims }: Side): (folder?: DossierFolder) => Problem[] {
  const problems = registerProblems([...claims.values()]);
  const byFolder = new Map([...claims.keys()].map((folder, index) => [folder, problems[index]]));
  return (folder) => byFolder.get(folder) ?? [];
}

/**
 * What differs in meaning between two data folders, both judged as of one day. A folder that is not there is empty.
 * Unless they are `whole`, the rules that span a register are left out.
 */
export async function compareRegisters(
  beforeDir: string,
  afterDir: string,
  asOf: Day,
  { whole = true } = {},
): Promise<RegisterDiff> {
  const [before, after] = [await openSide(beforeDir), await openSide(afterDir)];
  // A number used twice makes an error in a dossier that nobody touched, so every dossier's claims come first.
  const untouched = new Map<Pair, boolean>();
  for (const pair of pairs([before, after])) {
    untouched.set(pair, await noteClaims(pair, before, after, asOf));
    // A server that calls this must go on answering.
    await setImmediate();
  }
  const [hadAcross, hasAcross] = [problemsAcross(before), problemsAcross(after)];

  const dossiers: DossierDiff[] = [];
  for (const [[earlier, later], same] of untouched) {
    const across = whole ? [hadAcross(earlier), hasAcross(later)] : [];
    if (same && across.flat().length === 0) continue;
    const found = compareDossier([await versionOf(earlier, before, asOf), await versionOf(later, after, asOf)], across);
    if (found) dossiers.push(found);
  }
  dossiers.sort((a, b) => Number(verdictDiffers(b)) - Number(verdictDiffers(a)));
  return {
    changes: compareFacts(before.facts, after.facts),
    ...compareProblems(before.problems, after.problems),
    dossiers,
  };
}
