import { join } from 'node:path';
import type { Day } from '../calendar/day.ts';
import { say, type Message } from '../messages/message.ts';
import { Refusal, type Problem } from '../messages/problem.ts';
import { packTrees, recallTrees } from '../outline/markdown.ts';
import { libraryOf } from '../register/outlines.ts';
import { VERSION } from '../register/package.ts';
import { allEnded } from '../workers/ended.ts';
import { cacheEntry, openCache, pruneCache } from './cache.ts';
import { buildDossiers, findUnchanged, type BuiltDossier } from './dossiers/all.ts';
import type { Shared } from './dossiers/job.ts';
import { explainFailure } from './failure.ts';
import { sha256 } from './files.ts';
import { canonical, refuseOverlap } from './folder/guard.ts';
import { lockFolder } from './folder/lock.ts';
import { discard } from './folder/move.ts';
import { startDraft } from './folder/replace.ts';
import { readInputs, refuseMissing, type InputOptions, type Inputs } from './inputs.ts';
import { LastSite } from './last-site.ts';
import type { Site } from './output.ts';
import { prepareRenderer } from './renderer/cache.ts';
import { codeDigest, readSources } from './sources.ts';

export interface BuildOptions extends InputOptions {
  out: string;
  cache: string;
  asOf: Day;
  workers?: number;
  /** Told of each step, and again as a step's count advances. */
  onProgress?: (step: Message) => void;
}

/** A problem, and the folder that its file is relative to. */
export interface BuildError {
  folder: string;
  problem: Problem;
}

export interface Built {
  site: Site;
  dossiers: number;
  published: number;
  /** Dossiers that were not judged again. */
  reused: number;
  warnings: number;
  files: number;
}

function errorsOf(inputs: Inputs, dossiers: readonly BuiltDossier[], data: string): BuildError[] {
  const all = [
    ...libraryOf(inputs.outlines).problems.map((problem) => ({ folder: '', problem })),
    ...inputs.stationProblems.map((problem) => ({ folder: data, problem })),
    // A document may find fault with the station's name, and then every document does.
    ...dossiers.flatMap(({ name, errors }) =>
      errors.map((problem) => ({ folder: problem.file === 'station.csv' ? data : join(data, name), problem })),
    ),
  ].filter(({ problem }) => problem.severity === 'error');
  return [...new Map(all.map((error) => [JSON.stringify(error), error])).values()];
}

function refuseClash([path]: readonly string[]): void {
  if (path !== undefined) throw new Refusal(say('publish.clash', { path }), 1);
}

/** What is ready, or under way, before any dossier is looked at. */
interface Started {
  draft: string;
  site: Site;
  last: LastSite;
  compiling: Promise<string>;
}

/** Loads what making a dossier needs, in time that would be spent waiting. A fault shows when it is needed. */
async function warmUp(outlines: Inputs['outlines']): Promise<void> {
  libraryOf(outlines);
  await (await import('./dossiers/make.ts')).openPress().catch(() => {});
}

async function publish(
  options: BuildOptions,
  inputs: Inputs,
  { draft, site, last, compiling }: Started,
): Promise<Built | BuildError[]> {
  const { data, cache, workers, onProgress } = options;
  const { outlines } = inputs;
  recallTrees(last.record.outlines);
  // With nothing to compare, the wait is for git.
  const [found] = await allEnded([inputs.findDossiers(), last.usable.dossiers.size === 0 && warmUp(outlines)]);
  const unchanged = await findUnchanged(found, last.usable.dossiers, { workers });
  onProgress?.(say('publish.step-templates'));
  if (unchanged.size < found.length) await warmUp(outlines);
  const rendererDir = await compiling;
  const inherited = await last.keepOnly(unchanged);

  const shared: Shared = { site, outlines, rendererDir, repositoryDir: canonical(data), draft };
  const dossiers = await buildDossiers(
    shared,
    found,
    { kept: inherited.dossiers, last: last.record.dossiers },
    {
      workers,
      onProgress: (finished, total) => onProgress?.(say('publish.step-dossiers', { finished, total })),
    },
  );
  const errors = errorsOf(inputs, dossiers, data);
  if (errors.length > 0) return errors;
  refuseClash(dossiers.flatMap(({ clashes }) => clashes));

  onProgress?.(say('publish.step-register'));
  const records = dossiers.map(({ record }) => record);
  // Not imported at the top, so that git and the other thread start sooner.
  const { buildRegisterWide } = await import('./register-wide.ts');
  const { units, clashes } = await buildRegisterWide(shared, records, inherited.units, workers);
  refuseClash(clashes);

  onProgress?.(say('publish.step-replace'));
  const made = { dossiers: new Map(dossiers.map(({ name, record }) => [name, record])), units };
  const next = await last.giveWayTo(made, packTrees(libraryOf(outlines).library.outlines.map(({ source }) => source)));
  try {
    last.store(next);
    pruneCache(cache, [rendererDir]);
  } catch (error) {
    // The new site stands. Without its record the next build is only slower.
    onProgress?.(say('publish.cache-not-saved', { cause: String(error) }));
  }
  return {
    site,
    dossiers: dossiers.length,
    published: records.filter(({ entries }) => entries).length,
    reused: dossiers.filter(({ reused }) => reused).length,
    warnings: records.reduce((sum, { warnings }) => sum + warnings, 0),
    files: next.count,
  };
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
    const last = new LastSite({ out, draft, cache, code: `${code} ${process.versions.node}`, key });
    undo.push(() => last.ended());
    return await publish({ ...options, cache }, inputs, { draft, site, last, compiling });
  } catch (error) {
    throw explainFailure(error);
  } finally {
    for (const step of undo.reverse()) await step();
  }
}
