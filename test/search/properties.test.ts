import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shift } from '../../workflows/base/calendar/day.ts';
import { buildIndex } from '../../workflows/station/search/build.ts';
import { lettersAndDigits } from '../../workflows/station/search/fold.ts';
import { STATUS_ORDER } from '../../workflows/station/search/format.ts';
import { FACETS } from '../../workflows/station/search/keys.ts';
import { nameKey } from '../../workflows/station/search/names.ts';
import { IndexReader } from '../../workflows/station/search/reader.ts';
import { search, type Query } from '../../workflows/station/search/search.ts';
import { AS_OF, certificate, certificates, indexOf } from './certificates.ts';

const entries = certificates(240, 7);
type Entry = (typeof entries)[number];
const anyEntry = fc.constantFrom(...entries);
const RUNS = { seed: 20_261_201, numRuns: 100 };

const namesOf = (entry: Entry) => [entry.name, entry.producer, ...entry.formerProducers, entry.province];
const ask = (index: IndexReader, query: Query, today = AS_OF) => search(index, { pageSize: 1000, ...query }, today);

function partOf(units: string[], least: number) {
  return fc.tuple(fc.nat(), fc.nat()).map(([a, b]) => {
    const start = a % (units.length - least + 1);
    return units.slice(start, start + least + (b % (units.length - least - start + 1))).join('');
  });
}

/** Something that a reader could rightly type for this certificate. */
function termFor(entry: Entry) {
  const texts = [entry.model, ...entry.covered, entry.name, entry.producer, ...entry.formerProducers];
  const sounds = fc
    .tuple(fc.constantFrom(...entry.readings.filter(Boolean)), fc.nat())
    .map(([name, pick]) => name.split(' ').map((each) => each.split('/').at(-(pick % 2))!));
  return fc.oneof(
    fc.constantFrom(...texts).chain((text) => partOf(text.match(/\d\.\d|[^-]/gu)!, 2)),
    sounds.chain((syllables) => partOf(syllables, 2)),
    sounds.chain((syllables) =>
      partOf(
        syllables.map((syllable) => syllable[0]!),
        2,
      ),
    ),
    fc
      .tuple(fc.constantFrom(entry.number, entry.report), fc.integer({ min: 3, max: 20 }))
      .map(([number, n]) => number.replace(/[〔〕]/g, '').slice(-n)),
  );
}

const planted = anyEntry.chain((entry) =>
  fc.record({ entry: fc.constant(entry), terms: fc.array(termFor(entry), { minLength: 1, maxLength: 3 }) }),
);

// Tiny shards put every boundary case, and the joined sets of wide prefixes, within a small register.
describe.each([120, 3000])('with shards of %i bytes', (shardBytes) => {
  const index = indexOf(entries, shardBytes);
  test('any parts of a certificate find it, with nothing set aside', async () => {
    const finds = fc.asyncProperty(planted, async ({ entry, terms }) => {
      const { hits, incomplete } = await ask(await index.open(), { text: terms.join('，') });
      expect(hits.map(({ number }) => number)).toContain(entry.number);
      expect(incomplete).toBe(false);
    });
    await fc.assert(finds, RUNS);
  });

  test('a part of a name finds exactly the certificates that a scan of all of them finds', async () => {
    const part = anyEntry.chain(({ name, producer }) =>
      partOf([...(producer + name).replace(/[^\p{sc=Han}]/gu, '')], 2),
    );
    const agrees = fc.asyncProperty(part, async (text) => {
      const holders = (fold: (name: string) => string) =>
        entries.filter((each) => namesOf(each).some((name) => fold(name).includes(fold(text))));
      const expected = holders((name) => name);
      fc.pre(expected.length > 0 && nameKey(text) === text);
      const { hits } = await ask(await index.open(), { text });
      const numbers = [...new Set([...expected, ...holders(nameKey)])].map(({ number }) => number);
      expect(hits.map(({ number }) => number).sort()).toEqual(numbers.sort());
    });
    await fc.assert(agrees, RUNS);
  });

  test('filters hold on any later day', async () => {
    const query = anyEntry.chain(({ kind, outline, province, year }) => {
      const [text, status] = [fc.constantFrom('', '播种机'), fc.constantFrom(...STATUS_ORDER)];
      const facets = Object.entries({ kind, outline, province, year }).map(([name, value]) => [
        name,
        fc.constant(value),
      ]);
      return fc.record({ text, status, ...Object.fromEntries(facets) }, { requiredKeys: ['text'] });
    });
    const day = fc
      .tuple(anyEntry, fc.nat(1))
      .map(([{ validUntil }, days]) => [AS_OF, shift(validUntil, { days })].sort()[1]!);
    const agrees = fc.asyncProperty(query, day, async (filters, today) => {
      const query = filters as Query;
      const statusOf = ({ status, validUntil }: Entry) =>
        status === 'valid' && today > validUntil ? 'expired' : status;
      const expected = entries
        .filter((entry) => FACETS.every((facet) => !query[facet] || entry[facet] === query[facet]))
        .filter((entry) => entry.name.includes(query.text) && (!query.status || statusOf(entry) === query.status));
      const { hits } = await ask(await index.open(), query, today);
      expect(hits.map(({ number }) => number).sort()).toEqual(expected.map(({ number }) => number).sort());
    });
    await fc.assert(agrees, RUNS);
  });
});

