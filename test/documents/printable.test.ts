import fc from 'fast-check';
import { expect, test } from 'vitest';
import { appraise } from '../../workflows/judge/appraisal/appraise.ts';
import { printProblems, STATION_LIMITS, stationPrintProblems } from '../../workflows/documents/printable.ts';
import { isSureToPrint, lackingCharacters, SURE_TO_FIT } from '../../workflows/documents/screen.ts';
import { zh } from '../../workflows/base/messages/zh/index.ts';
import { AS_OF, cover, orchard, peanut, type Records, rice, subsoiler } from '../support/dossiers.ts';
import { phoneJpeg } from './images.ts';
import { dossierOf, OPTIONS, problemsOf, renderer, STATION, traced } from './renderer.ts';

const UYGHUR = 'شىنجاڭ';

async function checked(records: Records, photographs = new Map(), station = STATION) {
  const dossier = await dossierOf(records);
  return printProblems(dossier, appraise(dossier, AS_OF), { station, photographs });
}

/** What a build does with the dossier, with no screen before it. */
async function printed(records: Records, station = STATION) {
  const [appraisal, options] = [await traced(records), { ...OPTIONS, station }];
  const both = [await renderer.report(appraisal, options), await renderer.certificate(appraisal, options)];
  return [...new Set(both.flatMap(problemsOf))];
}

async function passesScreen(records: Records, station = STATION) {
  const dossier = await dossierOf(records);
  return isSureToPrint(dossier, appraise(dossier, AS_OF), station);
}

test('ordinary dossiers of every outline pass the screen, so none is printed', async () => {
  for (const records of [orchard({ producer: '示例䶮喆机械厂' }), rice(), cover(peanut(), 4), subsoiler()])
    expect(await passesScreen(records)).toBe(true);
});

test('the font has every character of the Chinese wording', async () => {
  expect(await lackingCharacters(Object.values(zh).join(''))).toEqual([]);
});

test.each([
  ['a rare ideograph', '示例𠮷机械', 'The font has no character "𠮷" (U+20BB7)'],
  ['Uyghur', `示例 ${UYGHUR}`, 'cannot be set in the script of "ش"'],
  ['Mongolian', '示例ᠮᠣᠩᠭᠣᠯ', 'cannot be set in the script of "ᠮ"'],
  ['a name too long for its page', '厂'.repeat(1900), 'has 1900 characters'],
])('%s is one error at its cell', async (_, producer, words) => {
  const problems = await checked(orchard({ producer }));
  expect(problems).toMatchObject([
    { severity: 'error', file: 'application.csv', line: orchard().line('application', '生产者'), column: 2 },
  ]);
  expect(problemsOf({ problems })[0]).toContain(words);
});

test('a name that only the certificate prints is found in the log, and free text is not blamed', async () => {
  const records = orchard().set('log', '综合判定', { 内容: '𠮷' });
  expect(await checked(records)).toEqual([]);
  records.log('换证', { date: '2026-03-02', note: '生产者=示例𠮷机械厂' });
  expect(await checked(records)).toMatchObject([{ file: 'log.csv', line: records.line('log', '换证'), column: 4 }]);
});

test.each([
  ['GIF', Buffer.from('GIF89a'), 'not an ordinary JPEG, PNG, WebP or HEIC'],
  ['damaged', phoneJpeg().subarray(0, -60), 'damaged or cut short'],
])('a %s photograph is an error at its cell', async (_, file, words) => {
  const records = orchard().set('materials', '正后方照片', { 文件: 'rear.jpg' });
  expect(await checked(records, new Map([['rear.jpg', phoneJpeg()]]))).toEqual([]);
  expect(problemsOf({ problems: await checked(records, new Map([['rear.jpg', file]])) })).toEqual([
    expect.stringMatching(`^materials.csv:${records.line('materials', '正后方照片')}:4 .*${words}`),
  ]);
});

