import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import mammoth from 'mammoth';
import { expect, test } from 'vitest';
import { unzip, zip } from '../../workflows/base/zip.ts';
import { builtInLetter } from '../../workflows/documents/letters/built-in.ts';
import { BOLD_REPERTOIRE } from '../../workflows/documents/wording.ts';
import { nongjian } from '../history/command.ts';
import { scratch } from '../history/repository.ts';
import { builtIn } from '../rules/judge.ts';
import { AS_OF, orchard, type Records } from '../support/dossiers.ts';
import { pdfPages, squeezed } from '../support/pdf.ts';
import { stationWith } from './station.ts';

async function filled(template: string, dossier: Records | string, station = stationWith('')) {
  const out = join(scratch(), 'letter.docx');
  const { status, output } = await (typeof dossier === 'string'
    ? nongjian('fill', template, dossier, '--data', 'data', '--as-of', AS_OF, '--out', out)
    : station.save(dossier).run('fill', template, dossier.id, '--out', out));
  return { status, output, html: status === 0 ? (await mammoth.convertToHtml({ path: out })).value : '' };
}

/** A template whose one further paragraph is this text. */
function templateWith(text: string, path = join(scratch(), '本站.docx')) {
  const parts = [...unzip(builtInLetter('不予受理通知书'), () => true, 1e7)];
  const edited = (bytes) => Buffer.from(Buffer.from(bytes).toString().replace('{不予受理理由}', text));
  writeFileSync(path, zip(parts.map(([name, bytes]) => ({ name, bytes: edited(bytes) }))));
  return path;
}

test.each([
  ['受理', 'ZX2026-002', '予以受理'],
  ['补正', 'ZX2026-012', '产品铭牌照片'],
  ['不予受理', 'ZX2026-013', '经营范围'],
  ['不符合', 'ZX2026-003', '万向节传动轴防护罩重叠量不足'],
  ['监督检查', 'ZX2025-006', '开沟刀数量'],
])('the letter %s tells what happened to %s', async (template, id, words) => {
  const { html } = await filled(template, id);
  expect(html).toContain(words);
  expect(html).not.toMatch(/[{}]/);
});

test('no letter tells of a failure that there was not', async () => {
  expect(await filled('不符合', orchard())).toMatchObject({ status: 1 });
});

test('an unknown tag is an error that lists the known ones', async () => {
  expect(await filled(templateWith('{产品形号}'), orchard())).toMatchObject({
    status: 1,
    output: expect.stringMatching(/产品形号[^]*生产者/),
  });
});

test('a tag in full-width braces is an error', async () => {
  expect(await filled(templateWith('｛生产者｝'), orchard())).toMatchObject({
    status: 1,
    output: expect.stringContaining('{生产者}'),
  });
});

test('a value stays text, and photographs go in', async () => {
  const records = orchard().set('application', '生产者', '示例<b>&{产品型号}厂');
  expect((await filled('受理', records)).html).toContain('示例&lt;b&gt;&amp;{产品型号}厂');
  expect((await filled(templateWith('{#照片}{图片}{/照片}'), 'ZX2025-007')).html).toContain('<img');
});

test('the station’s own template goes by its name', async () => {
  const station = stationWith('');
  mkdirSync(join(station.data, 'templates'));
  templateWith('本站的话', join(station.data, 'templates', '回执.docx'));
  expect((await filled('回执', orchard(), station)).html).toContain('本站的话');
});

test.each(builtIn.outlines.map((outline) => [outline.info.id, outline] as const))(
  'the record sheets of %s have every reading and no formula',
  async (id, { readings, variants, questions }) => {
    const out = join(scratch(), 'sheets.pdf');
    await stationWith('').run('sheets', id, '--out', out);
    const pages = await pdfPages(readFileSync(out));
    for (const page of pages) expect(page).toMatch(/日期.*地点.*记录人.*校核人/);
    for (const { name, when } of readings)
      if (!when || variants.length === 0) expect(pages.join('')).toContain(squeezed(name));
    for (const { name, choices } of questions) expect(pages.at(-1)).toContain(squeezed(`${name}□${choices[0]!.word}`));
    expect(pages.join('')).not.toMatch(/spec\(|min\(/);
  },
);

test('the built-in outlines’ names for their stages can be set in bold', () => {
  const names = builtIn.outlines.flatMap(({ info }) =>
    Object.entries(info.headings ?? {}).filter(([key]) => !/^\d/.test(key)),
  );
  expect(names.length).toBeGreaterThan(0);
  expect([...names.map(([, name]) => name).join('')].filter((each) => !BOLD_REPERTOIRE.includes(each))).toEqual([]);
});
