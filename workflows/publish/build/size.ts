import { type Message, say } from '../../base/messages/index.ts';
import type { StationDetails } from '../../records/dossier/index.ts';

/** GitHub states the limit as 1 GB. */
const PAGES_MEGABYTES = 1000;
const WARN_FROM_MEGABYTES = 800;

/** A site with an ICP number is hosted in mainland China, unless its address says otherwise. */
function mayBeOnPages({ url, filing }: StationDetails): boolean {
  return !filing?.icp || (url !== null && new URL(url).hostname.endsWith('.github.io'));
}

/** Warns while there is still time to find another host. */
export function sizeNotices(bytes: number, station: StationDetails): Message[] {
  const megabytes = Math.ceil(bytes / 1e6);
  if (megabytes < WARN_FROM_MEGABYTES || !mayBeOnPages(station)) return [];
  const key = megabytes > PAGES_MEGABYTES ? 'hosting.over-pages' : 'hosting.near-pages';
  return [say(key, { megabytes, most: PAGES_MEGABYTES })];
}
