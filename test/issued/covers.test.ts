import { expect, test } from 'vitest';
import { asRegister } from '../../workflows/station/certificates/register.ts';
import { Lookup } from '../../workflows/station/lists/batch/lookup.ts';
import { checkTable } from '../lists/support.ts';
import { peanut } from '../support/dossiers.ts';
import { cover } from '../support/dossiers/situations.ts';
import { Station } from './station.ts';

test('a model that a corrected report adds is covered from the day of the 换证, and not before', async () => {
  const station = new Station().public().save(peanut({ rows: 6 }));
  await station.run('issue');
  const records = cover(peanut({ rows: 6 }), 4).log('更正报告', { note: '漏列涵盖机型' });
  records.log('换证', { note: '注册地址=河南省示例市新路1号' });
  expect(await station.save(records).run('issue')).toMatchObject({ status: 0 });
  expect(await station.build()).toMatchObject({ status: 0 });

  const { certificates, asOf } = asRegister(JSON.parse(station.published('register.json').toString()))!;
  const lookup = new Lookup((text) => text);
  lookup.add(certificates[0]!);
  const [main, added] = ['产品型号', '涵盖型号'].map((item) => records.get('application', item));
  const [issuedOn, reissuedOn] = ['发证', '换证'].map((event) => records.get('log', event, '日期'));
  const table = `型号,购机日期\n${main},${issuedOn}\n${added},${issuedOn}\n${added},${reissuedOn}`;
  const { answers } = await checkTable(table, lookup, asOf);
  expect(answers.map(({ outcome }) => outcome)).toEqual(['certified', 'not-certified', 'certified']);
});