test('the pages of a result hold each certificate once', async () => {
  const index = await indexOf(entries).open();
  for (const text of ['有限公司', '2B-1', `${entries[0]!.model} 紫色`]) {
    const { hits, total } = await ask(index, { text });
    const pages = Array.from({ length: Math.ceil(total / 2) }, (_, at) =>
      ask(index, { text, page: at + 1, pageSize: 2 }),
    );
    const paged = (await Promise.all(pages)).flatMap((page) => page.hits);
    expect(paged.map(({ number }) => number).sort()).toEqual(hits.map(({ number }) => number).sort());
    expect(new Set(hits.map(({ number }) => number)).size).toBe(total);
  }
});

test('whatever characters a record or a query has, an exact match has no letter or digit that the query lacks', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab12.-+/(、)!#<>@ 机型现:𠮷Ｂü"\\'), maxLength: 9 });
  const holds = fc.asyncProperty(fc.array(fc.tuple(text, text), { maxLength: 5 }), text, async (rows, other) => {
    const odd = rows.map(([name, model], n) => certificate({ number: `N${n}`, name, model }));
    const index = await indexOf(odd, 40).open();
    for (const text of [other, ...rows.flat()]) {
      for (const { exact, model } of (await ask(index, { text })).hits) {
        const hasOneModel = !/[、现]/.test(model);
        if (exact && hasOneModel)
          expect([...lettersAndDigits(`${text}型`)]).toEqual(expect.arrayContaining([...lettersAndDigits(model)]));
      }
    }
  });
  await fc.assert(holds, RUNS);
});

test('a file that cannot be read is an error, whichever it is', async () => {
  const index = indexOf(entries, 3000);
  for (const text of [entries[0]!.number, 'Z202599999999', '河南播种机']) {
    const needed = new Set<string>();
    const run = async (broken?: string) => {
      const load = (path: string) =>
        needed.add(path) && path === broken ? Promise.reject(new Error(path)) : index.load(path);
      return search(await IndexReader.open(load), { text, status: 'valid' }, AS_OF);
    };
    await run();
    expect(needed.size).toBeGreaterThan(2);
    for (const path of [...needed]) await expect(run(path)).rejects.toThrow(path);
  }
});

test('the order of the records leaves every byte alone, and any change renames every file but the manifest', () => {
  const files = buildIndex(entries);
  expect([...buildIndex(entries.toReversed())]).toEqual([...files]);
  const changed = buildIndex(entries.with(5, { ...entries[5]!, draft: true }));
  expect([...changed.keys()].filter((path) => files.has(path))).toEqual(['search/index.json']);
});
