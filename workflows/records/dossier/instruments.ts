import type { Day } from '../../base/calendar/day.ts';
import { type Problem, say } from '../../base/messages/index.ts';
import { meanings, type Unit, ZERO } from '../../base/quantities/index.ts';
import { fold } from '../../base/text/fold.ts';
import { byText } from '../../base/text/group.ts';
import { type AccuracyRule, type Outline, stageNamed } from '../outline/index.ts';
import { parseAmounts } from '../tables/cells/index.ts';
import type { Context } from './context.ts';
import type { Dossier, Instrument, Records } from './dossier.ts';
import type { Calibration } from './registers.ts';
import { type RowReader, rowsOf } from './row.ts';
import { readAmount } from './values.ts';

/** One number is the top of a range from zero, as on a tape's case. */
function readRange(row: RowReader, { parameter, unit }: AccuracyRule): Instrument['range'] {
  const amount = row.blank('量程') ? null : readAmount(row, '量程', { name: parameter, unit }, '', 'any');
  if (!amount) return null;
  const [first = ZERO, second] = amount.parts;
  if (amount.shape === 'single') return { min: ZERO, max: first };
  return amount.shape === 'range' && second
    ? { min: first, max: second }
    : row.error('量程', say('dossier.notARange', { text: row.raw('量程') }));
}

function readAccuracy(row: RowReader, { accuracy }: AccuracyRule): Instrument['accuracy'] {
  if (row.blank('准确度')) return null;
  const text = row.raw('准确度').replace(/^(±|\+\/?-|≤|<=|d\s*=)\s*/, '');
  const [part] = row.parsed('准确度', parseAmounts(text, row.table.notation, 'single'))?.parts ?? [];
  if (!part) return null;
  if (part.value.compare(0) <= 0)
    return row.error('准确度', say('dossier.impossible', { name: '准确度', text, possible: '> 0' }));
  const unit = meanings(part.unit ?? row.headerUnit('准确度') ?? '').find((each) => each.kind === accuracy.unit.kind);
  // A stopwatch listed by its resolution is an ordinary entry. It only proves nothing against the outline's s/d.
  if (!unit)
    return row.warn('准确度', say('dossier.otherAccuracy', { text: row.raw('准确度'), example: accuracy.text }));
  return { value: part.value.mul(unit.factor), unit };
}

/** A bare percentage could be of anything, so it is no such unit. */
function unitsOf(row: RowReader): Unit[] {
  const unit = /[^\d\s.)）]*$/u.exec(row.raw('量程'))?.[0] || (row.headerUnit('量程') ?? '');
  return meanings(unit).filter(({ dimension }) => dimension.some(Boolean));
}

/** The outline asks nothing of this instrument, so a range that cannot be read is no error. */
function reachOf(row: RowReader): Instrument['reach'] {
  const parsed = parseAmounts(row.raw('量程'), row.table.notation, 'any');
  const [unit, other] = unitsOf(row);
  if ('error' in parsed || !unit || other) return null;
  const { shape, parts } = parsed.value;
  const [first = ZERO, second] = parts.map(({ value, unit: own }) =>
    value.mul((meanings(own ?? '').find(({ kind }) => kind === unit.kind) ?? unit).factor),
  );
  return shape === 'single'
    ? { min: ZERO, max: first }
    : shape === 'range' && second
      ? { min: first, max: second }
      : null;
}

const TYPED = ['名称', '量程', '准确度', '有效期至'];

function readInstrument(row: RowReader, { accuracy: rules }: Outline): Instrument {
  const rule = rules.find(({ parameter }) => fold(parameter) === fold(row.raw('被测参数')));
  const range = rule ? readRange(row, rule) : null;
  return {
    name: row.text('名称'),
    parameter: rule?.parameter ?? row.text('被测参数'),
    rangeText: row.text('量程'),
    accuracyText: row.text('准确度'),
    range,
    accuracy: rule ? readAccuracy(row, rule) : null,
    kinds: unitsOf(row).map(({ kind }) => kind),
    reach: range ?? reachOf(row),
    calibratedUntil: row.day('有效期至'),
    number: row.blank('仪器编号') ? '' : row.text('仪器编号'),
    cell: row.cell('名称'),
  };
}

