import { hash } from 'node:crypto';
import { fold } from '../../base/text/fold.ts';
import { byText } from '../../base/text/group.ts';
import type { CertificateRecord } from '../../station/certificates/record.ts';
import { readingsOf } from '../../station/search/pinyin.ts';

export interface Producer {
  name: string;
  /** This is its name in pinyin. */
  spelling: string;
  records: CertificateRecord[];
}

/** A name may be too long for a folder's, and differ from another only in width or case. */
export function producerList(name: string): string {
  return `lists/producer/${hash('sha256', fold(name)).slice(0, 12)}/`;
}

/** Lists the producers in pinyin order. A former name stands too, with the certificates that once bore it. */
export function producersOf(records: readonly CertificateRecord[]): Producer[] {
  const producers = new Map<string, Producer>();
  for (const record of records) {
    [record.producer, ...record.formerProducers].forEach((name) => {
      const key = fold(name);
      // A list of endings may give a number alone.
      if (key === '') return;
      const producer = producers.get(key) ?? { name, spelling: likeliest(readingsOf(name)), records: [] };
      if (producer.records.at(-1) !== record) producer.records.push(record);
      producers.set(key, producer);
    });
  }
  return [...producers.values()].sort(byText(({ spelling }) => spelling));
}

function likeliest(readings: string): string {
  return readings.replace(/\/\S+/g, '');
}

/** The name that its certificates bear now, if none bears this one. */
export function renamedTo({ name, records }: Producer): string | null {
  return records.some(({ producer }) => fold(producer) === fold(name)) ? null : (records[0]?.producer ?? null);
}
