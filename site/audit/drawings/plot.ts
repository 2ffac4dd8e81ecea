import type { Figure, Plot } from '../../../workflows/judge/results/index.ts';
import { plots } from '../../labels/audit.ts';
import type { Label } from '../../labels/label.ts';

/** A drawing is as wide as a card on the narrowest phone, so that its text is never scaled down. */
export const WIDTH = 300;
const AREA = { top: 6, bottom: 106 };
const TEXT_HEIGHT = 13;
const CHARACTER_WIDTH = 12;
const DIGIT_WIDTH = 8;
/** Beyond this many points they overlap, and are snapped to a grid so that the page stays small. */
const MANY_POINTS = 300;
const GRID = 6;

type Limits = Pick<Plot, 'min' | 'max'>;

export interface Caption {
  x: number;
  y: number;
  text: string;
}

/** Each string is the `d` of an SVG path. */
export interface GaugeDrawing {
  band: string;
  limits: string;
  ticks: Caption[];
  dot: number;
}

/** Each string is the `d` of an SVG path, and is empty when there is nothing to draw. */
export interface ScatterDrawing extends Record<'band' | 'limits' | 'rules' | 'mean' | 'dots' | 'crosses', string> {
  ticks: Caption[];
  groups: Caption[];
  description: Label[];
}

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

/** Places a figure against its limit. It gives null when either is missing. */
export function gaugeOf({ value, unit, min, max }: Figure): GaugeDrawing | null {
  const limits = ends({ min, max });
  if (value === null || limits.length === 0) return null;
  // Without a second fixed point, every figure would seem equally far from a one-sided limit.
  const [limit = 0] = limits;
  const anchors =
    limits.length > 1 ? [] : [min === null ? 0 : limit * 0.8, unit === '%' && max === null ? 100 : limit * 1.2];
  const x = scale([Number(value), ...limits, ...anchors], 0, WIDTH, 0.08);
  const [from, to] = [min === null ? 0 : x(min), max === null ? WIDTH : x(max)];
  return {
    band: `M${from} 6H${to}v12H${from}`,
    limits: limits.map((end) => `M${x(end)} 2v20`).join(''),
    ticks: limits.map((end) => ({ x: x(end), y: 35, text: brief(end) })),
    dot: x(Number(value)),
  };
}

/** Draws a line between groups, and names those that have room. */
function groupMarks(points: Plot['points'], x: (index: number) => number): { lines: string; names: Caption[] } {
  const starts = points.flatMap(({ group }, at) => (group === points[at - 1]?.group ? [] : [at]));
  if (starts.length < 2 || starts.length > MANY_POINTS) return { lines: '', names: [] };
  const names = starts.flatMap((start, at) => {
    const [text, from, to] = [points[start]?.group ?? '', x(start - 0.5), x((starts[at + 1] ?? points.length) - 0.5)];
    const needed = text.replace(/[ -~]{2}/g, '_').length * CHARACTER_WIDTH;
    return needed <= to - from ? { x: Math.round((from + to) / 2), y: 120, text } : [];
  });
  const lines = starts.slice(1).map((start) => `M${x(start - 0.5)} ${AREA.top}V${AREA.bottom}`);
  return { lines: starts.length < points.length ? lines.join('') : '', names };
}

/** Places the numbers behind a figure, in the order of the records, against the band that they are held to. */
export function scatterOf(plot: Plot): ScatterDrawing | null {
  const { points, min, max, mean } = plot;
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

  const snap = (place: number): number => (points.length > MANY_POINTS ? Math.round(place / GRID) * GRID : place);
  const [dots, crosses] = [new Set<string>(), new Set<string>()];
  let outside = 0;
  for (const [at, value] of values.entries()) {
    const [across, down] = [snap(x(at)), snap(y(value))];
    if (value >= (min ?? -Infinity) && value <= (max ?? Infinity)) dots.add(`M${across} ${down}h0`);
    else {
      crosses.add(`M${across - 3} ${down - 3}l6 6m0-6l-6 6`);
      outside += 1;
    }
  }

  const [top, bottom] = [max === null ? AREA.top : y(max), min === null ? AREA.bottom : y(min)];
  const groups = groupMarks(points, x);
  return {
    band: limits.length > 0 ? `M${left} ${top}H${WIDTH}V${bottom}H${left}` : '',
    limits: limits.map(across).join(''),
    rules: `M${left} ${AREA.top}V${AREA.bottom}H${WIDTH}${groups.lines}`,
    mean: across(mean),
    dots: [...dots].join(''),
    crosses: [...crosses].join(''),
    ticks: ticks.map((tick) => ({ x: left - 5, y: y(tick) + 4, text: brief(tick) })),
    groups: groups.names,
    description: [
      plots.points(points.length, low === high ? brief(low) : `${brief(low)}～${brief(high)}`, brief(mean)),
      ...(limits.length > 0 ? [plots.band(limitText(plot), outside)] : []),
    ],
  };
}
