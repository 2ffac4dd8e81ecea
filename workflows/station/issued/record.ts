import type { Day } from '../../base/calendar/day.ts';
import type { SealArea } from '../../documents/seal-area.ts';
import type { IssuedFile } from '../../judge/results/index.ts';
import type { StationDetails } from '../../records/dossier/index.ts';
import type { TableDigests } from './evidence.ts';
import type { PublicFacts } from './facts.ts';

export const RECORD_FORMAT = 1;

export interface FileDigest {
  sha256: string;
  size: number;
}

/** A row of the log without its remark. `note` is kept only where it is a number or a name that a document prints. */
export interface LoggedEvent {
  date: Day;
  event: string;
  by: string;
  note: string;
}

/** What `record.json` holds. Records are read for years, so a field may be added but never changed. */
export interface IssueRecord extends LoggedEvent {
  format: typeof RECORD_FORMAT;
  /** An ending has a record so that it stays published when the log can no longer be read. */
  kind: 'report' | 'certificate' | 'ending';
  /** The id of the dossier. */
  id: string;
  number: string;
  revision: number;
  /** A revision's first file is copy 1. A signed or adopted file of the same revision is a further copy. */
  copy: number;
  /** It is null for an ending, unless an earlier site had published a marked certificate for it. */
  pdf: FileDigest | null;
  /** The part of the PDF that nongjian drew. It is all of it unless a signature follows. */
  drawn: FileDigest | null;
  signature: IssuedFile['signature'];
  /** A signed copy may draw only here. An ending, an adopted file and a document of 0.4.0 have no such field. */
  sealAreas?: SealArea[];
  /** The PDF was taken from an earlier site. */
  adopted: boolean;
  /** The report was issued only after its correction had been logged, so the rows kept with it may be the corrected ones. */
  late: boolean;
  /** The version of nongjian that drew the PDF. */
  version: string;
  /** The commit that it was drawn from. Null outside git, and when its records were not committed yet. */
  commit: string | null;
  /** The digest that is printed on the document. For an adopted ending, that of the words which its PDF prints. */
  digest: string;
  outlineDigest: string;
  station: StationDetails;
  facts: PublicFacts;
  /** The log up to and including this event. */
  log: LoggedEvent[];
  /** Only a report has them. */
  tables: TableDigests | null;
}

export function folderNameOf({ kind, revision, copy }: Pick<IssueRecord, 'kind' | 'revision' | 'copy'>): string {
  return `${kind}${kind === 'ending' ? '' : `-${revision}`}${copy > 1 ? `-${copy}` : ''}`;
}

export function lastOf(records: readonly IssueRecord[], kind: IssueRecord['kind']): IssueRecord | undefined {
  return records.findLast((record) => record.kind === kind);
}

/** What a person is told of a record that has just been written. */
export type IssuedNotice = Pick<IssueRecord, 'id' | 'event' | 'number' | 'date' | 'adopted' | 'signature'> & {
  name: string;
};

export function noticeOf(record: IssueRecord): IssuedNotice {
  const { id, event, number, date, adopted, signature } = record;
  return { id, event, number, date, adopted, signature, name: folderNameOf(record) };
}
