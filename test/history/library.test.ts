import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Ajv } from 'ajv';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { appraise, openLibrary, readDossierFolder, summarise } from '../../workflows/index.ts';
import { checkSchema } from './check-schema.ts';
import { AS_OF, orchard } from '../support/dossiers.ts';
import { spreading } from './command.ts';
import { scratch } from './repository.ts';

const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const SCHEMA = fromRoot('workflows/judge/schema/check.schema.json');

test('the library reads and appraises a dossier', async () => {
  const { library } = openLibrary();
  const dossier = await readDossierFolder(spreading(322).write(join(scratch(), 'A1')), library);
  expect(summarise(appraise(dossier, AS_OF), 'en')).toMatchObject({
    id: 'A1',
    verdict: 'fail',
    indicators: { 施肥均匀性变异系数: { value: expect.stringMatching(/^44\.681/), outcome: 'fail' } },
  });
  expect(() => appraise(dossier, '2026-1-5')).toThrow('YYYY-MM-DD');
  expect((await readDossierFolder(join(scratch(), 'none'), library)).problems).toMatchObject([{ severity: 'error' }]);
});

test('the shipped schema is up to date; `vitest run --update` writes it', async () => {
  const text = await format(JSON.stringify(checkSchema(), null, 2), {
    ...(await resolveConfig(SCHEMA)),
    filepath: SCHEMA,
    plugins: [],
  });
  await expect(text).toMatchFileSnapshot(SCHEMA);
});

test('what check prints meets the schema, for the sample register and for broken dossiers', () => {
  const broken = [orchard().readings('风速', '3O2'), orchard().set('application', '大纲', 'none')];
  const dirs = broken.map((records) => records.write(join(scratch(), 'broken')));
  const args = [fromRoot('workflows/apps/cli/main.ts'), 'check', '--json', '--as-of', AS_OF, fromRoot('data'), ...dirs];
  const output = JSON.parse(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout);
  const validate = new Ajv().compile(JSON.parse(readFileSync(SCHEMA, 'utf8')));
  expect(output.length).toBeGreaterThan(20);
  expect(output.at(-1)).toMatchObject({ outline: null, problems: [{ severity: 'error' }] });
  expect(validate(output) || validate.errors).toBe(true);
  expect(validate([{ ...output[0], verdict: 'passed' }])).toBe(false);
  expect(validate([{ ...output[0], stages: { tests: 'pass' } }])).toBe(false);
});
