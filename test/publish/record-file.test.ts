import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RecordFile } from '../../workflows/publish/record-file.ts';
import { scratchFolders } from './support.ts';

const scratch = scratchFolders();
const CODE = 'this program';
const open = (file, code = CODE) => RecordFile.open(file)(code);
const read = async (file, code = CODE) => (await open(file, code)).record;
const MANY = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`d${index}`, `file ${index}\n`.repeat(20)]));

/** Stores the last record with these files for these names; null removes one. Returns what was stored. */
async function change(file, edits, { kind = 'dossiers', ...rest } = {}, opening = open(file)) {
  const opened = await opening;
  const entries = new Map(opened.record[kind]);
  for (const [name, files] of Object.entries(edits)) {
    if (files === null) entries.delete(name);
    else entries.set(name, { key: '', files });
  }
  const next = { ...opened.record, finishedAt: opened.record.finishedAt + 1, [kind]: entries, ...rest };
  opened.store(next);
  return next;
}

async function started() {
  const file = join(scratch(), 'site');
  await change(file, MANY, { prepared: { trees: 'first' } });
  return file;
}

test('whatever is stored, build after build, is what is read', async () => {
  const name = fc.constantFrom('d1', 'd2', 'd3', 'new', '项目');
  const edits = fc.dictionary(name, fc.option(fc.string({ maxLength: 2000, size: 'max' })));
  const rest = fc.record(
    {
      kind: fc.constantFrom('dossiers', 'units'),
      key: fc.constantFrom('', 'next day'),
      prepared: fc.constantFrom({ trees: 'second' }, { trees: 'third' }),
      handover: fc.option(fc.record({ ino: fc.nat() }), { nil: undefined }),
    },
    { requiredKeys: [] },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(edits, rest)), async (builds) => {
      const file = await started();
      for (const build of builds) {
        const stored = await change(file, ...build);
        expect(await read(file)).toEqual(stored);
      }
    }),
    { seed: 20250304, numRuns: 30 },
  );
});

test('a small change is appended, and many of them do not make the file grow without end', async () => {
  const file = await started();
  const first = readFileSync(file);
  await change(file, { d1: 'edited' });
  expect(readFileSync(file).subarray(0, first.length).equals(first)).toBe(true);
  expect(statSync(file).size).toBeLessThan(first.length * 1.02);
  for (let count = 0; count < 100; count++) await change(file, { d1: String(count).repeat(100) });
  expect(statSync(file).size).toBeLessThan(first.length * 1.4);
});

test('a change that was half written, or is damaged, costs only that change, and the next is kept', async () => {
  const file = await started();
  const [before, start] = [await read(file), statSync(file).size];
  await change(file, { d1: 'edited' });
  const whole = readFileSync(file);
  for (let at = start; at < whole.length; at += 7) {
    for (const bytes of [whole.subarray(0, at), whole.with(at, whole[at] ^ 1)]) {
      writeFileSync(file, bytes);
      expect(await read(file)).toEqual(before);
      const next = await change(file, { d2: 'edited' });
      expect(await read(file)).toEqual(next);
    }
  }
});

test('a change to an older record, from a build that was overtaken, is not mixed in', async () => {
  const file = await started();
  const overtaken = await open(file);
  const latest = await change(file, { d1: 'edited' });
  await change(file, { d2: 'late' }, {}, overtaken);
  expect(await read(file)).toEqual(latest);
});

test('another program’s record, and one that is damaged from its start, are empty', async () => {
  const file = await started();
  await change(file, { d1: 'edited' });
  expect([(await read(file)).dossiers.size, (await read(file, 'another program')).dossiers.size]).toEqual([100, 0]);
  const bytes = readFileSync(file);
  writeFileSync(file, bytes.with(500, bytes[500] ^ 1));
  expect((await read(file)).dossiers.size).toBe(0);
});
