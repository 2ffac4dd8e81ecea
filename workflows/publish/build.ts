import { join } from 'node:path';
import type { Day } from '../calendar/day.ts';
import { say, type Message } from '../messages/message.ts';
import { VERSION } from '../register/package.ts';
import { cacheEntry, openCache } from './cache.ts';
import { explainFailure } from './failure.ts';
import { sha256 } from './files.ts';
import { canonical, refuseOverlap } from './folder/guard.ts';
import { lockFolder } from './folder/lock.ts';
import { discard } from './folder/move.ts';
import { startDraft } from './folder/replace.ts';
import { readInputs, refuseMissing, type InputOptions } from './inputs.ts';
import { LastSite } from './last-site.ts';
import { RecordFile } from './record-file.ts';
import { prepareRenderer } from './renderer/cache.ts';
import { Indexer } from './search/indexer.ts';
import { codeDigest, readSources } from './sources.ts';
import type { BuildError, Built } from './steps.ts';

export interface BuildOptions extends InputOptions {
  out: string;
  cache: string;
  asOf: Day;
  workers?: number;
  /** Told of each step, and again as a step's count advances. */
  onProgress?: (step: Message) => void;
}

/** Builds the register into `out`, or returns the errors in the data. `out` holds the last site or the whole new one. */
export async function build(options: BuildOptions): Promise<Built | BuildError[]> {
  const { data, outlines, onProgress } = options;
  // Undone in reverse, whatever happens.
  const undo: (() => unknown)[] = [];
  try {
    const [out, cache] = [canonical(options.out), canonical(options.cache)];
    refuseOverlap(out, [data, join(data, '..', 'outlines'), cache, ...(outlines === undefined ? [] : [outlines])]);
    undo.push(await lockFolder(out, () => onProgress?.(say('publish.step-wait', { out: options.out }))));
    const openRecord = RecordFile.open(cacheEntry(cache, 'site', out));
    const draft = await startDraft(out, cacheEntry(cache, 'spare', out));
    undo.push(() => discard(out, draft));
    onProgress?.(say('publish.step-read', { data }));
    openCache(cache);
    refuseMissing(options);
    const sources = readSources();
    const code = codeDigest(sources);
    const compiling = prepareRenderer(sources, cache, { code });
    const ended = Promise.allSettled([compiling]);
    undo.push(() => ended);
    const inputs = await readInputs(options, cacheEntry(cache, 'log', canonical(data)));
    undo.push(inputs.dispose);
    const site = { station: inputs.station, asOf: options.asOf, version: VERSION };
    const key = sha256(JSON.stringify([site, inputs.outlines.map(({ text, builtIn }) => [text, builtIn])]));
    const last = new LastSite({ out, draft, cache, key }, await openRecord(`${code} ${process.versions.node}`));
    undo.push(() => last.ended());
    const indexer = new Indexer(options.workers);
    undo.push(() => indexer.end());
    // Git and another thread are at work by now, so the time that this takes is not lost.
    const { publish } = await import('./steps.ts');
    return await publish({ ...options, cache }, inputs, { draft, site, last, compiling, indexer });
  } catch (error) {
    throw explainFailure(error);
  } finally {
    for (const step of undo.reverse()) await step();
  }
}
