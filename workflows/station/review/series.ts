import type { ReadingGroup, TracedAppraisal } from '../../judge/results/index.ts';
import type { Day } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import { cellAddress, cellAnchor, RECORDS } from './anchors.ts';
import { fingerprint } from './fingerprint.ts';
import type { Prompt } from './prompt.ts';

/** What the register keeps of one series. */
export interface SeriesPrints {
  item: string;
  /** A test condition has its day here, since machines tried in one field on one day share its soil and weather. */
  sharedOn?: Day;
  /** The whole series comes first, then each group. Each has a fingerprint and the address of its first reading. */
  prints: [string, string][];
}

const MOST_NAMED = 3;

function printOf(readings: ReadingGroup['readings']): SeriesPrints['prints'] {
  const taken = readings.filter(({ text }) => text !== '' && Number.isFinite(Number(text)));
  const print = fingerprint(taken.map(({ text }) => Number(text)));
  return print && taken[0] ? [[print, cellAddress(taken[0].cell)]] : [];
}

export function seriesPrints({ trail, stages }: TracedAppraisal): SeriesPrints[] {
  return trail.readings.flatMap(({ item, role, date, stage, groups }) => {
    const parts = groups.map(({ readings }) => readings);
    const prints = [parts.flat(), ...(parts.length > 1 ? parts : [])].flatMap(printOf);
    const day = date ?? stages.find((result) => result.stage === stage)?.date;
    return prints.length === 0 ? [] : [{ item, prints, ...(role === 'condition' && day && { sharedOn: day }) }];
  });
}

interface Holder {
  id: string;
  address: string;
}

interface Holders {
  /** It keeps one more than a prompt names, since a dossier does not name itself. */
  first: Holder[];
  count: number;
  lastId: string;
  /** It stays set while every holder has the series as a test condition of this same day. */
  sharedOn: Day | undefined;
}

type Printed = { id: string; series: readonly SeriesPrints[] };

function holdersByPrint(dossiers: readonly Printed[]): Map<string, Holders> {
  const index = new Map<string, Holders>();
  for (const { id, series } of dossiers) {
    for (const { prints, sharedOn } of series) {
      for (const [print, address] of prints) {
        const holders = index.get(print);
        if (!holders) index.set(print, { first: [{ id, address }], count: 1, lastId: id, sharedOn });
        if (!holders || holders.lastId === id) continue;
        if (holders.count <= MOST_NAMED) holders.first.push({ id, address });
        if (holders.sharedOn !== sharedOn) holders.sharedOn = undefined;
        holders.count += 1;
        holders.lastId = id;
      }
    }
  }
  return index;
}

const hrefOf = (address: string): string => `${RECORDS}#${cellAnchor('measurements', address)}`;

/** Gives each dossier's prompts, in the dossiers' order. It takes two passes, however many dossiers share a series. */
export function repeatedSeries(dossiers: readonly Printed[]): Prompt[][] {
  const index = holdersByPrint(dossiers);
  return dossiers.map(({ id, series }) =>
    series.flatMap(({ item, prints }): Prompt[] => {
      for (const [print, address] of prints) {
        const holders = index.get(print);
        if (!holders || holders.count < 2 || holders.sharedOn) continue;
        const named = holders.first.filter((holder) => holder.id !== id).slice(0, MOST_NAMED);
        const count = holders.count - 1;
        const text = count > 1 ? say('review.same-series-many', { item, count }) : say('review.same-series', { item });
        const others = named.map((holder) => ({ id: holder.id, href: hrefOf(holder.address) }));
        return [{ kind: 'same-series', text, href: hrefOf(address), others }];
      }
      return [];
    }),
  );
}
