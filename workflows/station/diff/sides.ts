import { isAbsolute, resolve } from 'node:path';
import { inFolder, type Problem, say } from '../../base/messages/index.ts';
import { NO_REGISTERS, type StationDetails } from '../../records/dossier/index.ts';
import { TABLES } from '../../records/tables/index.ts';
import type { CertificateRecord } from '../certificates/record.ts';
import type { CheckedDossier } from '../checked.ts';
import { gitPath } from '../git/git.ts';
import type { Station } from '../station.ts';
import { type Fact, plainFact } from './facts.ts';

/** One of the two versions of the register. */
export interface Side {
  station: Station;
  dossiers: CheckedDossier[];
  /** What its table, its outlines and its lists say. */
  facts: Fact[];
  problems: Problem[];
}

function stationFacts(
  { name, url, scope, sample, filing, ...printed }: StationDetails,
  registers = NO_REGISTERS,
): Fact[] {
  const { reviewFrom, patterns, staff, equipment } = registers;
  const items = {
    机构名称: name,
    网址: url,
    公开范围: scope === 'all' ? '全部' : '获证产品',
    示例数据: sample ? '是' : '否',
    ICP备案号: filing?.icp ?? null,
    公安备案号: filing?.police ?? null,
    ...{ 地址: printed.address, 电话: printed.telephone, 资质认定证书编号: printed.accreditation },
    ...{ 审批起始日: reviewFrom, 报告编号格式: patterns.report, 证书编号格式: patterns.certificate },
  };
  return [
    ...Object.entries(items).flatMap(([item, value]) => plainFact('station', [item], value ?? null)),
    ...staff.flatMap(({ name: person, post, from, until }) =>
      plainFact('station', [TABLES.staff.chinese, person, post], `${from}～${until ?? ''}`),
    ),
    ...equipment.flatMap(({ number, from, ...rest }) =>
      plainFact('station', [TABLES.equipment.chinese, number, from], Object.values(rest).filter(Boolean).join(' ')),
    ),
  ];
}

function listedFact({ number, status, validUntil, model, producer }: CertificateRecord): Fact[] {
  const term = say('history.standing', { number, status: say(`certificate.${status}`), validUntil });
  return plainFact(
    'list',
    [say('history.diff.certificate'), number],
    say('observed.list', { items: [model, producer, term] }),
  );
}

/** Unless the station is `whole`, the rules that span it are left out. */
export async function sideOf(station: Station, whole: boolean): Promise<Side> {
  const status = whole ? await station.check() : null;
  const general = status?.general ?? [...station.outlineProblems, ...inFolder('', station.tableProblems)];
  const { details, dataDir } = station.setup;
  // A file's own path may lead into the temporary copy of a commit.
  const placed = (problem: Problem): Problem =>
    isAbsolute(problem.file)
      ? { ...problem, file: gitPath(resolve(dataDir ?? '.'), problem.file).replace(/^\.\.\//, '') }
      : problem;
  const dossiers = (status?.dossiers ?? (await station.statuses(await station.folders()))).map(
    ({ appraisal, ...dossier }) => {
      return { ...dossier, appraisal: { ...appraisal, problems: appraisal.problems.map(placed) } };
    },
  );
  const outlines = station.library.outlines.flatMap(({ info: { id, digest } }) =>
    plainFact('outline', [say('history.diff.outline'), id], `SHA-256 ${digest.slice(0, 12)}`),
  );
  const facts = [
    ...(details ? stationFacts(details, station.setup.registers) : []),
    ...outlines,
    ...(status?.lists.certificates ?? []).flatMap(listedFact),
  ];
  return { station, dossiers, facts, problems: general.map(({ problem }) => placed(problem)) };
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
