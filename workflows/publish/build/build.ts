import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { cachePart, canonical, explainFailure, isWritable, openCache, pruneCache } from '../../base/disk/index.ts';
import { type FoundProblem, isError, type Message, say } from '../../base/messages/index.ts';
import { VERSION } from '../../base/package.ts';
import { readSources } from '../../base/sources.ts';
import { statusCacheOf } from '../../station/cache/statuses.ts';
import { everyProblem } from '../../station/checked.ts';
import { GoesBack } from '../../station/published/steps-back.ts';
import type { Output, PageOutput, Site } from '../pages/output.ts';
import { type CachedOutputs, keepOnly, openOutputCache } from './cache.ts';
import { makeAllDossiers } from './dossiers/all.ts';
import { cachedDossiers } from './dossiers/cached.ts';
import type { CachedDossier, PublishedDossier } from './dossiers/record.ts';
import { settleRivals } from './dossiers/rivals.ts';
import { refuseOverlap } from './folder/guard.ts';
import { lockFolder } from './folder/lock.ts';
import type { NextSite } from './folder/next-site.ts';
import { removeFolder } from './folder/remove.ts';
import { replaceSite, startNextSite } from './folder/replace.ts';
import { stepsBackFrom, warningsOf } from './going-back.ts';
import { type InputOptions, type Inputs, readInputs } from './inputs.ts';
import { cachedAssets, cachedPages } from './register/cached.ts';
import { registerOutputs } from './register/outputs.ts';
import { prepareRenderer } from './renderer/cache.ts';
import type { Shared } from './shared.ts';
import { sizeNotices } from './size.ts';

export interface BuildOptions extends Omit<InputOptions, 'cache'> {
  out: string;
  /** The folder for all that a build keeps. Without it, the statuses lie beside the data, where every command has them. */
  cache?: string;
  /** Publishes what is sound and what has been issued, even if there are errors elsewhere. */
  keepGoing?: boolean;
  /** Leaves out each report, certificate and 恢复 that is logged and not issued. Endings are published all the same. */
  issuedOnly?: boolean;
  /** The public reads `out` itself, so a site that goes back on it is refused, and not only warned of. */
  isLive?: boolean;
  /** It is told of each step, and again as a step's count advances. */
  onProgress?: (step: Message) => void;
}

export interface Built {
  site: Site;
  dossiers: number;
  published: number;
  /** The number of dossiers that were not judged again. */
  reused: number;
  /** The number of certificates that are known from lists alone. */
  listed: number;
  warnings: number;
  files: number;
  bytes: number;
  /** What the station should know about the site as a whole, such as that it is outgrowing its host. */
  notices: Message[];
  /** There are none unless the build was told to keep going. */
  errors: FoundProblem[];
}

