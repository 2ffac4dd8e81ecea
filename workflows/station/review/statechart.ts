import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from '@dagrejs/dagre';
import type { AnyStateMachine, AnyStateNode } from 'xstate';
import { BOX, route, type Box, type Point } from './routing.ts';

export interface Transition {
  from: string;
  event: string;
  guard: string | null;
  to: string;
}

/** A machine's states and transitions, laid out to fit a phone. Lengths are whole pixels. */
export interface Statechart {
  initial: string;
  width: number;
  height: number;
  nodes: (Box & { final: boolean })[];
  /** These states are open at the same time. They stand one above the other, in one frame. */
  parallel: string[];
  /** There is one for each pair of different states that some transition joins. */
  arrows: { from: string; to: string; event: string; points: Point[] }[];
  transitions: Transition[];
}

/** It stands for the state in a transition that the machine as a whole defines. */
export const ANY_STATE = '*';

const COLUMN = BOX.width + 6;
const MARGIN = 2;

/** Gives the states that are drawn for one of the machine's own: itself, or the regions of a parallel state. */
function boxesOf(node: AnyStateNode): AnyStateNode[] {
  return node.type === 'parallel' ? Object.values(node.states) : [node];
}

/** A region of a parallel state has its own transitions and the whole state's. It leads where the whole state does. */
function transitionsOf(root: AnyStateNode): Transition[] {
  const from = (state: string, sources: AnyStateNode[], whenDone?: AnyStateNode): Transition[] =>
    sources
      .flatMap(({ transitions }) => [...transitions.values()].flat())
      .filter(({ eventType }) => !eventType.startsWith('xstate.'))
      .map(({ eventType, guard, target }) => {
        const [next] = target ?? [];
        const reached = next && (next.parent === root ? boxesOf(next)[0] : whenDone);
        const named = typeof guard === 'string' ? guard : ((guard as { type?: string } | undefined)?.type ?? null);
        return { from: state, event: eventType, guard: named, to: reached?.key ?? state };
      });
  const ofStates = Object.values(root.states).flatMap((node) => {
    if (node.type !== 'parallel') return from(node.key, [node]);
    const whenDone = node.transitions.get(`xstate.done.state.${node.id}`)?.[0]?.target?.[0];
    return boxesOf(node).flatMap((region) => from(region.key, [...Object.values(region.states), node], whenDone));
  });
  return [...ofStates, ...from(ANY_STATE, [root])];
}

/** dagre puts the states in rows. Within a row, the one that the machine names first has the middle. */
function place(states: readonly string[], joins: readonly Pick<Transition, 'from' | 'to'>[]): Box[] {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ ranksep: 26, marginy: MARGIN });
  for (const state of states) graph.setNode(state, { ...BOX });
  for (const { from, to } of joins) graph.setEdge(from, to, {});
  layout(graph);
  const rowOf = (state: string): number => Math.round(graph.node(state).y ?? 0);
  return states.map((state) => {
    const row = states.filter((other) => rowOf(other) === rowOf(state));
    const place = row.indexOf(state) + (row.length % 2 === 0 ? 1 : 0);
    return { state, x: Math.ceil(place / 2) * COLUMN * (place % 2 === 0 ? 1 : -1), y: rowOf(state) };
  });
}

function layOut(root: AnyStateNode): Statechart {
  const transitions = transitionsOf(root);
  const own = Object.values(root.states);
  const parallel = own.flatMap((node) => (node.type === 'parallel' ? Object.keys(node.states) : []));
  // The frame's arrows all leave from its last box.
  const moves = transitions.filter(({ from, to }) => from !== to && !parallel.slice(0, -1).includes(from));
  const stacked = parallel.slice(1).map((to, index) => ({ from: parallel[index] ?? '', to }));
  const joins = [...new Map(moves.map((move) => [`${move.from} ${move.to}`, move])).values()];
  const boxes = place(
    own.flatMap(boxesOf).map(({ key }) => key),
    [...joins, ...stacked],
  );
  const rows = [...new Set(boxes.map(({ y }) => y))].sort((one, other) => one - other);
  return {
    initial: root.initial.target[0]?.key ?? '',
    width: 2 * (Math.max(...boxes.map(({ x }) => Math.abs(x))) + MARGIN) + BOX.width,
    height: Math.max(...rows) + BOX.height / 2 + MARGIN,
    nodes: boxes.map((box) => ({ ...box, final: root.states[box.state]?.type === 'final' })),
    parallel,
    arrows: joins.flatMap(({ from, to, event }) => {
      const [start, end] = [from, to].map((name) => boxes.find(({ state }) => state === name));
      if (!start || !end) return [];
      return { from, to, event, points: route(start, end, rows.indexOf(end.y) === rows.indexOf(start.y) + 1) };
    }),
    transitions,
  };
}

const charts = new Map<AnyStateNode, Statechart>();

/** A machine that is parallel as a whole is drawn one region at a time, and its first unless another is named. */
export function statechart({ root }: AnyStateMachine, region = Object.keys(root.states)[0] ?? ''): Statechart {
  const node = (root.type === 'parallel' && root.states[region]) || root;
  const chart = charts.get(node) ?? layOut(node);
  charts.set(node, chart);
  return chart;
}
