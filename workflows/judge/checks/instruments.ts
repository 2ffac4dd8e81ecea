import type { Day } from '../../base/calendar/day.ts';
import { say, type Text } from '../../base/messages/index.ts';
import { abs, compare, greatest, holds, least, type Real, showAmount, type Unit } from '../../base/quantities/index.ts';
import { fold } from '../../base/text/fold.ts';
import { groupBy } from '../../base/text/group.ts';
import { type Dated, type Instrument, isCalibratedOn, type Recorded } from '../../records/dossier/index.ts';
import { type AccuracyRule, constantBounds, type Reading } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { finding, lacking } from './finding.ts';
import { counted, type RowSelection, rowsOfReading } from './selection.ts';

export interface Measured {
  name: string;
  unit: Unit;
  parameter: string | null;
  /** These were taken on one day. */
  values: readonly Real[];
  day: Day;
}

/** Sorts the figures of some rows by the day on which they were taken. */
export function measuredIn<Row extends Dated>(
  { name, unit, parameter }: Omit<Measured, 'values' | 'day'>,
  rows: readonly Row[],
  valuesOf: (row: Row) => (Recorded | null)[],
  { dayOf }: RowSelection,
): Measured[] {
  return [...groupBy(rows, dayOf)].flatMap(([day, own]) => {
    const values = own.flatMap(valuesOf).flatMap((value) => (value?.kind === 'amount' ? value.parts : []));
    return values.length ? { name, unit, parameter, values, day } : [];
  });
}

export function measuredFor(reading: Reading, selection: RowSelection): Measured[] {
  const rows = counted(rowsOfReading(selection, reading), selection);
  return measuredIn(reading, rows, ({ entries }) => entries.map(({ value }) => value), selection);
}

/** The least and the greatest value mostly settle a whole series at once. */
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
  return isCalibratedOn(instrument, day) ? null : notCalibrated(instrument, day);
}

function notCalibrated({ name, calibration, calibratedUntil: until }: Instrument, day: Day): Text {
  if (calibration) return say('lack.noCalibration', { name, number: calibration.number, day });
  return until ? say('lack.outOfCalibration', { name, until, day }) : say('lack.instrumentDetails', { name });
}

/** Of an instrument's several calibrations, one speaks for it on a day: one that covers the day, if any does. */
function onDay(instruments: readonly Instrument[], day: Day): Instrument[] {
  const groups = groupBy(instruments, (each) => (each.calibration ? `${each.number} ${each.rangeText}` : each));
  return [...groups.values()].flatMap((own) => own.find((each) => isCalibratedOn(each, day)) ?? own.slice(0, 1));
}

function namesOf(used: Iterable<Instrument>): string | null {
  const names = [...used].map((each) => [each.calibration ? each.number : each, each.name] as const);
  return [...new Map(names).values()].join('、') || null;
}

/** An offset to the left is measured with the same tape as one to the right; a temperature is not like that. */
function spanOf({ name, unit, parameter, values: signed, day }: Measured): Span {
  const values = unit.dimension[4] ? signed : signed.map(abs);
  return { name, unit, parameter, values, day, low: least(values), high: greatest(values) };
}

function rowFinding(rule: AccuracyRule, spans: readonly Span[], { dossier }: RowSelection): Finding[] {
  const under = spans.filter((each) => fallsUnder(each, rule));
  if (!under.length) return [];
  const range = constantBounds(rule.range);
  const spansRow = (instrument: Instrument): number => Number(Boolean(range.max && covers(instrument, range.max)));
  const candidates = dossier.instruments.filter(({ parameter }) => parameter === rule.parameter);
  const used = new Set<Instrument>();
  const lacks: Text[] = [];
  let lackingOn = '';
  for (const { name, unit, values, low, high, day } of under) {
    // Of several that would do, one that spans the outline's whole row is named.
    const fit = candidates.filter((each) => !unfit(each, rule, day)).sort((a, b) => spansRow(b) - spansRow(a));
    const preferred = fit[0];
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
        if (day > lackingOn) lackingOn = day;
        break;
      }
    }
  }
  if (!used.size && !lacks.length) return [];
  if (lacks.length) lacks.push(...onDay(candidates, lackingOn).flatMap((each) => unfit(each, rule, lackingOn) ?? []));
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
        observed: namesOf(used),
        cells: (lacks.length ? candidates : [...used]).map(({ cell }) => cell),
      },
    ),
  ];
}

/** One finding for each row of the accuracy table that some value falls in. */
export function instrumentFindings(measured: readonly Measured[], selection: RowSelection): Finding[] {
  const spans = measured.map(spanOf);
  return selection.outline.accuracy.flatMap((rule) => rowFinding(rule, spans, selection));
}

/** A thermometer serves 环境温度 by its parameter's name, and a tape serves 测区长度 by its unit. */
function serves({ parameter, kinds }: Instrument, { name, unit }: Measured): boolean {
  return (parameter !== '' && fold(name).includes(fold(parameter))) || kinds.includes(unit.kind);
}

/**
 * The instruments for the test conditions must be in calibration, though their range is not judged. One must be listed
 * for each parameter of the accuracy table, and any other is looked at if it is listed.
 */
export function calibrationFindings(conditions: readonly Measured[], { outline, dossier }: RowSelection): Finding[] {
  const [{ clause } = { clause: '' }] = outline.accuracy;
  if (!clause) return [];
  const used = new Set<Instrument>();
  const lacks = conditions.flatMap((condition): Text[] => {
    const { name, day } = condition;
    const rule = outline.accuracy.find(
      (each) => fallsUnder(condition, each) || fold(name).includes(fold(each.parameter)),
    );
    const candidates = dossier.instruments.filter((each) =>
      rule ? each.parameter === rule.parameter : serves(each, condition),
    );
    const fit = candidates.find((each) => isCalibratedOn(each, day));
    for (const instrument of fit ? [fit] : candidates) used.add(instrument);
    if (fit || (!rule && !candidates.length)) return [];
    return [
      say('lack.conditionInstrument', { name }),
      ...onDay(candidates, day).map((each) => notCalibrated(each, day)),
    ];
  });
  if (!used.size && !lacks.length) return [];
  const subject = {
    kind: 'instrument',
    clause,
    item: say('item.conditionInstruments'),
    requirement: say('requirement.calibrated'),
  } as const;
  const observed = namesOf(used);
  return [finding(subject, { ...lacking(lacks), observed, cells: [...used].map(({ cell }) => cell) })];
}
