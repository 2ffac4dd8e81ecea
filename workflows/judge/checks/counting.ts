import type { Day } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import { groupBy } from '../../base/text/group.ts';
import type { Dated, MeasurementRow } from '../../records/dossier/index.ts';
import { type Stage, STAGE_NAMES } from '../../records/outline/index.ts';
import type { Evidence, EvidenceIndex } from './evidence.ts';
import { Examination } from './examination.ts';
import { innovationFindings } from './innovation.ts';
import { outOfRange } from './readings.ts';
import { requirementFinding, requirementsOf } from './requirements.ts';
import { type Exclusion, type RowSelection, samplesInUse } from './selection.ts';

// This is the one place that decides which rows count. Every row does, whatever its date, unless a rule here says why not.

export type Setting = Omit<RowSelection, 'excluded'>;

/** Whether the stage's event of that day found its test valid. */
export type Validity = (stage: Stage, day: Day) => boolean;

/** The days on which the stage was logged for the sample in use, up to the event's own. */
function eventDays({ dossier, day, backupSince }: Setting, stage: Stage): Day[] {
  const since =
    backupSince && stage !== 'innovation' ? dossier.log.findIndex(({ event }) => event === '启用备用样机') : 0;
  const events = dossier.log.slice(since).filter(({ event, date }) => event === STAGE_NAMES[stage] && date <= day);
  // A log that is out of order is an error, but its stages are judged before the replay comes to that row.
  return [...new Set(events.map(({ date }) => date))].sort();
}

function sampleExclusion({ record, model, ofSample }: Evidence, setting: Setting): Exclusion | undefined {
  if (!ofSample) return undefined;
  const { sample, date } = record;
  const since = model ? null : setting.backupSince;
  const inUse = !sample || samplesInUse({ ...setting, model }).some(({ serial }) => serial === sample);
  const ofFirst = setting.dossier.samples.some(({ serial, use }) => serial === sample && use === '试验');
  if (since && (ofFirst || (date && date < since))) return { rule: 'backup', reason: say('void.backup', { since }) };
  return inUse ? undefined : { rule: 'otherSample', reason: say('row.otherSample', { serial: sample ?? '' }) };
}

/** The rules, applied in order to the rows of one stage. */
class StageCount {
  readonly exclusions = new Map<Dated, Exclusion>();
  private readonly stage: Stage;
  private readonly rows: readonly Evidence[];
  private readonly selection: RowSelection;
  private readonly events: Day[];
  /** The day of each item's undated rows, once it has been worked out. */
  private readonly undatedDays = new Map<string, Day>();

  /** `selection` leads back to this count for its own rows, and to the others for rows that a limit refers to. */
  constructor(stage: Stage, rows: readonly Evidence[], selection: RowSelection) {
    this.stage = stage;
    this.rows = rows;
    this.events = eventDays(selection, stage);
    this.selection = selection;
  }

  decide(wasValid: Validity): void {
    for (const row of this.rows) {
      const { struck, date } = row.record;
      if (struck) this.exclude([row], { rule: 'struck', reason: say('void.struck') });
      else if (date && date > this.selection.until) this.exclude([row], { rule: 'later', reason: say('row.later') });
      else this.exclude([row], sampleExclusion(row, this.selection));
    }
    this.keepGivenValues();
    this.voidBadDays();
    for (const day of this.events.slice(0, -1)) if (!wasValid(this.stage, day)) this.voidRepeated(day);
    this.keepGivenValues();
    this.showVoidTest();
  }

  private exclude(rows: readonly Evidence[], exclusion: Exclusion | undefined): void {
    if (exclusion) for (const { record } of rows) this.exclusions.set(record, exclusion);
  }

  private counting(): Evidence[] {
    return this.rows.filter(({ record }) => !this.exclusions.has(record));
  }

  private dayOf({ record, item }: Evidence): Day {
    const day = record.date ?? this.undatedDays.get(item) ?? this.dayOfUndated(item);
    if (!record.date) this.undatedDays.set(item, day);
    return day;
  }

  /** An undated row belongs to the day of the stage's last event, unless it can only be of the first. */
  private dayOfUndated(item: string): Day {
    const [first = this.selection.day] = this.events;
    if (this.events.length < 2) return first;
    const isLater = ({ record: { date } }: Evidence): boolean => date !== null && date > first;
    const dated = this.rows.filter((row) => row.item === item && row.record.date);
    // Beside its item's dated rows, it is the try that they are not.
    if (dated.length) return dated.every(isLater) ? first : (this.events.at(-1) ?? first);
    // When only conditions were recorded again, no test was repeated, and the later weather is not this row's.
    const readings = this.rows.filter(({ reading }) => reading?.role === 'reading');
    const undated = new Set(readings.flatMap((row) => (row.record.date ? [] : row.item)));
    const repeated = readings.some((row) => isLater(row) || (row.record.date && undated.has(row.item)));
    return (repeated && this.events.at(-1)) || first;
  }

