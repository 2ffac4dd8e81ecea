import { say } from '../../../base/messages/index.ts';
import { compare, type Fraction, ONE, type Unit } from '../../../base/quantities/index.ts';
import { constantBounds } from './evaluate.ts';
import { type Binding, type Call, type Definition, type Expression, type Formula, Mistake } from './syntax.ts';

/*
 * A percentage and a bare number have the same dimension, yet 8 % is 0.08. So a checked formula is walked once more, to
 * follow where each number without a dimension came from and to refuse the two wherever they meet.
 */

export interface Scale {
  /**
   * A `written` number stands in the outline with no unit, and a `plain` one is counted, scored or recorded with none.
   * Neither may meet a `percentage`. A `free` value, such as a quotient, a zero or a length, may meet any of them.
   */
  kind: 'percentage' | 'written' | 'plain' | 'free';
  /** The part of the formula to name in a message. */
  text: string;
  /** The unit of a percentage, which may also be one such as ‰ or g/kg. */
  unit?: Unit;
  /** The value of a written number, where it can have no other but zero. */
  value?: Fraction;
  /** The written numbers that it has been multiplied by. Null stands for one that a table or a choice gives. */
  factors?: (Fraction | null)[];
  /** It is a share that nobody wrote or recorded in %, so a row with no unit may hold it as 0.8. */
  computed?: boolean;
}

function isProportion({ kind, dimension, factor }: Unit): boolean {
  return kind === 'ratio' || (!dimension.some(Boolean) && !factor.equals(ONE));
}

/** The scale of a value that is given in this unit. */
export function scaleOfUnit(unit: Unit | null, text: string, unitless: 'written' | 'plain' = 'plain'): Scale {
  if (unit && isProportion(unit)) return { kind: 'percentage', text, unit };
  return { kind: unit?.dimension.some(Boolean) ? 'free' : unit?.text ? 'plain' : unitless, text };
}

/** Refuses the factor with which a printed formula turns a share into its unit, such as 100 for %. */
export function refuseFactor(factors: Scale['factors'], factor: Fraction): void {
  const twice = factors?.find((each) => each?.mul(factor).equals(ONE));
  if (twice) throw new Mistake(say('formula.percentFactor', { number: twice.toString() }));
}

/** The scale of values that are added, compared or chosen between. */
export function meeting(scales: readonly Scale[], text: string): Scale {
  const percentage = scales.find(({ kind }) => kind === 'percentage');
  const bare = scales.filter(({ kind }) => kind === 'written' || kind === 'plain');
  const factors = scales.flatMap((each) => each.factors ?? []);
  const [first] = bare;
  if (percentage?.unit) {
    const { text: unit, factor } = percentage.unit;
    refuseFactor(factors, factor);
    if (!first) return { ...percentage, factors };
    const key = first.kind === 'written' ? 'formula.bareNumber' : 'formula.bareValue';
    throw new Mistake(say(key, { text: first.text, other: percentage.text, unit }));
  }
  if (!first) return { kind: 'free', text, factors };
  return { ...first, value: bare.length === 1 ? first.value : undefined, factors };
}

function product(left: Scale, right: Scale, dividing: boolean, text: string): Scale {
  // Multiplying by 0.2 is dividing by 5.
  const isPart = ({ value }: Scale): boolean => value?.n === 1n && value.d > 1n;
  if (!dividing && isPart(left) && !isPart(right)) return product(right, left, false, text);
  if (!dividing && right.value && isPart(right))
    return product(left, { ...right, value: right.value.inverse() }, true, text);

  const sides = dividing ? [left] : [left, right];
  const percentage = sides.find(({ kind }) => kind === 'percentage');
  const has = (kind: Scale['kind']): boolean => sides.some((each) => each.kind === kind);
  const factors = sides.flatMap((each) => [
    ...(each.factors ?? []),
    ...(each.kind === 'written' ? [each.value ?? null] : []),
  ]);
  if (dividing) {
    if (percentage?.unit && right.value) refuseFactor([right.value], percentage.unit.factor);
    const kept = factors.filter((each) => !right.value || !each?.equals(right.value));
    if (percentage && right.kind !== 'percentage') return { ...percentage, text, factors: kept };
    if (left.kind !== 'written' || right.kind !== 'written') return { kind: 'free', text, factors: kept };
    // `2 / 3` is a share, and `80 / 2` is a bare number.
    return { kind: left.value && right.value && left.value.gt(right.value) ? 'written' : 'free', text, factors: [] };
  }
  // Five per cent of a count is a count, and a hundred times a share is a score.
  if (percentage && !has('plain') && !factors.some((each) => each?.equals(100)))
    return { ...percentage, text, factors };
  return { kind: percentage || has('free') ? 'free' : has('plain') ? 'plain' : 'written', text, factors };
}

/** Beside a quotient, a bare 1 can only be the whole, as in `a / b - 1` and `min(a / b, 1)`. */
function besideQuotient(scales: Scale[], args: readonly Expression[]): Scale[] {
  const isQuotient = scales.some(({ kind }, index) => kind === 'free' && args[index]?.kind !== 'number');
  const isWhole = ({ value }: Scale): boolean => Boolean(value?.equals(ONE));
  return isQuotient && scales.every(({ kind }) => kind !== 'percentage')
    ? scales.filter((each) => !isWhole(each))
    : scales;
}

