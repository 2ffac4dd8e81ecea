import type { Text } from '../../base/messages/index.ts';
import type { Cell } from '../../records/tables/index.ts';

export interface ReadingGroup {
  name: string;
  /** `text` is empty for a missing reading. The public edition lists an answer once, with the `count` of users who gave it. */
  readings: { text: string; cell: Cell; count?: number }[];
}

/** How a figure was worked out. */
export interface Derivation {
  /** The named quantities that it builds on come first, and the figure itself last. */
  steps: DerivationStep[];
  /** These are all the readings, design values, answers and fault records that went in. */
  inputs: { name: string; unit: string; groups: ReadingGroup[] }[];
  plot: Plot | null;
}

export interface DerivationStep {
  name: string;
  clause: string;
  /** This is the formula as the outline writes it: `sd(小段肥料质量) / mean(小段肥料质量)`. */
  formula: string;
  /** This is the formula with the numbers put in: `42.1 g / 313.4 g`. */
  substituted: string;
  /** The result has its unit, and is a list when the step gives a series. */
  result: string;
  /** Sentences that say how its functions and tables work, where the formula alone does not. */
  methods?: Text[];
}

/** The numbers that an indicator sums up. */
export interface Plot {
  label: string;
  unit: string;
  points: { value: number; group: string }[];
  /** The band that each point is held to, or the indicator's limit when it is in the points' own unit. */
  min: number | null;
  max: number | null;
  mean: number;
}
