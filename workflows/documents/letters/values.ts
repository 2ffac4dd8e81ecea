// The tags that a Word template may use. No surveyed user and no expert is among them.

import type { Day } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import { awaitsMending, type Finding, type Supervision, type TracedAppraisal } from '../../judge/results/index.ts';
import type { EventName, StationDetails } from '../../records/dossier/index.ts';
import type { OutlineInfo } from '../../records/outline/index.ts';
import { coveredModels, factsOf, stageName } from '../report/facts.ts';
import { criteriaOf } from '../report/judgement.ts';
import { chinese, longDate, outlineTitle, zh } from '../wording.ts';

export interface LetterPicture {
  caption: string;
  bytes: Uint8Array;
  extension: 'jpg' | 'png';
  width: number;
  height: number;
}

/** A value that is not on record is null, and one that does not apply is empty. */
export type Value = string | boolean | null | LetterPicture;

export interface Rows {
  /** The tags inside the list, which are known even when it has no rows. */
  tags: string[];
  rows: Record<string, Value>[];
}

export interface LetterSource {
  appraisal: TracedAppraisal;
  outline: OutlineInfo;
  station: StationDetails;
  pictures: LetterPicture[];
}

function listOf<Item>(items: readonly Item[], columns: Record<string, (item: Item) => Value | undefined>): Rows {
  const rows = items.map((item, at) => ({
    序号: String(at + 1),
    ...Object.fromEntries(Object.entries(columns).map(([tag, valueOf]) => [tag, valueOf(item) ?? ''])),
  }));
  return { tags: ['序号', ...Object.keys(columns)], rows };
}

function findingList(findings: readonly (Finding & { stage?: string })[]): Rows {
  return listOf(findings, {
    阶段: ({ stage }) => stage,
    条款: ({ clause }) => chinese(clause),
    项目: ({ item, kind, stage }) => (kind === 'clause' ? stage : chinese(item)),
    要求: ({ requirement }) => chinese(requirement),
    结果: ({ observed }) => chinese(observed ?? ''),
    判定: ({ outcome }) => zh(`outcome.${outcome}`),
    说明: ({ notes }) => notes.map(chinese).join(zh('pdf.report.andAlso')),
  });
}

const dated = (day: Day | null | undefined): string | null => (day ? longDate(day) : null);

function missesOf({ date, findings }: Supervision): string[] {
  return findings.flatMap(({ item, outcome }) => (outcome === 'fail' ? `${chinese(item)}（${longDate(date)}）` : []));
}

function tablesOf({ appraisal, outline, pictures }: LetterSource): Record<string, Rows> {
  const { stages, covered, trail, timeline, supervisions = [] } = appraisal;
  const facts = { outline };
  const findings = stages.flatMap(({ stage, findings: own }) =>
    own.map((each) => ({ ...each, stage: stageName(facts, stage) })),
  );
  const ofCovered = covered.flatMap(({ model, findings: own }) =>
    own.map((each) => ({ ...each, stage: model, item: say('observed.ofItem', { name: model, notes: each.item }) })),
  );
  const ofKind = (...kinds: Finding['kind'][]): Rows =>
    findingList(findings.filter(({ kind }) => kinds.includes(kind)));
  const materials = stages
    .filter(({ stage }) => stage === 'materials')
    .flatMap((stage) => [...stage.findings, ...stage.preview]);
  const criteria = stages.flatMap((stage) =>
    criteriaOf(facts, stage).map((each) => ({ ...each, stage: stageName(facts, stage.stage) })),
  );
  return {
    阶段结果: listOf(stages, {
      阶段: ({ stage }) => stageName(facts, stage),
      日期: ({ date }) => date,
      经办人: ({ by }) => by,
      判定: ({ outcome }) => zh(`outcome.${outcome}`),
    }),
    综合判定表: listOf(criteria, {
      一级指标: ({ stage }) => stage,
      二级指标: ({ item }) => item,
      要求: ({ requirement }) => requirement,
      结果: ({ observed }) => observed,
      判定: ({ outcome }) => zh(`outcome.${outcome}`),
    }),
    指标: ofKind('indicator'),
    一致性检查: ofKind('consistency'),
    安全性检查: ofKind('clause', 'dimension'),
    试验条件: ofKind('condition'),
    不符合项: findingList([...findings, ...ofCovered].filter(({ outcome }) => outcome === 'fail')),
    缺少的材料: findingList(materials.filter(({ outcome }) => outcome === 'incomplete')),
    监督检查项目: findingList(supervisions.at(-1)?.findings ?? []),
    产品规格: listOf(trail.specification, {
      型号: ({ model }) => model,
      项目: ({ item }) => item,
      单位: ({ unit }) => unit || '/',
      设计值: ({ value }) => value,
    }),
    样机: listOf(trail.samples, {
      出厂编号: ({ serial }) => serial,
      型号: ({ model }) => model,
      用途: ({ use }) => use,
      生产日期: ({ madeOn }) => madeOn,
      获取方式: ({ obtained }) => obtained,
    }),
    仪器设备: listOf(trail.instruments, {
      仪器编号: (each) => each.number,
      名称: (each) => each.name,
      量程: (each) => each.range,
      准确度: (each) => each.accuracy,
      校准证书号: (each) => each.certificate,
      有效期至: (each) => each.calibratedUntil,
    }),
    测量记录: listOf(
      trail.readings
        .filter(({ counted }) => counted)
        .flatMap((series) => series.groups.map((group) => ({ ...series, group }))),
      {
        项目: (each) => each.item,
        单位: (each) => each.unit,
        日期: (each) => each.date,
        组: ({ group }) => group.name,
        读数: ({ group }) => chinese(group.readings.map(({ text }) => text ?? '')),
      },
    ),
    流程记录: listOf(timeline, { 日期: ({ date }) => date, 事件: ({ event }) => event, 经办人: ({ by }) => by }),
    照片: listOf(pictures, { 名称: ({ caption }) => caption, 图片: (picture) => picture }),
  };
}

