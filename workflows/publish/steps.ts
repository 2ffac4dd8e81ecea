import { join } from 'node:path';
import { say } from '../messages/message.ts';
import { Refusal, type Problem } from '../messages/problem.ts';
import { libraryOf } from '../outline/library.ts';
import { recallTrees } from '../outline/markdown.ts';
import { allEnded } from '../workers/ended.ts';
import type { BuildOptions } from './build.ts';
import { NOTHING } from './build-record.ts';
import { pruneCache } from './cache.ts';
import { buildDossiers, findUnchanged, type BuiltDossier } from './dossiers/all.ts';
import type { Shared } from './dossiers/job.ts';
import { canonical } from './folder/guard.ts';
import type { Inputs } from './inputs.ts';
import type { LastSite } from './last-site.ts';
import type { Site } from './output.ts';
import { preparedFor, warmUp } from './prepared.ts';
import type { Indexer } from './search/indexer.ts';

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
  indexer: Indexer;
}

/** A build's steps, from finding what has changed to putting the new site in place. */
export async function publish(
  options: BuildOptions,
  inputs: Inputs,
  { draft, site, last, compiling, indexer }: Started,
): Promise<Built | BuildError[]> {
  const { data, cache, workers, onProgress } = options;
  const { outlines } = inputs;
  const { prepared } = last.record;
  if (prepared) recallTrees(prepared.trees);
  // With nothing to compare, the wait is for git.
  const [found] = await allEnded([
    inputs.findDossiers(),
    last.usable.dossiers.size === 0 && warmUp(outlines, prepared),
  ]);
  const unchanged = await findUnchanged(found, last.usable.dossiers, { workers });
  onProgress?.(say('publish.step-templates'));
  if (unchanged.size < found.length) {
    indexer.begin([...unchanged.values()].flatMap(({ entries }) => entries ?? []));
    await warmUp(outlines, prepared);
  }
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
  last.startSpare(dossiers.map(({ record }) => record));
  const entries = dossiers.flatMap(({ record }) => record.entries ?? []);
  // Not imported at the top, for a cold build's other threads would start later.
  const { buildRegisterWide } = await import('./register-wide.ts');
  const { units, clashes } = await buildRegisterWide(shared, entries, inherited.units, indexer);
  refuseClash(clashes);

  onProgress?.(say('publish.step-replace'));
  const made = { dossiers: new Map(dossiers.map(({ name, record }) => [name, record])), units };
  const next = await last.giveWayTo(made, (last.usable !== NOTHING && prepared) || (await preparedFor(outlines)));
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
    published: entries.length,
    reused: dossiers.filter(({ reused }) => reused).length,
    warnings: dossiers.reduce((sum, { record }) => sum + record.warnings, 0),
    files: next.count,
  };
}
