/**
 * The index is a sorted list of keys, each with the set of certificates that have it, cut into shards. Every ending of
 * a name or model is a key, so the certificates that contain a word are those of the keys that start with it.
 */
import type { CertificateStatus } from '../findings/certificate.ts';
import type { Day } from '../calendar/day.ts';
import { commonLength, countUpTo } from './keys.ts';
import type { PackedSet } from './sets.ts';

/** Raised when files change meaning, so that a page left open from before fails and does not misread them. */
export const FORMAT = 1;
export const MANIFEST_PATH = 'search/index.json';
export const RECORDS_A_FILE = 16;
const NOTHING_SHARED = '0'.charCodeAt(0);

/** Certificates are numbered in this order of status, then by their last day, so a status is a range of numbers. */
export const STATUS_ORDER: readonly CertificateStatus[] = ['cancelled', 'revoked', 'expired', 'valid'];

export interface Manifest {
  format: number;
  /** A digest of all the other files, and the name of their folder: those of two builds are never mixed. */
  version: string;
  asOf: Day;
  count: number;
  /** How many certificates have each status of `STATUS_ORDER` on `asOf`. */
  statuses: number[];
  /** Every character that occurs in a number. A word with any other is not a number's tail. */
  numberCharacters: string;
  /** Each shard's least key, cut as short as still parts it from the shard before; see `packStarts`. */
  starts: string;
}

/** Every query fetches these, so each gives only how much it shares with the one before, as a character, and the rest. */
export function packStarts(starts: readonly string[]): string {
  const packed = starts.map((start, index) => {
    const shared = commonLength(start, starts[index - 1] ?? '');
    return String.fromCharCode(NOTHING_SHARED + shared) + start.slice(shared);
  });
  return packed.join(' ');
}

export function unpackStarts(packed: string): string[] {
  let start = '';
  return packed.split(' ').map((each) => (start = start.slice(0, each.charCodeAt(0) - NOTHING_SHARED) + each.slice(1)));
}

export type Shard = [key: string, set: PackedSet][];

/** For the valid certificates in order: the days from the last pair's day, or from `asOf`, and how many end then. */
export type Expiries = [days: number, count: number][];

/** A certificate as a result shows it. */
export interface Hit {
  number: string;
  report: string;
  name: string;
  model: string;
  covered: string[];
  producer: string;
  formerProducers: string[];
  status: CertificateStatus;
  validUntil: Day;
  draft: boolean;
}

export type PackedHit = [string, string, string, string, string[], string, string[], CertificateStatus, Day, 0 | 1];

export function packHit(hit: Hit): PackedHit {
  const { number, report, name, model, covered, producer, formerProducers, status, validUntil, draft } = hit;
  return [number, report, name, model, covered, producer, formerProducers, status, validUntil, draft ? 1 : 0];
}

export function unpackHit(packed: PackedHit): Hit {
  const [number, report, name, model, covered, producer, formerProducers, status, validUntil, draft] = packed;
  return { number, report, name, model, covered, producer, formerProducers, status, validUntil, draft: draft === 1 };
}

export const files = {
  shard: (index: number): string => `keys-${index}`,
  /** All the sets of a prefix that spans more than two shards, already joined. */
  union: (firstShard: number, prefix: string): string => `all-${firstShard}-${prefix.length}`,
  records: (certificate: number): string => `records-${Math.floor(certificate / RECORDS_A_FILE)}`,
  expiries: 'expiries',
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

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / 86_400_000;
}

/** The one change of status that needs no new record. */
export function statusOn(day: Day, { status, validUntil }: Pick<Hit, 'status' | 'validUntil'>): CertificateStatus {
  return status === 'valid' && validUntil < day ? 'expired' : status;
}
