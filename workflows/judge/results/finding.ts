import type { Text } from '../../base/messages/index.ts';
import type { Cell } from '../../records/tables/index.ts';
import type { Derivation } from './derivation.ts';

export type Outcome = 'pass' | 'fail' | 'incomplete' | 'not-applicable';

export type FindingKind =
  | 'application' // an item of the application form, or a least production or sales
  | 'material'
  | 'specification' // whether Appendix A is filled in
  | 'sample'
  | 'consistency'
  | 'coverage' // whether a model may be covered
  | 'panel' // the make-up of the innovation panel
  | 'vote'
  | 'clause' // a safety clause
  | 'dimension' // a measurement within the safety clause before it
  | 'condition' // a test condition, judged or only recorded
  | 'instrument'
  | 'dates' // undated rows whose try decides the stage
  | 'survey' // the number of users, their regions and seasons
  | 'veto' // something that fails a stage at once
  | 'indicator'
  | 'figure' // reported beside the indicators, not judged
  | 'report'; // whether an outside report can be accepted

/** One requirement of one clause, and how the dossier met it. */
export interface Finding {
  kind: FindingKind;
  /** An outline's clause (5.4.2.3), or an article of the regulation as a message. */
  clause: Text;
  item: Text;
  /** It is in words and figures: "≤ 40 %", "4200×1800×1650 mm ± 5 %", or a safety clause's sentence. */
  requirement: Text;
  /** What was found, with its unit, rounded so as never to contradict the outcome. Null when nothing was. */
  observed: Text | null;
  outcome: Outcome;
  /** It fails, but its defect class is within its acceptance number, so it does not fail the stage. */
  tolerated?: boolean;
  /** These say by how much it failed, or what is missing and how to supply it. A pass usually has none. */
  notes: Text[];
  cells: Cell[];
  /** Ids of the interpretations that it rests on. */
  interpretations: string[];
  /** An indicator has this, and so has a figure or any other finding that is one number against a limit. */
  figure?: Figure;
  /** Set when the result is an accepted report's and not the station's. */
  source?: { issuer: string; category: string; number: string };
}

export interface Figure {
  /** It is in `unit` and good to 12 significant digits, or null when it cannot be worked out. */
  value: string | null;
  /** The same for display, without its unit. */
  shown: string | null;
  unit: string;
  /** The limit's ends in `unit`, for plotting only. */
  min: number | null;
  max: number | null;
  /** The distance to the nearest end, as a share of that end (of the half width, for a band); negative outside. */
  margin: number | null;
  /** Only a `TracedAppraisal` has this, and only for a figure worked out from the station's own records. */
  derivation?: Derivation;
}

/** A figure is only reported, so it never fails and is never missed. */
export function needsAttention({ kind, outcome }: Finding): boolean {
  return kind !== 'figure' && (outcome === 'fail' || outcome === 'incomplete');
}
