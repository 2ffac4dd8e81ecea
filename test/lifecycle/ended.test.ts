import { expect, test } from 'vitest';
import { citationOf, groundOf } from '../../workflows/judge/machines/law.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { appraiseWithIssued } from '../../workflows/station/issued/override.ts';
import { builtIn, judge } from '../rules/judge.ts';
import { AS_OF, fail, orchard, type Records } from '../support/dossiers.ts';

const GROUND = { note: '第25条第4项' };

/** Judges the records as the station does, for which an ending in the log outweighs any error. */
async function standing(records: Records) {
  const dossier = await readDossier({ id: records.id, files: records.files() }, builtIn);
  const { appraisal } = appraiseWithIssued(
    { dossier, photographs: new Map() },
    { store: null, records: [], asOf: AS_OF },
  );
  const errors = appraisal.problems.filter(({ severity }) => severity === 'error');
  return {
    status: appraisal.certificate?.status,
    state: appraisal.state,
    errors: errors.map(({ message }) => message.key),
  };
}

test.each<[string, () => Records, RegExp]>([
  ['nothing wrong', () => orchard().log('撤销', GROUND), /^$/],
  ['no ground', () => orchard().log('撤销'), /^refused\.\w+$/],
  ['a 注册 out of season before it', () => orchard().log('注册').log('撤销', GROUND), /^refused\.\w+$/],
  ['a stage that was never logged', () => orchard().drop('log', '安全性检查').log('撤销', GROUND), /^refused\.\w+$/],
  ['a table that cannot be read', () => orchard().readings('风速', '大风').log('撤销', GROUND), /^tables\./],
  ['records that now fail', () => orchard().set('safety', '5.3.1.2', '不符合').log('撤销', GROUND), /refused/],
])('an ending stands with %s', async (_title, build, errors) => {
  const found = await standing(build());
  expect([found.status, found.errors.join()]).toEqual(['revoked', expect.stringMatching(errors)]);
});

test('a failing report leads to no certificate', async () => {
  const records = fail(orchard(), 'safety').log('公布').log('发证', { note: 'Z1' });
  expect(await standing(records)).toMatchObject({ status: undefined, state: 'failed' });
});

test('a certificate’s number must be fit for a path', async () => {
  expect((await judge(orchard().set('log', '发证', { 内容: '..' }))).problems).toMatchObject([
    { code: 'refused.unfitNumber', message: expect.stringContaining('..') },
  ]);
});

test.each([
  ['撤销', '第二十五条第（四）项', '第25条第4项'],
  ['注销', '依据第26条第1项', '第26条第1项'],
  ['撤销', '监督抽查不合格', ''],
] as const)('%s for %s cites "%s"', (event, note, cited) => {
  expect([citationOf(groundOf(event, note)), citationOf(null)]).toEqual([cited, '']);
});
