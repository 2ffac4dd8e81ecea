import type { Day } from '../../base/calendar/day.ts';
import type { Text } from '../../base/messages/index.ts';
import type { EventWith } from '../../records/dossier/events.ts';
import type { TableName } from '../../records/tables/index.ts';

/** A PDF on the site. */
export interface PublishedDocument {
  kind: 'report' | 'certificate';
  /** The path from the site's root. */
  path: string;
  sha256: string;
  size: number;
}

/** A report or certificate that has left the station, at a path of its own whose bytes never change. */
export interface IssuedFile extends PublishedDocument {
  number: string;
  /** The first report and the first certificate are 1. Each 更正报告, 换证 or 注册 adds one. */
  revision: number;
  event: EventWith<{ issues: 'report' | 'certificate' }>;
  date: Day;
  /** `ended` is any file of a revoked or cancelled certificate. An expiry is the certificate's status, not a file's. */
  status: 'current' | 'superseded' | 'ended';
  /** It is false until `nongjian issue` has been run, and the file is drawn from the data at each build until then. */
  isIssued: boolean;
  /** `pades` was made with `issue --key`. `unchecked` was added on the station's own device, and we do not check it. */
  signature: 'none' | 'pades' | 'unchecked';
}

/** A row that differs between two revisions of a report. It holds no free text, but may be one person's vote or answers. */
export interface RowChange {
  table: TableName | 'photographs';
  /** What the row is about, such as an item and its group. It is empty for an expert's vote and a user's answers. */
  subject: string;
  /** Null for a row that was added. It is empty where the content is withheld. */
  before: string | null;
  /** Null for a row that was removed. It is empty where the content is withheld. */
  after: string | null;
}

/** An indicator whose value or outcome differs between two revisions of a report. */
export interface ResultChange {
  item: Text;
  before: Text | null;
  after: Text | null;
}

/** What one 更正报告 changed. */
export interface Correction {
  /** The revision that it made, from 2 onwards. */
  revision: number;
  date: Day;
  /** Null when the revision before it was not issued in time, so that its records are no longer known. */
  differences: {
    verdict: { before: 'pass' | 'fail' | null; after: 'pass' | 'fail' | null };
    results: ResultChange[];
    rows: RowChange[];
  } | null;
}

/** What a dossier's pages say about its issued documents. The public edition takes it through `publishedHistory`. */
export interface IssueHistory {
  /** Reports, then certificates, each oldest first. */
  files: IssuedFile[];
  corrections: Correction[];
  /**
   * What the appraisal on show was made from.
   * - `records`: today's records, which give what was issued.
   * - `issued`: the facts kept with the issued report, because today's program judges the same records otherwise. The
   *   stages then hold their indicators only.
   * - `broken`: the same facts, or the log alone, because the records have been edited or cannot be read. The trail is empty.
   */
  basis: 'records' | 'issued' | 'broken';
  /** The report was issued under another text of its outline than today's, and is still judged under that text. */
  earlierOutline: boolean;
}
