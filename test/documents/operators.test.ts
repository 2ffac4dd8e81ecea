import { expect, test } from 'vitest';
import { Operators } from '../../workflows/documents/pdf/operators.ts';

const textOf = ({ bytes }: Operators) => Buffer.from(bytes).toString('latin1');

test('operands stand before their operator, with their signs and their zeros', () => {
  expect(textOf(new Operators().operator('re', 0, -0, -5, 8400).write('(\0\xff)'))).toBe('0 0 -5 8400 re(\0\xff)');
});

test('a stream keeps all that it was given, however long it grows', () => {
  const numbers = Array.from({ length: 20_000 }, (_, index) => index);
  const operators = new Operators();
  for (const number of numbers) operators.operator('w\n', number);
  expect(textOf(operators)).toBe(numbers.map((number) => `${number} w\n`).join(''));
});
