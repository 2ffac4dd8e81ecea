import { basename, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Day } from '../../base/calendar/day.ts';
import type { Lists } from '../../station/lists/read.ts';
import { say, type Message } from '../../base/messages/message.ts';
import { hasErrors } from '../../base/messages/problem.ts';
import { libraryOf } from '../../records/outline/library.ts';
import type { PageOutput, Site } from '../pages/output.ts';
import { stationFonts } from '../../station/files/fonts.ts';
import { VERSION } from '../../base/package.ts';
import { keepOnly, keyOf, openOutputCache, type CachedOutputs } from './cache/outputs.ts';
import { cachePart, openCache, pruneCache } from './cache/folder.ts';
import { makeAllDossiers } from './dossiers/all.ts';
import { cachedDossiers } from './dossiers/cached.ts';
import { keptOutlineDigests } from './dossiers/key.ts';
import { isPublished, type CachedDossier } from './dossiers/record.ts';
import { settleRivals } from './dossiers/rivals.ts';
import { errorsOf, type BuildError } from './errors.ts';
import { explainFailure } from './failure.ts';
import { sha256 } from '../../base/disk/tree.ts';
import type { NextSite } from './folder/next-site.ts';
import { canonical, refuseOverlap } from './folder/guard.ts';
import { lockFolder } from './folder/lock.ts';
import { removeFolder } from './folder/remove.ts';
import { replaceSite, startNextSite } from './folder/replace.ts';
import { readInputs, type InputOptions, type Inputs } from './inputs.ts';
import { cachedAssets, cachedPages } from './register/cached.ts';
import { listsBeside } from './register/lists.ts';
import { registerOutputs } from './register/outputs.ts';
import { prepareRenderer } from './renderer/cache.ts';
import type { Shared } from './shared.ts';
import { sizeNotices } from './size.ts';
import { codeDigest, readSources } from './sources.ts';

export interface BuildOptions extends InputOptions {
  out: string;
  cache: string;
  asOf: Day;
  workers?: number;
  /** Publishes what is sound and what has been issued, even if there are errors elsewhere. */
  keepGoing?: boolean;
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
  errors: BuildError[];
}

/** Builds the register into `out`, or returns the errors in the data. `out` holds the last site or the whole new one. */
export async function build(options: BuildOptions): Promise<Built | BuildError[]> {
  const { data, outlines, onProgress } = options;
  const cleanUps: (() => unknown)[] = [];
  try {
    const [out, cache] = [canonical(options.out), canonical(options.cache)];
    refuseOverlap(out, [data, join(data, '..', 'outlines'), cache, ...(outlines === undefined ? [] : [outlines])]);
    cleanUps.push(await lockFolder(out, () => onProgress?.(say('publish.step-wait', { out: options.out }))));
    const nextSite = await startNextSite(out);
    cleanUps.push(() => removeFolder(nextSite.dir));
    onProgress?.(say('publish.step-read', { data }));
    openCache(cache);
    // Removing a large site's folders is mostly waiting for the disk, so the last build left that to run beside this one.
    const emptying = removeFolder(cachePart(cache, 'trash', out));
    cleanUps.push(() => emptying);
    const inputs = await readInputs(options, cachePart(cache, 'log', canonical(data)));
    cleanUps.push(inputs.dispose);
    return await publish(inputs, nextSite, { ...options, out, cache });
  } catch (error) {
    throw explainFailure(error);
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}

async function publish(inputs: Inputs, nextSite: NextSite, options: BuildOptions): Promise<Built | BuildError[]> {
  const { workers, onProgress } = options;
  onProgress?.(say('publish.step-templates'));
  const shared = await prepareShared(inputs, options);

  const countDossiers = (finished: number, total: number): void => {
    // The few dossiers that are made a second time are not counted again.
    if (total === inputs.dossiers.length) onProgress?.(say('publish.step-dossiers', { finished, total }));
  };
  const dossiers = await makeAllDossiers(inputs.dossiers, (tasks) =>
    cachedDossiers(shared, tasks, { workers, onProgress: countDossiers }),
  );
  const records = dossiers.map(({ record }) => record);
  const lists = await listsBeside(records, inputs, options.asOf);
  const errors = errorsOf(inputs, dossiers, lists.problems, options.data);
  // Every page and document rests on station.csv, so nothing is sound while that has an error.
  if (errors.length > 0 && (!shared.keepGoing || hasErrors(inputs.stationProblems))) return errors;
  const published = errors.length > 0 ? settleRivals(dossiers.filter(isPublished)) : dossiers.filter(isPublished);

  onProgress?.(say('publish.step-register'));
  const entries = await fillNextSite(nextSite, shared, published, lists, workers);

  onProgress?.(say('publish.step-replace'));
  await replaceSite(options.out, nextSite, cachePart(options.cache, 'trash', options.out));
  try {
    await keepOnly(shared.cache, [...dossiers, ...entries]);
    pruneCache(options.cache, [shared.rendererDir, shared.cache.dir]);
  } catch (error) {
    // The new site stands, and the next build is only slower.
    onProgress?.(say('publish.cache-not-saved', { cause: String(error) }));
  }
  const listWarnings = lists.problems.filter(({ severity }) => severity === 'warning');
  return {
    site: shared.site,
    dossiers: dossiers.length,
    published: published.length,
    reused: dossiers.filter(({ reused }) => reused).length,
    listed: lists.certificates.length,
    warnings: records.reduce((sum, { warnings }) => sum + warnings, listWarnings.length),
    files: nextSite.paths.length,
    bytes: nextSite.bytes,
    notices: sizeNotices(nextSite.bytes, shared.site.station),
    errors,
  };
}

async function prepareShared({ dataDir, station, outlines }: Inputs, options: BuildOptions): Promise<Shared> {
  const { data, out, cache, asOf, keepGoing = false } = options;
  const sources = readSources();
  // With --at an outline lies in a new temporary folder each time, which must not change the key.
  const outlineKeys = outlines.map((source) => ({ ...source, file: basename(source.file) }));
  const fontKeys = stationFonts(dataDir).files.map(({ bytes }) => sha256(bytes));
  return {
    site: { station, asOf, version: VERSION },
    outlines,
    commonKey: keyOf(
      codeDigest(sources),
      process.versions.node,
      station,
      outlineKeys,
      keptOutlineDigests(dataDir),
      fontKeys,
    ),
    cache: openOutputCache(cachePart(cache, 'outputs', out)),
    rendererDir: await prepareRenderer(sources, cache),
    keepGoing,
    dataDir,
    repositoryDir: canonical(data),
  };
}

/** Gives the nextSite every file of the site, and returns the cache entries that it used. */
async function fillNextSite(
  nextSite: NextSite,
  shared: Shared,
  dossiers: CachedDossier[],
  lists: Lists,
  workers?: number,
): Promise<CachedOutputs[]> {
  const { site, cache } = shared;
  const records = dossiers.map(({ record }) => record);
  const pages: PageOutput[] = [];
  for (const output of registerOutputs(records, lists, { site, library: libraryOf(shared.outlines).library })) {
    if ('content' in output) nextSite.write(output);
    else pages.push(output);
    // A timer renews the lock, and it needs turns of the event loop.
    await setImmediate();
  }
  const entries = [...dossiers, ...(await cachedPages(shared, pages, workers)), await cachedAssets(shared)];
  for (const entry of entries) {
    nextSite.link(cache, entry, site.asOf);
    await setImmediate();
  }
  return entries;
}
