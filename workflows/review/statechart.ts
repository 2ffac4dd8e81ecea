import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from '@dagrejs/dagre';
import type { AnyStateMachine } from 'xstate';
import { toDirectedGraph } from 'xstate/graph';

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
  /** `x` and `y` are the centre. */
  nodes: { state: string; x: number; y: number; width: number; height: number; final: boolean }[];
  /** One for each pair of different states that some transition joins. */
  arrows: { from: string; to: string; points: [number, number][] }[];
  transitions: Transition[];
}

const NODE = { width: 108, height: 34 };

function transitionsOf(machine: AnyStateMachine): Transition[] {
  return toDirectedGraph(machine).children.flatMap(({ edges }) =>
    edges.map(({ source, target, transition: { eventType, guard } }) => ({
      from: source.key,
      event: eventType,
      guard: typeof guard === 'string' ? guard : ((guard as { type?: string } | undefined)?.type ?? null),
      to: target.key,
    })),
  );
}

function layOut(machine: AnyStateMachine): Statechart {
  const states = Object.keys(machine.root.states);
  const transitions = transitionsOf(machine);
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ nodesep: 8, edgesep: 6, ranksep: 26, marginx: 4, marginy: 4 });
  for (const state of states) graph.setNode(state, { ...NODE });
  for (const { from, to } of transitions) {
    // The way straight on is kept straight, and the other ways bend around it.
    if (from !== to) graph.setEdge(from, to, { weight: states.indexOf(to) === states.indexOf(from) + 1 ? 20 : 1 });
  }
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  return {
    initial: machine.root.initial.target[0]?.key ?? '',
    width: Math.ceil(width),
    height: Math.ceil(height),
    nodes: states.map((state) => {
      const { x = 0, y = 0 } = graph.node(state);
      const final = !transitions.some(({ from, to }) => from === state && to !== state);
      return { state, x: Math.round(x), y: Math.round(y), ...NODE, final };
    }),
    arrows: graph.edges().map((edge) => ({
      from: edge.v,
      to: edge.w,
      points: (graph.edge(edge).points ?? []).map(({ x, y }) => [Math.round(x), Math.round(y)]),
    })),
    transitions,
  };
}

const charts = new Map<AnyStateMachine, Statechart>();

export function statechart(machine: AnyStateMachine): Statechart {
  const chart = charts.get(machine) ?? layOut(machine);
  charts.set(machine, chart);
  return chart;
}
