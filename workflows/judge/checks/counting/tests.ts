import { type Message, say, type Text } from '../../../base/messages/index.ts';
import { groupBy } from '../../../base/text/group.ts';
import { assess, type Requirement, Unknown, unknownIn } from '../../../records/outline/index.ts';
import { readingsBehind } from '../behind.ts';
import type { Evidence } from '../evidence.ts';
import { Examination, type Options } from '../examination.ts';
import { innovationFindings } from '../innovation.ts';
import { sourceOfReading } from '../readings.ts';
import { type Exclusion, type RowSelection, samplesUnderTest } from '../selection.ts';
import { type Subject, subjectOf } from './subjects.ts';
import { targetsServing } from './targets.ts';

const LEFT_OUT: Exclusion = { rule: 'later', reason: say('row.later') };

/** The rows behind an indicator on one sample. The rows of one try are a test too, and `part` makes it. */
export class Test {
  readonly subject: Subject;
  /** It is null where only one sample is tested, and for rows that name none. */
  readonly sample: string | null;
  readonly rows: readonly Evidence[];
  readonly #selection: RowSelection;

  constructor(subject: Subject, sample: string | null, rows: readonly Evidence[], selection: RowSelection) {
    this.subject = subject;
    this.sample = sample;
    this.rows = rows;
    this.#selection = selection;
  }

  part(isIn: (row: Evidence) => boolean): Test {
    return new Test(this.subject, this.sample, this.rows.filter(isIn), this.#selection);
  }

  /** The names of what it has records of. A run need have no faults, so those are not among them. */
  get items(): string[] {
    return [...new Set(this.rows.flatMap(({ kind, item }) => (kind === 'fault' ? [] : item)))];
  }

  /** Gives the dossier as if these were the only rows of their subject, and there were no outside report. */
  alone(options?: Options): Examination {
    const selection = this.#selection;
    const { subject, sample } = this;
    const targets = subject.indicators.flatMap(readingsBehind).filter(({ role }) => role === 'target');
    const serving = targets.flatMap((target) => targetsServing(target, this.rows, selection));
    const shown = new Set([...this.rows, ...serving].map(({ record }) => record));
    // Where the outline pools the samples, the others' rows go on counting beside these.
    const isPooled = subject.indicators.some(({ pooled }) => pooled);
    const isRival = (row: Evidence): boolean =>
      row.kind === 'report' ||
      targets.some((target) => target === row.reading) ||
      (subjectOf(row, selection.outline) === subject && (!isPooled || !sample || row.record.sample === sample));
    const excluded: RowSelection['excluded'] = (record) => {
      const row = selection.evidence.byRecord.get(record);
      return shown.has(record) ? undefined : row && isRival(row) ? LEFT_OUT : selection.excluded(record);
    };
    const ofOne = sample && !isPooled ? { sample } : {};
    return new Examination({ ...selection, ...ofOne, excluded, unfinished: () => [] }, options);
  }

  /** Tells whether it could stand by itself: it has all these items, enough of each, and a valid run or panel. */
  isWhole(items: readonly string[]): boolean {
    const own = this.items;
    if (!own.length || items.some((item) => !own.includes(item))) return false;
    const examination = this.alone();
    const { stage, readings, conditions } = this.subject;
    if (stage === 'innovation') return innovationFindings(examination)[0]?.outcome === 'pass';
    const values = readings
      .filter(({ name }) => own.includes(name))
      .map((each) => sourceOfReading(each, examination).value);
    return !unknownIn(values) && conditions.every((each) => (meets(each, examination) ?? true) === true);
  }

  /** Tells whether its readings, however few, meet the indicator's limit. It is null when no limit applies. */
  meetsSoFar(indicator: Requirement): boolean | Unknown | null {
    return meets(indicator, this.alone({ soFar: true }));
  }

  /** Some of its readings lack the ones that go with them, so that no figure can be worked out. */
  get isUnpaired(): boolean {
    return this.subject.indicators.some((indicator) => {
      const result = this.meetsSoFar(indicator);
      return result instanceof Unknown && result.lacks.some((lack) => isMessage(lack, 'lack.unpaired'));
    });
  }

  /** Tells whether it misses the limit so far, or might. One reading gives no deviation, and so misses nothing. */
  mayMiss(indicator: Requirement): boolean {
    const result = this.meetsSoFar(indicator);
    if (!(result instanceof Unknown)) return result === false;
    return (
      this.items.length < this.subject.readings.length ||
      !result.lacks.every((lack) => isMessage(lack, 'lack.undefined'))
    );
  }
}

function isMessage(text: Text, key: Message['key']): boolean {
  return typeof text !== 'string' && text.key === key;
}

function meets(requirement: Requirement, { scope }: Examination): boolean | Unknown | null {
  const assessment = assess(requirement, scope);
  return assessment && !(assessment instanceof Unknown) ? assessment.passes : assessment;
}

/** Sorts the model's rows into tests. Rows that are no part of a test are left out. */
export function testsIn(rows: readonly Evidence[], selection: RowSelection): Test[] {
  const { outline, model } = selection;
  const isSeveral = samplesUnderTest(selection).length > 1;
  const own = rows.filter((row) => row.model === model);
  return [...groupBy(own, (row) => subjectOf(row, outline))].flatMap(([subject, ofSubject]) => {
    if (!subject) return [];
    const bySample = groupBy(ofSubject, ({ record }) => (isSeveral ? record.sample : null));
    return [...bySample].map(([sample, ofSample]) => new Test(subject, sample, ofSample, selection));
  });
}

/** Gives each try that is void for a bad day, a repeat or the backup sample, with the reason. */
export function voidTries(rows: readonly Evidence[], selection: RowSelection): { test: Test; why: Exclusion }[] {
  const byReason = groupBy(rows, ({ record }) => selection.excluded(record));
  return [...byReason].flatMap(([why, same]) => {
    if (why?.rule !== 'condition' && why?.rule !== 'repeated' && why?.rule !== 'backup') return [];
    const then = why.rule === 'backup' ? { ...selection, backupSince: null } : selection;
    return testsIn(same, then).map((test) => ({ test, why }));
  });
}