export function valuesOf(source: LetterSource): Record<string, Value | Rows> {
  const { appraisal, outline, station } = source;
  const { id, asOf, product, verdict, report, certificate, timeline, stages, retestOf, supervisions = [] } = appraisal;
  const facts = factsOf(appraisal, outline);
  const last = (wanted: EventName): (typeof timeline)[number] | undefined =>
    timeline.findLast(({ event }) => event === wanted);
  const hasUnjudgedRows = appraisal.problems.some(({ message }) => message.key === 'office.unloggedSupervision');
  const [supervision, { work }] = [supervisions.at(-1), appraisal.trail];
  return {
    机构名称: station.name,
    机构地址: station.address ?? null,
    机构电话: station.telephone ?? null,
    资质认定证书编号: station.accreditation ?? null,
    示例数据: station.sample,
    今天: longDate(asOf),
    项目编号: id,
    鉴定类别: zh(`kind.${outline.kind}`),
    鉴定依据: outlineTitle(outline),
    产品名称: product.name || null,
    产品型号: product.model || null,
    机型: product.variant ?? '',
    涵盖型号: chinese(certificate?.coveredModels ?? coveredModels(facts, 'pass')),
    生产者: product.producer || null,
    注册地址: product.address || null,
    统一社会信用代码: work?.creditCode || null,
    生产厂: product.factory,
    生产厂地址: product.factoryAddress,
    商标: product.brand,
    品目: product.category,
    试验地点: work?.place || null,
    项目负责人: work?.lead || null,
    审核人: facts.signed.reviewer?.by ?? null,
    批准人: facts.signed.approver?.by ?? null,
    申请日期: dated(last('申请')?.date),
    受理日期: dated(stages.find(({ stage, outcome }) => stage === 'materials' && outcome === 'pass')?.date),
    补正日期: dated(last('补正')?.date),
    补正事项: last('补正')?.note ?? null,
    不予受理日期: dated(last('不予受理')?.date),
    不予受理理由: last('不予受理')?.note ?? null,
    判定日期: dated(last('综合判定')?.date),
    鉴定结论: verdict && zh(`verdict.${verdict}`),
    可申请复验: verdict === 'fail' && !retestOf && !report?.retestRequestedOn,
    报告编号: report?.number ?? null,
    报告日期: dated(facts.issued?.date),
    证书编号: certificate?.number ?? null,
    发证日期: dated(certificate?.issuedOn),
    有效期至: dated(certificate?.validUntil),
    持证单位: certificate?.holder.producer ?? null,
    监督检查日期: dated(supervision?.date),
    监督检查结论:
      supervision && supervision.outcome !== 'incomplete' && !hasUnjudgedRows
        ? zh(`outcome.${supervision.outcome}`)
        : null,
    待整改: supervisions.some(awaitsMending),
    待整改事项: chinese(supervisions.filter(awaitsMending).flatMap(missesOf)),
    ...tablesOf(source),
  };
}
