import type { Finding } from '../findings/finding.ts';
import type { ItemValue } from '../dossier/dossier.ts';
import { showValue } from '../dossier/values.ts';
import { say } from '../messages/message.ts';
import { Unknown } from '../outline/formula/values.ts';
import type { ConsistencyRule, SpecificationItem } from '../outline/outline.ts';
import type { Examination } from './examination.ts';
import { finding, isValid, lacking, voided } from './finding.ts';
import { absence, agreed } from './inputs.ts';
import { instrumentFindings, type Measured } from './instruments.ts';
import { current, type Occasion } from './occasion.ts';
import { difference, showTolerance } from './tolerance.ts';

export function designOf(
  { dossier }: Pick<Occasion, 'dossier'>,
  item: SpecificationItem,
  model: string,
): ItemValue | undefined {
  return dossier.specification.find((row) => row.item === item && row.model === model);
}

function foundOf(item: SpecificationItem, occasion: Occasion): ItemValue | Unknown {
  const onRecord = occasion.dossier.consistency.filter((row) => row.item === item && row.model === occasion.model);
  const rows = current(onRecord, occasion);
  return rows.length ? agreed(rows, item.name) : new Unknown(absence(item.name, onRecord, occasion));
}

function itemFinding(
  { item, clause, tolerance, when }: ConsistencyRule,
  found: ItemValue | Unknown,
  { occasion, scope }: Examination,
): Finding {
  const { name, unit } = item;
  const design = designOf(occasion, item, occasion.model);
  const designed = design?.value ? showValue(design.value, unit) : '—';
  const requirement =
    tolerance && design?.value?.kind === 'amount' ? `${designed} ${showTolerance(tolerance)}` : designed;
  const subject = { kind: 'consistency', clause, item: name, requirement } as const;
  const applies = scope.truth(when);
  if (!applies) return finding({ ...subject, requirement: '/' }, { outcome: 'not-applicable' });

  const row = found instanceof Unknown ? undefined : found;
  const shown = {
    observed: row?.value ? showValue(row.value, unit) : null,
    cells: [design?.cell, row?.cell].filter((cell) => cell !== undefined),
  };
  const lacks = applies instanceof Unknown ? [...applies.lacks] : [];
  if (found instanceof Unknown) lacks.push(...found.lacks);
  if (!design) lacks.push(say('lack.designValue', { name }));
  if (lacks.length || !design?.value || !row?.value)
    return finding(subject, { ...shown, ...lacking(lacks), outcome: 'incomplete' });
  if (design.value.kind === 'none' && row.value.kind === 'none') {
    return finding(
      subject,
      item.essential
        ? { ...shown, ...lacking([say('lack.essential', { name })]) }
        : { ...shown, outcome: 'not-applicable' },
    );
  }
  const miss = difference(design.value, row.value, tolerance);
  return finding(subject, { ...shown, outcome: miss ? 'fail' : 'pass', notes: miss ? [miss] : [] });
}

export function consistencyFindings(examination: Examination): Finding[] {
  const { occasion } = examination;
  const measured: Measured[] = [];
  const items = occasion.outline.consistency.map((rule) => {
    const found = foundOf(rule.item, occasion);
    const result = itemFinding(rule, found, examination);
    const value = found instanceof Unknown ? null : found.value;
    const instrumental = rule.measured && result.outcome !== 'not-applicable' && value?.kind === 'amount';
    if (instrumental)
      measured.push({ name: rule.item.name, unit: rule.item.unit, parameter: null, values: value.parts });
    return { result, instrumental };
  });
  const instruments = instrumentFindings(measured, occasion);
  const valid = isValid(instruments);
  return [
    ...instruments,
    ...items.map(({ result, instrumental }) =>
      instrumental && !valid ? voided(result, say('lack.notValid')) : result,
    ),
  ];
}
