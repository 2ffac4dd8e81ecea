import type { Day } from '../../../base/calendar/day.ts';
import { say } from '../../../base/messages/index.ts';
import type { Dated } from '../../../records/dossier/index.ts';
import type { Stage } from '../../../records/outline/index.ts';
import { readingsBehind } from '../behind.ts';
import type { Evidence } from '../evidence.ts';
import { type Exclusion, type RowSelection, samplesInUse, type Setting, type UnfinishedRepeat } from '../selection.ts';
import { badDays } from './bad-days.ts';
import { eventDays } from './events.ts';
import { isRepeated, servesOtherTests, type Tries, unfinishedRepeat } from './repeats.ts';
import { subjectOf } from './subjects.ts';
import { targetsServing } from './targets.ts';
import { testsIn } from './tests.ts';

// This is the one place that decides which rows count. Every row does, whatever its date, unless a rule here says why not.

/** Gives days to undated rows. One that it does not name belongs to the last event of its stage. */
export type Placing = ReadonlyMap<Dated, Day>;

/** Tells whether the stage's event of that day found its test valid. */
type Validity = (stage: Stage, day: Day) => boolean;

const STRUCK: Exclusion = { rule: 'struck', reason: say('void.struck') };
const LATER: Exclusion = { rule: 'later', reason: say('row.later') };
const OTHER_MODEL: Exclusion = { rule: 'otherSample', reason: say('row.otherModel') };
const OTHER_TARGET: Exclusion = { rule: 'otherTarget', reason: say('row.otherTarget') };

/** Makes the rule for what no other row has a say in: 作废, the event's day, and the sample in use. */
export function plainExclusions(setting: Setting): (row: Evidence, placedOn?: Day) => Exclusion | undefined {
  const { dossier, backupSince: since, until } = setting;
  const beforeBackup: Exclusion = { rule: 'backup', reason: say('void.backup', { since: since ?? '' }) };
  return ({ record: { struck, date, sample }, kind, model, ofSample, reading }, placedOn) => {
    if (struck) return STRUCK;
    if (date && date > until) return LATER;
    // A covered model's test shares with the main model's only the conditions and targets that name no sample.
    const isShared = !sample && (reading?.role === 'condition' || reading?.role === 'target');
    if (kind !== 'finding' && model !== setting.model && !isShared) return OTHER_MODEL;
    if (!ofSample || reading?.role === 'target') return undefined;
    const isOfFirst = dossier.samples.some(({ serial, use }) => serial === sample && use === '试验');
    if (since && !model && (isOfFirst || (date ?? placedOn ?? since) < since)) return beforeBackup;
    if (!sample || samplesInUse({ ...setting, model }).some(({ serial }) => serial === sample)) return undefined;
    return { rule: 'otherSample', reason: say('row.otherSample', { serial: sample }) };
  };
}

/** The rules, applied in order to the rows of one stage. */
class StageCount {
  readonly exclusions = new Map<Dated, Exclusion>();
  readonly unfinished: UnfinishedRepeat[] = [];
  readonly #stage: Stage;
  readonly #rows: readonly Evidence[];
  readonly #selection: RowSelection;

  /** `selection` leads back to this count for its own rows, and to the others for rows that a limit refers to. */
  constructor(stage: Stage, selection: RowSelection) {
    this.#stage = stage;
    this.#rows = selection.evidence.byStage.get(stage) ?? [];
    this.#selection = selection;
  }

