import { existsSync } from 'node:fs';
import type { Day } from '../../base/calendar/day.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { type CommitCopy, recordsAt, withCopies } from '../git/extract.ts';
import { requireCommit, requireRepository } from '../git/repository.ts';
import { compareRegisters, type RegisterDiff } from './register.ts';

export interface Diff extends RegisterDiff {
  /** These are full hashes. `to` is null for the work tree. */
  from: string;
  to: string | null;
  asOf: Day;
}

/** What changed in meaning from one revision to another, or to the work tree. */
export async function diffRevisions(dataDir: string, a: string, b: string | undefined, asOf: Day): Promise<Diff> {
  const repository = await requireRepository(dataDir);
  const from = await requireCommit(repository, a);
  const to = b === undefined ? null : await requireCommit(repository, b);
  const sets = await Promise.all([from, to ?? []].flat().map((commit) => recordsAt(repository, commit)));
  return withCopies(repository, sets, async ({ dataDir: before }, later?: CommitCopy) => {
    const after = later?.dataDir ?? dataDir;
    // A mistyped --data must not read as "nothing changed".
    if (!existsSync(before) && !existsSync(after))
      throw new Refusal(say('history.no-data-at', { dir: dataDir, revision: a }));
    return { from, to, asOf, ...(await compareRegisters(before, after, asOf, { afterIsWorkTree: to === null })) };
  });
}