function ofCall(node: Call, args: Scale[], text: string): Scale {
  const { name, table, type } = node;
  const [first = { kind: 'free', text }] = args;
  if (table) {
    if (table.input.of === 'number') meeting([first, scaleOfUnit(table.input.unit, table.name, 'written')], text);
    return scaleOfUnit(table.output.unit, table.name, 'written');
  }
  if (['share', 'cv', 'groupShares', 'groupCvs'].includes(name))
    return { ...scaleOfUnit(type?.unit ?? null, text), computed: true };
  if (name === 'count' || name === 'groupCounts') return { kind: 'plain', text };
  if (name === 'round' || name === 'between') return meeting(args, text);
  if (name === 'min' || name === 'max') return meeting(besideQuotient(args, node.args), text);
  if (name === 'if') return meeting(besideQuotient(args.slice(1), node.args.slice(1)), text);
  if (name === 'floor' || name === 'ceil') {
    if (first.kind === 'percentage' && !first.factors?.length) throw new Mistake(say('formula.wholePercent', { name }));
    return { kind: 'plain', text, factors: first.factors };
  }
  // The mean of ones and zeros is a share.
  const isShare = ['mean', 'groupMeans'].includes(name) && first.value?.equals(ONE);
  if (isShare || ['log10', 'ln', 'exp', 'sin', 'cos', 'tan', 'atan', 'slope'].includes(name))
    return { kind: 'free', text };
  return { ...first, value: undefined };
}

/** A definition with no unit of its own does not stop a percentage from being one, unless it is weighted into a score. */
export function scaleOfDefinition({ name, formula, unit, line }: Definition): Scale {
  if (isProportion(unit)) return scaleOfUnit(unit, name);
  const scale = scaleOf(formula, line);
  const isScore = scale.kind === 'percentage' && scale.factors?.some((each) => !each || each.gt(ONE));
  return { ...scale, text: name, kind: isScore ? 'free' : scale.kind };
}

/** A reading or a score that the outline holds to 1 at most is a share already. */
export function scaleOfInput(binding: Binding): Scale {
  const text = binding.name;
  if (binding.kind === 'definition') return scaleOfDefinition(binding.definition);
  if (binding.kind === 'spec') return scaleOfUnit(binding.item.unit, text);
  if (binding.kind === 'answers') {
    const isShare = binding.questions.every(({ choices }) => choices.every(({ score }) => score?.lte(ONE)));
    return { kind: isShare ? 'free' : 'plain', text };
  }
  if (binding.kind !== 'reading') return { kind: 'plain', text };
  const { unit, possible } = binding.reading;
  const most = !unit.text && possible && constantBounds(possible).max;
  return most && compare(most, ONE) <= 0 ? { kind: 'free', text } : scaleOfUnit(unit, text);
}

function ofNode(node: Expression, source: string): Scale {
  const text = source.slice(node.start, node.end);
  const of = (root: Expression): Scale => scaleOf({ source, root });
  switch (node.kind) {
    case 'text':
      return { kind: 'free', text };
    case 'number': {
      const scale = scaleOfUnit(node.unit, text, 'written');
      if (scale.kind === 'percentage') return scale;
      return node.value.n === 0n ? { kind: 'free', text } : node.unit?.text ? scale : { ...scale, value: node.value };
    }
    case 'name':
      return node.binding ? scaleOfInput(node.binding) : { kind: 'free', text };
    case 'unary':
      return of(node.operand);
    case 'call':
      return ofCall(node, node.args.map(of), text);
    case 'binary': {
      const { operator } = node;
      const [left, right] = [of(node.left), of(node.right)];
      if (operator === '*' || operator === '/') return product(left, right, operator === '/', text);
      if (operator === '^') return left.kind === 'written' ? { kind: 'free', text } : left;
      // Only at the head of `1 - x` and `1 + x` is a bare 1 beside a percentage plainly the whole.
      if (node.left.kind === 'number' && left.value?.equals(ONE) && right.kind === 'percentage') {
        if (operator === '-') return { ...right, text, computed: true };
        if (operator === '+') return { kind: 'free', text };
      }
      return { ...meeting(besideQuotient([left, right], [node.left, node.right]), text), value: undefined };
    }
  }
}

const known = new WeakMap<Expression, Scale>();

/** Throws a `Mistake` where a bare number meets a percentage. `line` places it, when the formula is another row's. */
export function scaleOf({ source, root }: Formula, line?: number): Scale {
  try {
    const scale = known.get(root) ?? ofNode(root, source);
    const isPure = root.type?.of === 'number' && !root.type.dimension.some(Boolean);
    const factors = root.type?.of === 'number' ? [...new Set(scale.factors)] : [];
    const result: Scale = isPure ? { ...scale, factors } : { kind: 'free', text: scale.text, factors };
    known.set(root, result);
    return result;
  } catch (error) {
    if (error instanceof Mistake) error.line ??= line;
    throw error;
  }
}