  decide(wasValid: Validity): void {
    const { dayOf, until } = this.#selection;
    const plain = plainExclusions(this.#selection);
    for (const row of this.#rows) {
      // An undated row that is placed in a later try was not yet on record. A condition or a target holds for all tries.
      const isShared = row.reading?.role === 'condition' || row.reading?.role === 'target';
      const exclusion = plain(row, dayOf(row.record)) ?? (!isShared && dayOf(row.record) > until ? LATER : undefined);
      if (exclusion) this.exclusions.set(row.record, exclusion);
    }
    const events = eventDays(this.#selection, this.#stage);
    for (const [{ record }, why] of badDays(this.#counting(), events, this.#selection))
      this.exclusions.set(record, why);
    const repeatable = events
      .slice(0, -1)
      .filter((day) => this.#triesAround(day).length > 0 && !wasValid(this.#stage, day));
    for (const day of repeatable) this.#voidRepeated(day);
    for (const day of repeatable) this.#findUnfinished(day);
    this.#chooseTargets();
    this.#showVoidTest();
  }

  #counting(): Evidence[] {
    return this.#rows.filter(({ record }) => !this.exclusions.has(record));
  }

  /** Gives each test that has rows both up to an event and after it. */
  #triesAround(day: Day): Tries[] {
    const isEarlier = ({ record }: Evidence): boolean => this.#selection.dayOf(record) <= day;
    return testsIn(this.#counting(), this.#selection)
      .map((test) => ({ day, earlier: test.part(isEarlier), later: test.part((row) => !isEarlier(row)) }))
      .filter(({ earlier, later }) => earlier.rows.length > 0 && later.rows.length > 0);
  }

  /** The faults of a run go with its hours. A veto still sees them. */
  #voidRepeated(day: Day): void {
    const { dayOf } = this.#selection;
    const reason = say('void.repeated', { stage: say(`stage.${this.#stage}`), day });
    const exclusion: Exclusion = { rule: 'repeated', reason };
    const repeated = this.#triesAround(day).filter(isRepeated);
    const replace = ({ earlier }: Tries): void =>
      earlier.rows.forEach(({ record }) => this.exclusions.set(record, exclusion));
    repeated.filter(({ earlier }) => !servesOtherTests(earlier)).forEach(replace);
    const someTestStays = testsIn(this.#counting(), this.#selection).some(
      ({ subject, rows }) => subject.indicators.length > 0 && rows.some(({ record }) => dayOf(record) <= day),
    );
    if (!someTestStays) repeated.forEach(replace);
  }

  #findUnfinished(day: Day): void {
    const { dayOf, outline } = this.#selection;
    const ofBadDays = this.#rows.filter(
      ({ record, kind }) =>
        kind !== 'fault' && dayOf(record) <= day && this.exclusions.get(record)?.rule === 'condition',
    );
    for (const tries of this.#triesAround(day)) {
      const { subject, sample } = tries.earlier;
      const voided = ofBadDays.filter(
        (row) => subjectOf(row, outline) === subject && (!sample || row.record.sample === sample),
      );
      const lack = unfinishedRepeat(tries, voided);
      const earlier = tries.earlier.rows.map(({ record }) => record);
      if (lack) this.unfinished.push({ indicators: subject.indicators, earlier, lack });
    }
  }

  #chooseTargets(): void {
    const counting = this.#counting();
    const given = counting.filter(({ reading }) => reading?.role === 'target');
    for (const target of new Set(given.flatMap(({ reading }) => reading ?? []))) {
      const rows = given.filter(({ reading }) => reading === target);
      if (rows.length < 2) continue;
      const served = this.#selection.outline.requirements.map(readingsBehind).filter((all) => all.includes(target));
      const measured = counting.filter(
        ({ reading }) => reading?.role === 'reading' && served.some((all) => all.includes(reading)),
      );
      const serving = targetsServing(target, measured, this.#selection);
      for (const row of rows) if (!serving.includes(row)) this.exclusions.set(row.record, OTHER_TARGET);
    }
  }

  #showVoidTest(): void {
    if (!this.exclusions.size || this.#counting().some(({ reading }) => reading?.role === 'reading')) return;
    for (const exclusion of this.exclusions.values()) if (exclusion.rule === 'condition') exclusion.shown = true;
  }
}

/**
 * Gives a selection that decides a stage's rows when it is first asked about one of them. `isValid` judges a stage, and is
 * asked about each of its earlier events with the undated rows in the same places.
 */
export function selectRows(
  setting: Setting,
  placingOf: (stage: Stage) => Placing,
  isValid: (stage: Stage, selection: RowSelection) => boolean,
): RowSelection {
  const stageOf = (row: Dated): Stage | undefined => setting.evidence.byRecord.get(row)?.stage;
  const days = new Map<Stage, (row: Dated) => Day>();
  const dayOf = (row: Dated): Day => {
    const stage = row.date ? undefined : stageOf(row);
    if (!stage) return row.date ?? setting.day;
    if (!days.has(stage)) {
      const [placing, last = setting.day] = [placingOf(stage), eventDays(setting, stage).at(-1)];
      days.set(stage, (each) => placing.get(each) ?? last);
    }
    return days.get(stage)?.(row) ?? setting.day;
  };

  const validities = new Map<string, boolean>();
  const wasValid: Validity = (stage, day) => {
    const valid = validities.get(stage + day) ?? isValid(stage, selectionAt({ ...setting, day, until: day }));
    validities.set(stage + day, valid);
    return valid;
  };

  function selectionAt(at: Setting): RowSelection {
    const counts = new Map<Stage, StageCount>();
    const countOf = (stage: Stage): StageCount => {
      let count = counts.get(stage);
      if (!count) {
        counts.set(stage, (count = new StageCount(stage, selection)));
        count.decide(wasValid);
      }
      return count;
    };
    const selection: RowSelection = {
      ...at,
      dayOf,
      excluded: (row) => {
        const stage = stageOf(row);
        return stage && countOf(stage).exclusions.get(row);
      },
      unfinished: (stage) => countOf(stage).unfinished,
    };
    return selection;
  }
  return selectionAt(setting);
}
