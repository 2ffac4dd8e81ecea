import { say } from '../../base/messages/index.ts';
import { ONE, ratio } from '../../base/quantities/index.ts';
import {
  meeting,
  refuseFactor,
  type Scale,
  scaleOf,
  scaleOfDefinition,
  scaleOfInput,
  scaleOfUnit,
} from './formula/scale.ts';
import { ends, type Formula, type Limit, Mistake } from './formula/syntax.ts';
import type { Report } from './markdown.ts';
import type { Definition, Outline } from './outline.ts';

function checkResult({ name, unit }: Definition, formula: Formula): void {
  const scale = scaleOf(formula);
  const declared = scaleOfUnit(unit, name);
  if (declared.kind === 'percentage') meeting([declared, scale], name);
  // A rate such as %/h has a dimension, and converts by itself as % does.
  if (/^[%％]/.test(unit.text)) refuseFactor(scale.factors, ratio(1, 100));
}

function checkEnds(subject: Scale, limit: Limit | null): void {
  if (!limit) return;
  for (const root of limit.relative ? [limit.a] : ends(limit)) {
    const end = scaleOf({ source: limit.source, root });
    if (subject.computed && end.value?.abs().lte(ONE)) continue;
    if (subject.kind === 'percentage' && root.kind === 'number' && ['written', 'plain'].includes(end.kind))
      throw new Mistake(say('formula.rowNotPercent', { name: subject.text, text: end.text }));
    meeting([subject, end], limit.source);
  }
}

/** Reports every place where a bare number meets a percentage or becomes one. The outline's types are checked already. */
export function checkPercentages(outline: Outline, report: Report): void {
  const { classes, definitions, requirements, readings, vetoes, cautions, safety, consistency } = outline;
  const told = new Set<number>();
  const at = (line: number, task: () => unknown): void => {
    try {
      task();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      const place = error.line ?? line;
      if (!told.has(place)) report(place, error.reason);
      told.add(place);
    }
  };
  const formulas = (line: number, ...all: (Formula | null)[]): void =>
    at(line, () => all.map((formula) => formula && scaleOf(formula)));

  for (const each of [...classes, ...definitions, ...requirements])
    at(each.line, () => checkResult(each, each.formula));
  for (const { line, redefines } of outline.interpretations) {
    if (redefines) at(line, () => checkResult(redefines.definition, redefines.formula));
  }
  for (const requirement of requirements) {
    for (const { line, limit } of requirement.limits) at(line, () => checkEnds(scaleOfDefinition(requirement), limit));
  }
  for (const reading of readings) {
    const { name, line, limit, leastGroups, leastCount } = reading;
    at(line, () => checkEnds(scaleOfInput({ kind: 'reading', name, reading }), limit));
    formulas(line, leastGroups, leastCount);
  }
  for (const { line, item, test } of outline.coverage) {
    if (typeof test !== 'string' && !('shares' in test))
      at(line, () => checkEnds(scaleOfUnit(item.unit, item.name), test));
  }
  for (const { line, condition } of [...vetoes, ...cautions]) formulas(line, condition);
  const limits = requirements.flatMap((each) => each.limits);
  const procedure = [...outline.materials, ...outline.sampling, ...outline.survey];
  for (const { line, when } of [
    ...limits,
    ...readings,
    ...vetoes,
    ...cautions,
    ...safety,
    ...consistency,
    ...procedure,
  ])
    formulas(line, when);
}
