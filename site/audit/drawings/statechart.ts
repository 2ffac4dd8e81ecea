import type { Step } from '../../../workflows/judge/results/index.ts';
import type { Point } from '../../../workflows/station/review/routing.ts';
import type { Statechart } from '../../../workflows/station/review/statechart.ts';

/** Lists every state that the machine was in. An expiry is in no log, so a step may start where none ended. */
export function pathTaken(
  { initial, parallel }: Statechart,
  steps: readonly Pick<Step, 'from' | 'to'>[],
  current: string,
): string[] {
  const path = [initial];
  for (const { from, to } of steps) {
    // Of two parallel states, the one that was logged first comes first.
    if (parallel.includes(from) && parallel.includes(path.at(-1) ?? '') && !parallel.includes(path.at(-2) ?? ''))
      path.pop();
    path.push(...(from === path.at(-1) ? [to] : [from, to]));
  }
  return path.at(-1) === current ? path : [...path, current];
}

/** Gives the SVG path through the points, with its corners rounded. */
export function curve(points: readonly Point[]): string {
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
export function sharedLines({ nodes, arrows }: Statechart): { event: string; x: number; y: number }[] {
  return nodes.flatMap(({ state }) => {
    const shared = arrows.filter(({ to, points }) => to === state && points.length > 2);
    const [first] = shared;
    if (!first || shared.length < 2) return [];
    const [x = 0] = first.points[1] ?? [];
    const heights = shared.flatMap(({ points }) => points.map(([, y]) => y));
    const y = Math.round((Math.min(...heights) + Math.max(...heights)) / 2);
    return { event: first.event, x: x + Math.sign(x) * 10, y };
  });
}
