import { basename, isAbsolute } from 'node:path';
import { inFolder, type Problem, say } from '../../base/messages/index.ts';
import type { StationDetails } from '../../records/dossier/index.ts';
import type { CheckedDossier } from '../checked.ts';
import type { Station } from '../station.ts';
import { type Fact, plainFact } from './facts.ts';

/** One of the two versions of the register. */
export interface Side {
  station: Station;
  dossiers: CheckedDossier[];
  /** What its table and its outlines say. */
  facts: Fact[];
  problems: Problem[];
}

function stationFacts({ name, url, scope, sample, filing }: StationDetails): Fact[] {
  const items = {
    机构名称: name,
    网址: url,
    公开范围: scope === 'all' ? '全部' : '获证产品',
    示例数据: sample ? '是' : '否',
    ICP备案号: filing?.icp ?? null,
    公安备案号: filing?.police ?? null,
  };
  return Object.entries(items).flatMap(([item, value]) => plainFact('station', [item], value));
}

/** Unless the station is `whole`, the rules that span it are left out. */
export async function sideOf(station: Station, whole: boolean): Promise<Side> {
  const { dossiers, general } = whole
    ? await station.check()
    : {
        dossiers: await station.statuses(station.folders),
        general: [...station.outlineProblems, ...inFolder('', station.tableProblems)],
      };
  const { details } = station.setup;
  const outlines = station.library.outlines.flatMap(({ info: { id, digest } }) =>
    plainFact('outline', [say('history.diff.outline'), id], `SHA-256 ${digest.slice(0, 12)}`),
  );
  // An outline's own path may lead into the temporary copy of a commit.
  const problems = general.map(({ problem }) =>
    isAbsolute(problem.file) ? { ...problem, file: `outlines/${basename(problem.file)}` } : problem,
  );
  return { station, dossiers, facts: [...(details ? stationFacts(details) : []), ...outlines], problems };
}

export type Pair = [before?: CheckedDossier, after?: CheckedDossier];

/** Pairs dossiers by id, so a moved dossier is the same dossier. An id that is used twice is paired by its path. */
export function pairs(sides: [Side, Side]): Pair[] {
  const byId = sides.map(({ dossiers }) => Map.groupBy(dossiers, ({ folder }) => folder.id));
  const found = new Map<string, Pair>();
  for (const side of [0, 1] as const) {
    for (const dossier of sides[side].dossiers) {
      const { folder } = dossier;
      const repeated = byId.some((each) => (each.get(folder.id)?.length ?? 0) > 1);
      const key = repeated ? `${folder.id}/${sides[side].station.nameOf(folder)}` : folder.id;
      const pair = found.get(key) ?? [];
      pair[side] = dossier;
      found.set(key, pair);
    }
  }
  return [...found].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, pair]) => pair);
}
