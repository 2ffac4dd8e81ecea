import { expect, test } from 'vitest';
import { pathTaken } from '../../site/audit/markup/chart.ts';
import { markup, toHtml } from '../../site/audit/markup/markup.ts';
import { gauge, scatter } from '../../site/audit/markup/plot.ts';
import { say } from '../../workflows/messages/message.ts';
import { columnLetters } from '../../workflows/review/anchors.ts';

const plotOf = (values: number[], min: number | null, max: number | null) =>
  toHtml(
    scatter({ label: '深度', unit: 'mm', points: values.map((value) => ({ value, group: '' })), min, max, mean: 15 }),
  );

test('text stays text, inside a message or a list too', () => {
  expect(markup`<a title="${'"x'}">${['<b>', 0, false, null]}</a>`.html).toBe('<a title="&quot;x">&lt;b&gt;0</a>');
  expect(toHtml(say('review.same-series', { item: '<img>' }))).not.toContain('<img');
});

test('columns are lettered as in a spreadsheet', () => {
  expect([1, 26, 27, 52, 702, 703].map(columnLetters)).toEqual(['A', 'Z', 'AA', 'AZ', 'ZZ', 'AAA']);
});

test('the path includes an expiry, which no log records', () => {
  const issue = { from: 'unissued', to: 'valid' };
  expect(pathTaken('unissued', [issue], 'expired')).toEqual(['unissued', 'valid', 'expired']);
  expect(pathTaken('unissued', [issue, { from: 'expired', to: 'cancelled' }], 'cancelled')).toEqual([
    'unissued',
    'valid',
    'expired',
    'cancelled',
  ]);
});

test('a point on the edge of the band is inside it', () => {
  const html = plotOf([12.9, 13, 15, 17, 17.1], 13, 17);
  expect(html).toContain('The band is 13～17, with 2 outside it');
  expect(html.match(/h0/g)).toHaveLength(3);
});

test('equal readings and a limit of zero can be drawn', () => {
  const figure = { value: '0', shown: '0', unit: '', min: null, max: 0, margin: null };
  expect(plotOf([15, 15], null, null) + toHtml(gauge(figure))).toMatch(/^(?!.*(NaN|Infinity)).*<circle/);
});
