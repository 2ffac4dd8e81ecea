import { type Message, say } from '../../base/messages/index.ts';
import type { Part } from '../outline/index.ts';
import type { Cell } from '../tables/index.ts';
import type { Context } from './context.ts';
import type { Dated, Records } from './dossier.ts';
import { namesModel } from './models.ts';
import { denialOfPart, missingPart, signOfPart } from './parts.ts';
import { problemAt } from './problem-at.ts';

type Evidence = Omit<Records, 'log'>;
type Clash = [Cell, Message];

function modelClashes({ application }: Context, { specification }: Evidence): Clash[] {
  return specification.flatMap(({ item, model: covered, value, cell }): Clash[] => {
    const model = covered || application.model;
    if (!item.namesModel || !model || value?.kind !== 'text' || namesModel(value.text, model)) return [];
    return [[cell, say('dossier.otherModel', { name: item.name, text: value.text, model })]];
  });
}

function partClashes(part: Part, { application: { variant } }: Context, evidence: Evidence): Clash[] {
  const { name, clause, items, variants } = part;
  const missing = missingPart(part, evidence);
  if (missing) return [[missing.cell, say('dossier.outsideOutline', { part: name, item: missing.item.name, clause })]];
  if (!variant || !variants.length) return [];
  if (variants.includes(variant)) {
    const denial = denialOfPart(part, evidence, items);
    return denial ? [[denial.cell, say('dossier.variantLacksPart', { variant, part: name })]] : [];
  }
  const sign = signOfPart(part, evidence);
  return sign
    ? [[sign.cell, say('dossier.variantHasPart', { variant, part: name, item: sign.item.name, variants })]]
    : [];
}

/** An outside report, a user's fault and a given value need not be of the sample, so they may be older than it. */
function dateClashes({ samples }: Context, { consistency, inspections, measurements, faults }: Evidence): Clash[] {
  const clashes: Clash[] = [];
  const check = ({ date, sample, struck }: Dated, cell: Cell | undefined, model = ''): void => {
    if (!date || struck || !cell) return;
    const possible = samples.filter((each) =>
      sample ? each.serial === sample : each.model === model && each.use !== '备用',
    );
    const [first] = possible;
    if (first?.madeOn && possible.every(({ madeOn }) => madeOn && date < madeOn))
      clashes.push([cell, say('dossier.beforeMade', { date, serial: first.serial, madeOn: first.madeOn })]);
  };
  for (const row of consistency) check(row, row.cell, row.model);
  for (const row of inspections) check(row, row.cell);
  for (const row of measurements) if (row.reading.role !== 'target') check(row, row.entries[0]?.cell);
  for (const row of faults ?? []) if (row.source.value === '生产查定') check(row, row.level.cell);
  return clashes;
}

/** An outside report that is older than every sample is of another machine, which may have been built otherwise. */
function earlyReports({ samples }: Context, { reports }: Evidence): Clash[] {
  const early = reports.find(
    ({ date, struck }) =>
      date && !struck && samples.length > 0 && samples.every(({ madeOn }) => madeOn && date < madeOn),
  );
  return early ? [[early.cell, say('dossier.earlyReport', { date: early.date ?? '' })]] : [];
}

/** The tables must speak of one machine: one model, with the parts of its variant, which existed when it was tested. */
export function checkOneMachine(context: Context, evidence: Evidence): void {
  const clashes = [
    ...modelClashes(context, evidence),
    ...context.outline.parts.flatMap((part) => partClashes(part, context, evidence)),
    ...dateClashes(context, evidence),
  ];
  for (const [cell, message] of clashes) context.problems.push(problemAt(context, 'error', cell, message));
  for (const [cell, message] of earlyReports(context, evidence))
    context.problems.push(problemAt(context, 'warning', cell, message));
}
