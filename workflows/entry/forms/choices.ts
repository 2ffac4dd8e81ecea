import { EVENT_NAMES } from '../../records/dossier/log.ts';
import type { Outline } from '../../records/outline/outline.ts';
import {
  FAULT_LEVELS,
  FAULT_SOURCES,
  INNOVATION_METHODS,
  ISSUER_CATEGORIES,
  SAMPLE_SOURCES,
  SAMPLE_USES,
  STAGE_NAMES,
} from '../../records/outline/vocabulary.ts';
import type { TableName } from '../../records/tables/table.ts';

type Choices = Partial<Record<string, readonly string[]>>;

/** The words that each column's drop-down offers. In `application` they go by a row's item. */
export function choicesOf(table: TableName, outline: Outline): Choices {
  const choices: Partial<Record<TableName, Choices>> = {
    application: { 机型: outline.variants, 创新性评价方式: INNOVATION_METHODS },
    log: { 事件: EVENT_NAMES },
    materials: { 盖章: ['是', '否'] },
    samples: { 用途: SAMPLE_USES, 获取方式: SAMPLE_SOURCES },
    instruments: { 被测参数: [...new Set(outline.accuracy.map(({ parameter }) => parameter))] },
    innovation: { 具有创新性: ['是', '否', '弃权'] },
    safety: { 结果: ['符合', '不符合', '不适用'] },
    survey: Object.fromEntries(outline.questions.map(({ name, choices }) => [name, choices.map(({ word }) => word)])),
    faults: { 来源: FAULT_SOURCES, 级别: ['无', ...FAULT_LEVELS] },
    reports: { 阶段: outline.acceptance.map(({ stage }) => STAGE_NAMES[stage]), 出具单位类别: ISSUER_CATEGORIES },
    changes: { 原因: ['自主', '法规'] },
  };
  return choices[table] ?? {};
}
