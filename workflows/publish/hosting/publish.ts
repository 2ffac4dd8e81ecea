import { existsSync } from 'node:fs';
import type { Day } from '../../base/calendar/day.ts';
import { canonical, holds } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { type SiteCopy } from '../../station/published/copy.ts';
import { lockFolder } from '../build/folder/lock.ts';
import type { Bucket } from './bucket.ts';
import { FolderStore } from './folder.ts';
import { readContents } from './plan.ts';
import { S3Store } from './s3.ts';
import { type BuiltSite, openSite } from './site.ts';
import { storeCopy, type Changes, type SendOptions, syncSite } from './sync.ts';
import { type Zip, zipSite } from './zip.ts';

export type Destination = { kind: 'folder'; dir: string } | ({ kind: 'zip' } & Zip) | ({ kind: 's3' } & Bucket);

export interface PublishOptions extends SendOptions {
  /** The folder that `build` made. */
  site: string;
  to: Destination;
  /** The station's data folder. Nothing is published into it, or around it. */
  data?: string;
  /** Lets the auditors' edition be published. Without it that is refused. */
  internal?: boolean;
}

export interface Published extends Changes {
  /** The destination's path or address. It holds no secret. */
  to: string;
  asOf: Day;
  unchanged: number;
  /** What the user put in the site's folder. It is not sent. */
  leftOut: string[];
}

function localPath(path: string, { site, data = site }: PublishOptions): string {
  const to = canonical(path);
  const other = [site, data].map(canonical).find((folder) => holds(folder, to) || holds(to, folder));
  if (other !== undefined) throw new Refusal(say('hosting.overlap', { to, other }));
  return to;
}

async function send(site: BuiltSite, options: PublishOptions): Promise<Changes & { to: string }> {
  const { to } = options;
  if (to.kind === 'zip') {
    const file = localPath(to.file, options);
    return { ...(await zipSite(site, { ...to, file }, options)), to: file };
  }
  const store = to.kind === 's3' ? new S3Store(to, options.signal) : new FolderStore(localPath(to.dir, options));
  return { ...(await syncSite(site, store, options)), to: store.name };
}

/** Sends a built site to its host. It throws a `Refusal` for whatever the user can mend. */
export async function publishSite(options: PublishOptions): Promise<Published> {
  const { site: dir, internal, onProgress } = options;
  if (!existsSync(dir)) throw new Refusal(say('hosting.no-site', { dir }));
  let unlock;
  try {
    // A build meanwhile would mix two sites, and perhaps two editions.
    unlock = await lockFolder(canonical(dir), () => onProgress?.(say('publish.step-wait', { out: dir })));
    const site = openSite(dir);
    if (site.scope !== 'certified' && !internal) throw new Refusal(say('hosting.internal', { dir }));
    const changes = await send(site, options);
    return { ...changes, asOf: site.asOf, unchanged: site.paths.length - changes.sent.length, leftOut: site.leftOut };
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new Refusal(say('hosting.cannot-write', { cause: error.message }), 1);
  } finally {
    await unlock?.();
  }
}

/** Gives each site that a destination is compared with, in the form in which `issueDocuments` takes it. */
export async function sitesAt(to: Destination): Promise<(string | SiteCopy)[]> {
  if (to.kind === 'folder') return [to.dir];
  if (to.kind === 'zip') return [...(to.previous ? [to.previous] : []), ...[to.file].filter(existsSync)];
  const store = new S3Store(to);
  return [storeCopy(store, await readContents(store))];
}
