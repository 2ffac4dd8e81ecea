import type { Day } from '../../base/calendar/day.ts';
import { readStation } from '../../records/dossier/station.ts';
import type { PublishedRegister } from '../../station/lists/register.ts';
import { say, type Lang } from '../../base/messages/message.ts';
import { Refusal } from '../../base/messages/problem.ts';
import { libraryOf } from '../../records/outline/library.ts';
import { recordOf } from '../../publish/pages/exports.ts';
import { listedEntry } from '../../publish/pages/listed.ts';
import { isDataFolder, readFolder } from '../../station/files/folder.ts';
import { outlineSources } from '../../station/files/outlines.ts';
import { VERSION } from '../../base/package.ts';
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