  /** A test condition out of range voids the test of its own day, and no other day revives it. */
  private voidBadDays(): void {
    const tested = this.counting().filter(({ kind, ofSample }) => ofSample && kind !== 'report');
    const conditions = tested.filter(({ reading }) => reading?.role === 'condition');
    const examination = new Examination(this.selection);
    const reasons = conditions.flatMap((row) => {
      const observed = outOfRange(row.record as MeasurementRow, examination);
      return observed ? { row, observed } : [];
    });
    // Of several bad conditions on one day, the same one is named whatever the order of the rows.
    reasons.sort((a, b) => (b.row.reading?.line ?? 0) - (a.row.reading?.line ?? 0));
    // A logger may give thousands of bad readings on one day. The last of them is the one that is named.
    const byTest = groupBy(reasons.toReversed(), ({ row }) => `${this.dayOf(row)} ${row.record.sample}`);
    for (const { row: condition, observed } of [...byTest.values()].flatMap((same) => same.slice(0, 1)).reverse()) {
      const { sample } = condition.record;
      const day = this.dayOf(condition);
      const sameTest = tested.filter(
        (row) => this.dayOf(row) === day && (!sample || (row.record.sample ?? sample) === sample),
      );
      this.exclude(sameTest, {
        rule: 'condition',
        reason: say('void.condition', { day, name: condition.item, ...observed }),
      });
    }
  }

  /**
   * After an event that found the test not valid, an item that is recorded again replaces its earlier rows. Conditions
   * that were in range stay, and so do findings that needed no instrument.
   */
  private voidRepeated(day: Day): void {
    const rows = this.counting().filter(({ model }) => !model);
    const nameOf = ({ kind, item }: Evidence): string => `${kind} ${item}`;
    const later = new Set(rows.filter((row) => this.dayOf(row) > day).map(nameOf));
    const earlier = rows.filter((row) => this.dayOf(row) <= day);
    const continued = this.continuedItems(earlier);
    const repeated = earlier.filter(
      (row) => this.isRepeatable(row) && !continued.has(row.item) && later.has(nameOf(row)),
    );
    // The faults of a run go with its hours. A veto still sees them.
    const runIsVoid = repeated.some(({ reading }) => reading?.role === 'reading');
    const faults = earlier.filter(({ kind, ofSample }) => runIsVoid && kind === 'fault' && ofSample);
    const reason = say('void.repeated', { stage: say(`stage.${this.stage}`), day });
    this.exclude([...repeated, ...faults], { rule: 'repeated', reason });
  }

  private isRepeatable({ kind, reading, item }: Evidence): boolean {
    if (kind === 'finding')
      return this.selection.outline.consistency.some((rule) => rule.measured && rule.item.name === item);
    return kind === 'vote' || reading?.role === 'reading' || reading?.role === 'target';
  }

  /** Hours and votes add up. Later ones repeat the earlier only if they make a valid run or panel by themselves. */
  private continuedItems(earlier: readonly Evidence[]): Set<string> {
    const hidden = new Set(earlier.map(({ record }) => record));
    const unseen: Exclusion = { rule: 'later', reason: say('row.later') };
    const alone = new Examination({
      ...this.selection,
      excluded: (row) => (hidden.has(row) ? unseen : this.selection.excluded(row)),
    });
    if (this.stage === 'innovation') {
      const isPanel = innovationFindings(alone).some(({ kind, outcome }) => kind === 'panel' && outcome === 'pass');
      return new Set(isPanel ? [] : earlier.map(({ item }) => item));
    }
    const unmet = requirementsOf(alone, this.stage, 'condition').filter(
      (condition) => requirementFinding(condition, alone).outcome === 'incomplete',
    );
    return new Set(alone.inputsBehind(unmet.map(({ formula }) => formula.root)).map(({ name }) => name));
  }

  /** A given value, such as an agronomic target, was not measured in the test. It stays until another is given. */
  private keepGivenValues(): void {
    if (!this.exclusions.size) return;
    const given = new Set(this.counting().map(({ item }) => item));
    for (const { record, reading, item } of this.rows) {
      const rule = this.exclusions.get(record)?.rule;
      if (reading?.role === 'target' && !given.has(item) && rule !== 'struck' && rule !== 'later')
        this.exclusions.delete(record);
    }
  }

  private showVoidTest(): void {
    if (!this.exclusions.size || this.counting().some(({ reading }) => reading?.role === 'reading')) return;
    for (const [record, exclusion] of this.exclusions) {
      if (exclusion.rule === 'condition') this.exclusions.set(record, { ...exclusion, shown: true });
    }
  }
}

/** Gives a selection that decides a stage's rows when it is first asked about one of them. */
export function selectRows({ byStage, byRecord }: EvidenceIndex, setting: Setting, wasValid: Validity): RowSelection {
  const counts = new Map<Stage, StageCount>();
  const excluded: RowSelection['excluded'] = (row) => {
    const stage = byRecord.get(row)?.stage;
    if (!stage) return undefined;
    let count = counts.get(stage);
    if (!count) {
      counts.set(stage, (count = new StageCount(stage, byStage.get(stage) ?? [], selection)));
      count.decide(wasValid);
    }
    return count.exclusions.get(row);
  };
  const selection = { ...setting, excluded };
  return selection;
}
