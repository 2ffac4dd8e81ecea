import type { Day } from '../../base/calendar/day.ts';
import type { Message } from '../../base/messages/index.ts';
import type { Fraction, Unit } from '../../base/quantities/index.ts';
import type {
  Binding,
  Definition,
  Formula,
  Limit,
  Question,
  Reading,
  Rule,
  SpecificationItem,
  Stage,
} from './formula/syntax.ts';
import type { Value } from './formula/values.ts';
import type { Tolerance } from './tolerance.ts';

export type { Definition, Question, Reading, Rule, SpecificationItem, Stage, ValueType } from './formula/syntax.ts';

export type Kind = '专项' | '推广';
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
  /** What its 综合判定表 calls a stage, or the clauses under a number, such as `5.3.1: 安全防护`. It is left out when there are none. */
  headings?: Record<string, string>;
  /** The title is in English. */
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
  /** It is null for 一致. */
  allowed: Tolerance | null;
  /** @deprecated Read `allowed`. This holds only a tolerance such as ±5%, as a share of the design value. */
  tolerance: Fraction | null;
  method: string;
  measured: boolean;
}

export interface CoverageRule extends Rule {
  item: SpecificationItem;
  /** A limit holds for the main model and the covered one alike. */
  test: 'same' | 'at-most-main' | 'at-least-main' | Limit | SharesOfMain;
}

/** The least and the greatest share of the main model's value that a covered model may have. */
export interface SharesOfMain {
  shares: [Fraction, Fraction];
}

/** An indicator that a covered model must meet on its own sample. */
export interface CoveredTest extends Rule {
  indicator: Requirement;
  /** When given, only a model in which this differs from the main one is tested. */
  differing: SpecificationItem | null;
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
  defectClass: DefectClass | null;
}

/** A class of a stage's items, of which some may miss their limits without failing the stage. */
export interface DefectClass extends Rule {
  stage: Stage;
  name: string;
  /** The acceptance number: how many of its items may fail. */
  accepted: number;
}

export interface LimitRule extends Rule {
  limit: Limit | null;
  /** Nothing is asked of the machines in this band. */
  exempt: boolean;
  /** Under 修约值比较法, the figure is rounded to this interval before it is compared. */
  roundTo: Fraction | null;
  /** The fewest decimals to show. */
  decimals: number;
}

/** A figure against a limit: an indicator, a computed test condition, or a least production. */
export interface Requirement extends Definition {
  stage: Stage;
  role: 'indicator' | 'condition' | 'application';
  /** The first that applies counts, and `bands.ts` says what it means when none does. A null limit only reports it. */
  limits: LimitRule[];
  /** Its last row is 未规定, so a machine that no band takes is never exempt. */
  needsBand?: boolean;
  /** Where several samples are tested, their readings go together. Otherwise each sample is judged by itself. */
  pooled: boolean;
  defectClass: DefectClass | null;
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

export interface AcceptanceRule extends Rule {
  stage: Stage;
  categories: string[];
}

export interface ChangeRule extends Rule {
  item: SpecificationItem;
  /** Null when no change is allowed. */
  allowed: Tolerance | null;
  /** A change beyond `allowed` may be confirmed once the changed machine has met these indicators. */
  tests: Requirement[];
  /** The tests allow a change only within this. It is null when they allow any. */
  allowedIfTested: Tolerance | null;
  /** @deprecated Read `allowed`. This holds only a tolerance such as ±10%, as a share of the design value. */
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
  /** The Markdown, which is also the outline's page. Inherited rows are written out in it. */
  source: string;
  /** If the outline extends another, this gives the line of its file from which each line of `source` comes. */
  origins?: readonly { line: number; inherited: boolean }[];
  /** If it extends another, these are the inherited rules that it alters, each with the line of its file that does so. */
  overrides?: { line: number; message: Message }[];
  /** The counting units that it declares. */
  countingWords: string[];
  defectClasses: DefectClass[];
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
  coveredTests: CoveredTest[];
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
