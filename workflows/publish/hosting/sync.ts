import { sha256 } from '../../base/disk/index.ts';
import { type Message, Refusal, say } from '../../base/messages/index.ts';
import type { SiteCopy } from '../../station/published/copy.ts';
import { asSent, checkForwards } from './forwards.ts';
import { MANIFEST, type Manifest, manifestText } from './manifest.ts';
import { inStages } from './order.ts';
import { type Contents, type Plan, planFor, readContents } from './plan.ts';
import { forEachAtOnce } from './queue.ts';
import { type BuiltSite, digestsOf, readSiteFile, refuseOlder } from './site.ts';
import { readText, type Store } from './store.ts';

/** The manifest is saved between batches, so a publish that is killed has at most this many files to send again. */
const BATCH = 2000;

export interface SendOptions {
  /** Works out what would change, and changes nothing. */
  dryRun?: boolean;
  /** Lets a site replace one that knows more, or was built for a later day. */
  allowOlder?: boolean;
  /** It is told of each step, and again as a step's count advances. Counts are `params.finished` and `params.total`. */
  onProgress?: (step: Message) => void;
  /** Stops the publish, and breaks off any request to a bucket. The next one finishes it. */
  signal?: AbortSignal;
}

export interface Changes {
  /** The paths are in the order of sending. */
  sent: string[];
  /** For a zip, these are the files that whoever unpacks it must delete. */
  removed: string[];
  /** What `allowOlder` has let the site undo. */
  undone: Message[];
  /** A warning for each certificate that was in doubt there, and is now valid. */
  cleared: Message[];
  /** The number of files that stay at the destination while the site withholds them. */
  kept: number;
}

/** Returns the way to save the manifest. Storage has no locks, so of two publishes at once the overtaken one stops. */
function manifestSaver(store: Store, manifest: Manifest, found: string | null): () => Promise<void> {
  let last = found;
  return async () => {
    const text = manifestText(manifest);
    if ((await readText(store, MANIFEST)) !== last) throw new Refusal(say('hosting.overtaken', { to: store.name }), 1);
    if (text !== last) await store.write(MANIFEST, Buffer.from(text));
    last = text;
  };
}

async function applyPlan(
  plan: Plan,
  site: BuiltSite,
  store: Store,
  found: Contents,
  withheld: Manifest['withheld'],
  options: SendOptions,
): Promise<void> {
  const { onProgress, signal } = options;
  const files = new Map([...(found.manifest?.files ?? [])].filter(([path]) => found.tags.has(path)));
  const save = manifestSaver(store, { asOf: site.asOf, files, withheld }, found.text);
  let [sent, saved, removed] = [0, 0, 0];
  async function send(path: string): Promise<void> {
    const content = await readSiteFile(site, path);
    files.set(path, [sha256(content), await store.write(path, content)]);
    onProgress?.(say('hosting.step-send', { finished: ++sent, total: plan.send.length }));
  }
  async function remove(path: string): Promise<void> {
    await store.remove(path);
    files.delete(path);
    onProgress?.(say('hosting.step-remove', { finished: ++removed, total: plan.clear.length + plan.remove.length }));
  }

  // The manifest claims each path before its file is sent, so whatever an interruption leaves is known to be ours.
  for (const path of plan.send) files.set(path, null);
  await save();
  try {
    await forEachAtOnce(plan.clear, remove, signal);
    for (const stage of inStages(plan.send)) {
      for (let start = 0; start < stage.length; start += BATCH) {
        const batch = stage.slice(start, start + BATCH);
        // A large site's manifest takes longer to save than a few files take to send.
        if (sent > saved && sent + batch.length - saved > Math.min(BATCH, files.size / 10)) {
          await save();
          saved = sent;
        }
        await forEachAtOnce(batch, send, signal);
      }
    }
    await forEachAtOnce(plan.remove, remove, signal);
  } catch (error) {
    // Without this record the next publish only sends more than it needs to.
    await save().catch(() => {});
    throw error;
  }
  await save();
}

/** Makes the store hold the site, by sending what differs and removing what we once published and no longer do. */
export async function syncSite(site: BuiltSite, store: Store, options: SendOptions): Promise<Changes> {
  options.onProgress?.(say('hosting.step-compare', { to: store.name }));
  const found = await readContents(store);
  const digests = await digestsOf(site, options);
  const { manifest } = found;
  const earlier = manifest ? [{ copy: storeCopy(store, found), manifest }] : [];
  const { stepsBack, cleared, withheld, kept } = await checkForwards(site, digests, earlier, options.allowOlder);
  if (!options.allowOlder) refuseOlder(site.asOf, manifest, store.name);
  const plan = planFor(digests, found, store.name, kept);
  if (!options.dryRun) await applyPlan(plan, site, store, found, withheld, options);
  return {
    sent: inStages(plan.send).flat(),
    removed: [...plan.clear, ...plan.remove],
    undone: stepsBack,
    cleared,
    kept: kept.size,
  };
}

/** Gives the site that a store holds. */
export function storeCopy(store: Store, { manifest, tags }: Contents): SiteCopy {
  const read = async (path: string): Promise<Uint8Array | null> => (tags.has(path) ? store.read(path) : null);
  return asSent({ name: store.name, paths: () => tags.keys(), read }, manifest, (path) => tags.has(path));
}
