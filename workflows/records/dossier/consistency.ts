import { say } from '../../base/messages/index.ts';
import { toNumber } from '../../base/quantities/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { SpecificationItem } from '../outline/index.ts';
import { parseYesNo } from '../tables/cells/index.ts';
import { Agreement, type Context } from './context.ts';
import { comparable, isPutOff, readItemValue, readWholeCell } from './design-values.ts';
import type { Dated, ItemValue, Recorded } from './dossier.ts';
import type { RowReader } from './row.ts';
import { ItemColumn, readAmount, sameValue, showValue } from './values.ts';
import type { Records } from './dossier.ts';

const COLUMN = '检查结果';

/** Within 10 % of ten, a hundred or a thousand times the other, either way. */
function slipped(found: Recorded, design: Recorded): boolean {
  if (found.kind !== 'amount' || design.kind !== 'amount' || design.bound) return false;
  return found.parts.some((part, index) => {
    const places = Math.abs(Math.log10(toNumber(part) / toNumber(design.parts[index] ?? part)));
    return places > 0.5 && Math.abs(places - Math.round(places)) < 0.04;
  });
}

/** Words of judgement. No part of a machine is named with them, so a cell that has one is not only a finding. */
const OPINION =
  /一致|相同|符合|相符|不符|合格|满足|达标|无误|无异[常议]|正常|已[核检查]|[√✓✔]|^(?:同[上左前右]|同(?:设计|规格|说明|铭牌|申报).*|ok|pass|〃)$/;

/** Compared with the design value as text, an opinion would fail a good machine. */
function isOpinion(text: string, design: Recorded | null): boolean {
  if (isPutOff(text)) return true;
  if (design?.kind === 'text' && (fold(design.text) === fold(text) || OPINION.test(fold(design.text)))) return false;
  if (OPINION.test(fold(text))) return true;
  // 有 and 否 are findings only of an item whose design value is such a word too.
  const designIsWord = design?.kind === 'none' || (design?.kind === 'text' && parseYesNo(design.text) !== null);
  return !designIsWord && !/\d/.test(text) && parseYesNo(text) !== null;
}

/** A slash makes a list, such as 90/240. These marks part one finding from the next. */
const BETWEEN_FINDINGS = /\s*(?:[、;；，\n]|, )\s*/;

/** Reads one finding, or several of an item whose design value is not itself a list. */
function readFindings(row: RowReader, item: SpecificationItem, unit: string, design: Recorded | null): Recorded[] {
  const pieces = row.raw(COLUMN).split(BETWEEN_FINDINGS).filter(Boolean);
  if (item.type === '文字' && design?.kind === 'text' && pieces.length > 1) {
    if (pieces.every((piece) => fold(piece) === fold(design.text))) return [design];
  }
  const isList = design?.kind === 'amount' ? design.shape === 'list' : item.type === '列表';
  if (pieces.length < 2 || item.type === '文字' || item.type === '列表' || isList)
    return [readWholeCell(row, COLUMN, item, unit) ?? []].flat();
  if (pieces.some((piece) => /[×xX*～~/至到]|\d-/.test(piece)))
    return pieces.flatMap((piece) => readItemValue(row, COLUMN, item, unit, piece) ?? []);
  // Single figures are read together, because a unit written after the last one belongs to them all.
  const together = readAmount(row, COLUMN, item, unit, 'any', { text: pieces.join('、') });
  if (together?.parts.some((part) => part.s < 0n && item.unit.text !== '℃'))
    row.error(COLUMN, say('dossier.impossible', { name: item.name, text: row.raw(COLUMN), possible: '≥ 0' }));
  return together?.parts.map((part) => ({ kind: 'amount', shape: 'single', parts: [part] })) ?? [];
}

function compareWithDesign(
  row: RowReader,
  { name, unit }: SpecificationItem,
  found: Recorded[],
  design: Recorded | null,
): void {
  const text = row.raw(COLUMN);
  if (found.some((value) => value.kind === 'text' && isOpinion(value.text, design))) {
    row.error(COLUMN, say('dossier.opinionNotValue', { name, text }));
  } else if (design && found.some((value) => !comparable(design, value))) {
    row.error(COLUMN, say('dossier.notComparable', { name, text, design: showValue(design, unit) }));
  } else if (design && found.some((value) => !sameValue(value, design) && slipped(value, design))) {
    row.warn(COLUMN, say('dossier.slipFromDesign', { name, design: showValue(design, unit) }));
  }
}

/** One record for each finding, so a cell that holds several gives several. */
export function readConsistency(context: Context, specification: readonly ItemValue[]): (ItemValue & Dated)[] {
  const items = new ItemColumn(context.names.specification);
  const agreement = new Agreement();
  return context.rows('consistency').flatMap((row) => {
    const item = items.next(row);
    const [model, dated] = [context.model(row), context.dated(row)];
    if (!item || model === null) return [];
    const design = specification.find((each) => each.item === item && each.model === model)?.value ?? null;
    const found = readFindings(row, item, items.unit, design);
    const cell = row.cell(COLUMN);
    const [only = null] = found;
    if (found.length === 1) agreement.check(row, [item.name, model, dated.date, dated.sample], { value: only, cell });
    if (context.outline.consistency.some((rule) => rule.item === item)) compareWithDesign(row, item, found, design);
    else row.warn('项目', say('dossier.notChecked', { name: item.name }));
    return found.map((value) => ({ item, model, ...dated, value, cell }));
  });
}

/** Supervision checks the main model or a covered one, in the same way as the appraisal's consistency check did. */
export function readSupervision(context: Context, specification: readonly ItemValue[]): Records['supervision'] {
  const items = new ItemColumn(context.names.specification);
  return context.rows('supervision').flatMap((row) => {
    const [item, date, model] = [items.next(row), row.needed('日期', row.day('日期')), context.model(row)];
    if (!item || !date || model === null) return [];
    const design = specification.find((each) => each.item === item && each.model === model)?.value ?? null;
    const found = readFindings(row, item, items.unit, design);
    compareWithDesign(row, item, found, design);
    // An item whose result is not known yet stays, so that the supervision has no conclusion without it.
    return (found.length > 0 ? found : [null]).map((value) => ({
      item,
      model,
      date,
      value,
      cell: row.cell(COLUMN),
    }));
  });
}
