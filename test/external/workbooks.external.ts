import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { filledWorkbook, judged } from '../forms/support.ts';
import { VARIANTS } from '../support/dossiers.ts';
import { everyLook, sheetsOf, wholeWorkbook } from '../tables/every-look.ts';
import { workbookParts } from '../tables/support.ts';

const dir = mkdtempSync(join(tmpdir(), 'workbooks-'));

/** Has LibreOffice open a workbook and save it in another format. */
function savedAs(format: string, workbook: Uint8Array): Uint8Array {
  const [source, out] = [join(dir, 'book.xlsx'), mkdtempSync(join(dir, 'out-'))];
  writeFileSync(source, workbook);
  const profile = `-env:UserInstallation=${pathToFileURL(join(dir, 'profile'))}`;
  execFileSync('soffice', [profile, '--headless', '--convert-to', format, '--outdir', out, source], { stdio: 'pipe' });
  return readFileSync(join(out, readdirSync(out)[0]!));
}

const FORMATS = ['xls', 'ods', 'xlsx'];

test.each(FORMATS)('every look of a cell survives saving as .%s', (format) => {
  const saved = savedAs(format, everyLook());
  // This makes the small files of `npm test` again.
  if (process.env.UPDATE_FIXTURES && format !== 'xlsx') writeFileSync(`test/tables/every-look.${format}`, saved);
  expect(sheetsOf(saved)).toEqual(sheetsOf(everyLook()));
});

test.each(FORMATS)('days that count from 1904 survive saving as .%s', (format) => {
  const workbook = everyLook({ from1904: true });
  expect(sheetsOf(savedAs(format, workbook))).toEqual(sheetsOf(workbook));
});

test.each(FORMATS.flatMap((format) => Object.keys(VARIANTS).map((name) => [name, format])))(
  'the %s dossier as .%s is judged as its CSV files are',
  async (name, format) => {
    const records = VARIANTS[name]();
    const bytes = savedAs(format, await filledWorkbook(records));
    expect(await judged([{ name: `A.${format}`, bytes }])).toEqual(await judged(records.files()));
  },
);

test('an .xls file so large that its table of sectors runs on is read to its end', () => {
  const rows = Array.from({ length: 2600 }, (_, index) => [`${index}`.padEnd(1500, '沟')]);
  const saved = savedAs('xls', wholeWorkbook(workbookParts({ long: rows })));
  expect(saved.length).toBeGreaterThan(109 * 128 * 512);
  expect(sheetsOf(saved)[0]!.contents.map(([cell]) => [cell!.text])).toEqual(rows);
});