test('a dossier that the station does not print yet has a warning', async () => {
  const records = orchard({ producer: '示例𠮷机械' }).until('综合判定');
  const severities = async (scope: 'all' | 'certified') =>
    (await checked(records, new Map(), { ...STATION, scope })).map(({ severity }) => severity);
  expect([await severities('all'), await severities('certified')]).toEqual([['error'], ['warning']]);
});

test("the station's faults are reported at their cells, and not again for each dossier", async () => {
  const problems = async (name: string, url: string) => {
    const bytes = Buffer.from(`项目,内容\n网址,${url}\n机构名称,${name}\n`);
    return problemsOf({ problems: await stationPrintProblems([{ name: 'station.csv', bytes }]) });
  };
  expect(await problems('示例䶮鉴定站', 'https://example.org/')).toEqual([]);
  expect(await problems(UYGHUR, `https://example.org/${'a'.repeat(600)}`)).toEqual([
    expect.stringMatching(/^station.csv:3:2 .*script/),
    expect.stringMatching(/^station.csv:2:2 .*QR code/),
  ]);
  expect(await problems('站'.repeat(101), '')).toEqual([expect.stringMatching(/^station.csv:3:2 .*101 characters/)]);
  expect(await checked(orchard(), new Map(), { ...STATION, name: UYGHUR })).toEqual([]);
});

test('the longest texts that pass the screen fit their pages, all at once', async () => {
  const long = (character: string) => character.repeat(SURE_TO_FIT);
  const records = cover(peanut({ producer: long('厂'), address: long('址') }), 4);
  for (const 项目 of ['产品名称', '生产厂', '生产厂地址', '商标', '品目']) {
    if (records.rows('application').some((row) => row['项目'] === 项目)) records.set('application', 项目, long('名'));
    else records.add('application', { 项目, 内容: long('名') });
  }
  records.set('log', '出具报告', { 内容: long('报') }).set('log', '发证', { 内容: long('Z') });
  records.log('换证', { date: '2026-03-02', note: `生产者=${long('新')}；产品型号=${long('型')}；原因=法规` });
  const url = `https://example.org/${'a'.repeat(STATION_LIMITS.url - 21)}/`;
  const station = { ...STATION, name: '站'.repeat(STATION_LIMITS.name), url };
  const appraisal = await traced(records.log('注册', { date: '2028-03-01' }), '2028-03-01');
  expect(await passesScreen(records, station)).toBe(true);
  for (const kind of ['report', 'certificate'] as const)
    expect(problemsOf(await renderer[kind](appraisal, { ...OPTIONS, station }))).toEqual([]);
});

test('whatever is typed into whichever cell, the check says what printing says', async () => {
  const base = subsoiler().log('换证', { date: '2026-03-02', note: '生产者=示例新名有限公司' });
  const cells = base.names().flatMap((table) =>
    base.rows(table).flatMap((row, index) =>
      Object.keys(row)
        .filter((column) => /^(内容|经办人|名称|出厂编号|组|设计值|区域|描述|说明)$/.test(column))
        .map((column) => ({ table, index, column })),
    ),
  );
  // ㎧ is in the font, and is printed in a normal form that has another character.
  const typed = fc.constantFrom('𠮷', UYGHUR, '🌾', '㎧', '䶮', '\u200b', '长'.repeat(2500), '行\n'.repeat(60));
  let refused = 0;
  const property = fc.asyncProperty(fc.constantFrom(...cells), typed, async ({ table, index, column }, text) => {
    const records = base.copy();
    records.rows(table)[index]![column] += text;
    const appraisal = appraise(await dossierOf(records), AS_OF);
    fc.pre(appraisal.certificate !== null && appraisal.problems.every(({ severity }) => severity !== 'error'));
    const problems = await printed(records);
    expect(problemsOf({ problems: await checked(records) })).toEqual(problems);
    for (const problem of problems) expect(problem).toContain(`${table}.csv:${index + 2}:`);
    if (problems.length > 0) refused++;
  });
  await fc.assert(property, { seed: 5, numRuns: 50 });
  expect(refused).toBeGreaterThan(3);
});
