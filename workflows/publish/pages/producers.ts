import { hash } from 'node:crypto';
import { fold } from '../../base/text/fold.ts';
import { byText, type PublicEntry } from './entry.ts';

export interface Producer {
  name: string;
  /** This is its name in pinyin. */
  spelling: string;
  entries: PublicEntry[];
}

/** A name may be too long for a folder's, and differ from another only in width or case. */
export function producerList(name: string): string {
  return `lists/producer/${hash('sha256', fold(name)).slice(0, 12)}/`;
}

/** Lists the producers in pinyin order. A former name stands too, with the certificates that once bore it. */
export function producersOf(entries: readonly PublicEntry[]): Producer[] {
  const producers = new Map<string, Producer>();
  for (const entry of entries) {
    [entry.producer, ...entry.formerProducers].forEach((name, index) => {
      const key = fold(name);
      // A list of endings may give a number alone.
      if (key === '') return;
      const producer = producers.get(key) ?? { name, spelling: likeliest(entry.readings[index] ?? ''), entries: [] };
      if (producer.entries.at(-1) !== entry) producer.entries.push(entry);
      producers.set(key, producer);
    });
  }
  return [...producers.values()].sort(byText(({ spelling }) => spelling));
}

function likeliest(readings: string): string {
  return readings.replace(/\/\S+/g, '');
}

/** The name that its certificates bear now, if none bears this one. */
export function renamedTo({ name, entries }: Producer): string | null {
  return entries.some(({ producer }) => fold(producer) === fold(name)) ? null : (entries[0]?.producer ?? null);
}
