import type { Finding } from '../findings/finding.ts';
import { say, type Text } from '../messages/message.ts';
import { ends } from '../outline/formula/syntax.ts';
import { isReal, itemsOf, Unknown, unknownIn, type Value } from '../outline/formula/values.ts';
import type { Reading } from '../outline/outline.ts';
import { holds } from '../quantities/bounds.ts';
import { exactPlaces, toPlaces, toPlain } from '../quantities/decimal.ts';
import { greatest, least, mean } from '../quantities/statistics.ts';
import { inUnit, showAmount, withUnit } from '../quantities/units.ts';
import type { Examination } from './examination.ts';
import { finding, restingOn } from './finding.ts';
import type { Sourced } from './inputs.ts';
import { figureOf, missedBy, showLimit } from './limits.ts';

export function sourceOfReading(reading: Reading, examination: Examination): Sourced {
  return examination.source({ kind: 'reading', name: reading.name, reading });
}

function summary(value: Value, { unit }: Reading): Text | null {
  const items = itemsOf(value);
  const numbers = items.filter(isReal);
  const [first] = numbers;
  if (!first) return items.filter((item) => typeof item === 'string').join('、') || null;
  if (numbers.length === 1) return showAmount(first, unit);
  const [low, high] = [inUnit(least(numbers), unit), inUnit(greatest(numbers), unit)];
  const places = Math.max(exactPlaces(low) ?? 3, exactPlaces(high) ?? 3);
  return say('observed.spread', {
    range: withUnit(`${toPlaces(low, places)}～${toPlaces(high, places)}`, unit),
    mean: withUnit(toPlaces(inUnit(mean(numbers), unit), places + 1), unit),
    count: numbers.length,
  });
}

/** A test condition or a safety dimension. Each of its readings is held to the limit by itself. */
export function readingFinding(
  reading: Reading,
  examination: Examination,
  { value, cells } = sourceOfReading(reading, examination),
): Finding {
  const { name, limit, unit, role } = reading;
  const bounds = limit && examination.scope.bounds(limit);
  const known = bounds instanceof Unknown ? null : bounds;
  const numbers = itemsOf(value).filter(isReal);
  const outside = known && numbers.find((number) => !holds(number, known));
  const lacks = reading.optional ? [] : (unknownIn([value, bounds instanceof Unknown && bounds])?.lacks ?? []);
  const requirement =
    limit && bounds
      ? showLimit(limit, bounds, unit)
      : say(reading.optional ? 'requirement.optional' : 'requirement.recorded');
  const result = finding(
    { kind: role === 'dimension' ? role : 'condition', clause: reading.clause, item: name, requirement },
    {
      outcome: outside && role === 'dimension' ? 'fail' : outside || lacks.length ? 'incomplete' : 'pass',
      observed: summary(value, reading),
      notes: [...(outside ? missedBy(outside, known, unit) : []), ...lacks],
      cells: limit ? [...cells, ...examination.cellsBehind(ends(limit))] : cells,
      interpretations: restingOn(examination.occasion.outline, name),
    },
  );
  const [only] = numbers;
  if (known && only && numbers.length === 1) result.figure = figureOf(only, toPlain(inUnit(only, unit)), known, unit);
  return result;
}
