import { INNOVATION_METHODS, type Outline, STAGE_NAMES } from '../../records/outline/index.ts';
import { type TableName, TABLES } from '../../records/tables/index.ts';

type Choices = Partial<Record<string, readonly string[]>>;

/** The words that each column's drop-down offers. In `application` they go by a row's item. */
export function choicesOf(table: TableName, outline: Outline): Choices {
  const ofOutline: Partial<Record<TableName, Choices>> = {
    application: { 机型: outline.variants, 创新性评价方式: INNOVATION_METHODS },
    instruments: { 被测参数: [...new Set(outline.accuracy.map(({ parameter }) => parameter))] },
    survey: Object.fromEntries(outline.questions.map(({ name, choices }) => [name, choices.map(({ word }) => word)])),
    reports: { 阶段: outline.acceptance.map(({ stage }) => STAGE_NAMES[stage]) },
  };
  const declared = Object.entries(TABLES[table].columns).flatMap(([name, { choices }]) =>
    choices ? [[name, choices]] : [],
  );
  return { ...ofOutline[table], ...Object.fromEntries(declared) };
}
