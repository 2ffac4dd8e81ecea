import { replaceFile } from '../../../base/disk/index.ts';
import { Refusal, say } from '../../../base/messages/index.ts';
import { groupBy } from '../../../base/text/group.ts';
import { gitFolders, readText } from '../folders.ts';
import type { Repository } from '../git.ts';
import { hasOtherBranches, hasPacks, type Head, packedRefs, readHead } from '../head.ts';
import { looseCommits } from '../loose.ts';

/**
 * Finds a lost branch's last commit, or gives null when there is any doubt. The branch's log names it, unless later
 * commits were not logged, as those of version 0.4.0 without git are not. Such commits must form a single line.
 */
function findLastCommit(common: string, { ref, log }: Head): string | null {
  const moves = [...(readText(log) ?? '').matchAll(/^([\da-f]{40,}) ([\da-f]{40,}) /gm)];
  const logged = new Set(moves.flatMap(([, from, to]) => [from, to]));
  const packed = packedRefs(common).get(ref);
  if (packed && moves.length > 0 && !logged.has(packed)) return null;
  const known = moves.at(-1)?.[2] ?? packed;
  if (!known && hasPacks(common)) return null;

  const unlogged = [...looseCommits(common)].filter(([id]) => !logged.has(id));
  const links = unlogged.flatMap(([id, parents]) => (parents[0] ? parents : ['']).map((parent) => ({ id, parent })));
  const children = groupBy(links, ({ parent }) => parent);
  const line: string[] = [];
  for (let next = children.get(known ?? ''); next?.[0]; next = children.get(next[0].id)) {
    if (next.length > 1 || hasOtherBranches(common, ref)) return null;
    line.push(next[0].id);
  }
  return known || line.length === unlogged.length ? (line.at(-1) ?? known ?? null) : null;
}

/** Points a lost branch at its last commit again, or refuses. */
export async function mendBranch({ git, root }: Repository, scratch: string): Promise<void> {
  const folders = gitFolders(root);
  const head = readHead(folders);
  if (!head.isLost) return;
  const found = findLastCommit(folders.common, head);
  if (!found || !(await git.findCommit(found)))
    throw new Refusal(say('history.uncertain-branch', { file: head.file }), 1);
  replaceFile(head.file, `${found}\n`, { scratch });
}
