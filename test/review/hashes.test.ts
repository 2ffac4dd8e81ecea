import { hash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { copyStatusOn, shardHashes, shardMember, type KnownDocument } from '../../workflows/station/review/hashes.ts';

const documents = (count: number) =>
  Array.from({ length: count }, (_, at) => [hash('sha256', `${at}`), { id: `${at}` } as KnownDocument] as const);
const shardsOf = (all) => shardHashes(all.map((each) => shardMember(...each)));

test('an empty register still has every shard', () => {
  const shards = shardsOf([]).map(({ json }) => JSON.parse(json));
  expect(shards).toEqual([...'0123456789abcdef'].map((prefix) => ({ prefix, documents: {} })));
});

test('a large register has more shards, and each document is in the one that its hash starts with', () => {
  const all = documents(20_000);
  const shards = new Map(shardsOf(all).map(({ prefix, json }) => [prefix, JSON.parse(json).documents]));
  expect(shards.size).toBe(256);
  expect(all.filter(([hash, document]) => !isDeepStrictEqual(shards.get(hash.slice(0, 2))![hash], document))).toEqual(
    [],
  );
});

test('the order of the documents does not change a byte', () => {
  expect(shardsOf(documents(99).reverse())).toEqual(shardsOf(documents(99)));
});

test.each([
  ['valid', 'current', '2028-06-09', 'current'],
  ['valid', 'current', '2028-06-10', 'expired'],
  ['valid', 'superseded', '2026-01-01', 'superseded'],
  ['valid', 'superseded', '2028-06-10', 'superseded'],
  ['revoked', 'ended', '2026-01-01', 'revoked'],
  ['revoked', 'superseded', '2029-01-01', 'revoked'],
  ['cancelled', 'current', '2026-01-01', 'cancelled'],
])('with a %s certificate, a %s file read on %s is %s', (status, ofFile, today, expected) => {
  const document = { number: 'Z1', certificate: { status, validUntil: '2028-06-09' }, issue: { status: ofFile } };
  expect(copyStatusOn(today, document as KnownDocument)).toBe(expected);
});

test('a report without a number is a draft', () => {
  expect(copyStatusOn('2026-01-01', { number: null, certificate: null, issue: null } as KnownDocument)).toBe('draft');
});
