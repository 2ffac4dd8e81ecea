import type { Dated, Dossier, CellValue, Recorded } from '../../records/dossier/dossier.ts';
import { REPAIR_TIME } from '../../records/dossier/faults.ts';
import { showValue } from '../../records/dossier/values.ts';
import { meaningOf } from '../issued/evidence.ts';
import { say } from '../../base/messages/message.ts';
import { NO_UNIT, type Unit } from '../../base/quantities/units.ts';
import { TABLES } from '../../records/tables/schema.ts';
import type { Cell, TableName } from '../../records/tables/table.ts';
import type { Fact } from './facts.ts';

type Value = Recorded | string | null;
type Cells = Record<string, string | number | boolean | null>;

function recordFact(table: TableName, subject: Fact['subject'], value: Value, unit = NO_UNIT): Fact {
  const shown = typeof value === 'string' ? value : value && showValue(value, unit);
  const about = [TABLES[table].chinese, ...subject];
  return { topic: table, subject: about, meaning: meaningOf(value), shown: shown || say('history.diff.blank') };
}

function entry(subject: Fact['subject'], { value, cell }: CellValue<Recorded | string>, unit?: Unit): Fact {
  return { ...recordFact(cell.table, subject, value, unit), place: cell };
}

/** Several cells of a row, each after its header. */
function row(subject: Fact['subject'], cells: Cells, cell: Cell): Fact {
  const filled = Object.entries(cells).filter(([, value]) => value !== null && value !== '');
  const words = filled.map(
    ([header, value]) => `${header} ${typeof value === 'boolean' ? (value ? '是' : '否') : value}`,
  );
  return entry(subject, { value: words.join('，'), cell: { ...cell, column: undefined } });
}

const occasion = ({ sample, date }: Dated): Fact['subject'] => [sample, date];
const filledIn = ({ value }: CellValue<unknown>): boolean => value !== null;

function formFacts({ application, outline, log, materials, samples, instruments }: Dossier): Fact[] {
  return [
    // An outline's id and its official number say the same.
    ...[...application.items]
      .map(
        ([item, typed]) => [item, item === '大纲' && outline ? { ...typed, value: outline.info.id } : typed] as const,
      )
      .flatMap(([item, typed]) => (filledIn(typed) ? entry([item], typed) : [])),
    ...log.map(({ event, date, by, note, cell }) => row([event], { 日期: date, 经办人: by, 内容: note }, cell)),
    ...materials.map(({ name, model, stamped, received, file, cell }) =>
      row([name, model], { 盖章: stamped, 收到日期: received, 文件: file.value }, cell),
    ),
    ...samples.map(({ serial, model, use, madeOn, obtained, lot, cell }) =>
      row([serial], { 型号: model, 用途: use, 生产日期: madeOn, 获取方式: obtained, 抽样基数: lot }, cell),
    ),
    ...instruments.map(({ name, parameter, rangeText, accuracyText, calibratedUntil, cell }) =>
      row([name, parameter], { 量程: rangeText, 准确度: accuracyText, 有效期至: calibratedUntil }, cell),
    ),
  ];
}

function evidenceFacts({ specification, consistency, inspections, measurements, reports, changes }: Dossier): Fact[] {
  return [
    ...specification.filter(filledIn).map((each) => entry([each.item.name, each.model], each, each.item.unit)),
    ...consistency
      .filter(filledIn)
      .map((each) => entry([each.item.name, each.model, ...occasion(each)], each, each.item.unit)),
    ...inspections.map((each) =>
      row([each.clause.clause, ...occasion(each)], { 结果: each.value, 说明: each.note }, each.cell),
    ),
    ...measurements.flatMap(({ reading, group, entries, ...dated }) =>
      entries.map((each) => entry([reading.name, group, ...occasion(dated)], each, reading.unit)),
    ),
    ...reports.map(({ subject, issuer, category, number, date, ...result }) =>
      'unit' in subject
        ? entry([issuer, category, number, subject.name, date], result, subject.unit)
        : entry([issuer, category, number, subject.clause, date], result),
    ),
    ...changes.map((each) => entry([each.name, each.date, each.forcedByLaw ? '法规' : '自主'], each, each.item?.unit)),
  ];
}

function faultFacts({ faults }: Dossier): Fact[] {
  if (faults?.length === 0) return [recordFact('faults', [], '无故障')];
  return (faults ?? []).map(({ source, level, repair, description, date }) => {
    const 排除时间 = repair.value && showValue(repair.value, REPAIR_TIME.unit);
    // A user's own words may say who they are.
    const 描述 = source.value === '生产查定' ? description : null;
    return row([source.value, date], { 级别: level.value, 排除时间, 描述 }, level.cell);
  });
}

function tally(table: TableName, subject: Fact['subject'], answers: (string | number | null | undefined)[]): Fact[] {
  const counts = Map.groupBy(
    answers
      .filter((answer) => answer !== null && answer !== undefined)
      .map(String)
      .sort(),
    String,
  );
  const words = [...counts].map(([answer, { length }]) => `${answer} × ${length}`);
  return words.length > 0 ? [recordFact(table, subject, words.join('，'))] : [];
}

function withheld(table: TableName, subject: Fact['subject'], people: string[]): Fact[] {
  const fact = { ...recordFact(table, subject, people.sort().join('\0')), shown: say('history.diff.withheld') };
  return people.length > 0 ? [{ ...fact, routine: true }] : [];
}

/** Votes and answers are counted, and people are never named or pointed to by a line. */
function peopleFacts({ votes, users, outline }: Dossier): Fact[] {
  return [
    ...[...Map.groupBy(votes, ({ date }) => date)].flatMap(([date, panel]) => [
      ...tally(
        'innovation',
        ['具有创新性', date],
        panel.map(({ value }) => value),
      ),
      ...withheld(
        'innovation',
        ['评审人', date],
        panel.map(({ reviewer }) => reviewer),
      ),
    ]),
    ...withheld(
      'survey',
      ['用户、区域、电话、地址'],
      users.map(({ identity, region }) => identity + region),
    ),
    ...tally(
      'survey',
      ['作业季数'],
      users.map(({ seasons }) => seasons),
    ),
    ...(outline?.questions ?? []).flatMap((question) =>
      tally(
        'survey',
        [question.name],
        users.map(({ answers }) => answers.get(question)?.value?.word),
      ),
    ),
  ];
}

/** What a dossier's tables say, whatever their encoding, layout and units. */
export function recordFacts(dossier: Dossier): Fact[] {
  return [formFacts, evidenceFacts, faultFacts, peopleFacts].flatMap((facts) => facts(dossier));
}
