import { hash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { shardHashes, shardMember, type KnownDocument } from '../../workflows/review/hashes.ts';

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
