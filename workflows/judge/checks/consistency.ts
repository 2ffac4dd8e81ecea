import { say, type Text } from '../../base/messages/index.ts';
import { type ItemValue, type Recorded, showValue } from '../../records/dossier/index.ts';
import { gapIn } from '../../records/outline/bands.ts';
import { applicable, type ConsistencyRule, type SpecificationItem, Unknown } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import type { Examination } from './examination.ts';
import { finding, isValid, lacking, voided } from './finding.ts';
import { absence } from './inputs.ts';
import { instrumentFindings, type Measured } from './instruments.ts';
import { counted, type RowSelection } from './selection.ts';
import { difference, showTolerance } from './tolerance.ts';

export function designOf(
  { dossier }: Pick<RowSelection, 'dossier'>,
  item: SpecificationItem,
  model: string,
): ItemValue | undefined {
  return dossier.specification.find((row) => row.item === item && row.model === model);
}

/** Every finding of the item that counts. Each of them is judged. */
function foundOf(item: SpecificationItem, selection: RowSelection): ItemValue[] | Unknown {
  const onRecord = selection.dossier.consistency.filter((row) => row.item === item && row.model === selection.model);
  const rows = counted(onRecord, selection);
  return rows.length ? rows : new Unknown(absence(item.name, onRecord, selection));
}

/** A design value such as ≥36.8 is met by any figure on its side. */
function missOf(design: Recorded, found: Recorded, { allowed, item }: ConsistencyRule): Text | null {
  if (design.kind !== 'amount' || !design.bound || found.kind !== 'amount' || found.bound)
    return difference(design, found, allowed, item.unit);
  const side = design.bound === 'min' ? 1 : -1;
  const met = found.parts.every((part) => design.parts.every((end) => side * part.compare(end) >= 0));
  return met ? null : difference({ ...design, bound: undefined }, found, allowed, item.unit);
}

function itemFinding(rule: ConsistencyRule, found: ItemValue[] | Unknown, { selection, scope }: Examination): Finding {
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

  const rows = found instanceof Unknown ? [] : found;
  const values = rows.flatMap(({ value }) => value ?? []);
  const shown = {
    observed: [...new Set(values.map((value) => showValue(value, unit)))].join('、') || null,
    cells: [...new Set([design?.cell, ...rows.map(({ cell }) => cell)])].filter((cell) => cell !== undefined),
  };
  const lacks = applies instanceof Unknown ? [...applies.lacks] : [];
  if (found instanceof Unknown) lacks.push(...found.lacks);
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
  const miss = values.map((value) => missOf(designValue, value, rule)).find(Boolean);
  return finding(subject, { ...shown, outcome: miss ? 'fail' : 'pass', notes: miss ? [miss] : [] });
}

export function consistencyFindings(examination: Examination): Finding[] {
  const { selection } = examination;
  const measured: Measured[] = [];
  const items = selection.outline.consistency.map((rule) => {
    const found = foundOf(rule.item, selection);
    const result = itemFinding(rule, found, examination);
    const rows = found instanceof Unknown ? [] : found;
    const values = rows.flatMap(({ value }) => (value?.kind === 'amount' ? value.parts : []));
    const instrumental = rule.measured && result.outcome !== 'not-applicable' && values.length > 0;
    if (instrumental) measured.push({ name: rule.item.name, unit: rule.item.unit, parameter: null, values });
    return { result, instrumental };
  });
  const instruments = instrumentFindings(measured, selection);
  const valid = examination.options.takenAsValid || isValid(instruments);
  return [
    ...instruments,
    ...items.map(({ result, instrumental }) =>
      instrumental && !valid ? voided(result, say('lack.notValid')) : result,
    ),
  ];
}
