import type { Day } from '../../base/calendar/day.ts';
import type { Calendar } from '../../base/calendar/working-days.ts';
import type { Problem } from '../../base/messages/index.ts';
import type { Fraction, Unit } from '../../base/quantities/index.ts';
import type {
  Outline,
  Question,
  Reading,
  Requirement,
  SafetyClause,
  SpecificationItem,
  Stage,
} from '../outline/index.ts';
import type { Cell, SourceFile, Tables } from '../tables/index.ts';
import type { Calibration, Registers } from './registers.ts';

export interface DossierSource {
  id: string;
  files: readonly SourceFile[];
  /** Found while fetching the files. */
  problems?: readonly Problem[];
  /** Those of the station in whose data folder it lies. */
  registers?: Registers;
}

/** Parts are in base units. An empty cell is `null` wherever a value may be missing, and is never one of these. */
export type Recorded =
  | {
      kind: 'none';
      /** The word that stood for `/`, such as 无. A formula that compares texts sees it. */
      word?: string;
    }
  | { kind: 'text'; text: string }
  | {
      kind: 'amount';
      shape: 'single' | 'range' | 'size' | 'list';
      parts: Fraction[];
      /** A design value such as ≥36.8 gives only its least or its greatest. */
      bound?: 'min' | 'max';
      current?: 'DC' | 'AC';
    };

export interface CellValue<T> {
  value: T | null;
  cell: Cell;
}

/** A row of evidence: when and on which sample its work was done. `judge/checks/counting/` decides whether it counts. */
export interface Dated {
  /** This is its index among its table's rows. */
  row: number;
  /** Its 作废 gives a reason. */
  struck: boolean;
  date: Day | null;
  sample: string | null;
}

export interface Application {
  /** Each item's value is as it was typed. */
  items: Map<string, CellValue<string>>;
  model: string;
  variant: string | null;
  covered: string[];
  /** The models that a 换证 adds to the certificate, or is still to add. The report knows nothing of them. */
  added: string[];
  method: '材料评审' | '专家组评价' | null;
  counts: Map<string, CellValue<Fraction>>;
  /** The lines whose item is not ours, and may be anything. */
  foreignLines: number[];
}

export interface LogRow {
  date: Day;
  /** The event's clean name, or what was typed when it is none. */
  event: string;
  by: string;
  note: string;
  cell: Cell;
}

/** In every record, `model` is empty for the main model. */
export interface Material {
  name: string;
  model: string;
  stamped: boolean | null;
  received: Day | null;
  file: CellValue<string>;
  cell: Cell;
}

export interface Sample {
  serial: string;
  model: string;
  use: string | null;
  madeOn: Day | null;
  obtained: string | null;
  lot: number | null;
  cell: Cell;
}

export interface Instrument {
  name: string;
  parameter: string;
  /** The text is kept as it was typed. */
  rangeText: string;
  accuracyText: string;
  /** Read only for a parameter of the outline's accuracy table. */
  range: { min: Fraction; max: Fraction } | null;
  accuracy: { value: Fraction; unit: Unit } | null;
  /** The kinds of quantity that the unit of its range can mean. */
  kinds: string[];
  /** Its range in base units whatever its parameter, where the text plainly gives one. */
  reach: { min: Fraction; max: Fraction } | null;
  calibratedUntil: Day | null;
  /** Its 仪器编号, or empty. */
  number: string;
  /** An instrument that is cited from the station's register is here once for each of its calibrations. */
  calibration?: Calibration;
  cell: Cell;
}

export interface ItemValue extends CellValue<Recorded> {
  item: SpecificationItem;
  model: string;
}

export interface Vote extends Dated, CellValue<'是' | '否' | '弃权'> {
  reviewer: string;
}

export type Verdict = '符合' | '不符合' | '不适用';

export interface Inspection extends Dated, CellValue<Verdict> {
  clause: SafetyClause;
  note: string;
}

/** One row of `measurements`, less the padding at its end. */
export interface MeasurementRow extends Dated {
  reading: Reading;
  group: string;
  entries: CellValue<Recorded>[];
}

export interface User {
  /** This joins the folded name, telephone and address. */
  identity: string;
  /** An earlier row is of the same user. */
  repeated: boolean;
  named: boolean;
  region: string;
  seasons: number | null;
  answers: Map<Question, CellValue<Question['choices'][number]>>;
  cell: Cell;
}

export interface Fault extends Dated {
  source: CellValue<string>;
  level: CellValue<string>;
  repair: CellValue<Recorded>;
  description: string;
}

export interface ReportedResult extends Dated, CellValue<Verdict | Recorded> {
  stage: Stage;
  issuer: string;
  category: string;
  number: string;
  subject: SafetyClause | Requirement | Reading;
}

export interface Change {
  date: Day;
  name: string;
  /** Null for something that the specification does not list. */
  item: SpecificationItem | null;
  value: Recorded;
  /** The model's own name is what changes. */
  ofModel: boolean;
  forcedByLaw: boolean;
  cell: Cell;
}

/** A row whose 作废 gives a reason. It need not be readable, so there may be no other record of it. */
export interface StruckRow {
  row: number;
  cell: Cell;
  readable: boolean;
}

export interface Records {
  log: LogRow[];
  materials: Material[];
  specification: ItemValue[];
  samples: Sample[];
  instruments: Instrument[];
  consistency: (ItemValue & Dated)[];
  votes: Vote[];
  inspections: Inspection[];
  measurements: MeasurementRow[];
  users: User[];
  /** It is null without the table, which is not the same as having no faults. */
  faults: Fault[] | null;
  reports: ReportedResult[];
  changes: Change[];
  supervision: (ItemValue & { date: Day })[];
  struckRows: StruckRow[];
}

/** A folder's tables as typed values that remember their cells. */
export interface Dossier extends Records {
  id: string;
  /** Null when the application names none that is known; then only the application and the log are read. */
  outline: Outline | null;
  /** The edition that replaces the outline. */
  successor: Outline | null;
  calendar: Calendar;
  registers: Registers;
  /** The rows of `application.added`, which are in none of the other lists. */
  ofAddedModels: Pick<Records, 'materials' | 'specification' | 'samples' | 'consistency' | 'measurements'>;
  application: Application;
  tables: Tables;
  problems: Problem[];
}
