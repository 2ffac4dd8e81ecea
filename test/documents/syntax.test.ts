import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { PDFHexString, PDFRef } from 'pdf-lib';
import { expect, test } from 'vitest';
import { deflate } from '../../workflows/documents/pdf/bytes.ts';
import { objectOf } from '../../workflows/documents/pdf/objects.ts';
import { Operators } from '../../workflows/documents/pdf/operators.ts';

const textOf = ({ bytes }: Operators) => Buffer.from(bytes).toString('latin1');

test('whole numbers are written as JavaScript writes them, past the first buffer too', () => {
  const edges = [0, 9, 10, -1, -10, 99, 100, 999_999_999, 1_000_000_000];
  const numbers = [...edges, ...fc.sample(fc.integer({ min: -(2 ** 31) + 1 }), { seed: 1, numRuns: 4000 })];
  const out = new Operators();
  for (const number of numbers) out.integer(number);
  expect(textOf(out)).toBe(`${numbers.join(' ')} `);
  expect(textOf(out.clear().integer(-0))).toBe('0 ');
});

test('a code that would end or change a string is escaped', () => {
  const out = new Operators();
  for (const code of [0x2829, 0x5c0d, 0x0a41]) out.code(code);
  expect(textOf(out)).toBe('\\(\\)\\\\\\r\nA');
});

test('an object is written in PDF syntax, without its undefined entries', () => {
  const entries = { A: 'B', C: [1.5, null, true, PDFRef.of(7)], D: undefined, E: { F: PDFHexString.fromText(')') } };
  expect(String(objectOf(entries))).toBe('<</A /B/C [1.5 null true 7 0 R]/E <</F <FEFF0029>>>>>');
});

test('deflated bytes inflate, and do not depend on those before them', () => {
  const small = Buffer.from('0 0 Td(ab)Tj\n'.repeat(50));
  const first = deflate(small);
  const large = Buffer.from(Uint32Array.from({ length: 6_000_000 }, (_, index) => index % 70_001).buffer);
  expect(inflateSync(deflate(large)).equals(large)).toBe(true);
  expect(deflate(small)).toEqual(first);
});
