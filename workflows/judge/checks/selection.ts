import type { Day } from '../../base/calendar/day.ts';
import type { Message } from '../../base/messages/index.ts';
import type { Dated, Dossier, MeasurementRow, Sample } from '../../records/dossier/index.ts';
import type { Outline, Reading } from '../../records/outline/index.ts';

/** A moment says when an event judges the tables, and which sample is then in use. */
export interface Moment {
  day: Day;
  /** The last day whose rows are read. It is the event's own, except when the verdict looks at a stage again. */
  until: Day;
  /** The day of 启用备用样机. */
  backupSince: Day | null;
}

/** Why a row does not count. The first four rules make it void, and the last two leave it unjudged. */
export interface Exclusion {
  rule: 'struck' | 'condition' | 'repeated' | 'backup' | 'later' | 'otherSample';
  reason: Message;
  /** Its stage has no other readings, so the void test is shown in their place. It is not valid, and decides nothing. */
  shown?: boolean;
}

/** A dossier as one event judges it: the moment, the model, and which rows count. */
export interface RowSelection extends Moment {
  dossier: Dossier;
  outline: Outline;
  /** It is empty for the main model. */
  model: string;
  /** Set while one of several tested samples is judged by itself. */
  sample?: string;
  /** The decision of `counting.ts`: nothing for a row that counts. */
  excluded: (row: Dated) => Exclusion | undefined;
}

export function samplesInUse({
  dossier,
  backupSince,
  model,
}: Pick<RowSelection, 'dossier' | 'backupSince' | 'model'>): Sample[] {
  const use = model ? '涵盖' : backupSince ? '备用' : '试验';
  return dossier.samples.filter((sample) => sample.model === model && sample.use === use);
}

/** The rows that count, oldest first, so that readings which go together pair day by day. */
export function counted<Row extends Dated>(rows: readonly Row[], { excluded, day }: RowSelection): Row[] {
  const kept = rows.filter((row) => {
    const exclusion = excluded(row);
    return !exclusion || exclusion.shown;
  });
  if (kept.every(({ date }) => date === kept[0]?.date)) return kept;
  return kept.sort((a, b) => Number((a.date ?? day) > (b.date ?? day)) - Number((a.date ?? day) < (b.date ?? day)));
}

/** The same selection, with the rows that some rules leave out counted after all. */
export function despite(rules: readonly Exclusion['rule'][], selection: RowSelection): RowSelection {
  const excluded = (row: Dated): Exclusion | undefined => {
    const exclusion = selection.excluded(row);
    return exclusion && rules.includes(exclusion.rule) ? undefined : exclusion;
  };
  return { ...selection, excluded };
}

export function rowsOfReading({ dossier }: Pick<RowSelection, 'dossier'>, reading: Reading): MeasurementRow[] {
  return dossier.measurements.filter((row) => row.reading === reading);
}
