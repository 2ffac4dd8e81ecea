import { say, type Text } from '../../base/messages/index.ts';
import { type Dated, inOrderOfSize, type ItemValue, type Recorded, showValue } from '../../records/dossier/index.ts';
import { gapIn } from '../../records/outline/bands.ts';
import { applicable, type ConsistencyRule, type SpecificationItem, Unknown } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import type { Examination } from './examination.ts';
import { finding, isValid, lacking, voided } from './finding.ts';
import { absence } from './inputs.ts';
import { instrumentFindings, measuredIn } from './instruments.ts';
import { onNamedSamples } from './samples.ts';
import { counted, ofSample, type RowSelection } from './selection.ts';
import { difference, showTolerance } from './tolerance.ts';

export function designOf(
  { dossier }: Pick<RowSelection, 'dossier'>,
  item: SpecificationItem,
  model: string,
): ItemValue | undefined {
  return dossier.specification.find((row) => row.item === item && row.model === model);
}

function rowsOf(item: SpecificationItem, selection: RowSelection): (ItemValue & Dated)[] {
  const rows = selection.dossier.consistency.filter((row) => row.item === item && row.model === selection.model);
  return ofSample(rows, selection);
}

type Compared = Pick<ConsistencyRule, 'allowed' | 'item'>;

/** A design value such as ≥36.8 is met by any figure on its side. */
function missOf(design: Recorded, found: Recorded, { allowed, item }: Compared): Text | null {
  if (design.kind !== 'amount' || !design.bound || found.kind !== 'amount' || found.bound)
    return difference(design, found, allowed, item.unit);
  const side = design.bound === 'min' ? 1 : -1;
  const met = found.parts.every((part) => design.parts.every((end) => side * part.compare(end) >= 0));
  return met ? null : difference({ ...design, bound: undefined }, found, allowed, item.unit);
}

/** Every finding of the item that counts is judged. */
function itemFinding(rule: ConsistencyRule, { selection, scope }: Examination): Finding {
  const { item, clause, allowed, when } = rule;
  const { name, unit } = item;
  const design = designOf(selection, item, selection.model);
  const designed = design?.value ? showValue(design.value, unit) : '—';
  const requirement = allowed && design?.value?.kind === 'amount' ? showTolerance(allowed, designed) : designed;
  const subject = { kind: 'consistency', clause, item: name, requirement } as const;
  const applies = scope.truth(when);
  if (!applies) {
    const bands = selection.outline.consistency.filter((each) => each.item === item);
    const gap = bands[0] === rule && !applicable(bands, scope) && gapIn(name, bands, scope);
    return finding({ ...subject, requirement: '/' }, gap ? lacking(gap.lacks) : { outcome: 'not-applicable' });
  }

  const onRecord = rowsOf(item, selection);
  const rows = counted(onRecord, selection);
  const values = rows.flatMap(({ value }) => value ?? []);
  const shown = {
    observed: [...new Set(values.map((value) => showValue(value, unit)))].join('、') || null,
    cells: [...new Set([design?.cell, ...rows.map(({ cell }) => cell)])].filter((cell) => cell !== undefined),
  };
  const lacks = applies instanceof Unknown ? [...applies.lacks] : [];
  if (!rows.length) lacks.push(absence(name, onRecord, selection));
  if (!design) lacks.push(say('lack.designValue', { name }));
  const designValue = design?.value;
  if (lacks.length || !designValue) return finding(subject, { ...shown, ...lacking(lacks), outcome: 'incomplete' });
  if (designValue.kind === 'none' && values.every(({ kind }) => kind === 'none')) {
    return finding(
      subject,
      item.essential
        ? { ...shown, ...lacking([say('lack.essential', { name })]) }
        : { ...shown, outcome: 'not-applicable' },
    );
  }
  return finding(subject, { ...shown, ...comparedWith(designValue, values, rule) });
}

export function comparedWith(
  design: Recorded,
  values: readonly Recorded[],
  rule: Compared,
): Pick<Finding, 'outcome' | 'notes'> {
  const differing = values.filter((value) => missOf(design, value, rule));
  // The same values in another order may be a slip of the pen, or another machine.
  const other = differing.find((value) => missOf(inOrderOfSize(design), inOrderOfSize(value), rule));
  const miss = other && missOf(design, other, rule);
  if (miss) return { outcome: 'fail', notes: [miss] };
  return lacking(differing.length ? [say('lack.otherOrder', { name: rule.item.name })] : []);
}

export function consistencyFindings(examination: Examination): Finding[] {
  const { selection } = examination;
  const items = selection.outline.consistency.map((rule) => {
    const { item } = rule;
    const rows = rowsOf(item, selection);
    const result = onNamedSamples(rows, examination, (each) => itemFinding(rule, each));
    const taken = rule.measured && result.outcome !== 'not-applicable' ? counted(rows, selection) : [];
    return { result, measured: measuredIn({ ...item, parameter: null }, taken, ({ value }) => [value], selection) };
  });
  const instruments = instrumentFindings(
    items.flatMap(({ measured }) => measured),
    selection,
  );
  const valid = examination.isTakenAsValid || isValid(instruments);
  return [
    ...instruments,
    ...items.map(({ result, measured }) => (measured.length && !valid ? voided(result, say('lack.notValid')) : result)),
  ];
}
