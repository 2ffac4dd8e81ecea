import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RecordFile } from '../../workflows/publish/record-file.ts';
import { scratchFolders } from './support.ts';

const scratch = scratchFolders();
const CODE = 'this program';
const read = (file, code = CODE) => new RecordFile(file, code).record;
const MANY = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`d${index}`, `file ${index}\n`.repeat(20)]));

/** Stores the last record with these files for these names; null removes one. Returns what was stored. */
function change(file, edits, { kind = 'dossiers', ...rest } = {}, opened = new RecordFile(file, CODE)) {
  const entries = new Map(opened.record[kind]);
  for (const [name, files] of Object.entries(edits)) {
    if (files === null) entries.delete(name);
    else entries.set(name, { key: '', files });
  }
  const next = { ...opened.record, finishedAt: opened.record.finishedAt + 1, [kind]: entries, ...rest };
  opened.store(next);
  return next;
}

function started() {
  const file = join(scratch(), 'site');
  change(file, MANY, { outlines: 'trees' });
  return file;
}

test('whatever is stored, build after build, is what is read', () => {
  const name = fc.constantFrom('d1', 'd2', 'd3', 'new', '项目');
  const edits = fc.dictionary(name, fc.option(fc.string({ maxLength: 2000, size: 'max' })));
  const rest = fc.record(
    {
      kind: fc.constantFrom('dossiers', 'units'),
      key: fc.constantFrom('', 'next day'),
      outlines: fc.constantFrom('trees', 'other trees', '[]'),
      handover: fc.option(fc.record({ ino: fc.nat() }), { nil: undefined }),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(edits, rest)), (builds) => {
      const file = started();
      for (const build of builds) {
        const stored = change(file, ...build);
        expect(read(file)).toEqual(stored);
      }
    }),
    { seed: 20250304, numRuns: 30 },
  );
});

test('a small change is appended, and many of them do not make the file grow without end', () => {
  const file = started();
  const first = readFileSync(file);
  change(file, { d1: 'edited' });
  expect(readFileSync(file).subarray(0, first.length).equals(first)).toBe(true);
  expect(statSync(file).size).toBeLessThan(first.length * 1.02);
  for (let count = 0; count < 100; count++) change(file, { d1: String(count).repeat(100) });
  expect(statSync(file).size).toBeLessThan(first.length * 1.4);
});

test('a change that was half written, or is damaged, costs only that change, and the next is kept', () => {
  const file = started();
  const [before, start] = [read(file), statSync(file).size];
  change(file, { d1: 'edited' });
  const whole = readFileSync(file);
  for (let at = start; at < whole.length; at += 7) {
    for (const bytes of [whole.subarray(0, at), whole.with(at, whole[at] ^ 1)]) {
      writeFileSync(file, bytes);
      expect(read(file)).toEqual(before);
      const next = change(file, { d2: 'edited' });
      expect(read(file)).toEqual(next);
    }
  }
});

test('a change to an older record, from a build that was overtaken, is not mixed in', () => {
  const file = started();
  const overtaken = new RecordFile(file, CODE);
  const latest = change(file, { d1: 'edited' });
  change(file, { d2: 'late' }, {}, overtaken);
  expect(read(file)).toEqual(latest);
});

test('another program’s record, and one that is damaged from its start, are empty', () => {
  const file = started();
  change(file, { d1: 'edited' });
  expect([read(file).dossiers.size, read(file, 'another program').dossiers.size]).toEqual([100, 0]);
  const bytes = readFileSync(file);
  writeFileSync(file, bytes.with(500, bytes[500] ^ 1));
  expect(read(file).dossiers.size).toBe(0);
});
