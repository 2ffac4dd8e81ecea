import { sha256 } from '../../base/disk/index.ts';
import { say } from '../../base/messages/index.ts';
import { byText } from '../../base/text/group.ts';
import type { PublishedRegister } from '../certificates/register.ts';
import type { Listing } from './listing.ts';

/** Draws valid certificates for supervision. A certificate's lot depends on nothing but the seed and its own number. */
export function drawFrom({ certificates, station, asOf }: PublishedRegister, seed: string, count: number): Listing {
  const lots = certificates
    .filter(({ status }) => status === 'valid')
    .map((each) => ({ ...each, lot: sha256(`${seed} ${each.number}`) }))
    .sort(byText(({ lot }) => lot));
  const rows = lots
    .slice(0, count)
    .map(({ number, model, product, producer, lot }, at) => [
      at + 1,
      number,
      `${model} ${product}`,
      producer,
      lot.slice(0, 16),
    ]);
  return {
    title: say('office.draw.title', { station, asOf }),
    notes: [say('office.draw.method', { seed, all: lots.length, count: rows.length })],
    parts: [
      {
        title: say('office.draw.part'),
        rows,
        columns: (['row', 'certificate', 'model', 'producer', 'lot'] as const).map((name) =>
          say(`office.column.${name}`),
        ),
      },
    ],
  };
}
