import { createHash } from 'node:crypto';
import type { Day } from '../calendar/day.ts';
import { Filing, numberForms, type Searchable } from './filing.ts';
import {
  daysBetween,
  filePath,
  files,
  FORMAT,
  MANIFEST_PATH,
  packHit,
  packStarts,
  RECORDS_A_FILE,
  STATUS_ORDER,
  type Expiries,
  type Manifest,
} from './format.ts';
import { cutIntoShards } from './shards.ts';

/** Smaller shards make a longer manifest. At 100,000 certificates this size keeps a query's total near its least. */
const SHARD_BYTES = 14_000;

function inIndexOrder(certificates: readonly Searchable[]): Searchable[] {
  return certificates
    .map((each) => ({ each, key: `${STATUS_ORDER.indexOf(each.status)}${each.validUntil}${each.number}` }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ each }) => each);
}

function expiriesOf(ordered: readonly Searchable[], asOf: Day): Expiries {
  const valid = ordered.filter(({ status }) => status === 'valid');
  const days = [...Map.groupBy(valid, ({ validUntil }) => validUntil)];
  return days.map(([day, ending], index) => [daysBetween(days[index - 1]?.[0] ?? asOf, day), ending.length]);
}

/** The index's files, by their paths from the site's root. A `filing` that has begun changes only the time taken. */
export function buildIndex(
  certificates: readonly Searchable[],
  asOf: Day,
  { shardBytes = SHARD_BYTES, filing = new Filing() } = {},
): Map<string, string> {
  const ordered = inIndexOrder(certificates);
  const count = ordered.length;
  const { starts, contents } = cutIntoShards(filing.finish(ordered), count, shardBytes);
  for (let first = 0; first < count; first += RECORDS_A_FILE) {
    contents.set(files.records(first), JSON.stringify(ordered.slice(first, first + RECORDS_A_FILE).map(packHit)));
  }
  contents.set(files.expiries, JSON.stringify(expiriesOf(ordered, asOf)));

  const digest = createHash('sha256');
  for (const [name, content] of contents) digest.update(name).update(content);
  const numbers = ordered.flatMap(({ number, report }) => [number, report]).flatMap(numberForms);
  const manifest: Manifest = {
    format: FORMAT,
    version: digest.digest('hex').slice(0, 16),
    asOf,
    count,
    statuses: STATUS_ORDER.map((status) => ordered.filter((each) => each.status === status).length),
    numberCharacters: [...new Set(numbers.join(''))].sort().join(''),
    starts: packStarts(starts),
  };
  const index = new Map([...contents].map(([name, content]) => [filePath(manifest.version, name), content]));
  return index.set(MANIFEST_PATH, JSON.stringify(manifest));
}
