import type { Day } from '../../base/calendar/day.ts';
import type { Message } from '../../base/messages/index.ts';
import type { Stage } from '../../records/outline/outline.ts';
import type { Cell, Spot, TableName } from '../../records/tables/index.ts';
import type { Appraisal } from './appraisal.ts';
import type { ReadingGroup } from './derivation.ts';

/** An appraisal with what documents and auditors need beyond its outcomes. All of the trail may be published. */
export interface TracedAppraisal extends Appraisal {
  trail: Trail;
}

export interface Trail {
  /**
   * SHA-256, in hex, of the meaning of the records and outline behind the report. Encoding, layout, personal data and
   * whatever is dated after 出具报告 do not enter it.
   */
  reportDigest: string;
  /** The same for the certificate: the report's digest, and the events that change what a certificate says. */
  certificateDigest: string | null;
  specification: DesignValue[];
  samples: SampleRecord[];
  instruments: InstrumentRecord[];
  /** Every series of `measurements` up to the report's day, in the outline's order. */
  readings: ReadingSeries[];
  /** Answers counted by question, in the order of the outline's choices. */
  survey: { question: string; counts: { answer: string; count: number }[] }[];
  /** It is null when the faults are not known. A void fault is here too, since a veto may still see it. */
  faults:
    | {
        source: string;
        level: string;
        repairTime: string;
        description: string;
        date: Day | null;
        decision: RowDecision;
      }[]
    | null;
  voidRows: VoidRows[];
  /** Files of the materials that the outline marks as photographs of the sample. No other file is ever published. */
  photographs: { caption: string; model: string; path: string; cell: Cell }[];
  tables: TableView[];
  /** Facts that were issued have none of this. */
  work?: Work;
}

/** Where, when and by whom the work was done. What is not on record is empty. */
export interface Work {
  place: string;
  lead: string;
  /** The producer's 统一社会信用代码. */
  creditCode: string;
  /** The days of the rows that count, by stage. */
  days: Partial<Record<Stage, Day[]>>;
  /** The provinces of the surveyed users. A smaller region could tell who a user is. */
  regions: string[];
}

export interface DesignValue {
  model: string;
  item: string;
  /** The outline's unit, or empty. */
  unit: string;
  /** It is in that unit and in clean form, or `/` when the item does not apply. */
  value: string;
}

export interface SampleRecord {
  serial: string;
  model: string;
  use: string;
  madeOn: Day | null;
  obtained: string;
  lot: string;
  /** The sample whose readings count. */
  inUse: boolean;
}

export interface InstrumentRecord {
  name: string;
  parameter: string;
  range: string;
  accuracy: string;
  calibratedUntil: Day | null;
  /** Each of these is left out when it is not on record. */
  number?: string;
  certificate?: string;
  calibratedOn?: Day;
}

export interface ReadingSeries {
  item: string;
  stage: Stage;
  role: 'condition' | 'dimension' | 'target' | 'reading';
  /** The outline's unit; the values are converted to it. */
  unit: string;
  date: Day | null;
  sample: string | null;
  /** It is false for a voided test's readings, another sample's, and those of a stage not yet judged. */
  counted: boolean;
  decision: RowDecision;
  groups: ReadingGroup[];
}

/** A table as filed, for linking to. Columns outside the contract are left out. */
export interface TableView {
  table: TableName;
  file: string;
  sheet?: string;
  headerLine: number;
  /** `position` is the `column` of a `Cell`. */
  columns: { position: number; header: string }[];
  /** One cell for each of `columns`; null where personal data is withheld. */
  rows: {
    line: number;
    cells: (string | null)[];
    /** The same row in the public edition. */
    publicCells?: (string | null)[];
    /** Where each cell is in its file, when the file's readings run down. */
    spots?: Spot[];
    decision?: RowDecision;
  }[];
  /** Only the votes and the survey have this. The public edition gives it in the place of their rows. */
  totals?: TableTotals;
}

/** A `Cell` has this line when it stands for a whole table, whose rows are not shown. */
export const WHOLE_TABLE = 0;

export interface TableTotals {
  /** How many rows have each decision. */
  rows: { decision: RowDecision; count: number }[];
  columns: ColumnTotals[];
}

export interface ColumnTotals {
  header: string;
  /** How many people gave each value. `text` is null for the values that are withheld. */
  counts: { text: string | null; count: number }[];
}

/** The void rows of one item that share a day and a reason. None of it is free text. */
export interface VoidRows {
  table: TableName;
  /** It is empty for rows that cannot be read. */
  item: string;
  /** It is empty for the main model. */
  model: string;
  date: Day | null;
  reason: Message;
  /** One cell of each row. */
  cells: Cell[];
}

/** Whether a row of evidence counts, and why. */
export interface RowDecision {
  /**
   * A `waiting` row has not been judged: no event of its stage has been logged on or after its day. An `unused` row
   * is one that no rule asks for, or that holds nothing.
   */
  status: 'counted' | 'void' | 'waiting' | 'unused';
  /** It never quotes free text, so every edition may show it. The reason that a person gave is in the row's 作废. */
  reason: Message;
}
