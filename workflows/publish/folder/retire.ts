import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { say } from '../../messages/message.ts';
import { Refusal } from '../../messages/problem.ts';
import { carryForeign } from './foreign.ts';
import { ownFiles } from './guard.ts';
import type { Handover } from './handover.ts';
import { beside } from './lock.ts';
import { removeScrap, rename } from './move.ts';
import { leaveSpare, type Spare } from './spare.ts';
import { Surveyor } from './survey.ts';
import { foldersOf, Layout, parentOf } from './tree.ts';

/** The user's own file is there already if it was carried before the swap. A file of the build's is in its way. */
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
  refuseBlocked(carryForeign(foreign.flat(), previous, out), previous, out);
  const shared = [...new Set(foreign.flat().map(({ path }) => parentOf(path)))];

  // Under its own name, a site that a killed build had half emptied could be put back.
  const site = beside(out, `scrap-${randomUUID()}`);
  const moved = await rename(previous, site).then(
    () => true,
    () => false,
  );
  const leftSpare = moved && !!spare && (await leaveSpare(site, foreign, spare));
  if (moved && !leftSpare) await removeScrap(site);
  return { shared, leftSpare };
}
