import type { Day } from '../../base/calendar/day.ts';
import type { Message, Text } from '../../base/messages/index.ts';
import { byText } from '../../base/text/group.ts';
import type { Dated, Dossier, MeasurementRow, Sample } from '../../records/dossier/index.ts';
import type { Outline, Reading, Requirement, Stage } from '../../records/outline/index.ts';
import type { EvidenceIndex } from './evidence.ts';

/** A moment says when an event judges the tables, and which sample is then in use. */
export interface Moment {
  day: Day;
  /** The last day whose rows are read. It is the event's own, except when the verdict looks at a stage again. */
  until: Day;
  /** The day of 启用备用样机. */
  backupSince: Day | null;
}

/** Why a row does not count. The first four rules make it void, and the others leave it unjudged. */
export interface Exclusion {
  rule: 'struck' | 'condition' | 'repeated' | 'backup' | 'later' | 'otherSample' | 'otherTarget';
  reason: Message;
  /** Its stage has no other readings, so the void test is shown in their place. It is not valid, and decides nothing. */
  shown?: boolean;
}

export interface UnfinishedRepeat {
  indicators: readonly Requirement[];
  /** The rows that the repeat will replace once it is whole. */
  earlier: readonly Dated[];
  lack: Text;
}

/** What one event judges: a model of a dossier at a moment. */
export interface Setting extends Moment {
  dossier: Dossier;
  outline: Outline;
  evidence: EvidenceIndex;
  /** It is empty for the main model. */
  model: string;
}

/** A dossier as one event judges it, with the decisions of `counting/` on its rows. */
export interface RowSelection extends Setting {
  /** Set while one of several tested samples is judged by itself. */
  sample?: string;
  /** It gives nothing for a row that counts. */
  excluded: (row: Dated) => Exclusion | undefined;
  /** Gives a row's own date, or else the day of the event that it is taken to belong to. */
  dayOf: (row: Dated) => Day;
  /** Lists the stage's tests that were repeated only in part. Their indicators cannot be judged. */
  unfinished: (stage: Stage) => readonly UnfinishedRepeat[];
}

export function samplesInUse({
  dossier,
  backupSince,
  model,
}: Pick<RowSelection, 'dossier' | 'backupSince' | 'model'>): Sample[] {
  const use = model ? '涵盖' : backupSince ? '备用' : '试验';
  return dossier.samples.filter((sample) => sample.model === model && sample.use === use);
}

/** Every sample that is listed for testing is tested. Of several backups, only those that a row names have been used. */
export function samplesUnderTest(setting: Setting): Sample[] {
  const inUse = samplesInUse(setting);
  if (inUse.length < 2 || inUse[0]?.use !== '备用') return inUse;
  const named = new Set(setting.evidence.rows.flatMap(({ record }) => (record.struck ? [] : record.sample)));
  const used = inUse.filter(({ serial }) => named.has(serial));
  return used.length ? used : inUse.slice(0, 1);
}

/** While one sample is judged, the rows of the others are not its. A row that names no sample is kept. */
export function ofSample<Row extends Dated>(rows: Row[], { sample }: RowSelection): Row[] {
  return sample === undefined ? rows : rows.filter((row) => (row.sample ?? sample) === sample);
}

/** The rows that count, oldest first, so that readings which go together pair day by day. */
export function counted<Row extends Dated>(rows: readonly Row[], { excluded, dayOf }: RowSelection): Row[] {
  const kept = rows.filter((row) => {
    const exclusion = excluded(row);
    return !exclusion || exclusion.shown;
  });
  return kept.sort(byText(dayOf));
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
