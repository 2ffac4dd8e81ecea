import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { SAMPLE_SOURCES, SAMPLE_USES } from '../outline/index.ts';
import type { Context } from './context.ts';
import type { Sample } from './dossier.ts';

const USE_SPELLINGS = { 试验样机: '试验', 试验用: '试验', 备用样机: '备用', 涵盖机型: '涵盖' } as const;

export function readSamples(context: Context): Sample[] {
  const samples: Sample[] = [];
  for (const row of context.rows('samples')) {
    const sample = {
      serial: row.blank('出厂编号') ? '' : row.text('出厂编号'),
      model: context.model(row),
      use: row.choice('用途', SAMPLE_USES, USE_SPELLINGS),
      madeOn: row.day('生产日期'),
      obtained: row.choice('获取方式', SAMPLE_SOURCES),
      lot: row.count('抽样基数'),
      cell: row.cell('出厂编号'),
    };
    const { serial, model, use } = sample;
    if (model === null || (!serial && !sample.madeOn)) continue;
    const earlier = serial && samples.find((other) => fold(other.serial) === fold(serial));
    if (earlier) row.error('出厂编号', say('dossier.serialTwice', { serial, line: earlier.cell.line }));
    else if (use && (use === '涵盖') !== (model !== '')) row.error('用途', say('dossier.useAndModel'));
    else samples.push({ ...sample, model });
  }
  return samples;
}
