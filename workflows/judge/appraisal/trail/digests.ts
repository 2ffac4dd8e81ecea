import type { Day } from '../../../base/calendar/day.ts';
import { fold } from '../../../base/text/fold.ts';
import type { Dossier, DossierTable, Meaning } from '../../../records/dossier/index.ts';
import { comparedForm, laterEvidence, meaningsOf, meaningsUpTo, ruleOf } from '../../../records/dossier/index.ts';
import { digestOf } from '../../../records/outline/index.ts';
import type { Appraisal, ReadingSeries, Step } from '../../results/index.ts';

// A digest is printed on issued documents, so what goes into it can never change.

/** The columns of each table in the order in which they are digested. */
const DIGESTED: Partial<Record<DossierTable, string[]>> = {
  materials: ['材料', '型号', '盖章', '收到日期'],
  specification: ['项目', '型号', '设计值'],
  samples: ['出厂编号', '型号', '用途', '生产日期', '获取方式', '抽样基数'],
  instruments: ['名称', '被测参数', '有效期至', '量程', '准确度'],
  consistency: ['日期', '样机', '项目', '型号', '检查结果', '作废'],
  innovation: ['日期', '样机', '具有创新性', '作废'],
  safety: ['日期', '样机', '条款', '结果', '说明', '作废'],
  survey: ['区域', '作业季数'],
  faults: ['日期', '样机', '来源', '级别', '排除时间', '描述', '作废'],
  reports: ['日期', '样机', '项目', '出具单位', '出具单位类别', '报告编号', '结果', '作废'],
};

function fieldsOf(column: string, value: Meaning = null): unknown[] {
  if (value === null || typeof value !== 'object') return [value];
  if (value.kind === 'spelled') {
    if (column === '作废') return value.parts[0] ? ['作废'] : [];
    // Words that are withheld stay out, or a guess at them could be checked against the published digest.
    return column === '描述' ? [''] : value.parts;
  }
  if (value.kind !== 'amount') return [value.kind === 'text' ? fold(value.text) : '/'];
  return [
    [value.shape, ...value.parts.map((part) => part.toFraction()), value.bound ?? [], value.current ?? []].flat(),
  ];
}

/** The order of a table's rows means nothing. */
function unordered<Row>(rows: readonly Row[], fields: (row: Row) => unknown[]): string[] {
  return rows.map((row) => JSON.stringify(fields(row))).sort();
}

function events(steps: readonly Step[]): string[][] {
  return steps.map(({ date, event, by, note }) => [date, event, by, note]);
}

/** Names and votes by name stay out, or a guess at them could be checked against the published digest. */
export function reportDigest(
  dossier: Dossier,
  timeline: readonly Step[],
  until: Day,
  readings: readonly ReadingSeries[],
): string {
  const rows = (table: DossierTable): string[] => {
    const columns = DIGESTED[table] ?? [];
    // An outside report's 阶段 follows from its 项目.
    const later = laterEvidence(table, [...columns, '阶段']);
    return unordered(meaningsUpTo(dossier, table, until), (row) => [
      ...columns.flatMap((column) => fieldsOf(column, row.values[column])),
      ...(row.answers ? [unordered(row.answers, (answer) => answer)] : []),
      ...later(row),
    ]);
  };
  const issue = timeline.findLastIndex(({ event }) => ruleOf(event).issues === 'report');
  const items = meaningsOf(dossier, 'application').filter(({ values }) => values.项目 !== '大纲');
  return digestOf(
    JSON.stringify([
      dossier.outline?.info.digest,
      unordered(items, ({ values }) => [values.项目, ...comparedForm(values.内容)]),
      events(issue < 0 ? timeline : timeline.slice(0, issue + 1)),
      ...(['materials', 'specification', 'samples', 'instruments', 'consistency', 'innovation', 'safety'] as const).map(
        rows,
      ),
      readings.map(({ item, date, sample, groups, decision }) => [
        item,
        date,
        sample,
        unordered(groups, (group) => [group.name, group.readings.map(({ text }) => text)]),
        ...(decision.reason.key === 'void.struck' ? ['作废'] : []),
      ]),
      rows('survey'),
      dossier.faults && rows('faults'),
      rows('reports'),
    ]),
  );
}

export function certificateDigest({ timeline, certificate }: Appraisal, ofReport: string): string | null {
  const printed = timeline.filter(({ machine, event }) => machine === 'certificate' && ruleOf(event).issues);
  return certificate && digestOf(JSON.stringify([ofReport, events(printed)]));
}
