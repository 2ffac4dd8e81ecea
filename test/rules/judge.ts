import { expect, test } from 'vitest';
import { hasErrors } from '../../workflows/base/messages/problem.ts';
import { render } from '../../workflows/base/messages/render.ts';
import type { Appraisal, StageOutcome, Summary } from '../../workflows/judge/results/appraisal.ts';
import { appraise } from '../../workflows/judge/appraisal/appraise.ts';
import { summarise } from '../../workflows/judge/appraisal/summary.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import type { Stage } from '../../workflows/records/outline/outline.ts';
import { outlineSources } from '../../workflows/station/files/outlines.ts';
import { AS_OF, type Records } from '../support/dossiers.ts';
import { expectSaid, expectWellFormed, lineOf } from './said.ts';

export const builtIn = loadLibrary(outlineSources(null)).library;

const EVENTS: Record<Stage, string> = {
  materials: '材料审查',
  sampling: '样机确定',
  consistency: '一致性检查',
  innovation: '创新性评价',
  safety: '安全性检查',
  performance: '性能试验',
  applicability: '适用性评价',
  reliability: '可靠性评价',
};

type Filed = Pick<Records, 'id' | 'files'>;

export async function appraisalOf(records: Filed, asOf = AS_OF, library = builtIn): Promise<Appraisal> {
  const appraisal = appraise(await readDossier({ id: records.id, files: records.files() }, library), asOf);
  expectWellFormed(appraisal);
  return appraisal;
}

/** What `check --json` would print, and its errors as `file:line`. */
export async function judge(records: Filed, asOf = AS_OF, library = builtIn): Promise<Summary & { errors: string[] }> {
  const summary = summarise(await appraisalOf(records, asOf, library), 'en');
  const errors = summary.problems.filter(({ severity }) => severity === 'error');
  return { ...summary, errors: [...new Set(errors.map(({ file, line }) => `${file}:${line}`))] };
}

/** What the stage's incomplete findings say, in English, each text once. */
export async function lacksOf(records: Filed, stage: Stage, library = builtIn): Promise<string[]> {
  const { findings } = (await appraisalOf(records, AS_OF, library)).stages.find((each) => each.stage === stage)!;
  const open = findings.filter(({ kind, outcome }) => outcome === 'incomplete' && kind !== 'figure');
  return [...new Set(open.flatMap(({ notes }) => notes.map((note) => render(note, 'en'))))];
}

/** `error` is an error in the data, which leaves the dossier without a verdict. */
export type Case = [title: string, expected: StageOutcome | 'error', edit: (records: Records) => unknown];

/** One test a case: the log is cut after the stage's event, the edit is made, and the stage has that outcome and says what `said/` has. */
export function stageCases(stage: Stage, build: () => Records, cases: Case[]): void {
  test.each(cases)('%s: %s', async (title, expected, edit) => {
    const records = build().until(EVENTS[stage]);
    edit(records);
    const { stages, problems, product } = await appraisalOf(records);
    const { outcome, findings } = stages.find((each) => each.stage === stage)!;
    expect(hasErrors(problems) ? 'error' : outcome, JSON.stringify(problems)).toBe(expected);
    if (expected === 'error') return;
    const notable = findings.filter(
      (each) => each.outcome === 'fail' || each.outcome === 'incomplete' || each.kind === 'report',
    );
    // The other results of a test that is not valid all say the same.
    const told = notable.filter(({ notes: [note] }) => typeof note !== 'object' || note.key !== 'lack.notValid');
    const [passing, spared] = ['pass', 'not-applicable'].map(
      (kind) => findings.filter((each) => each.outcome === kind).length,
    );
    const heading = `${product.model}, ${title}: ${expected} (${passing} pass, ${spared} do not apply)`;
    expectSaid(stage, heading, [
      ...told.map(lineOf),
      ...problems.map(({ line, message }) => `${message.key} at line ${line}`),
    ]);
  });
}

export type FigureCase = [title: string, value: number, outcome: 'pass' | 'fail', edit: (records: Records) => unknown];

/** One test a case: the indicator has that value and outcome, and a miss fails its stage. */
export function indicatorCases(stage: Stage, indicator: string, build: () => Records, cases: FigureCase[]): void {
  test.each(cases)(`${indicator}, %s: %s is a %s`, async (_title, value, outcome, edit) => {
    const records = build().until(EVENTS[stage]);
    edit(records);
    const { stages, indicators, problems } = await judge(records);
    expect(indicators[indicator]?.outcome, JSON.stringify(problems)).toBe(outcome);
    expect(Number(indicators[indicator]!.value ?? NaN)).toBeCloseTo(value, 7);
    if (outcome === 'fail') expect(stages[stage]).toBe('fail');
  });
}

/** Cases for a reading on its limit and just past it. */
export function limit(item: string, on: number | number[], past: number | number[], outcome: StageOutcome): Case[] {
  return [
    [`${item} of ${on}`, 'pass', (records) => records.readings(item, on)],
    [`${item} of ${past}`, outcome, (records) => records.readings(item, past)],
  ];
}

export function times<T>(count: number, value: T): T[] {
  return Array.from({ length: count }, () => value);
}

/** Deals readings out into groups of `size`, named 1, 2, 3, … */
export function inGroups<T>(size: number, readings: T[]): Record<string, T[]> {
  const count = Math.ceil(readings.length / size);
  return Object.fromEntries(times(count, 0).map((_, at) => [at + 1, readings.slice(at * size, (at + 1) * size)]));
}
