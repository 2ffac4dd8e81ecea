import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shift } from '../../workflows/calendar/day.ts';
import { buildIndex } from '../../workflows/search/build.ts';
import { Filing } from '../../workflows/search/filing.ts';
import { STATUS_ORDER } from '../../workflows/search/format.ts';
import { IndexReader } from '../../workflows/search/reader.ts';
import { search, type Query } from '../../workflows/search/search.ts';
import { AS_OF, certificate, certificates, indexOf } from './certificates.ts';
import { everyHit, oracle } from './oracle.ts';

const entries = certificates(240, 7);
const truth = oracle(entries);
const anyEntry = fc.constantFrom(...entries);
const RUNS = { seed: 20_261_201, numRuns: 150 };

function partOf(units: string[], least: number) {
  return fc.tuple(fc.nat(), fc.nat()).map(([a, b]) => {
    const start = a % (units.length - least + 1);
    return units.slice(start, start + least + (b % (units.length - least - start + 1))).join('');
  });
}

/** Something that a reader could rightly type for this certificate. */
function termFor(entry: (typeof entries)[number]) {
  const texts = [entry.model, ...entry.covered, entry.name, entry.producer, ...entry.formerProducers];
  const sounds = fc
    .tuple(fc.constantFrom(...entry.readings), fc.nat())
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
      .map(([number, n]) => number.slice(-n)),
  );
}

const planted = anyEntry.chain((entry) =>
  fc.record({ entry: fc.constant(entry), terms: fc.array(termFor(entry), { minLength: 1, maxLength: 3 }) }),
);

const slipped = fc
  .tuple(anyEntry.chain(termFor), fc.nat(), fc.constantFrom('', '机', '7', 'x', ' '))
  .map(([term, at, typed]) => term.slice(0, at % term.length) + typed + term.slice((at % term.length) + 1));

// Tiny shards put every boundary case, and the joined sets of wide prefixes, within a small register.
describe.each([120, 3000])('with shards of %i bytes', (shardBytes) => {
  const index = indexOf(entries, shardBytes);
  const agrees = async (query: Query, today = AS_OF) => {
    const found = await everyHit(await index.open(), query, today);
    expect(found.toSorted()).toEqual(truth(query, today));
    return found;
  };

  test('any parts of a certificate find it, and exactly the others that have them', async () => {
    const finds = fc.asyncProperty(planted, async ({ entry, terms }) => {
      expect(await agrees({ text: terms.join(' ') })).toContain(entry.number);
    });
    await fc.assert(finds, RUNS);
  });

  test('terms without spaces, and slips, find exactly what the rules say', async () => {
    const text = fc.oneof(
      planted.map(({ terms }) => terms.join('')),
      slipped,
    );
    await fc.assert(
      fc.asyncProperty(text, async (text) => void (await agrees({ text }))),
      RUNS,
    );
  });

  test('filters hold on any later day', async () => {
    const query = anyEntry.chain(({ kind, outline, province, year }) => {
      const [text, status] = [fc.constantFrom('', '有限公司', '2b'), fc.constantFrom(...STATUS_ORDER)];
      const facets = Object.entries({ kind, outline, province, year }).map(([name, value]) => [
        name,
        fc.constant(value),
      ]);
      return fc.record({ text, status, ...Object.fromEntries(facets) }, { requiredKeys: ['text'] });
    });
    const day = fc
      .tuple(anyEntry, fc.nat(1))
      .map(([{ validUntil }, days]) => [AS_OF, shift(validUntil, { days })].sort()[1]!);
    await fc.assert(
      fc.asyncProperty(query, day, async (query, day) => void (await agrees(query as Query, day))),
      RUNS,
    );
  });
});

test('names and queries of any characters give the true matches', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab1.-!<>@ 机行𠮷Ｂü"\\'), maxLength: 7 });
  const agrees = fc.asyncProperty(fc.array(fc.tuple(text, text, text), { maxLength: 6 }), text, async (rows, text) => {
    const odd = rows.map(([name, model, report], n) => certificate({ number: `N${n}`, name, model, report }));
    const found = await everyHit(await indexOf(odd, 40).open(), { text }, AS_OF);
    expect(found.sort()).toEqual(oracle(odd)({ text }, AS_OF));
  });
  await fc.assert(agrees, { ...RUNS, numRuns: 400 });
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
  const files = buildIndex(entries, AS_OF);
  expect([...buildIndex(entries.toReversed(), AS_OF)]).toEqual([...files]);
  const changed = buildIndex(entries.with(5, { ...entries[5]!, draft: true }), AS_OF);
  expect([...changed.keys()].filter((path) => files.has(path))).toEqual(['search/index.json']);
});

test('an index is the same whichever certificates were filed beforehand, even ones that it lacks', () => {
  const some = fc.shuffledSubarray(certificates(60, 7));
  const property = fc.property(some, some, (early, final) => {
    const filing = new Filing();
    filing.add(early);
    const shardBytes = 500;
    expect([...buildIndex(final, AS_OF, { shardBytes, filing })]).toEqual([
      ...buildIndex(final, AS_OF, { shardBytes }),
    ]);
  });
  fc.assert(property, { seed: 20250304, numRuns: 30 });
});
