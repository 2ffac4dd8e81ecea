/** What each public page is given. */
import type { Day } from '../../base/calendar/day.ts';
import type { Finding, IssuedFile, Product, ProductChange, StageResult } from '../../judge/results/index.ts';
import type { Interpretation, OutlineInfo, Stage } from '../../records/outline/outline.ts';
import type { CertificateFact, CertificateRecord } from '../../station/certificates/record.ts';
import type { LedgerFact, LedgerHead } from '../../station/issued/ledger/lines.ts';
import type { Hit } from '../../station/search/format.ts';
import type { PageOutput, PublishedDocument, RegisterContext } from './output.ts';
import type { CertifiedValue } from './specification.ts';

export type OutlineName = Pick<OutlineInfo, 'id' | 'number' | 'name' | 'title' | 'draft'>;

/** A page needs this if it states that a listed certificate stands, or that there is none. */
export type ListNotice = Pick<RegisterContext, 'listsWithheld' | 'dossiersWithheld'>;

export interface AnnouncementsPage extends ListNotice {
  ledger: LedgerHead | null;
}

export interface LedgerPage extends Paging {
  /** Only the first page has it. It is null while the ledger is withheld. */
  head?: LedgerHead | null;
  /** `digest` is the SHA-256 of the line itself. */
  lines: (LedgerFact & { line: number; digest: string; isWithdrawn: boolean })[];
}

export interface HomePage extends ListNotice {
  count: number;
  outlines: (OutlineName & { count: number })[];
  years: { year: string; count: number }[];
  provinces: string[];
  /** The lists that certificates are known from. */
  sources: { name: string; path: string; count: number }[];
}

/** A line of a certificate's history: one of its own facts, or what its dossier adds to them. */
export type HistoryLine =
  | CertificateFact
  | ({ date: Day } & (
      | { event: '出具报告'; number: string }
      | { event: '更正报告'; revision: number }
      | { event: '公布' | '到期' }
      | { event: '产品变更' | '变更确认'; change: Omit<ProductChange, 'cell'> }
    ));

export type Result = Pick<Finding, 'clause' | 'item' | 'requirement' | 'observed' | 'outcome' | 'source'>;

export interface CertificatePage {
  record: CertificateRecord;
  product: Pick<Product, 'sizeClass' | 'factoryAddress'>;
  outline: OutlineInfo;
  producerList: string;
  history: HistoryLine[];
  stages: Pick<StageResult, 'stage' | 'outcome' | 'date'>[];
  results: Result[];
  specification: CertifiedValue[];
  accepted: (NonNullable<Finding['source']> & { stage: Stage })[];
  interpretations: Interpretation[];
  documents: PublishedDocument[];
  /** The reports and certificates that were issued and no longer stand. */
  earlierFiles: IssuedFile[];
  /** The dossier cannot be read or is being corrected, so only what was issued is shown. */
  recordsWithheld: boolean;
  retestOf: string | null;
  retestedBy: string | null;
}

/** The page of a certificate that is known from lists alone. */
export interface ListedPage extends ListNotice {
  record: CertificateRecord;
  /** It is empty when the lists name no producer. */
  producerList: string;
  sources: { name: string; path: string }[];
}

export interface Paging {
  /** The first page's folder. */
  folder: string;
  page: number;
  pages: number;
}

export type ListSubject = { producer: string } | { outline: OutlineName } | { year: string } | { source: string };

export interface ListPage extends Paging {
  subject: ListSubject;
  count: number;
  certificates: Hit[];
}

export interface ProducersPage extends Paging {
  producers: { name: string; path: string; count: number; renamedTo: string | null; letter: string }[];
  /** The page on which each initial starts. */
  letters: { letter: string; page: number }[];
}

export interface OutlinesPage {
  outlines: (OutlineInfo & { count: number; successor: OutlineName | null })[];
}

export interface OutlinePage {
  info: OutlineInfo;
  html: string;
  workbooks: { variant: string | null; path: string }[];
  /** An edition that the library lacks is only its number. */
  replaces: (OutlineName | string)[];
  successor: (OutlineName & { effective: Day | null }) | null;
  count: number;
  latest: Hit[];
}

export interface ComparePage {
  outlines: OutlineName[];
}

export function pageAt<Props extends object>(folder: string, props: Props): PageOutput {
  return { path: `${folder}index.html`, props };
}

export function outlineName({ id, number, name, title, draft }: OutlineInfo): OutlineName {
  return { id, number, name, title, draft };
}