/** Reads a row of the register as if it had been typed in the row that cites it. */
function readCited(row: RowReader, calibration: Calibration, outline: Outline): Instrument[] {
  const { number, name, parameter, range, accuracy, until } = calibration;
  const cells = { 名称: name, 被测参数: parameter, 量程: range, 准确度: accuracy, 有效期至: until, 仪器编号: number };
  const columns = Object.keys(cells).map((key) => ({ key, header: key }));
  const problems: Problem[] = [];
  const table = { ...row.table, columns, rows: [{ line: row.row.line, cells: Object.values(cells) }] };
  const read = rowsOf(table, problems).map((each) => readInstrument(each, outline));
  for (const { message } of problems) row.warn('仪器编号', say('office.inRegister', { number, reason: message }));
  return read.map((each) => ({ ...each, calibration, cell: row.cell('仪器编号') }));
}

/** The register says all there is to say of an instrument that it has. The latest calibration comes first. */
export function readInstruments(context: Context, equipment: readonly Calibration[]): Instrument[] {
  return context.rows('instruments').flatMap((row) => {
    const [number, isTyped] = [
      row.blank('仪器编号') ? '' : row.raw('仪器编号'),
      TYPED.some((column) => !row.blank(column)),
    ];
    const cited = number ? equipment.filter((each) => fold(each.number) === fold(number)) : [];
    if (cited.length === 0) {
      if (number && (equipment.length > 0 || !isTyped))
        row[isTyped || equipment.length === 0 ? 'warn' : 'error'](
          '仪器编号',
          say('office.unknownInstrument', { number }),
        );
      return isTyped ? readInstrument(row, context.outline) : [];
    }
    const until = row.day('有效期至');
    const agrees = ({ name, range, accuracy, until: last }: Calibration): boolean =>
      (until ?? last) === last &&
      Object.entries({ 名称: name, 量程: range, 准确度: accuracy }).every(
        ([column, text]) => row.blank(column) || fold(row.raw(column)) === fold(text),
      );
    if (!cited.some(agrees)) row.warn('仪器编号', say('office.registerCounts', { number }));
    return cited
      .toSorted(byText(({ from }) => from))
      .reverse()
      .flatMap((each) => readCited(row, each, context.outline));
  });
}

export function isCalibratedOn({ calibratedUntil, calibration }: Instrument, day: Day): boolean {
  return calibratedUntil !== null && calibratedUntil >= day && (calibration?.from ?? day) <= day;
}

/** Gives the days on which instruments may have been used: those of the dated rows, and of the stages that have undated ones. */
export function daysOfWork({
  log,
  measurements,
  consistency,
}: Pick<Records, 'log' | 'measurements' | 'consistency'>): Day[] {
  const rows = [
    ...measurements.map(({ date, reading }) => ({ date, stage: reading.stage })),
    ...consistency.map(({ date }) => ({ date, stage: 'consistency' })),
  ];
  const undated = new Set(rows.flatMap(({ date, stage }) => (date ? [] : stage)));
  const logged = log.filter(({ event }) => undated.has(stageNamed(event) ?? ''));
  return [...new Set([...rows, ...logged].flatMap(({ date }) => date ?? []))].sort();
}

/**
 * Gives the instruments as a report lists them. Of a cited one it gives each calibration that was the latest on a day of work,
 * with the first such day. So the register can go on after a report without changing it.
 */
export function instrumentsUsed(dossier: Dossier): (Instrument & { since?: Day })[] {
  const { instruments } = dossier;
  const days = instruments.some(({ calibration }) => calibration) ? daysOfWork(dossier) : [];
  const latestOn = (day: Day, { cell, parameter }: Instrument): Instrument | undefined =>
    instruments.find(
      (each) => each.cell.line === cell.line && each.parameter === parameter && isCalibratedOn(each, day),
    );
  return instruments.flatMap((each) => {
    const since = each.calibration && days.find((day) => latestOn(day, each) === each);
    return !each.calibration ? each : since ? { ...each, since } : [];
  });
}