/** Builds the register into `out`, or returns the errors in the data. `out` holds the last site or the whole new one. */
export async function build(options: BuildOptions): Promise<Built | FoundProblem[]> {
  const { data, outlines, onProgress } = options;
  const cleanUps: (() => unknown)[] = [];
  try {
    const [out, cache] = [canonical(options.out), canonical(options.cache ?? '.nongjian')];
    const isBeside = options.cache === undefined && isWritable(dirname(canonical(data)));
    const statuses = statusCacheOf(data, isBeside ? undefined : cache);
    refuseOverlap(out, [data, join(data, '..', 'outlines'), cache, ...(outlines === undefined ? [] : [outlines])]);
    cleanUps.push(await lockFolder(out, () => onProgress?.(say('publish.step-wait', { out: options.out }))));
    const nextSite = await startNextSite(out);
    cleanUps.push(() => removeFolder(nextSite.dir));
    onProgress?.(say('publish.step-read', { data }));
    openCache(cache);
    // Removing a large site's folders is mostly waiting for the disk, so the last build left that to run beside this one.
    const emptying = removeFolder(cachePart(cache, 'trash', out));
    cleanUps.push(() => emptying);
    const inputs = await readInputs({ ...options, cache: statuses }, cachePart(cache, 'log', canonical(data)));
    cleanUps.push(inputs.dispose);
    return await publish(inputs, nextSite, { ...options, out, cache });
  } catch (error) {
    throw explainFailure(error);
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}

type Resolved = BuildOptions & { cache: string };

async function publish(inputs: Inputs, nextSite: NextSite, options: Resolved): Promise<Built | FoundProblem[]> {
  const { workers, onProgress } = options;
  onProgress?.(say('publish.step-templates'));
  const shared = await prepareShared(inputs, options);

  const countDossiers = (finished: number, total: number): void => {
    // The few dossiers that are made a second time are not counted again.
    if (total === inputs.dossiers.length) onProgress?.(say('publish.step-dossiers', { finished, total }));
  };
  const {
    made: dossiers,
    status,
    errors,
    memory,
    ...sound
  } = await makeAllDossiers(inputs, options.data, (tasks) =>
    cachedDossiers(shared, inputs.station, tasks, { workers, onProgress: countDossiers }),
  );
  if (errors.length > 0 && !(shared.keepGoing && status.detailsAreSound)) return errors;

  const { lists } = status;
  const published = errors.length > 0 ? settleRivals(sound.published) : sound.published;
  onProgress?.(say('publish.step-register'));
  const context = { site: shared.site, library: inputs.station.library };
  const entries = await fillNextSite(
    nextSite,
    shared,
    registerOutputs(published, lists, memory, context),
    published,
    workers,
  );
  const stepsBack = await stepsBackFrom(options.out, nextSite, shared.site.station.scope);
  if (options.isLive && stepsBack?.length)
    throw new GoesBack(say('ledger.publish.goesBack', { to: options.out }), stepsBack);

  onProgress?.(say('publish.step-replace'));
  await replaceSite(options.out, nextSite, cachePart(options.cache, 'trash', options.out));
  try {
    await keepOnly(shared.cache, [...dossiers, ...entries]);
    pruneCache(options.cache, [shared.rendererDir, shared.cache.dir, statusCacheOf(options.data, options.cache)]);
  } catch (error) {
    // The new site stands, and the next build is only slower.
    onProgress?.(say('publish.cache-not-saved', { cause: String(error) }));
  }

  return {
    site: shared.site,
    dossiers: dossiers.length,
    published: published.length,
    reused: dossiers.filter(({ reused }) => reused).length,
    listed: lists.certificates.length,
    warnings: everyProblem(status).filter((found) => !isError(found)).length,
    files: nextSite.paths.length,
    bytes: nextSite.bytes,
    notices: [
      ...warningsOf(stepsBack, options.out),
      ...inputs.notices,
      ...dossiers.flatMap(({ notice }) => notice ?? []).slice(0, 1),
      ...sizeNotices(nextSite.bytes, shared.site.station),
    ],
    errors,
  };
}

async function prepareShared({ station }: Inputs, options: Resolved): Promise<Shared> {
  const { data, out, cache, asOf, keepGoing = false, issuedOnly = false } = options;
  return {
    site: { station: station.details, asOf, version: VERSION },
    setup: station.setup,
    commonKey: station.key,
    cache: openOutputCache(cachePart(cache, 'outputs', out)),
    rendererDir: await prepareRenderer(readSources(), cache),
    keepGoing,
    issuedOnly,
    repositoryDir: canonical(data),
  };
}

/** Gives the next site all its files, and returns the cache entries that it used. */
async function fillNextSite(
  nextSite: NextSite,
  shared: Shared,
  ofRegister: Iterable<Output>,
  dossiers: PublishedDossier<CachedDossier>[],
  workers?: number,
): Promise<CachedOutputs[]> {
  const { site, cache } = shared;

  const pages: PageOutput[] = [];
  for (const output of ofRegister) {
    if ('content' in output) nextSite.write(output);
    else pages.push(output);
    // The last site's folders are being removed meanwhile, which needs turns of the event loop.
    await setImmediate();
  }
  const entries = [...dossiers, ...(await cachedPages(shared, pages, workers)), await cachedAssets(shared)];
  for (const entry of entries) {
    nextSite.link(cache, entry, site.asOf);
    await setImmediate();
  }
  return entries;
}
