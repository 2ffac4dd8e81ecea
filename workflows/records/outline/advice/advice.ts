import { type Message, type Problem, say } from '../../../base/messages/index.ts';
import { gapIn } from '../bands.ts';
import { isYesOrNo } from '../formula/words.ts';
import { problemAt } from '../inherit.ts';
import type { Outline, Rule } from '../outline.ts';
import { type Advice, slipsIn } from './slips.ts';
import { nodesBehind, trialsFor } from './trials.ts';
import { pastedTables, unusedQuestions } from './unread.ts';

/** Rows of which exactly one should apply to a machine. */
interface Bands {
  name: string;
  rules: readonly Pick<Rule, 'when' | 'line'>[];
  /** Every machine needs a row, even where there is only one. */
  needed?: boolean;
}

const MOST_SHOWN = 4;

function bandsOf({ requirements, classes, sampling, survey, consistency }: Outline): Bands[] {
  const byItem = Map.groupBy(consistency, ({ item }) => item.name);
  return [
    ...requirements.map(({ name, limits, needsBand }) => ({ name, rules: limits, needed: needsBand })),
    ...[...byItem].map(([name, rules]) => ({ name, rules })),
    { name: '机型划分', rules: classes.map(({ formula, line }) => ({ when: formula, line })), needed: true },
    { name: '样机确定', rules: sampling, needed: true },
    { name: '调查对象', rules: survey, needed: true },
  ];
}

function gapsAndOverlaps({ name, rules, needed }: Bands, outline: Outline): Advice[] {
  const conditions = rules.flatMap(({ when }) => when?.root ?? []);
  const [first] = rules;
  if (!first || conditions.length < (needed ? 1 : 2)) return [];
  const isInherited = (rule?: { line: number }): boolean =>
    Boolean(rule && outline.origins?.[rule.line - 1]?.inherited);
  const gaps: string[] = [];
  const overlaps = new Map<number, string[]>();
  for (const { description, scope } of trialsFor(conditions, outline)) {
    const applying = rules.filter(({ when }) => scope.truth(when));
    const [taken, second] = applying.filter(({ when }) => when && scope.truth(when) === true);
    // An outline's own band is meant to come before those that it inherits.
    if (second && (isInherited(taken) || !isInherited(second)))
      overlaps.set(second.line, [...(overlaps.get(second.line) ?? []), description]);
    if (!applying.length && (needed || gapIn(name, rules, scope))) gaps.push(description);
  }
  const advice = [...overlaps].map(([line, cases]): Advice => [
    line,
    say('advice.overlap', { name, cases: cases.slice(0, MOST_SHOWN) }),
  ]);
  return gaps.length
    ? [[first.line, say('advice.gap', { name, cases: gaps.slice(0, MOST_SHOWN) })], ...advice]
    : advice;
}

/** Only the first row that applies counts, so nothing after a row for every machine does. */
function unreachedRows({ sampling, survey }: Outline): Advice[] {
  return [sampling, survey].flatMap((rules: readonly Rule[]) => {
    const general = rules.findIndex(({ when }) => !when);
    return general < 0 ? [] : rules.slice(general + 1).map(({ line }): Advice => [line, say('advice.unreached')]);
  });
}

/** A text that decides something, and whose other values nobody has listed. */
function openTexts(outline: Outline): Advice[] {
  const { requirements, readings, safety, consistency, materials, sampling, vetoes, classes } = outline;
  const rules = [
    ...requirements.flatMap(({ limits }) => limits),
    ...readings,
    ...safety,
    ...consistency,
    ...materials,
    ...sampling,
    ...vetoes,
  ];
  const roots = [
    ...rules.flatMap(({ when }) => when?.root ?? []),
    ...[...requirements, ...classes].map(({ formula }) => formula.root),
  ];
  const open = new Map<number, Message>();
  for (const node of nodesBehind(roots)) {
    const binding = node.kind === 'name' ? node.binding : undefined;
    const item = binding?.kind === 'spec' ? binding.item : binding?.kind === 'reading' ? binding.reading : null;
    const words = [...(node.type?.mentioned ?? [])];
    if (item && !item.choices.length && !words.every(isYesOrNo))
      open.set(item.line, say('advice.openText', { name: item.name, words }));
  }
  return [...open];
}

/** Warnings about an outline that loads. They are for its author, so judging a dossier never spends time on them. */
export function adviceOn(outline: Outline): Problem[] {
  const advice = [
    ...bandsOf(outline).flatMap((bands) => gapsAndOverlaps(bands, outline)),
    ...unreachedRows(outline),
    ...slipsIn(outline),
    ...pastedTables(outline),
    ...unusedQuestions(outline),
    ...openTexts(outline),
  ];
  return advice.map(([line, message]) => problemAt(outline, 'warning', line, message)).sort((a, b) => a.line - b.line);
}
