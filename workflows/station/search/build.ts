import { createHash } from 'node:crypto';
import { fileAll, type Searchable } from './filing.ts';
import { simplifier } from './fold.ts';
import type { Expiries, Manifest } from './format.ts';
import {
  dayNumber,
  filePath,
  files,
  FORMAT,
  MANIFEST_PATH,
  packHit,
  packKeys,
  RECORDS_A_FILE,
  STATUS_ORDER,
} from './format.ts';
import { CODE_MARKS, forwardKey } from './keys.ts';
import { cutIntoShards } from './shards.ts';
import { soundTableFor } from './sound-table.ts';
import { characterTableFor } from './traditional.ts';
import vocabulary from './vocabulary.json' with { type: 'json' };

/** Smaller shards make a longer manifest. At 100,000 certificates this size keeps a query's total near its least. */
const SHARD_BYTES = 10_000;

/** Characters that the rules for reading a query name, beside those of the vocabulary. */
const GRAMMAR = '现原为号第国产业';

function inIndexOrder(certificates: readonly Searchable[]): Searchable[] {
  return certificates
    .map((each) => ({ each, key: `${STATUS_ORDER.indexOf(each.status)}${each.validUntil}${each.number}` }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ each }) => each);
}

function expiriesOf(ordered: readonly Searchable[]): Expiries {
  const valid = ordered.filter(({ status }) => status === 'valid');
  const days = [...Map.groupBy(valid, ({ validUntil }) => dayNumber(validUntil))];
  return days.map(([day, ending], index) => [day - (days[index - 1]?.[0] ?? 0), ending.length]);
}

function charactersOf(keys: readonly string[]): string {
  return [...new Set(keys.join(''))].sort().join('');
}

/** The index's files, by their paths from the site's root. They depend on the certificates alone, and on no date. */
export function buildIndex(certificates: readonly Searchable[], shardBytes = SHARD_BYTES): Map<string, string> {
  const ordered = inIndexOrder(certificates);
  const count = ordered.length;
  const records = new Map<string, string>();
  for (let first = 0; first < count; first += RECORDS_A_FILE) {
    records.set(files.records(first), JSON.stringify(ordered.slice(first, first + RECORDS_A_FILE).map(packHit)));
  }
  const words = [...records.values(), ...ordered.map(({ province }) => province), JSON.stringify(vocabulary), GRAMMAR];
  const characters = [...new Set(words.join('').replace(/[ -~]+/g, ''))].join('');
  const traditional = characterTableFor(characters);
  const sounds = soundTableFor(characters, new Set(ordered.flatMap(({ readings }) => readings)));
  const filed = fileAll(ordered, simplifier(traditional));
  const shards = cutIntoShards(filed, count, shardBytes);
  const contents = new Map([
    ...shards.contents,
    ...records,
    [files.expiries, JSON.stringify(expiriesOf(ordered))],
    [files.sounds, JSON.stringify(sounds)],
  ]);

  const digest = createHash('sha256');
  for (const [name, content] of contents) digest.update(name).update(content);
  const codes = filed.keys.filter((key) => key.startsWith(forwardKey('')));
  const manifest: Manifest = {
    format: FORMAT,
    version: digest.digest('hex').slice(0, 16),
    count,
    statuses: STATUS_ORDER.map((status) => ordered.filter((each) => each.status === status).length),
    numberCharacters: charactersOf(codes.filter((key) => key.endsWith(CODE_MARKS.number))),
    modelCharacters: charactersOf(codes.filter((key) => !key.endsWith(CODE_MARKS.number))),
    traditional,
    starts: packKeys(shards.starts),
  };
  const index = new Map([...contents].map(([name, content]) => [filePath(manifest.version, name), content]));
  return index.set(MANIFEST_PATH, JSON.stringify(manifest));
}
