import { expect, test } from 'vitest';
import { gaugeOf, scatterOf } from '../../site/audit/drawings/plot.ts';
import { pathTaken } from '../../site/audit/drawings/statechart.ts';
import { wordsHtml } from '../../site/labels/html.ts';
import { say } from '../../workflows/base/messages/message.ts';
import { certificateMachine } from '../../workflows/judge/machines/certificate.ts';
import { columnLetters } from '../../workflows/station/review/anchors.ts';
import { statechart } from '../../workflows/station/review/statechart.ts';

const plotOf = (values: number[], min: number | null, max: number | null) =>
  scatterOf({ label: '深度', unit: 'mm', points: values.map((value) => ({ value, group: '' })), min, max, mean: 15 })!;

test('text stays text, inside a message too', () => {
  expect(wordsHtml('<b>"')).toBe('&lt;b&gt;&quot;');
  expect(wordsHtml(say('review.same-series', { item: '<img>' }))).not.toContain('<img');
});

test('columns are lettered as in a spreadsheet', () => {
  expect([1, 26, 27, 52, 702, 703].map(columnLetters)).toEqual(['A', 'Z', 'AA', 'AZ', 'ZZ', 'AAA']);
});

test('the path includes an expiry, which no log records', () => {
  const issue = { from: 'unissued', to: 'valid' };
  expect(pathTaken(statechart(certificateMachine), [issue], 'expired')).toEqual(['unissued', 'valid', 'expired']);
  expect(pathTaken(statechart(certificateMachine), [issue, { from: 'expired', to: 'cancelled' }], 'cancelled')).toEqual(
    ['unissued', 'valid', 'expired', 'cancelled'],
  );
});

test('a point on the edge of the band is inside it', () => {
  const { description, dots } = plotOf([12.9, 13, 15, 17, 17.1], 13, 17);
  expect(description[1]!.en).toContain('The band is 13～17, with 2 outside it');
  expect(dots.match(/h0/g)).toHaveLength(3);
});

test('equal readings and a limit of zero can be drawn', () => {
  const gauge = gaugeOf({ value: '0', shown: '0', unit: '', min: null, max: 0, margin: null });
  expect(gauge!.dot).toBe(150);
  expect(plotOf([15, 15], null, null).dots).toMatch(/^(M\d+ 56h0){2}$/);
});

test("a logger's series is counted whole, and drawn in a few kilobytes", () => {
  const values = Array.from({ length: 100_000 }, (_, at) => 10 + (at % 10));
  const { description, dots, crosses } = plotOf(values, 11, 19);
  expect(description.map(({ en }) => en).join('')).toMatch(/100000 values.*10000 outside/);
  expect(dots.length + crosses.length).toBeLessThan(10_000);
});
