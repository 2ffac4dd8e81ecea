import { say } from '../../base/messages/index.ts';
import { bindingsBehind, ends, type Expression } from './formula/syntax.ts';
import type { Report } from './markdown.ts';
import { type Outline, STAGES } from './outline.ts';
import { STAGE_NAMES, TEST_STAGES } from './vocabulary.ts';

export function everyExpression(outline: Outline): Expression[] {
  const { requirements, readings, vetoes, cautions, safety } = outline;
  const limits = [...requirements.flatMap((each) => each.limits), ...readings];
  return [
    ...requirements.map((each) => each.formula.root),
    ...limits.flatMap(({ limit }) => (limit ? ends(limit) : [])),
    ...[...vetoes, ...cautions].map((each) => each.condition.root),
    ...[...limits, ...vetoes, ...safety].flatMap(({ when }) => (when ? [when.root] : [])),
    ...readings.flatMap(({ leastGroups, leastCount }) => [leastGroups?.root ?? [], leastCount?.root ?? []].flat()),
  ];
}

/** A stage with no rule would pass on nothing, and a reading that no rule uses would never be asked for. */
export function checkCompleteness(outline: Outline, report: Report): void {
  const stages = STAGES[outline.info.kind];
  const tables: [string, readonly unknown[]][] = [
    ['产品规格表', outline.specification],
    ['样机确定', outline.sampling],
    ['一致性检查', outline.consistency],
    ['安全条款', outline.safety],
  ];
  if (stages.includes('innovation')) tables.push(['创新性评价', outline.innovation]);
  if (outline.questions.length) tables.push(['调查对象', outline.survey]);
  for (const stage of stages.filter((each) => TEST_STAGES.includes(each))) {
    const judged = outline.requirements.filter(
      (each) => each.role === 'indicator' && each.limits.some(({ limit }) => limit),
    );
    tables.push([`${STAGE_NAMES[stage]} › 指标`, judged.filter((each) => each.stage === stage)]);
  }
  for (const [heading, rows] of tables) if (!rows.length) report(1, say('outline.missingSection', { heading }));

  const [vote] = outline.innovation;
  if (vote && !stages.includes('innovation')) {
    report(vote.line, say('outline.foreignStage', { stage: STAGE_NAMES.innovation, kind: outline.info.kind }));
  }
  const used = new Set(
    bindingsBehind(everyExpression(outline)).map((binding) => binding.kind === 'reading' && binding.reading),
  );
  for (const reading of outline.readings) {
    const forFormulas = reading.role === 'reading' || reading.role === 'target';
    if (forFormulas && !used.has(reading)) report(reading.line, say('outline.unusedReading', { name: reading.name }));
  }
}
