import { hash } from 'node:crypto';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { orchard } from '../support/dossiers.ts';
import { pdfText } from '../support/pdf.ts';
import { Station } from './station.ts';

test('the site and the command name the holder that each file prints, and the present one', async () => {
  const [misspelt, corrected, renamed] = ['示例错字有限公司', '示例正字有限公司', '示例新名有限公司'];
  const records = orchard({ producer: misspelt });
  const station = new Station().public().save(records);
  await station.run('issue');
  records.set('application', '生产者', corrected).log('更正报告', { note: '名称有误' });
  records.log('换证', { note: '注册地址=新疆示例市新路1号' }).log('换证', { note: `生产者=${renamed}` });
  expect(await station.save(records).run('issue')).toMatchObject({ status: 0 });
  expect(await station.build()).toMatchObject({ status: 0 });

  const folder = `certificates/${records.get('log', '发证', '内容')}`;
  for (const [path, producer] of [
    [`${folder}/certificate-1.pdf`, misspelt],
    [`${folder}/certificate-2.pdf`, corrected],
    [`${folder}/certificate-3.pdf`, renamed],
    [`appraisals/${records.id}/report-1.pdf`, misspelt],
    [`appraisals/${records.id}/report-2.pdf`, corrected],
  ] as const) {
    const pdf = station.published(path);
    expect(await pdfText(new Uint8Array(pdf)), path).toContain(producer);
    const digest = hash('sha256', pdf);
    const known = JSON.parse(station.published(`verify/hashes/${digest[0]}.json`).toString()).documents[digest];
    const present = producer === renamed ? undefined : renamed;
    expect([known.producer, known.present?.producer], path).toEqual([producer, present]);
    const { output } = await station.run('verify', join(station.site, path));
    const told = [/This file names: .* · (.*)/, /now names: .* · (.*)/].map((line) => line.exec(output)?.[1]);
    expect(told, path).toEqual([producer, present]);
  }
});
