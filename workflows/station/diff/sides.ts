import { existsSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { readStation } from '../../records/dossier/station.ts';
import { say } from '../../base/messages/message.ts';
import type { Problem } from '../../base/messages/problem.ts';
import { loadLibrary, type Library } from '../../records/outline/library.ts';
import { findDossiers, readFolder, type DossierFolder } from '../files/folder.ts';
import type { Claims } from '../cross-checks/links.ts';
import { outlineSources } from '../files/outlines.ts';
import { plainFact, type Fact } from './facts.ts';

/** One of the two versions of the register. */
export interface Side {
  dataDir: string;
  library: Library;
  /** This joins the digests of all its outlines. */
  digests: string;
  facts: Fact[];
  problems: Problem[];
  folders: DossierFolder[];
  claims: Map<DossierFolder | undefined, Claims>;
}

async function stationOf(dataDir: string): Promise<Pick<Side, 'facts' | 'problems'>> {
  const { station, problems } = await readStation(readFolder(dataDir).files);
  const items = {
    机构名称: station.name,
    网址: station.url,
    公开范围: station.scope === 'all' ? '全部' : '获证产品',
    示例数据: station.sample ? '是' : '否',
    ICP备案号: station.filing?.icp ?? null,
    公安备案号: station.filing?.police ?? null,
  };
  return { facts: Object.entries(items).flatMap(([item, value]) => plainFact('station', [item], value)), problems };
}

export async function openSide(dataDir: string): Promise<Side> {
  const exists = existsSync(dataDir);
  const { library, problems } = loadLibrary(outlineSources(exists ? dataDir : null));
  const station = exists ? await stationOf(dataDir) : { facts: [], problems: [] };
  const outlines = library.outlines.flatMap(({ info: { id, digest } }) =>
    plainFact('outline', [say('history.diff.outline'), id], `SHA-256 ${digest.slice(0, 12)}`),
  );
  return {
    dataDir,
    library,
    digests: library.outlines.map(({ info }) => info.digest).join(),
    facts: [...station.facts, ...outlines],
    problems: [
      ...station.problems,
      ...problems.map((problem) => ({ ...problem, file: `outlines/${basename(problem.file)}` })),
    ],
    folders: exists ? findDossiers(dataDir) : [],
    claims: new Map(),
  };
}

export type Pair = [before?: DossierFolder, after?: DossierFolder];

/** Pairs dossiers by id, so a moved dossier is the same dossier. An id that is used twice is paired by its path. */
export function pairs(sides: [Side, Side]): Pair[] {
  const byId = sides.map(({ folders }) => Map.groupBy(folders, ({ id }) => id));
  const found = new Map<string, Pair>();
  for (const side of [0, 1] as const) {
    for (const folder of sides[side].folders) {
      const repeated = byId.some((each) => (each.get(folder.id)?.length ?? 0) > 1);
      const key = repeated ? `${folder.id}/${relative(sides[side].dataDir, folder.dir)}` : folder.id;
      const pair = found.get(key) ?? [];
      pair[side] = folder;
      found.set(key, pair);
    }
  }
  return [...found].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, pair]) => pair);
}
