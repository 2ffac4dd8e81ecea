import { say, type Text } from '../../base/messages/index.ts';
import type { Bounds } from '../../base/quantities/index.ts';
import {
  compare,
  exactPlaces,
  greatest,
  inUnit,
  least,
  mean,
  meets,
  ratio,
  showAmount,
  toPlaces,
  toPlain,
  withUnit,
} from '../../base/quantities/index.ts';
import type { MeasurementRow } from '../../records/dossier/index.ts';
import type { Limit, Reading, Value } from '../../records/outline/index.ts';
import { ends, isReal, itemsOf, Unknown, unknownIn } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import type { Examination } from './examination.ts';
import { finding, restingOn } from './finding.ts';
import { NO_END, type Sourced } from './inputs.ts';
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

/** An upper end that comes from a design value with no top, such as ≥36.8, is no end. */
function boundsOf(limit: Limit, examination: Examination): Bounds | Unknown {
  const open = examination.withOpenEnds();
  const bounds = open.scope.bounds(limit);
  if (open === examination || bounds instanceof Unknown || !bounds.max) return bounds;
  return compare(bounds.max, NO_END.div(ratio(10).pow(12))) > 0 ? { ...bounds, max: null } : bounds;
}

/** The reading by which a row of a test condition misses its limit, and that limit. Null when it has none such. */
export function outOfRange(
  { reading, entries }: MeasurementRow,
  examination: Examination,
): { observed: Text; limit: Text } | null {
  const { limit, when, unit } = reading;
  if (!limit || examination.scope.truth(when) !== true) return null;
  const bounds = boundsOf(limit, examination);
  if (bounds instanceof Unknown) return null;
  const numbers = entries.flatMap(({ value }) => (value?.kind === 'amount' ? value.parts : []));
  const outside = numbers.find((number) => meets(number, bounds) === false);
  return outside ? { observed: showAmount(outside, unit), limit: showLimit(limit, bounds, unit) } : null;
}

/** A test condition or a safety dimension. Each of its readings is held to the limit by itself. */
export function readingFinding(
  reading: Reading,
  examination: Examination,
  { value, cells } = sourceOfReading(reading, examination),
): Finding {
  const { name, limit, unit, role } = reading;
  const bounds = limit && boundsOf(limit, examination);
  const known = bounds instanceof Unknown ? null : bounds;
  const numbers = itemsOf(value).filter(isReal);
  const outside = known && numbers.find((number) => meets(number, known) === false);
  const unsure =
    known &&
    numbers.some((number) => meets(number, known) === null) &&
    new Unknown(say('lack.undecided', { formula: name }));
  const lacks = reading.optional
    ? []
    : (unknownIn([value, bounds instanceof Unknown && bounds, unsure ?? false])?.lacks ?? []);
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
      interpretations: restingOn(examination.selection.outline, name),
    },
  );
  const [only] = numbers;
  if (known && only && numbers.length === 1) result.figure = figureOf(only, toPlain(inUnit(only, unit)), known, unit);
  return result;
}
