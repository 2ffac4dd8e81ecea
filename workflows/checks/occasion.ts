import type { Day } from '../calendar/day.ts';
import type { Dated, Dossier, Fault, MeasurementRow, Sample } from '../dossier/dossier.ts';
import type { Outline, Reading } from '../outline/outline.ts';

/** The day on which an event judges the tables, and the sample that is then in use. */
export interface Occasion {
  dossier: Dossier;
  outline: Outline;
  day: Day;
  /** The day of 启用备用样机. */
  backupSince: Day | null;
  /** Empty for the main model. */
  model: string;
}

export function samplesInUse({
  dossier,
  backupSince,
  model,
}: Pick<Occasion, 'dossier' | 'backupSince' | 'model'>): Sample[] {
  const use = model ? '涵盖' : backupSince ? '备用' : '试验';
  return dossier.samples.filter((sample) => sample.model === model && sample.use === use);
}

/** A row that names no sample is of whichever was in use on its day. */
function ofSampleInUse({ sample, date }: Dated, occasion: Occasion): boolean {
  if (sample) return samplesInUse(occasion).some(({ serial }) => serial === sample);
  return !(occasion.backupSince && date && date < occasion.backupSince);
}

/** An undated row belongs to the day of the event that judges it. */
export function latestOn<Row extends Dated>(rows: readonly Row[], day: Day): Row[] {
  let last = '';
  for (const { date } of rows) if ((date ?? day) <= day && (date ?? day) > last) last = date ?? day;
  return rows.filter(({ date }) => (date ?? day) === last);
}

/** Of one item's rows, those that count: the latest up to the day, for the sample in use. */
export function current<Row extends Dated>(rows: readonly Row[], occasion: Occasion): Row[] {
  return latestOn(
    rows.filter((row) => ofSampleInUse(row, occasion)),
    occasion.day,
  );
}

export function rowsOfReading({ dossier }: Occasion, reading: Reading): MeasurementRow[] {
  return dossier.measurements.filter((row) => row.reading === reading);
}

export function faultsUpTo({ dossier, day }: Occasion): Fault[] | null {
  return dossier.faults?.filter(({ date }) => (date ?? day) <= day) ?? null;
}

/**
 * A run takes days, so its faults add up and do not replace each other. They lapse only with the run: when it was the
 * other sample's, or when its readings were replaced by a repeat's. A user's faults always count.
 */
export function faultsOfRun(occasion: Occasion): Fault[] | null {
  let voidUntil = '';
  for (const reading of occasion.outline.readings) {
    if (reading.stage !== 'reliability' || reading.role !== 'reading') continue;
    const rows = rowsOfReading(occasion, reading).filter((row) => ofSampleInUse(row, occasion));
    const counted = latestOn(rows, occasion.day)[0];
    const since = counted && (counted.date ?? occasion.day);
    for (const { date } of rows) if (date && since && date < since && date > voidUntil) voidUntil = date;
  }
  const inRun = (fault: Fault): boolean => ofSampleInUse(fault, occasion) && (fault.date ?? occasion.day) > voidUntil;
  return faultsUpTo(occasion)?.filter((fault) => fault.source.value === '用户调查' || inRun(fault)) ?? null;
}
