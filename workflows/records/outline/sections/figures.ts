import { say } from '../../../base/messages/index.ts';
import { exactPlaces, type Fraction, fromDecimal, inUnit, place, type Unit } from '../../../base/quantities/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { ends, type Limit, Mistake } from '../formula/syntax.ts';
import { need } from '../formula/typing.ts';
import type { LimitRule, Requirement, Trigger } from '../outline.ts';
import type { PartialOutline, Row, Section } from '../row.ts';
import { MEASURED_STAGES, TEST_STAGES, UNSTATED } from '../vocabulary.ts';

/** The decimals to which a limit is written, in the row's unit; null when it is a formula. */
function placesOf(limit: Limit, unit: Unit): number | null {
  const places = ends(limit).map((end) => {
    if (end.kind !== 'number' || !end.unit) return NaN;
    const last = place(end.digits.split('.')[1]?.length ?? 0).mul(end.unit.factor);
    return exactPlaces(inUnit(last, unit)) ?? NaN;
  });
  return places.some(Number.isNaN) ? null : Math.max(...places);
}

function roundingInterval(row: Row, places: number | null): Fraction {
  if (!row.has('修约间隔')) {
    if (places === null) throw new Mistake(say('outline.needsInterval'));
    return place(places);
  }
  const digits = fold(row.text('修约间隔'));
  if (!/^\d{1,6}(\.\d{1,9})?$/.test(digits) || Number(digits) === 0) throw row.wrong('修约间隔', ['0.1', '0.5', '1']);
  return fromDecimal(digits);
}

function readLimit(
  row: Row,
  unit: Unit,
  role: Requirement['role'],
  { outline }: PartialOutline,
  isLaterRow = false,
): LimitRule {
  const exempt = row.text('要求') === '不适用';
  if (exempt && !row.has('适用') && !isLaterRow) throw new Mistake(say('outline.exemptsAll'));
  const limit = exempt || (role === 'indicator' && row.text('要求') === '报告') ? null : row.limit('要求', unit);
  const places = limit && placesOf(limit, unit);
  const rounds = row.has('修约间隔') || (role === 'indicator' && outline.info.comparison === '修约值比较法');
  const interval = limit && rounds ? roundingInterval(row, places) : null;
  const usual = interval ? (exactPlaces(interval) ?? 0) : role === 'application' ? (places ?? 0) : (places ?? 0) + 1;
  const decimals = row.has('小数位') ? Math.min(row.integer('小数位'), 12) : usual;
  return { ...row.rule(), limit, exempt, roundTo: interval && interval.mul(unit.factor), decimals };
}

function isPooled(row: Row): boolean {
  return row.choice('样机', ['每台', '合并'], '每台') === '合并';
}

/** A further row of the same name gives the limit for other machines, and may leave 计算 and 单位 empty. */
export function readRequirement(row: Row, draft: PartialOutline, role: Requirement['role'], name: string): void {
  const { outline, names } = draft;
  const earlier = outline.requirements.find((each) => fold(each.name) === fold(name));
  if (earlier) {
    const differs = (column: string, text: string): boolean => row.has(column) && row.code(column) !== text;
    const conflict =
      differs('计算', earlier.formula.source) ||
      differs('单位', earlier.unit.text) ||
      (row.has('样机') && isPooled(row) !== earlier.pooled) ||
      (row.has('类别') && row.defectClass(row.stage) !== earlier.defectClass);
    const unreachable = earlier.limits.some((each) => !each.when);
    if (conflict || unreachable || earlier.stage !== row.stage || earlier.role !== role) {
      throw new Mistake(say('outline.limitTwice', { name, line: earlier.line }));
    }
    if (row.text('要求') === UNSTATED && !row.has('适用')) earlier.needsBand = true;
    else earlier.limits.push(readLimit(row, earlier.unit, role, draft, true));
    return;
  }
  const [formula, unit] = [row.formula('计算'), row.unit()];
  const limits = [readLimit(row, unit, role, draft)];
  const requirement = {
    name,
    clause: row.text('条款'),
    line: row.line,
    formula,
    unit,
    stage: row.stage,
    role,
    limits,
    pooled: isPooled(row),
    defectClass: row.defectClass(row.stage),
    possible: row.possible(unit),
  };
  names.addDefinition(requirement, 'requirement');
  row.later(() =>
    need({ node: formula.root, text: formula.source, type: names.typeOfDefinition(requirement) }, 'number', 'single'),
  );
  outline.requirements.push(requirement);
}

function readTrigger(row: Row, text: string): Trigger {
  return { ...row.rule(), stage: row.stage, text, condition: row.condition('条件') };
}

/** The tables of formulas. */
export const FIGURE_SECTIONS: Section[] = [
  {
    heading: '中间量',
    required: ['条款', '名称', '计算', '单位'],
    read(row, { outline, names }) {
      const [formula, unit] = [row.formula('计算'), row.unit()];
      const definition = { name: row.text('名称'), clause: row.text('条款'), line: row.line, formula, unit };
      names.addDefinition(definition, 'quantity');
      row.later(() => names.typeOfDefinition(definition));
      outline.definitions.push(definition);
    },
  },
  {
    heading: '申请条件',
    required: ['条款', '项目', '计算', '单位', '要求'],
    optional: ['适用'],
    stages: ['materials'],
    read: (row, draft) => readRequirement(row, draft, 'application', row.text('项目')),
  },
  {
    heading: '指标',
    required: ['条款', '指标', '计算', '单位', '要求'],
    optional: ['适用', '取值', '小数位', '修约间隔', '类别', '样机'],
    stages: MEASURED_STAGES,
    read: (row, draft) => readRequirement(row, draft, 'indicator', row.text('指标')),
  },
  {
    heading: '否决项',
    required: ['条款', '项目', '条件'],
    optional: ['适用'],
    stages: TEST_STAGES,
    read: (row, { outline }) => void outline.vetoes.push(readTrigger(row, row.text('项目'))),
  },
  {
    heading: '提示',
    required: ['条款', '提示', '条件'],
    optional: ['适用'],
    read: (row, { outline }) => void outline.cautions.push(readTrigger(row, row.text('提示'))),
  },
];
