// This stands in for Vitest's `describe` and `test`, so that the tests can be kept in memory and run again.
export { expect } from 'vitest';

export interface Collected {
  name: string;
  run: () => unknown;
}

const collected: Collected[] = [];
const titles: string[] = [];

type Declare = (title: string, body: () => unknown) => void;

function withEach(declare: Declare) {
  const each = (rows: unknown[]) => (title: string, body: (...values: unknown[]) => unknown) =>
    rows.forEach((row, at) => declare(`${title} #${at + 1}`, () => (Array.isArray(row) ? body(...row) : body(row))));
  return Object.assign(declare, { each });
}

export const test = withEach((title, run) => {
  let name = [...titles, title].join(' > ');
  while (collected.some((each) => each.name === name)) name += ' again';
  collected.push({ name, run });
});

export const describe = withEach((title, body) => {
  titles.push(title);
  body();
  titles.pop();
});

/** Returns the tests that have been declared since it was last called. */
export function takeCollected(): Collected[] {
  return collected.splice(0);
}
