import { join } from 'node:path';
import { say } from '../../messages/message.ts';
import { Refusal } from '../../messages/problem.ts';
import { foldersOf, parentOf } from '../../register/ancestry.ts';
import { carryForeign, keepLater } from './foreign.ts';
import { ownFiles } from './guard.ts';
import type { Handover } from './handover.ts';
import { beside } from './lock.ts';
import { moveToScrap, removeScrap } from './move.ts';
import { leaveSpare, type Spare } from './spare.ts';
import { Surveyor } from './survey.ts';
import { Layout } from './tree.ts';

/** Where a file of the build's is in the way, and not the user's own from before the swap. */
function refuseBlocked(blocked: readonly string[], previous: string, out: string): void {
  if (blocked.length === 0) return;
  const { files, folders } = new Layout(ownFiles(out));
  const path = blocked.find(
    (each) => folders.has(each) || [each, ...foldersOf([each])].some((part) => files.has(part)),
  );
  if (path !== undefined) throw new Refusal(say('publish.came-late', { file: join(previous, path), out }), 1);
}

/**
 * Once the last site has been replaced, nobody can add to it any more. This gives the new site whatever else the user
 * put in it, and then removes it or leaves it as the spare.
 */
export async function retire(
  out: string,
  surveyor = new Surveyor(beside(out, 'previous')),
  spare?: Spare,
): Promise<Pick<Handover, 'shared' | 'leftSpare'>> {
  const previous = beside(out, 'previous');
  const foreign = await surveyor.search(previous);
  const blocked = carryForeign(foreign.flat(), previous, out);
  refuseBlocked(blocked, previous, out);
  for (const path of blocked) keepLater(join(previous, path), join(out, path));
  const shared = [...new Set(foreign.flat().map(({ path }) => parentOf(path)))];

  // Under its own name, a site that a killed build had half emptied could be put back.
  const site = await moveToScrap(out, previous);
  const leftSpare = !!site && !!spare && (await leaveSpare(site, foreign, spare));
  if (site && !leftSpare) await removeScrap(site);
  return { shared, leftSpare };
}
