import { say, type Text } from '../../base/messages/index.ts';
import type { Bounds, Real, Unit } from '../../base/quantities/index.ts';
import {
  add,
  breach,
  divide,
  inUnit,
  margin,
  ratio,
  showAmount,
  subtract,
  toNumber,
  toPlain,
  toSignificant,
  withUnit,
  ZERO,
} from '../../base/quantities/index.ts';
import { ends, type Limit, Unknown } from '../../records/outline/index.ts';
import type { Figure } from '../results/index.ts';
import { valuesNamedIn } from '../../records/outline/formula/syntax.ts';

const TWO = ratio(2);
const written = new WeakMap<Limit, string>();

function inFigures(limit: Limit, { min, max }: Bounds, unit: Unit): string {
  const [low, high] = [min ?? max ?? ZERO, max ?? min ?? ZERO];
  const values = limit.form === '±' ? [divide(add(low, high), TWO), divide(subtract(high, low), TWO)] : [low, high];
  // A limit keeps its digits as the outline writes them, since 2.10 is not 2.1 to someone who rounds.
  if (limit.relative && limit.b?.kind === 'number') {
    return `${showAmount(values[0] ?? ZERO, unit)} ± ${limit.b.digits} ${limit.b.unit?.text ?? ''}`;
  }
  const [a, b] = ends(limit).map((end, index) =>
    end.kind === 'number' && end.unit?.factor.equals(unit.factor)
      ? end.digits
      : toPlain(inUnit(values[index] ?? ZERO, unit)),
  );
  if (limit.form === '～' && !max) return withUnit(`≥ ${a}`, unit);
  return withUnit(limit.form === '±' ? `${a} ± ${b}` : limit.form === '～' ? `${a}～${b}` : `${limit.form} ${a}`, unit);
}

/** A limit in figures, and beside them the names of the values that it was worked out from, if any. */
export function showLimit(limit: Limit, bounds: Bounds | Unknown, unit: Unit): Text {
  if (bounds instanceof Unknown) return limit.source;
  const names = valuesNamedIn(ends(limit));
  if (names.length > 0) {
    return say('requirement.computed', {
      limit: inFigures(limit, bounds, unit),
      formula: names,
    });
  }
  const text = written.get(limit) ?? inFigures(limit, bounds, unit);
  written.set(limit, text);
  return text;
}

/** Says by how much a value misses, and nothing when it does not. */
export function missedBy(value: Real, bounds: Bounds, unit: Unit): Text[] {
  const missed = breach(value, bounds);
  if (!missed) return [];
  const by = toSignificant(inUnit(missed.by, unit), 6);
  if (by === '0') return [say('miss.onStrictLimit')];
  return [say(`miss.${missed.side}`, { by: unit.text === '%' ? say('miss.points', { by }) : withUnit(by, unit) })];
}

export function figureOf(value: Real | null, shown: string | null, bounds: Bounds | null, unit: Unit): Figure {
  const end = (at: Real | null | undefined): number | null => (at ? toNumber(inUnit(at, unit)) : null);
  return {
    value: value && toSignificant(inUnit(value, unit), 12),
    shown,
    unit: unit.text,
    min: end(bounds?.min),
    max: end(bounds?.max),
    margin: value && bounds && margin(value, bounds),
  };
}
