import type { Day } from '../../base/calendar/day.ts';
import type { Message, Problem } from '../../base/messages/index.ts';
import type { EventName, EventRule } from '../../records/dossier/events.ts';
import type { Interpretation, OutlineInfo, Stage } from '../../records/outline/outline.ts';
import type { Cell } from '../../records/tables/index.ts';
import type { Certificate, ProductChange, Supervision } from './certificate.ts';
import type { Finding } from './finding.ts';

export type StageOutcome = 'pending' | 'incomplete' | 'fail' | 'pass';
export type State = Stage | 'verdict' | 'passed' | 'failed' | 'terminated';

/**
 * Everything known about one dossier on one day, as plain JSON data. It holds no surveyed user's name, telephone or
 * address and no expert's name, except in `problems`, of which only a warning's message may be published.
 */
export interface Appraisal {
  id: string;
  asOf: Day;
  /** It is null when the dossier names no known outline. */
  outline: OutlineInfo | null;
  /** The edition that replaces the outline, and its first day. It is left out when there is none. */
  successor?: { name: string; effective: Day };
  /** This is the product as it was applied for. A reissue changes only the certificate's holder. */
  product: Product;
  state: State;
  verdict: 'pass' | 'fail' | null;
  /** Every stage of the outline's machine, in its order. */
  stages: StageResult[];
  covered: CoveredModel[];
  /** The log up to `asOf`, as far as the machines took it. */
  timeline: Step[];
  report: IssuedReport | null;
  /** The dossier that this one re-tests. */
  retestOf: { id: string; cell: Cell } | null;
  certificate: Certificate | null;
  changes: ProductChange[];
  /** It is left out when there has been none. It is not public. */
  supervisions?: Supervision[];
  /** How far the review of the next revision of the report has got. It is left out where none is asked for or under way. */
  review?: 'unreviewed' | 'undone' | 'reviewed' | 'approved';
  deadlines: Deadline[];
  /** Those that some finding rests on. */
  interpretations: Interpretation[];
  alternatives: Alternative[];
  problems: Problem[];
}

export interface Product {
  name: string;
  model: string;
  producer: string;
  address: string;
  /** The province-level division that `address` starts with, by its short name (新疆, 河南). */
  province: string | null;
  factory: string | null;
  factoryAddress: string | null;
  /** 商标 and 品目. */
  brand: string | null;
  category: string | null;
  variant: string | null;
  /** The outline's class for this machine, such as 中型. */
  sizeClass: string | null;
}

export interface StageResult {
  stage: Stage;
  outcome: StageOutcome;
  /** The day and person of the event that last judged it; null while pending. */
  date: Day | null;
  by: string | null;
  /** There are none while the stage is pending. */
  findings: Finding[];
  /** A pending stage's event would find this on `asOf`. It decides nothing, and no document shows it. */
  preview: Finding[];
}

export interface CoveredModel {
  model: string;
  outcome: StageOutcome;
  findings: Finding[];
}

/** One row of the log, and what a machine did with it. */
export interface Step {
  date: Day;
  event: EventName;
  by: string;
  note: string;
  cell: Cell;
  machine: EventRule['machine'];
  /** States of that machine. They are equal when it stayed where it was. */
  from: string;
  to: string;
  /** The name, in the machine's definition, of the guard that let the event through. */
  guard: string | null;
  /** Only a stage's event and a 监督检查 have an outcome. */
  outcome: StageOutcome | null;
  /** If a later event replaced this one's result (a voided test, the first sample), this says what was wrong then. */
  superseded?: Finding[];
}

export interface IssuedReport {
  number: string;
  issuedOn: Day;
  issuedBy: string;
  cell: Cell;
  /** Each 更正报告 has one, oldest first. The report as first issued is revision 1, so these start at 2. */
  revisions: { revision: number; date: Day; by: string; cell: Cell }[];
  deliveredOn: Day | null;
  publishedOn: Day | null;
  retestRequestedOn: Day | null;
}

export interface Deadline {
  /** `retest` is the applicant's window; the others bind the station. */
  kind: 'review' | 'report' | 'retest' | 'certificate';
  /** The article of 农业机械试验鉴定办法. */
  article: number;
  workingDays: number;
  from: Day;
  due: Day;
  doneOn: Day | null;
  /** `missed` was done late, `overdue` is late and not done, `lapsed` is a re-test window that closed unused. */
  status: 'met' | 'missed' | 'open' | 'overdue' | 'lapsed';
  /** The count ran through a year whose holidays are not known. */
  estimated: boolean;
}

/** The indicators again, under an interpretation's other reading. It never changes the verdict. */
export interface Alternative {
  interpretation: string;
  stage: Stage;
  /** These are only the indicators that rest on the interpretation. */
  findings: Finding[];
  outcome: StageOutcome;
  /** The appraisal would end otherwise. */
  changesVerdict: boolean;
}

/** What `check --json` prints for a dossier; `summarise` makes it. */
export interface Summary {
  id: string;
  outline: string | null;
  state: State;
  verdict: 'pass' | 'fail' | null;
  stages: Partial<Record<Stage, StageOutcome>>;
  indicators: Record<string, { value: string | null; unit: string; outcome: Finding['outcome'] }>;
  /** Figures that the outline reports and does not judge. */
  figures: Record<string, { value: string | null; unit: string }>;
  covered: Record<string, StageOutcome>;
  certificate: Pick<Certificate, 'number' | 'status' | 'validUntil'> | null;
  changes: Pick<ProductChange, 'item' | 'outcome'>[];
  deadlines: Deadline[];
  problems: (Omit<Problem, 'message' | 'quote'> & { code: Message['key']; message: string })[];
}
