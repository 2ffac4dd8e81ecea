import type { IssueHistory, Provenance, State, TableView, TracedAppraisal } from '../../judge/results/index.ts';
import type { PublishedDocument } from '../../judge/results/issued.ts';
import type { Kind } from '../../records/outline/outline.ts';
import type { OverviewRow } from './overview.ts';
import type { Prompt, PromptKind } from './prompt.ts';
import type { Statechart } from './statechart.ts';

export interface AppraisalPage {
  appraisal: TracedAppraisal;
  provenance: Provenance;
  documents: PublishedDocument[];
  issued: IssueHistory;
  retestOf: string | null;
  retestedBy: string | null;
  prompts: Prompt[];
  /** It is null when the dossier names no known outline. */
  chart: Statechart | null;
  certificateChart: Statechart;
}

export interface RecordsPage {
  id: string;
  product: string;
  draft: boolean;
  tables: TableView[];
}

export interface MachinesPage {
  appraisal: { kind: Kind; chart: Statechart }[];
  report: Statechart;
  review: Statechart;
  certificate: Statechart;
}

export interface OverviewPage {
  prompts: { prompt: PromptKind; count: number }[];
  /** `rows` are the latest few of `count`. */
  states: { state: State; count: number; rows: OverviewRow[] }[];
}

export interface OverviewListPage {
  list: { state: State } | { prompt: PromptKind };
  rows: OverviewRow[];
  page: number;
  pages: number;
}

export interface VerifyPage {
  /** This many of a hash's first digits name its shard. */
  digits: number;
}

/** Gives the path of one page of a list, from the site's root. */
export function overviewPath(list: OverviewListPage['list'], page = 1): string {
  return `overview/${'state' in list ? list.state : list.prompt}/${page > 1 ? `${page}/` : ''}`;
}
