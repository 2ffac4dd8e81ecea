import { hash } from 'node:crypto';
import { expect, test } from 'vitest';
import { shardHashes, type KnownDocument } from '../../workflows/review/hashes.ts';

const documents = (count: number) =>
  Array.from({ length: count }, (_, at) => [hash('sha256', `${at}`), { id: `${at}` } as KnownDocument] as const);

test('an empty register still has every shard', () => {
  expect(shardHashes([]).map(({ prefix }) => prefix)).toEqual([...'0123456789abcdef']);
});

test('a large register has more shards, and each document is in the one that its hash starts with', () => {
  const all = documents(20_000);
  const shards = new Map(shardHashes(all).map(({ prefix, documents }) => [prefix, documents]));
  expect(shards.size).toBe(256);
  expect(all.filter(([hash, document]) => shards.get(hash.slice(0, 2))![hash] !== document)).toEqual([]);
});

test('the order of the documents does not change a byte', () => {
  expect(JSON.stringify(shardHashes(documents(99).reverse()))).toBe(JSON.stringify(shardHashes(documents(99))));
});
