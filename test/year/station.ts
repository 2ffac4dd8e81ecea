import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Station } from '../issued/station.ts';
import { orchard, type Records } from '../support/dossiers.ts';

export const STAFF =
  '姓名,岗位,起,止\n甲审,审核,2020-01-01,\n甲审,批准,2020-01-01,\n乙批,批准,2020-01-01,\n丙离,审核,2020-01-01,2020-12-31\n';

/** A station with these further lines in its own table, and these tables beside it. */
export function stationWith(items: string, tables: Record<string, string> = {}) {
  const station = new Station();
  appendFileSync(join(station.data, 'station.csv'), `\n${items}\n`);
  for (const [name, text] of Object.entries(tables)) writeFileSync(join(station.data, name), text);
  return station;
}

/** The codes of the dossier's errors, once it is saved. */
export async function errorsOf(station: Station, records: Records) {
  return (await station.save(records).check(records)).errors.map((error) => error.split(' ')[1]);
}

/** A dossier that cites its instruments by number, and the register that has them with these calibrations. */
export function citing(spans: (records: Records) => [string, string][]) {
  const records = orchard();
  const rows = records.rows('instruments').flatMap((row, at) => {
    const described = [`Y${at}`, row['名称'], row['被测参数'], row['量程'], row['准确度']];
    Object.assign(row, { 仪器编号: `Y${at}`, 名称: '', 被测参数: '', 量程: '', 准确度: '', 有效期至: '' });
    return spans(records).map((span, turn) => [...described, `校${at}-${turn}`, ...span].join());
  });
  return { records, register: ['仪器编号,名称,被测参数,量程,准确度,校准证书号,校准日期,有效期至', ...rows].join('\n') };
}
