import type { Figure } from '../../../workflows/findings/finding.ts';
import type { Plot } from '../../../workflows/findings/trail.ts';
import { plots } from '../../labels/audit.ts';
import { markup, type Markup, type Part } from './markup.ts';

/** As wide as a card on the narrowest phone, so that text is never scaled down. */
const WIDTH = 300;
const AREA = { top: 6, bottom: 106 };
const TEXT_HEIGHT = 13;
const CHARACTER_WIDTH = 12;
const DIGIT_WIDTH = 8;

type Limits = Pick<Plot, 'min' | 'max'>;

const brief = (value: number): string => String(Number(value.toPrecision(4)));
const ends = ({ min, max }: Limits): number[] => [min, max].filter((end) => end !== null);

function extent(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** Maps `values` into `from`…`to`, with a share of `padding` left free at each end. */
function scale(values: readonly number[], from: number, to: number, padding: number): (value: number) => number {
  const [low, high] = extent(values);
  const share = (value: number): number => (high > low ? (value - low) / (high - low) : 0.5);
  return (value) => Math.round(from + (to - from) * (padding + (1 - 2 * padding) * share(value)));
}

function limitText({ min, max }: Limits): string {
  if (min !== null && max !== null) return `${brief(min)}～${brief(max)}`;
  return min === null ? `≤ ${brief(max ?? 0)}` : `≥ ${brief(min)}`;
}

/** The figure against its limit. It repeats the words beside it, so a screen reader passes over it. */
export function gauge({ value, unit, min, max }: Figure): Part {
  const limits = ends({ min, max });
  if (value === null || limits.length === 0) return null;
  // Without a second fixed point, every figure would seem equally far from a one-sided limit.
  const [limit = 0] = limits;
  const anchors =
    limits.length > 1 ? [] : [min === null ? 0 : limit * 0.8, unit === '%' && max === null ? 100 : limit * 1.2];
  const x = scale([Number(value), ...limits, ...anchors], 0, WIDTH, 0.08);
  const [from, to] = [min === null ? 0 : x(min), max === null ? WIDTH : x(max)];
  const marks = limits.map((end) => markup`<text x="${x(end)}" y="35">${brief(end)}</text>`);
  return markup`<svg class="gauge" viewBox="0 0 ${WIDTH} 38" aria-hidden="true"><path class="beyond" d="M0 6H${WIDTH}v12H0"/><path class="band" d="M${from} 6H${to}v12H${from}"/><path class="limit" d="${limits.map((end) => `M${x(end)} 2v20`)}"/>${marks}<circle cx="${x(Number(value))}" cy="12" r="5"/></svg>`;
}

/** A line between groups, and their names where there is room. */
function groupMarks(points: Plot['points'], x: (index: number) => number): Part {
  const starts = points.flatMap(({ group }, at) => (group === points[at - 1]?.group ? [] : [at]));
  if (starts.length < 2) return null;
  const names = starts.map((start, at) => {
    const [name, from, to] = [points[start]?.group ?? '', x(start - 0.5), x((starts[at + 1] ?? points.length) - 0.5)];
    const wide = name.replace(/[ -~]{2}/g, '_').length * CHARACTER_WIDTH;
    return wide <= to - from && markup`<text x="${Math.round((from + to) / 2)}" y="120">${name}</text>`;
  });
  const lines = starts.slice(1).map((start) => `M${x(start - 0.5)} ${AREA.top}V${AREA.bottom}`);
  return markup`<path class="rule" d="${starts.length < points.length && lines}"/>${names}`;
}

/** The numbers behind a figure, in the order of the records, against the band that they are held to. */
export function scatter(plot: Plot): Part {
  const { label, unit, points, min, max, mean } = plot;
  if (points.length === 0) return null;
  const values = points.map(({ value }) => value);
  const [low, high] = extent(values);
  const limits = ends(plot);
  const y = scale([low, high, ...limits], AREA.bottom, AREA.top, 0.09);
  const ticks: number[] = [];
  for (const tick of [...limits, low, high, mean]) {
    if (ticks.every((other) => Math.abs(y(other) - y(tick)) >= TEXT_HEIGHT)) ticks.push(tick);
  }
  const left = 6 + DIGIT_WIDTH * Math.max(...ticks.map((tick) => brief(tick).length));
  const x = scale([-0.5, points.length - 0.5], left, WIDTH, 0);
  const across = (value: number): string => `M${left} ${y(value)}H${WIDTH}`;

  const isOutside = (value: number): boolean => value < (min ?? -Infinity) || value > (max ?? Infinity);
  const dots = values.map((value, at) => (isOutside(value) ? '' : `M${x(at)} ${y(value)}h0`)).join('');
  const crosses = values.flatMap((value, at) => (isOutside(value) ? `M${x(at) - 3} ${y(value) - 3}l6 6m0-6l-6 6` : []));
  const [top, bottom] = [max === null ? AREA.top : y(max), min === null ? AREA.bottom : y(min)];
  const band: Markup = markup`<path class="band" d="M${left} ${top}H${WIDTH}V${bottom}H${left}"/><path class="limit" d="${limits.map(across)}"/>`;
  const axis = ticks.map((tick) => markup`<text x="${left - 5}" y="${y(tick) + 4}">${brief(tick)}</text>`);
  const caption = [
    plots.points(points.length, low === high ? brief(low) : `${brief(low)}～${brief(high)}`, brief(mean)),
    limits.length > 0 && plots.band(limitText(plot), crosses.length),
  ];
  return markup`<figure class="plot"><svg viewBox="0 0 ${WIDTH} 124" aria-hidden="true">${limits.length > 0 && band}<path class="rule" d="M${left} ${AREA.top}V${AREA.bottom}H${WIDTH}"/>${groupMarks(points, x)}<g class="axis">${axis}</g><path class="mean" d="${across(mean)}"/><path class="dots" d="${dots}"/><path class="crosses" d="${crosses}"/></svg><figcaption><b>${label}${unit && ` (${unit})`}</b> ${caption}</figcaption></figure>`;
}
