import { say } from '../../../base/messages/index.ts';
import { fromDecimal, NO_UNIT } from '../../../base/quantities/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { bindingsBehind, Mistake } from '../formula/syntax.ts';
import type { ChangeRule, CoverageRule, Requirement, SharesOfMain, SpecificationItem, ValueType } from '../outline.ts';
import { type PartialOutline, refuseTwice, type Row, type Section } from '../row.ts';
import { evenShare } from '../tolerance.ts';
import { MODEL_ITEMS } from '../vocabulary.ts';

export const VALUE_TYPES: readonly ValueType[] = ['文字', '整数', '数值', '范围', '尺寸', '列表'];

function numeric(item: SpecificationItem): void {
  if (item.type === '文字') throw new Mistake(say('outline.textHasNoTolerance', { name: item.name }));
}

function unlisted(row: Row, listed: readonly { item: SpecificationItem; when: unknown }[]): SpecificationItem {
  const item = row.designValue();
  const always = listed.filter((rule) => !rule.when || !row.has('适用'));
  refuseTwice(
    always.map((rule) => rule.item.name),
    item.name,
  );
  return item;
}

const COVERAGE_WORDS = new Map<string, CoverageRule['test']>([
  ['与主机型相同', 'same'],
  ['不大于主机型', 'at-most-main'],
  ['不小于主机型', 'at-least-main'],
]);

/** Reads `主机型的 70%～100%`. It is null for a cell that does not speak of the main model. */
function sharesOfMain(row: Row): SharesOfMain | null {
  const text = fold(row.text('要求'));
  if (!text.includes('主机型')) return null;
  const [, least, most] = /^主机型的?(\d{1,4}(?:\.\d{1,4})?)%?[~至-](\d{1,4}(?:\.\d{1,4})?)%$/.exec(text) ?? [];
  if (!least || !most || Number(least) > Number(most))
    throw row.wrong('要求', [...COVERAGE_WORDS.keys(), '主机型的 70%～100%']);
  return { shares: [fromDecimal(least).div(100), fromDecimal(most).div(100)] };
}

/** Only an indicator that has a limit and is measured can be an extra test. */
function indicatorsIn(row: Row, column: string, draft: PartialOutline): Requirement[] {
  const tested = draft.outline.requirements.filter((each) => {
    if (each.role !== 'indicator' || !each.limits.some(({ limit }) => limit)) return false;
    // A formula's names are bound when it is checked, which its own row has not asked for yet.
    draft.names.typeOfDefinition(each);
    return bindingsBehind([each.formula.root]).some(({ kind }) => kind === 'reading');
  });
  const names = row.choices(
    column,
    tested.map(({ name }) => name),
  );
  return tested.filter(({ name }) => names.includes(name));
}

/** The tables that describe a machine and hold it to its design values. */
export const PRODUCT_SECTIONS: Section[] = [
  {
    heading: '机型',
    required: ['条款', '机型'],
    read(row, { outline, names }) {
      names.addVariant(row.text('机型'));
      outline.variants.push(row.text('机型'));
    },
  },
  {
    heading: '产品规格表',
    required: ['项目', '单位', '类型'],
    optional: ['必有', '含型号', '别名', '可选值', '多选'],
    read(row, { outline, names }) {
      const name = row.text('项目');
      const type = row.choice('类型', VALUE_TYPES);
      const item = {
        name,
        aliases: row.list('别名'),
        line: row.line,
        type,
        unit: row.unit(),
        choices: row.words(type),
        several: row.flag('多选'),
        essential: row.flag('必有'),
        namesModel: row.has('含型号') ? row.flag('含型号') : type === '文字' && MODEL_ITEMS.includes(name),
      };
      if (item.several && !item.choices.length) throw new Mistake(say('outline.severalNeedChoices'));
      names.addDesignValue(item);
      outline.specification.push(item);
    },
  },
  {
    heading: '机型划分',
    required: ['条款', '类别', '条件'],
    read(row, { outline, names }) {
      const formula = row.formula('条件');
      const definition = { name: row.text('类别'), clause: row.text('条款'), line: row.line, formula, unit: NO_UNIT };
      names.addDefinition(definition, 'class');
      row.later(() => names.typeOfDefinition(definition));
      outline.classes.push(definition);
    },
  },
  {
    heading: '一致性检查',
    required: ['条款', '项目', '限制范围', '检查方法'],
    optional: ['适用'],
    read(row, { outline }) {
      const item = unlisted(row, outline.consistency);
      const allowed = row.tolerance('限制范围', '一致', item);
      const method = row.text('检查方法');
      if (!/^(核对|测量)/.test(method)) throw row.wrong('检查方法', ['核对…', '测量…']);
      const measured = method.startsWith('测量');
      if (measured) numeric(item);
      outline.consistency.push({ ...row.rule(), item, allowed, tolerance: evenShare(allowed), method, measured });
    },
  },
  {
    heading: '涵盖机型',
    required: ['条款', '项目', '要求'],
    read(row, { outline }) {
      const item = row.designValue();
      const test = COVERAGE_WORDS.get(fold(row.text('要求'))) ?? sharesOfMain(row) ?? row.fixedLimit('要求', item.unit);
      if (test !== 'same') numeric(item);
      outline.coverage.push({ ...row.rule(), item, test });
    },
  },
  {
    heading: '涵盖加试',
    required: ['条款', '指标'],
    optional: ['不同项', '适用'],
    read(row, draft) {
      const { outline } = draft;
      const rule = { ...row.rule(), differing: row.has('不同项') ? row.designValue('不同项') : null };
      row.later(() =>
        outline.coveredTests.push(...indicatorsIn(row, '指标', draft).map((indicator) => ({ ...rule, indicator }))),
      );
    },
  },
  {
    heading: '产品变更',
    required: ['条款', '项目', '变化范围'],
    optional: ['加试', '加试范围'],
    read(row, draft) {
      const { outline } = draft;
      const item = unlisted(row, outline.changes);
      const allowed = row.tolerance('变化范围', '不允许变化', item);
      if (row.has('加试范围') && !row.has('加试')) throw new Mistake(say('outline.emptyCell', { columns: ['加试'] }));
      const allowedIfTested = row.has('加试范围') ? row.tolerance('加试范围', '不限', item) : null;
      const rule: ChangeRule = {
        ...row.rule(),
        item,
        allowed,
        tests: [],
        allowedIfTested,
        tolerance: evenShare(allowed),
      };
      if (row.has('加试')) row.later(() => (rule.tests = indicatorsIn(row, '加试', draft)));
      outline.changes.push(rule);
    },
  },
];
