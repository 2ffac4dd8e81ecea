import { say, type Text } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { toNumber } from '../../base/quantities/index.ts';
import { EVENT_NAMES, type EventName, ruleOf } from '../dossier/events.ts';
import { type TableName, TABLES } from '../tables/declarations.ts';
import { Scope } from './formula/evaluate.ts';
import { children, ends, type Expression, type Formula, valuesNamedIn } from './formula/syntax.ts';
import { isReal, Unknown } from './formula/values.ts';
import { type Outline, type Reading, type Rule, STAGES } from './outline.ts';
import { APPLICATION_MATERIALS, stageNamed } from './vocabulary.ts';

export interface BlankTable {
  table: TableName;
  /** The header first. */
  rows: string[][];
}

/** A column of hints for whoever fills the form in. Readers pass over it. */
export const HINT = '填写说明';
/** Every table of evidence says on which day a row's work was done, and why a row does not count. */
const DATED = ['日期', '作废'];
const SAMPLE = '样机';
const MOST_BLANKS = 200;
const MOST_SAMPLES = 10;

function largestNumber(node: Expression): number {
  return Math.max(node.kind === 'number' ? toNumber(node.value) : 1, ...children(node).map(largestNumber));
}

/** A count that waits on a design value, as `min(6, spec(行数))` does, gets room for the largest number that it names. */
function blanks(formula: Formula | null, scope: Scope): number {
  const value = formula ? scope.value(formula) : false;
  return Math.min(MOST_BLANKS, Math.ceil(isReal(value) ? toNumber(value) : formula ? largestNumber(formula.root) : 1));
}

/** Gives a count as it is, or the names of the values that it is worked out from. */
function countInWords(formula: Formula, scope: Scope | undefined): Text {
  const names = valuesNamedIn([formula.root]);
  return scope && names.length > 0 ? say('blank.computed', { count: blanks(formula, scope), names }) : formula.source;
}

/** With a scope it is for paper, where no formula is shown. */
export function readingHint(
  { clause, optional, limit, type, leastGroups, leastCount, choices }: Reading,
  scope?: Scope,
): string {
  const sources = scope && limit ? valuesNamedIn(ends(limit)) : [];
  const hints = [
    clause,
    optional && say('blank.optional'),
    type === '范围' && say('blank.range'),
    leastGroups && say('blank.groups', { count: countInWords(leastGroups, scope) }),
    leastCount && say(leastGroups ? 'blank.perGroup' : 'blank.count', { count: countInWords(leastCount, scope) }),
    sources.length > 0 ? say('blank.limitFrom', { names: sources }) : limit?.source,
    choices.join(' / '),
  ];
  return hints.flatMap((hint) => (hint ? render(hint, 'zh') : [])).join('；');
}

/** Gives the groups that a reading is taken in, and how many readings each needs. That is null where the outline does not say. */
export function blankSeries(reading: Reading, scope: Scope): { groups: string[]; count: number | null } {
  const { leastGroups, leastCount, groupNames } = reading;
  const groups = Array.from(
    { length: blanks(leastGroups, scope) },
    (_, index) => groupNames[index] ?? (leastGroups ? String(index + 1) : ''),
  );
  return { groups, count: leastCount && blanks(leastCount, scope) };
}

/** Nothing is known in this scope but the variant. */
export function blankScope(variant: string | null): Scope {
  return new Scope((input) => (input.kind === 'variant' && variant ? input.name === variant : new Unknown(input.name)));
}

/** Where several samples are tested, each has its own rows, and they share the conditions and the given values. */
function measurementRows(readings: readonly Reading[], scope: Scope, tested: number): string[][] {
  const bySample = tested > 1 ? [SAMPLE] : [];
  const width = Math.max(5, ...readings.map(({ leastCount }) => blanks(leastCount, scope)));
  const rows = readings.flatMap((reading) => {
    const { groups } = blankSeries(reading, scope);
    const isOwn = tested > 1 && (reading.role === 'reading' || reading.role === 'dimension');
    const hints = Array.from({ length: isOwn ? tested : 1 }, (_, index) =>
      [readingHint(reading), ...(isOwn ? [render(say('blank.sample', { number: index + 1 }), 'zh')] : [])].join('；'),
    );
    return hints.flatMap((hint) =>
      groups.map((group, index) => [
        reading.name,
        reading.unit.text || '/',
        group,
        ...[...bySample, ...DATED].map(() => ''),
        index ? '' : hint,
      ]),
    );
  });
  return [
    [
      ...TABLES.measurements.required,
      ...bySample,
      ...DATED,
      HINT,
      ...Array.from({ length: width }, (_, index) => String(index + 1)),
    ],
    ...rows,
  ];
}

