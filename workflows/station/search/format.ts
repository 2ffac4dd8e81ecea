/**
 * The index is a sorted list of keys, each with the set of certificates that have it, cut into shards. Every ending of
 * a name or model is a key, so the certificates that contain a word are those of the keys that start with it.
 */
import type { CertificateStatus } from '../../judge/results/index.ts';
import type { Day } from '../../base/calendar/day.ts';
import type { CharacterTable } from './fold.ts';
import { commonLength, countUpTo } from './keys.ts';
import type { PackedSet } from './sets.ts';

/** Raised when files change meaning, so that a page left open from before fails and does not misread them. */
export const FORMAT = 4;
export const MANIFEST_PATH = 'search/index.json';
export const RECORDS_A_FILE = 5;
const NOTHING_SHARED = '0'.charCodeAt(0);

/** Certificates are numbered in this order of status, then by their last day, so a status is a range of numbers. */
export const STATUS_ORDER: readonly CertificateStatus[] = ['doubtful', 'cancelled', 'revoked', 'expired', 'valid'];

export interface Manifest {
  format: number;
  /** A digest of all the other files, and the name of their folder: those of two builds are never mixed. */
  version: string;
  count: number;
  /** How many certificates have each status of `STATUS_ORDER` in the records. */
  statuses: number[];
  /** Every character that occurs in a number. A text with any other is not looked for among the numbers. */
  numberCharacters: string;
  /** The same for the models. */
  modelCharacters: string;
  /** The traditional forms of the characters that the register and the vocabulary use. */
  traditional: CharacterTable;
  /** This packs each shard's least key, cut as short as still parts it from the shard before; see `packKeys`. */
  starts: string;
}

/** Of each sorted key this keeps how much it shares with the one before, as a character, and then the rest. */
export function packKeys(keys: readonly string[]): string {
  return keys.map((key, index) => packKey(key, keys[index - 1] ?? '')).join(' ');
}

export function packKey(key: string, previous: string): string {
  const shared = commonLength(key, previous);
  return String.fromCharCode(NOTHING_SHARED + shared) + key.slice(shared);
}

export function unpackKeys(packed: string): string[] {
  let key = '';
  return packed.split(' ').map((each) => (key = key.slice(0, each.charCodeAt(0) - NOTHING_SHARED) + each.slice(1)));
}

/** The keys are packed by `packKeys`, and each has its set at the same place. */
export type Shard = [keys: string, sets: PackedSet[]];

/** A pair gives the days since the last pair's day, or since 1970 began, and how many valid certificates end then. */
export type Expiries = [days: number, count: number][];

/** Each syllable that the register's names use, with the characters that are read so. */
export type Sounds = Record<string, string>;

/** A certificate as a result shows it. A text that is not known is empty. */
export interface Hit {
  number: string;
  report: string;
  name: string;
  model: string;
  covered: string[];
  formerModels: string[];
  brand: string;
  category: string;
  producer: string;
  formerProducers: string[];
  factory: string;
  status: CertificateStatus;
  validUntil: Day;
  draft: boolean;
  /** It is known from a list alone. */
  fromList: boolean;
}

/** Each field with its value when nothing is recorded. Those that are most often so come last, and are then left out. */
const BLANK_HIT: Hit = {
  ...{ number: '', name: '', model: '', producer: '', validUntil: '', status: 'valid', report: '', category: '' },
  ...{ brand: '', fromList: false, formerModels: [], covered: [], formerProducers: [], factory: '', draft: false },
};
const HIT_FIELDS = Object.keys(BLANK_HIT) as (keyof Hit)[];

export type PackedHit = Hit[keyof Hit][];

export function packHit(hit: Hit): PackedHit {
  const isBlank = (field: keyof Hit): boolean => String(hit[field]) === String(BLANK_HIT[field]);
  return HIT_FIELDS.slice(0, HIT_FIELDS.map(isBlank).lastIndexOf(false) + 1).map((field) => hit[field]);
}

export function unpackHit(packed: PackedHit): Hit {
  return { ...BLANK_HIT, ...Object.fromEntries(packed.map((value, index) => [HIT_FIELDS[index], value])) };
}

export const files = {
  shard: (index: number): string => `keys-${index}`,
  /** All the sets of a prefix that spans more than two shards, already joined. */
  union: (firstShard: number, prefix: string): string => `all-${firstShard}-${prefix.length}`,
  records: (certificate: number): string => `records-${Math.floor(certificate / RECORDS_A_FILE)}`,
  expiries: 'expiries',
  sounds: 'sounds',
};

export function filePath(version: string, name: string): string {
  return `search/${version}/${name}.json`;
}

/** Sorts after every key that starts with `prefix`, and before any later one. */
export function afterPrefix(prefix: string): string {
  return `${prefix}\uffff`;
}

/** The shards that may hold keys with this prefix. */
export function shardRange(starts: readonly string[], prefix: string): { first: number; last: number; wide: boolean } {
  const first = countUpTo(starts, prefix) - 1;
  const last = countUpTo(starts, afterPrefix(prefix)) - 1;
  return { first, last, wide: last - first > 1 };
}

/** The days since 1970 began. */
export function dayNumber(day: Day): number {
  return Date.parse(day) / 86_400_000;
}

/** The one change of status that needs no new record. */
export function statusOn(day: Day, { status, validUntil }: Pick<Hit, 'status' | 'validUntil'>): CertificateStatus {
  return status === 'valid' && validUntil < day ? 'expired' : status;
}
