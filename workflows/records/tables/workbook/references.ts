import type { Merge } from '../grid.ts';
import { LIMITS } from '../limits.ts';

export function positionOf(reference: string): { line: number; index: number } {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d*)$/.exec(reference) ?? [];
  if (!letters) throw new RangeError(`${reference} is no cell`);
  const column = [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
  return { line: Number(digits), index: column - 1 };
}

export function rangeOf(reference: string): Merge {
  const [from = '', to = from] = reference.split(':');
  // Whole columns are written A:C, and whole rows 2:5.
  const first = positionOf(from.replace(/^(?=\d)/, 'A').replace(/[A-Z]$/, (letter) => `${letter}1`));
  const last = positionOf(to.replace(/^(?=\d)/, 'XFD').replace(/[A-Z]$/, (letter) => `${letter}${LIMITS.loggerRows}`));
  return { top: first.line, bottom: last.line, left: first.index, right: last.index };
}

/** `index` counts a cell's column from 0. */
export function covers({ top, bottom, left, right }: Merge, line: number, index: number): boolean {
  return top <= line && line <= bottom && left <= index && index <= right;
}
