import type { Day } from '../calendar/day.ts';
import { readStation } from '../dossier/station.ts';
import type { PublishedRegister } from '../lists/register.ts';
import { say, type Lang } from '../messages/message.ts';
import { Refusal } from '../messages/problem.ts';
import { libraryOf } from '../outline/library.ts';
import { recordOf } from '../public-register/exports.ts';
import { listedEntry } from '../public-register/listed.ts';
import { isDataFolder, readFolder } from '../register/folder.ts';
import { outlineSources } from '../register/outlines.ts';
import { VERSION } from '../register/package.ts';
import { judgeTargets, targetsOf } from './judge.ts';
import { formatProblem } from './problems.ts';

export interface DataOptions {
  data: string;
  asOf: Day;
  outlines?: string;
}

/** What a build of the data folder would write as `register.json`. As in a build, an error gives nothing. */
export async function judgedRegister({ data, asOf, outlines }: DataOptions, lang: Lang): Promise<PublishedRegister> {
  if (!isDataFolder(data)) throw new Refusal(say('lists.noData', { dir: data }));
  const { dossiers, listed, general } = await judgeTargets(
    targetsOf([data]),
    { asOf, lang, view: 'entries' },
    outlines,
  );
  const own = dossiers.flatMap(({ problems, dir }) => problems.map((problem) => ({ problem, folder: dir })));
  const errors = [...general, ...own].filter(({ problem }) => problem.severity === 'error');
  for (const { problem, folder } of errors) console.error(`${formatProblem(problem, folder, lang)}\n`);
  const { station } = await readStation(readFolder(data).files);
  if (errors.length || !station) throw new Refusal(say('lists.dataErrors'), 1);

  const context = {
    site: { station, asOf, version: VERSION },
    library: libraryOf(outlineSources(data, outlines)).library,
  };
  const entries = [...dossiers.flatMap(({ entry }) => entry ?? []), ...listed.map(listedEntry)];
  const certificates = entries.map((entry) => recordOf(entry, context));
  return { station: station.name, asOf, sample: station.sample, certificates };
}
