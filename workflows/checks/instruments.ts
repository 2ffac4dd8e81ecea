import type { Finding } from '../findings/finding.ts';
import type { Instrument } from '../dossier/dossier.ts';
import { say, type Text } from '../messages/message.ts';
import { constantBounds } from '../outline/formula/evaluate.ts';
import type { AccuracyRule } from '../outline/outline.ts';
import { holds } from '../quantities/bounds.ts';
import { abs, compare, type Real } from '../quantities/real.ts';
import { greatest, least } from '../quantities/statistics.ts';
import { showAmount, type Unit } from '../quantities/units.ts';
import { finding, lacking } from './finding.ts';
import type { Occasion } from './occasion.ts';

export interface Measured {
  name: string;
  unit: Unit;
  parameter: string | null;
  values: readonly Real[];
}

/** With its extremes, which mostly settle a whole series at once. */
interface Span extends Measured {
  low: Real;
  high: Real;
}

/** A bare percentage could be of anything, so it falls under a row only when the outline says which. */
function fallsUnder({ unit, parameter }: Measured, rule: AccuracyRule): boolean {
  return parameter ? parameter === rule.parameter : unit.kind === rule.unit.kind && unit.dimension.some(Boolean);
}

function covers({ range }: Instrument, value: Real): boolean {
  return range !== null && compare(value, range.min) >= 0 && compare(value, range.max) <= 0;
}

function unfit(instrument: Instrument, rule: AccuracyRule, day: string): Text | null {
  const { name, accuracy, accuracyText, calibratedUntil, range } = instrument;
  if (!range || !accuracy || !calibratedUntil) return say('lack.instrumentDetails', { name });
  if (compare(accuracy.value, rule.accuracy.value) > 0) return say('lack.tooCoarse', { name, accuracy: accuracyText });
  return calibratedUntil < day ? say('lack.outOfCalibration', { name, until: calibratedUntil, day }) : null;
}

/** An offset to the left is measured with the same tape as one to the right; a temperature is not like that. */
function spanOf({ name, unit, parameter, values: signed }: Measured): Span {
  const values = unit.dimension[4] ? signed : signed.map(abs);
  return { name, unit, parameter, values, low: least(values), high: greatest(values) };
}

function rowFinding(rule: AccuracyRule, spans: readonly Span[], { dossier, day }: Occasion): Finding[] {
  const under = spans.filter((each) => fallsUnder(each, rule));
  if (!under.length) return [];
  const range = constantBounds(rule.range);
  const candidates = dossier.instruments.filter(({ parameter }) => parameter === rule.parameter);
  const fit = candidates.filter((instrument) => !unfit(instrument, rule, day));
  const used = new Set<Instrument>();
  const lacks: Text[] = [];
  const preferred = fit[0];
  for (const { name, unit, values, low, high } of under) {
    if ((range.min && compare(high, range.min) < 0) || (range.max && compare(low, range.max) > 0)) continue;
    if (preferred && [low, high].every((end) => holds(end, range) && covers(preferred, end))) {
      used.add(preferred);
      continue;
    }
    for (const value of values) {
      if (!holds(value, range)) continue;
      const instrument = fit.find((each) => covers(each, value));
      if (instrument) used.add(instrument);
      else {
        lacks.push(say('lack.instrument', { name, value: showAmount(value, unit) }));
        break;
      }
    }
  }
  if (!used.size && !lacks.length) return [];
  if (lacks.length) lacks.push(...candidates.flatMap((each) => unfit(each, rule, day) ?? []));
  const item = `${rule.parameter} ${rule.range.source}`;
  return [
    finding(
      {
        kind: 'instrument',
        clause: rule.clause,
        item,
        requirement: say('requirement.instrument', { accuracy: rule.accuracy.text }),
      },
      {
        ...lacking(lacks),
        observed: [...used].map(({ name }) => name).join('、') || null,
        cells: (lacks.length ? candidates : [...used]).map(({ cell }) => cell),
      },
    ),
  ];
}

/** One finding for each row of the accuracy table that some value falls in. */
export function instrumentFindings(measured: readonly Measured[], occasion: Occasion): Finding[] {
  const spans = measured.filter(({ values }) => values.length).map(spanOf);
  return occasion.outline.accuracy.flatMap((rule) => rowFinding(rule, spans, occasion));
}
