// What the desk's server sends to its page. Every message is already in words.

import type { SavedTable } from '../../entry/grid/draft.ts';
import type { Decision, RowChange } from '../../entry/merge/change.ts';
import type { EventName } from '../../records/dossier/index.ts';
import type { TableName } from '../../records/tables/index.ts';

export interface ProblemView {
  severity: 'error' | 'warning';
  message: string;
  /** This names the file, its line and its column. */
  place: string;
  table: string | null;
  line: number;
  /** It counts from 1. */
  column: number | null;
  /** The key of its dossier, in a list that spans the register. */
  dossier?: string;
}

export type Tone = 'good' | 'bad' | 'warn' | 'plain';

/** A state or an outcome in words, and the colour that goes with it. */
export interface Badge {
  text: string;
  tone: Tone;
}

export interface DossierRow {
  /** The dossier's folder from the data folder, with `/`. Null when its folder is lost. */
  key: string | null;
  id: string;
  product: string;
  producer: string;
  state: Badge;
  certificate: string | null;
  /** It changes when the public has something new to learn of the certificate. */
  publicFacts: string | null;
  tasks: { list: 'errors' | 'overdue' | 'waiting' | 'registrable'; what: string; due: string | null }[];
  /** The documents and endings that are logged and not issued yet. */
  unissued: string[];
  /** Those of them that end the certificate. Every publish records these. */
  endings: string[];
  /** The further names and numbers by which a search finds it. */
  otherNames: string[];
  /** At a shared desk, its next step is one that the person who asks may take. */
  isMine?: boolean;
}

/** A certificate that is known from lists alone. */
export interface ListedRow extends Pick<DossierRow, 'product' | 'producer' | 'state' | 'otherNames'> {
  number: string;
  validUntil: string;
  lists: string[];
  /** It may be registered by now. */
  isExpiring: boolean;
}

export interface Overview {
  /** Null until the station is set up. */
  station: { name: string; url: string | null; sample: boolean; internal: boolean } | null;
  folder: string;
  today: string;
  /** Where the site is built, and a further folder that it is copied to. */
  out: string;
  to: string | null;
  dossiers: DossierRow[];
  listed: ListedRow[];
  /** A line for each instrument whose calibration runs out. */
  calibrations: string[];
  /** The ids of the dossiers whose certificate has changed since the site was last published. */
  unpublished: string[];
  /** The site in `out` is from version 0.3.0, and issuing adopts its documents. */
  hasOldSite: boolean;
  /** Those of the station's details, outlines, fonts and lists. */
  problems: ProblemView[];
}

export interface StationView {
  version: string;
  items: Record<string, string>;
}

export interface OutlineChoice {
  id: string;
  title: string;
  variants: string[];
}

export interface FindingView {
  item: string;
  clause: string;
  requirement: string;
  observed: string;
  outcome: Badge;
  notes: string[];
  /** It is an indicator, or it needs attention. */
  prominent: boolean;
  cell: Pick<ProblemView, 'table' | 'line' | 'column'> | null;
}

export interface StageView {
  name: string;
  outcome: Badge;
  /** The day and the person of its event. Null while that is still to be logged, and the findings are then a forecast. */
  logged: string | null;
  current: boolean;
  findings: FindingView[];
}

export interface PhotographView {
  material: string;
  model: string;
  path: string | null;
}

export interface DossierView extends DossierRow {
  key: string;
  /** It changes whenever one of the dossier's tables does. */
  version: string;
  unpublished: boolean;
  outline: string;
  tables: { table: TableName; title: string; present: boolean }[];
  /** Some of its tables lie in a workbook. */
  hasWorkbook: boolean;
  /** Something of it has been issued, so it can no longer be removed, renumbered or put under another outline. */
  hasIssued: boolean;
  /** The names of the files that its tables are read from. */
  files: string[];
  /** The tables in which a spreadsheet's save has undone one of the desk's. */
  undone: TableName[];
  stages: StageView[];
  log: { date: string; event: string; by: string; note: string }[];
  photographs: PhotographView[];
  problems: ProblemView[];
}

export interface SheetView extends SavedTable {
  title: string;
  file: string;
  rows: { line: number; cells: string[] }[];
  /** The contract's columns that the file lacks. */
  absent: string[];
  /** The words to offer, by column, or by item in the application. */
  choices: Record<string, readonly string[] | undefined>;
  /** Why it cannot be edited here, if it cannot. */
  locked: string | null;
  /** A spreadsheet has its file open, and would save over whatever is saved here. */
  isOpenElsewhere: boolean;
  /** Its file has gone back to `earlier`, so that what was saved since is lost. */
  undone: { earlier: SavedTable; saved: SavedTable } | null;
}

/** A table as it would be judged if it were saved. `lines` has the line of each of its rows. */
export interface EditCheck {
  lines: number[];
  problems: ProblemView[];
  stages: StageView[];
}

export interface EventOffer {
  event: EventName;
  /** What a stage or the verdict would come to. */
  outcome: Badge | null;
  /** It is the next step on the usual way. */
  usual: boolean;
  /** What its note must give, and the values to choose from. */
  note: { label: string; choices: { value: string; text: string }[] } | null;
  /** It is a 审核, 批准 or 退回, which a shared desk logs in the name of whoever is signed in. */
  isReview: boolean;
  /** The next number by the station's pattern. */
  proposed?: string;
  /** What to ask before it is logged. */
  question: string | null;
}

export interface Saved {
  /** Why the change, which is in the files, is not in the history. */
  warning: string | null;
}

export interface ImportView {
  changes: {
    id: string;
    table: string;
    kind: RowChange['kind'];
    ours: string;
    theirs: string;
    choices: Decision[];
    cell?: RowChange['cell'];
  }[];
  same: number;
  undecided: number;
  /** There is something to write. */
  writes: boolean;
  effect: Effect | null;
  problems: ProblemView[];
}

/** One of the kinds of file that a station keeps beside its dossiers. */
export interface ShelfView {
  files: { name: string; bytes: number; version: string }[];
  problems: ProblemView[];
}

export interface OutlineText {
  /** It is null for a built-in outline, which is only copied. */
  file: { name: string; version: string } | null;
  title: string;
  text: string;
}

export interface AnnouncementView {
  to: string;
  parts: { title: string; rows: string[][] }[];
  notes: string[];
}

export interface LedgerView {
  /** The newest come first. Each has its line, day, event, number and dossier. */
  rows: string[][];
  more: boolean;
  head: string | null;
  problems: ProblemView[];
}

export interface CommitView {
  hash: string;
  date: string;
  author: string;
  subject: string;
  /** In one dossier's history, this is the id that it had then. */
  dossier?: string;
}

export interface History {
  commits: CommitView[];
  more: boolean;
}

export interface Effect {
  /** There is one for each verdict or certificate that changed. */
  headlines: string[];
  sections: { title: string; groups: { title: string; lines: { text: string; weighty: boolean }[] }[] }[];
}

export interface JobResult {
  done: boolean;
  lines: string[];
  links: { text: string; url: string }[];
  problems: ProblemView[];
  /** Nothing was published, because the destination knows more. */
  goesBack?: boolean;
}

export interface JobView {
  id: number;
  kind: 'documents' | 'preview' | 'audit' | 'issue' | 'publish' | 'signed' | 'ledger' | 'backup';
  steps: string[];
  /** How far the last step has come, from 0 to 1, where that is known. */
  share: number | null;
  /** A publish has built its site and is only sending it. It reads no records any more, and can be cancelled. */
  isSending: boolean;
  result: JobResult | null;
}
