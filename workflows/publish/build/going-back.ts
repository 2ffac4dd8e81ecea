import { type Message, say } from '../../base/messages/index.ts';
import type { StationDetails } from '../../records/dossier/index.ts';
import { folderCopy, type SiteCopy } from '../../station/published/copy.ts';
import { ledgerOf } from '../../station/published/shown.ts';
import { compareSites } from '../../station/published/steps-back.ts';
import { readMarker } from './folder/marker.ts';
import type { NextSite } from './folder/next-site.ts';

const MOST_NAMED = 20;

/** A build writes only the files that agree with its ledger, so those need not be read. */
async function builtCopy(dir: string, paths: readonly string[]): Promise<SiteCopy> {
  const copy = folderCopy(dir, paths);
  const present = new Set(paths);
  const digests = new Map((await ledgerOf(copy))?.facts.map(({ path, sha256 }) => [path, sha256]));
  return Object.assign(copy, { knownDigest: (path: string) => (present.has(path) ? digests.get(path) : undefined) });
}

/** Gives what the site in `out` knows, and the one that is about to take its place does not. It is null for a damaged site. */
export async function stepsBackFrom(
  out: string,
  { dir, paths }: NextSite,
  scope: StationDetails['scope'],
): Promise<Message[] | null> {
  const built = readMarker(out);
  if (!built) return [];
  try {
    const [last, next] = [await builtCopy(out, built), await builtCopy(dir, paths)];
    return (await compareSites(last, next, { hasAllReports: scope === 'all' })).stepsBack;
  } catch {
    return null;
  }
}

export function warningsOf(stepsBack: Message[] | null, out: string): Message[] {
  if (!stepsBack) return [say('ledger.build.notCompared', { out })];
  if (stepsBack.length === 0) return [];
  const more = stepsBack.length > MOST_NAMED ? [say('ledger.more', { count: stepsBack.length - MOST_NAMED })] : [];
  return [
    say('ledger.build.knewMore', { out }),
    ...stepsBack.slice(0, MOST_NAMED),
    ...more,
    say('ledger.build.whatNow'),
  ];
}
