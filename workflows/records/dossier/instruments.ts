import { say } from '../../base/messages/index.ts';
import { meanings, type Unit, ZERO } from '../../base/quantities/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { AccuracyRule } from '../outline/index.ts';
import { parseAmounts } from '../tables/cells/index.ts';
import type { Context } from './context.ts';
import type { Instrument } from './dossier.ts';
import type { RowReader } from './row.ts';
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

export function readInstruments(context: Context): Instrument[] {
  return context.rows('instruments').flatMap((row) => {
    if (['名称', '量程', '准确度', '有效期至'].every((column) => row.blank(column))) return [];
    const rule = context.outline.accuracy.find(({ parameter }) => fold(parameter) === fold(row.raw('被测参数')));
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
      cell: row.cell('名称'),
    };
  });
}
