import { join } from 'node:path';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { appraise } from '../../workflows/judge/appraisal/appraise.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { addReading, correctReading, setCell } from '../../workflows/entry/field/edits.ts';
import { notebookForms } from '../../workflows/entry/field/forms.ts';
import { designValuesNeeded } from '../../workflows/entry/field/needs.ts';
import { FIELD_TABLES } from '../../workflows/entry/field/notebook.ts';
import { progressOf } from '../../workflows/entry/field/progress.ts';
import { blankNotebook, notebookOf } from '../../workflows/entry/field/start.ts';
import { csvFile } from '../../workflows/entry/forms/csv.ts';
import { zip } from '../../workflows/base/zip.ts';
import { mergeImport } from '../../workflows/entry/merge/merge.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { outlineSources } from '../../workflows/station/files/outlines.ts';
import { orchard, peanut, VARIANTS } from '../support/dossiers.ts';

const EXAMPLES = join(import.meta.dirname, '../../docs/examples');
const { library } = loadLibrary(outlineSources(EXAMPLES));
const example = (name) => {
  const dir = join(EXAMPLES, 'appraisals', name);
  return readdirSync(dir).map((file) => ({ name: file, bytes: readFileSync(join(dir, file)) }));
};
const DAY = '2025-04-20';

async function taken(files) {
  const dossier = await readDossier({ id: 'A', files }, library);
  return { dossier, notebook: notebookOf(dossier, dossier.outline!) };
}
const exported = (notebook) => [
  { name: 'A.zip', bytes: zip(notebookForms(notebook, FIELD_TABLES).map((form) => csvFile(form, 'chinese'))) },
];
const progressIn = async (notebook, name, day = DAY) =>
  (await progressOf(notebook, library, day)).readings.find(({ reading }) => reading.name === name)!;
function record(notebook, name, texts, { group = '', sample = '', day = DAY } = {}) {
  const outline = library.find(notebook.tables.application[0].cells['内容'])!;
  const reading = outline.readings.find((each) => each.name === name)!;
  for (const text of texts) addReading(notebook, { reading, group, sample, day }, String(text));
}

test.each([
  ...Object.entries(VARIANTS).map(([name, build]) => [name, build().files()] as const),
  ...readdirSync(join(EXAMPLES, 'appraisals')).map((name) => [name, example(name)] as const),
])('a dossier is judged in the field as at the desk, and comes back unchanged: %s', async (_, files) => {
  const { dossier, notebook } = await taken(files);
  const verdictOn = dossier.log.find(({ event }) => event === '综合判定')!.date;
  notebook.tables.log = notebook.tables.log!.filter(({ cells }) => cells['日期'] <= verdictOn);
  const { stages, readings } = await progressOf(notebook, library, verdictOn);
  const atDesk = appraise(dossier, verdictOn).stages.flatMap(({ findings }) => findings);
  const figures = (findings) =>
    findings
      .filter(({ kind }) => kind === 'indicator')
      .map(({ item, observed, outcome }) => ({ item, observed, outcome }));
  const inField = figures(stages.flatMap(({ findings }) => findings));
  expect(inField.length).toBeGreaterThan(0);
  expect(figures(atDesk)).toEqual(expect.arrayContaining(inField));
  const short = readings.filter(
    ({ reading, tallies }) => !reading.optional && tallies.some(({ needed, lacks }) => needed !== 0 || lacks.length),
  );
  expect(short.map(({ reading }) => reading.name)).toEqual([]);
  expect(await mergeImport(files, exported(notebook), library)).toMatchObject({ changes: [], files: [], problems: [] });
  expect(Object.keys(notebook.tables).filter((name) => ['survey', 'innovation'].includes(name))).toEqual([]);
});

test('the readings still needed are counted by group', async () => {
  const notebook = blankNotebook(library.find('dg65-z-002-2020')!, null, '', '2FGY-35');
  expect((await progressIn(notebook, '开沟深度')).tallies).toMatchObject([{ needed: 22 }]);
  // Readings to spare in one pass do not make up for the other.
  record(notebook, '开沟深度', Array(13).fill(300), { group: '往' });
  record(notebook, '开沟深度', [300, 310], { group: '返' });
  const groups = [
    { group: '往', found: 13, least: 11 },
    { group: '返', found: 2, least: 11 },
  ];
  expect((await progressIn(notebook, '开沟深度')).tallies).toMatchObject([{ needed: 9, groups }]);
});

