import type { StageOutcome, Step } from '../../../workflows/findings/appraisal.ts';
import type { Message, MessageKey } from '../../../workflows/messages/message.ts';
import { terms } from '../../../workflows/messages/zh/terms.ts';
import { BOX, type Point } from '../../../workflows/review/routing.ts';
import type { Statechart } from '../../../workflows/review/statechart.ts';
import { inBothLanguages } from '../../labels/html.ts';
import { markup, type Markup, type Part } from './markup.ts';

const MARKS: Partial<Record<StageOutcome, string>> = { pass: '✓', fail: '✗', incomplete: '!' };

/** A machine's own name for a state, an event or a guard, in words where there are some. */
export function termFor(kind: 'state' | 'event' | 'guard', name: string): Message | string {
  const key = `${kind}.${name}`;
  return key in terms ? { key: key as MessageKey } : name;
}

/** Every state that the machine was in, in order. An expiry is in no log, so a step may start where none ended. */
export function pathTaken(initial: string, steps: readonly Pick<Step, 'from' | 'to'>[], current: string): string[] {
  const path = [initial];
  for (const { from, to } of steps) path.push(...(from === path.at(-1) ? [to] : [from, to]));
  return path.at(-1) === current ? path : [...path, current];
}

function svgWords(words: Message | string): Markup {
  return { html: inBothLanguages(words, 'tspan') };
}

/** The line through the points, with its corners rounded. */
function curve(points: readonly Point[]): string {
  const parts = points.map(([x, y], at) => {
    const [before, after] = [points[at - 1], points[at + 1]];
    if (!before || !after) return `${before ? 'L' : 'M'}${x} ${y}`;
    const toward = ([toX, toY]: Point): string => {
      const share = Math.min(0.5, 8 / Math.hypot(toX - x, toY - y));
      return `${Math.round(x + (toX - x) * share)} ${Math.round(y + (toY - y) * share)}`;
    };
    return `L${toward(before)}Q${x} ${y} ${toward(after)}`;
  });
  return parts.join('');
}

/** A line that several arrows share bears their event's name, on its outer side. */
function sharedLineNames({ nodes, arrows }: Statechart): Part {
  return nodes.map(({ state }) => {
    const shared = arrows.filter(({ to, points }) => to === state && points.length > 2);
    const [first] = shared;
    if (!first || shared.length < 2) return null;
    const [x = 0] = first.points[1] ?? [];
    const heights = shared.flatMap(({ points }) => points.map(([, y]) => y));
    const middle = Math.round((Math.min(...heights) + Math.max(...heights)) / 2);
    return markup`<text class="event" x="${x + Math.sign(x) * 10}" y="${middle}">${svgWords(termFor('event', first.event))}</text>`;
  });
}

interface Drawing {
  /** Unique on the page. */
  id: string;
  chart: Statechart;
  /** The text equivalent. */
  caption: Part;
  path?: readonly string[];
  outcomes?: Partial<Record<string, StageOutcome>>;
}

function draw({ id, chart, path = [], outcomes = {} }: Drawing): Markup {
  const taken = new Set(path.slice(1).map((to, at) => `${path[at]} ${to}`));
  const arrows = (bold: boolean): Markup => {
    const name = bold ? 'taken' : 'way';
    const lines = chart.arrows.filter(({ from, to }) => taken.has(`${from} ${to}`) === bold);
    return markup`<marker id="${id}-${name}" class="${name}" markerUnits="userSpaceOnUse" markerWidth="9" markerHeight="8" refX="8" refY="4" orient="auto"><path d="${bold ? 'M0 0l9 4-9 4' : 'M2 1l6 3-6 3'}"/></marker><g class="${name}" marker-end="url(#${id}-${name})">${lines.map(({ points }) => markup`<path d="${curve(points)}"/>`)}</g>`;
  };
  const { width, height } = BOX;
  const nodes = chart.nodes.map(({ state, x, y, final }) => {
    const outcome = outcomes[state];
    const mark = outcome && MARKS[outcome];
    const classes = [path.includes(state) && 'visited', state === path.at(-1) && 'current', mark && outcome];
    return markup`<g class="${classes.filter(Boolean).join(' ')}" data-state="${state}"><rect x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="${final ? height / 2 : 4}"/><text x="${x}" y="${y + 5}">${svgWords(termFor('state', state))}${mark && ` ${mark}`}</text></g>`;
  });
  return markup`<svg width="${chart.width}" viewBox="${-chart.width / 2} 0 ${chart.width} ${chart.height}" role="img" aria-labelledby="${id}">${arrows(false)}${arrows(true)}${sharedLineNames(chart)}${nodes}</svg>`;
}

const MOST_KEPT = 200;
/** Most appraisals take one of a few paths. */
const drawn = new WeakMap<Statechart, Map<string, Markup>>();

export function chartFigure(drawing: Drawing): Markup {
  const { id, chart, caption, path, outcomes } = drawing;
  const kept = drawn.get(chart) ?? new Map<string, Markup>();
  const key = JSON.stringify([id, path, outcomes]);
  // Reading it through makes one string of its parts.
  const svg = kept.get(key) ?? { html: draw(drawing).html.toWellFormed() };
  if (kept.size < MOST_KEPT) drawn.set(chart, kept.set(key, svg));
  return markup`<figure class="chart">${svg}<figcaption id="${id}">${caption}</figcaption></figure>`;
}
