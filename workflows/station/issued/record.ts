import type { Day } from '../../base/calendar/day.ts';
import { byText } from '../../base/text/group.ts';
import type { SealArea } from '../../documents/seal-area.ts';
import type { IssuedFile } from '../../judge/results/index.ts';
import { published } from '../../judge/results/paths.ts';
import { type EventRule, isEvent } from '../../records/dossier/events.ts';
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
  /** An ending and a 恢复 have records so that they stay published when the log can no longer be read. */
  kind: NonNullable<EventRule['issues']>;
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
  /** It was taken back from a published site. The log may lack its rows, and a report may lack the rows that it rests on. */
  recovered?: true;
}

export function isDocument(kind: IssueRecord['kind']): kind is IssuedFile['kind'] {
  return kind === 'report' || kind === 'certificate';
}

/** Gives a name such as `report-2`. An ending's has no hyphen before its number, since `ending-2` is the first one's second copy. */
export function folderNameOf({ kind, revision, copy }: Pick<IssueRecord, 'kind' | 'revision' | 'copy'>): string {
  const number = kind !== 'ending' ? `-${revision}` : revision > 1 ? revision : '';
  return `${kind}${number}${copy > 1 ? `-${copy}` : ''}`;
}

/** Gives the path at which a document stays on the site for good. */
export function numberedPath(record: Pick<IssueRecord, 'kind' | 'revision' | 'copy' | 'id' | 'number'>): string {
  const folder = record.kind === 'report' ? published.appraisal(record.id) : published.certificate(record.number);
  return `${folder}${folderNameOf(record)}.pdf`;
}

export function isNumberedPath(path: string): boolean {
  return /^(appraisals\/[^/]+\/report|certificates\/[^/]+\/certificate)(-\d+){1,2}\.pdf$/.test(path);
}

/** What the site publishes of a record. The digests of the tables stay at the station, since one could give away the votes. */
export type PublicRecord = Omit<IssueRecord, 'tables' | 'commit' | 'recovered'>;

/** One entry of a dossier's `issued.json`, from which a station can take back what it has lost. */
export interface PublishedRecord {
  /** The PDF's path on the site. It is null for a record that has none, and for a withdrawn file. */
  path: string | null;
  /** It is false while the document is drawn from the data at each build. */
  isIssued: boolean;
  record: PublicRecord;
}

export function publicRecord(record: PublicRecord): PublicRecord {
  // A word that is no event is free text.
  const log = record.log.filter(({ event }) => isEvent(event));
  const fields = Object.entries({ ...record, log }).filter(
    ([name]) => !['tables', 'commit', 'recovered'].includes(name),
  );
  return Object.fromEntries(fields.sort(byText(([name]) => name))) as PublicRecord;
}

export function lastOf(records: readonly IssueRecord[], kind: IssueRecord['kind']): IssueRecord | undefined {
  return records.findLast((record) => record.kind === kind);
}

/** What a person is told of a record that has just been written. */
export type IssuedNotice = Pick<
  IssueRecord,
  'id' | 'event' | 'number' | 'date' | 'adopted' | 'signature' | 'recovered'
> & {
  name: string;
};

export function noticeOf(record: IssueRecord): IssuedNotice {
  const { id, event, number, date, adopted, signature, recovered } = record;
  return { id, event, number, date, adopted, signature, recovered, name: folderNameOf(record) };
}