function applicationRows(outline: Outline, variant: string | null): string[][] {
  const { info, variants, coverage, innovation, requirements } = outline;
  const optional = render(say('blank.optional'), 'zh');
  const counted = ['生产量', '销售量'].filter((name) =>
    requirements.some(({ formula }) => formula.source.includes(name)),
  );
  return [
    [...TABLES.application.required, HINT],
    ['大纲', info.id, `${info.number ?? ''} ${info.name}`.trim()],
    ...['产品名称', '产品型号', '生产者', '注册地址', ...counted].map((item) => [item]),
    ...(variants.length ? [['机型', variant ?? '', variants.join(' / ')]] : []),
    ...(innovation.length ? [['创新性评价方式', '', innovation.map(({ method }) => method).join(' / ')]] : []),
    ...[
      ...(coverage.length ? ['涵盖型号'] : []),
      '生产厂',
      '生产厂地址',
      '统一社会信用代码',
      '试验地点',
      '项目负责人',
      '原项目编号',
    ].map((item) => [item, '', optional]),
  ];
}

/** An outline's tables with every item, clause, unit and reading row that can apply to the variant. A station with an equipment register cites its instruments by number. */
export function blankTables(outline: Outline, variant: string | null, citesInstruments = false): BlankTable[] {
  const scope = blankScope(variant);
  const applying = <R extends Rule>(rules: readonly R[]): R[] => rules.filter(({ when }) => scope.truth(when));
  const { kind } = outline.info;
  const stages = STAGES[kind];
  const isOnPath = (event: EventName): boolean => {
    const [stage, { unusual, machine }] = [stageNamed(event), ruleOf(event)];
    return stage ? stages.includes(stage) : !unusual && (machine !== 'certificate' || event === '发证');
  };
  const events = EVENT_NAMES.filter(isOnPath);
  const head = (table: TableName, ...more: string[]): string[] => [...TABLES[table].required, ...more];
  const backups = outline.sampling.some((rule) => rule.backups > 0);
  const tested = Math.min(MOST_SAMPLES, Math.max(1, ...applying(outline.sampling).map((rule) => rule.tested)));
  const hasChoices = outline.specification.some(({ choices }) => choices.length);
  const materials = applying(outline.materials).filter(({ optional }) => !optional);
  const tables: Partial<Record<TableName, string[][] | false>> = {
    application: applicationRows(outline, variant),
    log: [head('log', '内容'), ...events.map((event) => ['', event])],
    materials: [
      head('materials', '文件', '型号', HINT),
      ...APPLICATION_MATERIALS[kind].map((name) => [name]),
      ...materials.map(({ name, accepts }) => [name, '', '', '', '', accepts.slice(1).join(' / ')]),
    ],
    specification: [
      head('specification', '型号', ...(hasChoices ? [HINT] : [])),
      ...outline.specification.map(({ name, unit, choices }) => [name, unit.text || '/', '', '', choices.join(' / ')]),
    ],
    samples: [
      head('samples', '抽样基数'),
      ...Array<string[]>(tested).fill(['', '', '试验']),
      ...(backups ? [['', '', '备用']] : []),
    ],
    instruments: outline.accuracy.length > 0 && [
      citesInstruments ? ['仪器编号', '被测参数', HINT] : head('instruments', HINT),
      ...outline.accuracy.map(({ parameter, range, accuracy }) => [
        '',
        parameter,
        ...(citesInstruments ? [] : ['', '', '']),
        `${range.source}，${accuracy.text}`,
      ]),
    ],
    consistency: [
      head('consistency', '型号', ...DATED, HINT),
      ...applying(outline.consistency).map(({ item, method }) => [
        item.name,
        item.unit.text || '/',
        '',
        '',
        '',
        '',
        method,
      ]),
    ],
    innovation: stages.includes('innovation') && [head('innovation', ...DATED)],
    safety: [
      head('safety', '说明', ...DATED, HINT),
      ...applying(outline.safety).map(({ clause, text }) => [clause, '', '', '', '', text]),
    ],
    measurements: measurementRows(
      applying(outline.readings).sort((a, b) => a.line - b.line),
      scope,
      tested,
    ),
    survey: outline.questions.length > 0 && [
      head('survey', ...outline.questions.map(({ name }) => name), ...TABLES.survey.optional),
    ],
    // A header alone would say "no faults" before anyone had looked, so the form starts with an unfinished row.
    faults: stages.includes('reliability') && [
      head('faults', '描述', ...DATED, HINT, ...(tested > 1 ? [SAMPLE] : [])),
      ['生产查定', '', '', 'min', '', '', '', render(say('blank.faults'), 'zh')],
    ],
    reports: outline.acceptance.length > 0 && [head('reports', ...DATED)],
    changes: [head('changes')],
  };
  return Object.entries(tables).flatMap(([table, rows]) => {
    const header = rows && rows[0];
    return header
      ? { table: table as TableName, rows: rows.map((row) => header.map((_, index) => row[index] ?? '')) }
      : [];
  });
}
