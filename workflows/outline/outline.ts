import type { Day } from '../calendar/day.ts';
import type { Fraction } from '../quantities/real.ts';
import type { Unit } from '../quantities/units.ts';
import type { Binding, Formula, Limit } from './formula/syntax.ts';
import type { Value } from './formula/values.ts';

export type Kind = '专项' | '推广';
export type Stage =
  'materials' | 'sampling' | 'consistency' | 'innovation' | 'safety' | 'performance' | 'applicability' | 'reliability';

export const STAGES: Record<Kind, readonly Stage[]> = {
  专项: ['materials', 'sampling', 'consistency', 'innovation', 'safety', 'performance'],
  推广: ['materials', 'sampling', 'consistency', 'safety', 'applicability', 'reliability'],
};

/** What a page or a document says about an outline. Plain data. */
export interface OutlineInfo {
  id: string;
  number: string | null;
  name: string;
  kind: Kind;
  issuer: string;
  region: string;
  effective: Day | null;
  /** The ids or official numbers of the editions that it replaces. */
  replaces: string[];
  draft: boolean;
  /** Under 修约值比较法 an indicator is rounded to its limit's last place before it is compared. */
  comparison: '全数值比较法' | '修约值比较法';
  /** In English. */
  title: string;
  summary: string;
  /** SHA-256 of the file's text, whatever its line ends. */
  digest: string;
}

/** A reading of the issued text that no issuing body has confirmed. Plain data. */
export interface Interpretation {
  id: string;
  clause: string;
  text: string;
  /** The other reading in words, where the outline gives one. */
  alternative: string | null;
}

/** A row of one of the outline's tables. */
export interface Rule {
  clause: string;
  line: number;
  /** To which machines it applies; null for all. */
  when: Formula | null;
}

export interface MaterialRule extends Rule {
  name: string;
  /** Any one of these names in `materials` supplies it. */
  accepts: string[];
  /** Each covered model brings its own. */
  forCovered: boolean;
  photograph: boolean;
  optional: boolean;
}

export interface SamplingRule extends Rule {
  tested: number;
  backups: number;
  obtained: string[];
  leastLot: number | null;
  months: number;
}

export interface AccuracyRule extends Rule {
  parameter: string;
  range: Limit;
  accuracy: { value: Fraction; unit: Unit; text: string };
  unit: Unit;
}

export type ValueType = '文字' | '整数' | '数值' | '范围' | '尺寸' | '列表';

export interface SpecificationItem {
  name: string;
  aliases: string[];
  line: number;
  type: ValueType;
  unit: Unit;
  /** Every machine has it, so it cannot be `/`. */
  essential: boolean;
  /** It holds the product's model, which must be the application's. */
  namesModel: boolean;
}

/** A part of a machine, and what follows from having it. The design values and findings of `items` show that it is there. */
export interface Part extends Rule {
  name: string;
  items: SpecificationItem[];
  /** When given, a text shows the part only if it holds one of these words. */
  words: string[];
  /** The outline is only for machines that have it. */
  required: boolean;
  /** These variants have it, and no other does. Empty when the variant does not depend on it. */
  variants: string[];
  /** The safety clauses that cannot be 不适用 on a machine that has it. */
  clauses: string[];
}

export interface ConsistencyRule extends Rule {
  item: SpecificationItem;
  /** Relative to the design value; null for 一致. */
  tolerance: Fraction | null;
  method: string;
  measured: boolean;
}

export interface CoverageRule extends Rule {
  item: SpecificationItem;
  /** A limit holds for the main model and the covered one alike. */
  test: 'same' | 'at-most-main' | 'at-least-main' | Limit;
}

export interface InnovationRule extends Rule {
  method: '材料评审' | '专家组评价';
  leastMembers: number;
  odd: boolean;
  /** The least share of members who say yes. */
  share: Fraction;
}

export interface SafetyClause extends Rule {
  text: string;
  /** The inspector may find it 不适用. */
  waivable: boolean;
}

