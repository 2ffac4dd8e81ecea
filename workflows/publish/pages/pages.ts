/** What each public page is given. */
import type { Product, StageResult } from '../../judge/results/appraisal.ts';
import type { Certificate, Holder, ProductChange } from '../../judge/results/certificate.ts';
import type { Finding } from '../../judge/results/finding.ts';
import type { IssuedFile } from '../../judge/results/issued.ts';
import type { Day } from '../../base/calendar/day.ts';
import type { Interpretation, OutlineInfo, Stage } from '../../records/outline/outline.ts';
import type { Hit } from '../../station/search/format.ts';
import type { PublicEntry } from './entry.ts';
import type { PageOutput, PublishedDocument, RegisterContext } from './output.ts';

export type OutlineName = Pick<OutlineInfo, 'id' | 'number' | 'name' | 'title' | 'draft'>;
export type Summary = Omit<Hit, 'report'>;

/** A page needs this if it states that a listed certificate stands, or that there is none. */
export type ListNotice = Pick<RegisterContext, 'listsWithheld'>;

export interface HomePage extends ListNotice {
  count: number;
  outlines: (OutlineName & { count: number })[];
  years: { year: string; count: number }[];
  provinces: string[];
  /** The lists that certificates are known from. */
  sources: { name: string; path: string; count: number }[];
}

export type HistoryEvent = { date: Day } & (
  | { event: '出具报告'; number: string }
  | { event: '更正报告'; revision: number }
  | { event: '公布' | '到期' }
  | { event: '发证'; holder: Holder }
  | { event: '换证'; from: Holder; to: Holder }
  | { event: '注册'; validUntil: Day }
  | { event: '产品变更' | '变更确认'; change: Omit<ProductChange, 'cell'> }
  | { event: '撤销' | '注销'; ended: NonNullable<Certificate['ended']> }
);

export type Result = Pick<Finding, 'clause' | 'item' | 'requirement' | 'observed' | 'outcome' | 'source'>;

export interface CertificatePage {
  id: string;
  product: Product;
  outline: OutlineInfo;
  certificate: Omit<Certificate, 'cell'>;
  report: string | null;
  producerList: string;
  formerProducers: string[];
  history: HistoryEvent[];
  stages: Pick<StageResult, 'stage' | 'outcome' | 'date'>[];
  results: Result[];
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
  entry: PublicEntry;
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
  certificates: Summary[];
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
  latest: Summary[];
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

export function summaryOf(hit: Hit): Summary {
  const { number, name, model, covered, formerModels, brand, category, producer, formerProducers, factory } = hit;
  const { status, validUntil, draft, fromList } = hit;
  return {
    ...{ number, name, model, covered, formerModels, brand, category, producer, formerProducers, factory },
    ...{ status, validUntil, draft, fromList },
  };
}