test('a count that rests on a design value waits for it', async () => {
  const { dossier, notebook } = await taken(
    peanut().drop('measurements').drop('specification').drop('consistency').until('申请').files(),
  );
  const waiting = async () =>
    (await progressOf(notebook, library, DAY)).readings.filter(({ tallies }) => tallies[0].needed === null);
  expect((await waiting()).length).toBeGreaterThan(0);
  for (const name of designValuesNeeded(dossier.outline!)) {
    const row = notebook.tables.specification!.findIndex(({ cells }) => cells['项目'] === name);
    setCell(notebook, { table: 'specification', row }, '设计值', peanut().get('specification', name), DAY);
  }
  expect(await waiting()).toEqual([]);
});

test('each of two samples needs its own readings', async () => {
  const { dossier, notebook } = await taken(example('tractor-pass'));
  const { reading, sample } = dossier.measurements.find((row) => row.sample && row.reading.role === 'reading')!;
  const own = ({ cells }) => cells['项目'] === reading.name && cells['样机'] === sample;
  const count = notebook.tables.measurements!.filter(own).flatMap(({ readings }) => readings).length;
  notebook.tables.measurements = notebook.tables.measurements!.filter((row) => !own(row));
  const { tallies } = await progressIn(notebook, reading.name);
  expect(tallies.map((tally) => [tally.sample === sample, tally.needed])).toEqual([
    [true, count],
    [false, 0],
  ]);
});

test("too much wind voids the day's readings, and a slip is shown at its reading", async () => {
  const { notebook } = await taken(orchard().drop('measurements').until('申请').files());
  record(notebook, '小段肥料质量', Array(23).fill(300));
  record(notebook, '风速', [3.4]);
  const windy = await progressOf(notebook, library, DAY);
  expect([[...windy.uncounted.keys()], windy.invalidToday]).toEqual([
    [0, 1],
    [0, 1],
  ]);
  expect((await progressIn(notebook, '小段肥料质量')).tallies).toMatchObject([{ needed: 20 }]);
  record(notebook, '小段肥料质量', ['3..0']);
  expect(await progressOf(notebook, library, DAY)).toMatchObject({
    stages: [],
    problems: [{ severity: 'error', address: { table: 'measurements', row: 0, reading: 23 } }],
  });
});

test('a corrected reading leaves a note, which reaches the dossier', async () => {
  const files = orchard().drop('measurements').until('申请').files();
  const { notebook } = await taken(files);
  record(notebook, '开沟深度', [300, 31, 320], { group: '往' });
  const second = { table: 'measurements', row: 0, reading: 1 } as const;
  expect(correctReading(notebook, second, '30', '310')).toBe(false);
  expect(correctReading(notebook, second, '31', '310')).toBe(true);
  const merge = await mergeImport(files, exported(notebook), library);
  expect(new TextDecoder().decode(merge.files[0].bytes)).toContain(
    `开沟深度,mm,往,${DAY},第 2 个读数由 31 改为 310,300,310,320`,
  );
});

test('a short series has a running figure, and no outcome', async () => {
  const { notebook } = await taken(orchard().drop('measurements', '小段肥料质量').until('申请').files());
  // Mean 300 g and a standard deviation of 30 g.
  record(notebook, '小段肥料质量', [270, 300, 330]);
  const { tallies, findings } = await progressIn(notebook, '小段肥料质量');
  expect(tallies[0].running.get('施肥均匀性变异系数')).toMatch(/^10\.0+ %$/);
  expect(findings.map(({ outcome }) => outcome)).toEqual(['incomplete']);
});

test('a logged stage keeps its day, and a test after an invalid one starts afresh', async () => {
  const { notebook } = await taken(orchard().drop('measurements', '风速').until('性能试验').files());
  const day = '2027-01-05';
  record(notebook, '小段肥料质量', [270, 300], { day });
  const { stages } = await progressOf(notebook, library, day);
  expect(stages.map(({ outcome }) => outcome)).toEqual(['pass', 'pass', 'pass', 'incomplete']);
  expect((await progressIn(notebook, '小段肥料质量', day)).tallies).toMatchObject([{ needed: 18 }]);
});
