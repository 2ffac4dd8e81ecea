// The checks of a machine that already has its certificate.

import type { Day } from '../../base/calendar/day.ts';
import { say, type Text } from '../../base/messages/index.ts';
import { groupBy } from '../../base/text/group.ts';
import { type Dossier, showValue } from '../../records/dossier/index.ts';
import { type Outline, STAGE_NAMES } from '../../records/outline/index.ts';
import { type Finding, isLawful, needsAttention, type ProductChange } from '../results/index.ts';
import { comparedWith, designOf } from './consistency.ts';
import { coveredStages, judgeCovered } from './covered.ts';
import { Examiner } from './examiner.ts';
import { finding, lacking } from './finding.ts';
import { showTolerance } from './tolerance.ts';

/** Gives an examiner that knows the specification of a covered model, even of one that a 换证 has added. */
function examinerOf(examiner: Examiner, model: string, day: Day): Examiner {
  const { dossier, outline } = examiner;
  return dossier.application.added.includes(model)
    ? new Examiner(withModel(dossier, outline, model, day), outline)
    : examiner;
}

/** `changes` are those that have been made, and perhaps confirmed, by that day. An item with no tolerance must be the same. */
export function supervisionFindings(examiner: Examiner, day: Day, changes: readonly ProductChange[]): Finding[] {
  const rows = examiner.dossier.supervision.filter(({ date }) => date === day);
  return [...groupBy(rows, ({ model }) => model)].flatMap(([model, own]) =>
    findingsOfModel(examinerOf(examiner, model, day), { model, day, rows: own }, changes),
  );
}

function findingsOfModel(
  examiner: Examiner,
  { model, day, rows }: { model: string; day: Day; rows: Dossier['supervision'] },
  changes: readonly ProductChange[],
): Finding[] {
  const { dossier, outline } = examiner;
  const { scope } = examiner.examination({ day, until: day, backupSince: null }, model);
  const lawful = changes.filter(isLawful).flatMap(({ cell }) => dossier.changes.filter((each) => each.cell === cell));
  return [...groupBy(rows, ({ item }) => item)].map(([item, own]) => {
    const [name, { unit }] = [`${model} ${item.name}`.trim(), item];
    const bands = outline.consistency.filter((each) => each.item === item);
    const rule = bands.find(({ when }) => scope.truth(when) === true);
    const change = lawful.findLast((each) => each.item === item);
    const design = (!model && change) || designOf({ dossier }, item, model);
    const [designed, allowed] = [design?.value ? showValue(design.value, unit) : '—', rule?.allowed ?? null];
    const requirement = allowed && design?.value?.kind === 'amount' ? showTolerance(allowed, designed) : designed;
    const values = own.flatMap(({ value }) => value ?? []);
    const shown = {
      observed: values.map((value) => showValue(value, unit)).join('、') || null,
      cells: own.map(({ cell }) => cell),
    };
    const subject = { kind: 'consistency', clause: rule?.clause ?? '', item: name, requirement } as const;
    if (!design?.value || values.length === 0)
      return finding(subject, { ...shown, ...lacking([say('office.noFinding', { name })]) });
    const result = comparedWith(design.value, values, { item, allowed });
    // A change is on record for the main model alone, and may or may not have been made to this one too.
    if (result.outcome === 'fail' && model && change)
      return finding(subject, { ...shown, ...lacking([say('office.changedMain', { name })]) });
    // The outline's tolerances are in bands, and none is known to be this machine's.
    const isInDoubt = result.outcome === 'fail' && bands.length > 0 && !rule;
    return finding(subject, { ...shown, ...(isInDoubt ? lacking([say('office.noBand', { name })]) : result) });
  });
}

/** Gives the dossier as the checks of a model that is added on a day see it: with that model's rows, and its stages logged that day. */
export function withModel(dossier: Dossier, outline: Outline, model: string, day: Day): Dossier {
  const { application, log, ofAddedModels: added } = dossier;
  const verdict = log.find(({ event }) => event === '综合判定');
  const isOwn = (row: { model: string }): boolean => row.model === model;
  const stages = coveredStages(outline).map((stage) => STAGE_NAMES[stage]);
  return {
    ...dossier,
    application: { ...application, covered: [model] },
    log: verdict ? ['申请', ...stages].map((event) => ({ ...verdict, event, date: day })) : [],
    materials: [...dossier.materials, ...added.materials],
    specification: [...dossier.specification, ...added.specification],
    samples: [...dossier.samples, ...added.samples],
    consistency: [...dossier.consistency, ...added.consistency].filter(isOwn),
    measurements: [
      ...dossier.measurements.filter(({ date }) => (date ?? '') > (verdict?.date ?? day)),
      ...added.measurements,
    ],
  };
}

/** Says what keeps a model from being covered. `examiner` is of the dossier that `withModel` gives. */
export function unmetByModel(examiner: Examiner, model: string, day: Day): Text[] {
  if (examiner.outline.coverage.length === 0) return [say('dossier.noCoverage')];
  return coveredStages(examiner.outline)
    .flatMap((stage) => judgeCovered(examiner, model, stage, day).findings.filter(needsAttention))
    .map(({ item: name, notes }) => say('observed.ofItem', { name, notes }));
}
