import { say } from '../../../base/messages/index.ts';
import { NO_UNIT } from '../../../base/quantities/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { check, checkUnit } from '../formula/check.ts';
import { parseFormula } from '../formula/parse.ts';
import { type Formula, Mistake } from '../formula/syntax.ts';
import { need } from '../formula/typing.ts';
import type { Reading } from '../outline.ts';
import type { PartialOutline, Row, Section } from '../row.ts';
import { MEASURED_STAGES } from '../vocabulary.ts';
import { readRequirement } from './figures.ts';

const READING_COLUMNS = ['别名', '类型', '可选值', '组数', '组名', '个数', '取值', '常见值', '适用'];

function leastNumber(row: Row, column: string, { names }: PartialOutline): Formula | null {
  if (!row.has(column)) return null;
  const formula = row.formula(column);
  row.later(() => {
    const value = check(formula, names.resolve);
    need(value, 'number', 'single');
    checkUnit(value, NO_UNIT);
  });
  return formula;
}

function readReading(row: Row, draft: PartialOutline, role: Reading['role']): Reading {
  const unit = row.unit();
  const type = row.choice(
    '类型',
    role === 'target' ? ['数值', '整数', '范围', '文字'] : ['数值', '整数', '文字'],
    '数值',
  );
  const groupNames = row.list('组名');
  const reading: Reading = {
    ...row.rule(),
    name: row.text('项目'),
    aliases: row.list('别名'),
    stage: row.stage,
    role,
    type,
    unit,
    optional: false,
    leastGroups:
      leastNumber(row, '组数', draft) ?? (groupNames.length ? parseFormula(String(groupNames.length)) : null),
    leastCount: leastNumber(row, '个数', draft),
    groupNames,
    usedByGroup: false,
    choices: row.words(type),
    possible: type === '文字' ? null : row.possible(unit),
    atMost: row.text('不大于') || null,
    usual: row.has('常见值') ? row.fixedLimit('常见值', unit) : null,
    parameter: row.text('被测参数') || null,
    limit: null,
    waivable: false,
    dailyFor: [],
  };
  draft.names.addReading(reading);
  draft.outline.readings.push(reading);
  return reading;
}

function limitOf(row: Row, reading: Reading): Reading['limit'] {
  if (reading.type === '文字') throw new Mistake(say('outline.textHasNoTolerance', { name: reading.name }));
  return row.limit('要求', reading.unit);
}

function safetyClause(clause: string, { outline }: PartialOutline): string {
  const known = outline.safety.find((each) => fold(each.clause) === fold(clause));
  if (!known) throw new Mistake(say('outline.unknownClause', { clause }));
  return known.clause;
}

function indicatorsOf({ stage }: Row, { outline }: PartialOutline): string[] {
  return outline.requirements.flatMap((each) => (each.stage === stage && each.role === 'indicator' ? each.name : []));
}

/** The tables that declare the items of `measurements`. */
export const READING_SECTIONS: Section[] = [
  {
    heading: '安全尺寸',
    required: ['条款', '项目', '单位', '要求'],
    optional: ['可填“/”', '个数', '取值', '常见值', '适用'],
    stages: ['safety'],
    read(row, draft) {
      const reading = readReading(row, draft, 'dimension');
      reading.clause = safetyClause(reading.clause, draft);
      reading.limit = limitOf(row, reading);
      const waivedWith = /^(.+?)\s*不适用时$/.exec(row.text('可填“/”'))?.[1];
      reading.waivable = waivedWith ? safetyClause(waivedWith, draft) : row.flag('可填“/”');
    },
  },
  {
    heading: '试验条件',
    required: ['条款', '项目', '单位', '要求'],
    optional: [...READING_COLUMNS, '计算', '样机', '当天测定'],
    stages: MEASURED_STAGES,
    read(row, draft) {
      if (row.has('当天测定') && (row.has('计算') || row.text('要求') === '选填')) throw row.wrong('当天测定', ['/']);
      if (row.has('计算')) return readRequirement(row, draft, 'condition', row.text('项目'));
      const reading = readReading(row, draft, 'condition');
      reading.optional = row.text('要求') === '选填';
      if (!reading.optional && row.text('要求') !== '记录') reading.limit = limitOf(row, reading);
      if (row.has('当天测定')) row.later(() => (reading.dailyFor = row.choices('当天测定', indicatorsOf(row, draft))));
    },
  },
  {
    heading: '给定值',
    required: ['条款', '项目', '单位'],
    optional: ['类型', '可选值', '取值', '常见值', '适用'],
    stages: MEASURED_STAGES,
    read: (row, draft) => void readReading(row, draft, 'target'),
  },
  {
    heading: '测量项目',
    required: ['条款', '项目', '单位'],
    optional: [...READING_COLUMNS, '不大于', '被测参数'],
    stages: MEASURED_STAGES,
    read(row, draft) {
      const { atMost, parameter, unit } = readReading(row, draft, 'reading');
      const { readings, accuracy } = draft.outline;
      const like = (other: { unit: Reading['unit'] }): boolean => other.unit.kind === unit.kind;
      row.later(() => {
        const others = readings.filter((other) => like(other) && other.type !== '文字').map((other) => other.name);
        if (atMost && !others.includes(atMost)) throw row.wrong('不大于', others);
        const parameters = accuracy.filter(like).map((each) => each.parameter);
        if (parameter && !parameters.includes(parameter)) throw row.wrong('被测参数', [...new Set(parameters)]);
      });
    },
  },
];