/** An item of `measurements`. */
export interface Reading extends Rule {
  name: string;
  /** Other names that a record may give it. */
  aliases: string[];
  stage: Stage;
  role: 'condition' | 'dimension' | 'target' | 'reading';
  type: ValueType;
  unit: Unit;
  optional: boolean;
  /** Null when the groups do not matter, and `leastCount` is of all readings together. */
  leastGroups: Formula | null;
  leastCount: Formula | null;
  /** Names for a blank form's rows. */
  groupNames: string[];
  /** Outside it a reading cannot be, and is an error. */
  possible: Limit | null;
  /** The paired reading that it cannot exceed. */
  atMost: string | null;
  /** Outside it a reading earns a warning. */
  usual: Limit | null;
  /** The row of the accuracy table, where the unit alone does not say. */
  parameter: string | null;
  /** What a condition or a safety dimension must meet. */
  limit: Limit | null;
  /** When a safety dimension may be `/`: never, always, or when the named clause is 不适用. */
  waivable: boolean | string;
}

/** A named formula. */
export interface Definition {
  name: string;
  clause: string;
  line: number;
  formula: Formula;
  unit: Unit;
}

export interface LimitRule extends Rule {
  limit: Limit | null;
  /** Under 修约值比较法, the interval that the figure is rounded to before it is compared. */
  roundTo: Fraction | null;
  /** The fewest decimals to show. */
  decimals: number;
}

/** A figure against a limit: an indicator, a computed test condition, or a least production. */
export interface Requirement extends Definition {
  stage: Stage;
  role: 'indicator' | 'condition' | 'application';
  /** The first that applies counts; when none does the figure does not apply. A null limit only reports it. */
  limits: LimitRule[];
  /** Outside it, an accepted report's figure cannot be, and is an error. */
  possible: Limit | null;
}

/** When `condition` holds, a veto fails its stage at once, and a caution is a warning. */
export interface Trigger extends Rule {
  stage: Stage;
  text: string;
  condition: Formula;
}

export interface SurveyRule extends Rule {
  users: number;
  regions: number;
  seasons: number;
}

/** A column of `survey`. */
export interface Question {
  name: string;
  aliases: string[];
  clause: string;
  line: number;
  choices: { word: string; score: Fraction | null }[];
  /** The name by which a formula pools its answers with other questions'. */
  pool: string | null;
}

export interface AcceptanceRule extends Rule {
  stage: Stage;
  categories: string[];
}

export interface ChangeRule extends Rule {
  item: SpecificationItem;
  /** Null when no change is allowed. */
  tolerance: Fraction | null;
}

export interface InterpretationRule extends Interpretation {
  line: number;
  /** The names and clauses whose findings rest on it. */
  concerns: string[];
  /** The other reading, as another formula for a definition. */
  redefines: { definition: Definition; formula: Formula } | null;
}

export interface WorkedExample {
  title: string;
  line: number;
  /** Inputs not given here are unknown; variants not given are false. */
  given: Map<Binding, Value>;
  subject: Definition;
  /** To as many decimals as are written, in the subject's unit. */
  value: string;
  passes: boolean | null;
}

export interface Outline {
  info: OutlineInfo;
  file: string;
  /** The Markdown, which is also the outline's page. */
  source: string;
  variants: string[];
  classes: Definition[];
  /** Those that the outline adds to the regulation's. */
  materials: MaterialRule[];
  sampling: SamplingRule[];
  accuracy: AccuracyRule[];
  specification: SpecificationItem[];
  parts: Part[];
  consistency: ConsistencyRule[];
  coverage: CoverageRule[];
  innovation: InnovationRule[];
  safety: SafetyClause[];
  readings: Reading[];
  definitions: Definition[];
  requirements: Requirement[];
  vetoes: Trigger[];
  cautions: Trigger[];
  survey: SurveyRule[];
  questions: Question[];
  acceptance: AcceptanceRule[];
  /** Names that an outside report may use for either of several figures. */
  ambiguous: { name: string; meanings: string[] }[];
  /** Empty when the outline has no change table. */
  changes: ChangeRule[];
  interpretations: InterpretationRule[];
  examples: WorkedExample[];
}
