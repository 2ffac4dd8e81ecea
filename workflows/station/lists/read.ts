import type { Day } from '../../base/calendar/day.ts';
import { hasErrors, type Message, type Place, type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { isEnding } from '../../records/dossier/events.ts';
import { errorAt, LIMITS, megabytes, type SourceFile } from '../../records/tables/index.ts';
import type { CertificateRecord } from '../certificates/record.ts';
import { againstDossier, type Disagreement, findDisagreement } from './agreement.ts';
import { exportedRows } from './export.ts';
import { readPages } from './grids.ts';
import { headingOf } from './headings.ts';
import type { ListRow, RowOrUnreadable } from './list-row.ts';
import { merge } from './merge.ts';
import { asItStood, withNamesParted } from './row-forms.ts';
import { listScore, tableRows } from './table.ts';

export interface ListOptions {
  asOf: Day;
  /** The certificates that have dossiers. A list may repeat one, but not contradict it. */
  own?: readonly CertificateRecord[];
  /** Whether this register's own data is fictional. If not, a fictional list earns a warning. */
  sample?: boolean;
}

export interface Lists {
  /** Those with no dossier, and with no error unless they have plainly ended, in the order of their numbers. */
  certificates: CertificateRecord[];
  /** Their files are named as the sources were. */
  problems: Problem[];
}

/** More rows than this for one number are a fault of the list, and comparing each with each would take long. */
const MOST_ROWS_A_NUMBER = 200;

/** Such a file is read if it holds a list, and otherwise needs no word. */
const NOTES = /(?:^|\/)(?:readme|说明)[^/]*$|\/\.|\.md$/i;

async function listRowsIn(source: SourceFile, sample: boolean, problems: Problem[]): Promise<RowOrUnreadable[]> {
  const { name: file, bytes } = source;
  if (/\.json$/i.test(file)) {
    if (bytes.length <= LIMITS.listBytes) return exportedRows(source, sample, problems);
    problems.push(errorAt({ file }, 1, say('tables.fileSize', { most: megabytes(LIMITS.listBytes) })));
    return [];
  }
  const isNotes = ({ message }: Problem): boolean => message.key === 'lists.noHeader' && NOTES.test(file);
  const pages = await readPages(source, listScore, say('lists.noHeader'));
  if (!Array.isArray(pages)) {
    if (!isNotes(pages)) problems.push(pages);
    return [];
  }
  // A workbook may have a sheet of notes beside its lists, but not that alone.
  const own: Problem[] = [];
  const listRows = pages.flatMap((page) => tableRows(page, sample, own));
  const unread = own.filter(({ message }) => message.key === 'lists.noHeader').length;
  const empty = unread >= pages.filter(({ rows }) => rows.length).length;
  if (own.every((problem) => isNotes(problem) && problem.severity === 'warning')) return listRows;
  for (const problem of empty ? [errorAt({ file }, 1, say('lists.noHeader'))] : own) problems.push(problem);
  return listRows;
}

function placeName({ file, sheet, line }: Place): string {
  return `${file}${sheet === undefined ? '' : ` [${sheet}]`}:${line}`;
}

function refusal({ place }: ListRow, message: Message): Problem {
  return { severity: 'error', ...place, message };
}

function disagreement(
  { heading, listRow, says, otherSays }: Disagreement<unknown>,
  other: string,
  key: 'lists.disagree' | 'lists.disagreeDossier',
): Problem {
  return refusal(
    listRow,
    say(key, { number: listRow.number, heading, here: placeName(listRow.place), says, other, otherSays }),
  );
}

/** The certificate that one number's rows make, or what keeps them from making one. */
function settle(
  listRows: [ListRow, ...ListRow[]],
  asOf: Day,
  problems: Problem[],
  mayLackRows: boolean,
): CertificateRecord | null {
  const [first] = listRows;
  const refuse = (problem: Problem): null => {
    problems.push(problem);
    return null;
  };
  if (listRows.length > MOST_ROWS_A_NUMBER)
    return refuse(refusal(first, say('lists.tooOften', { number: first.number, most: MOST_ROWS_A_NUMBER })));
  const clash = findDisagreement(listRows);
  if (clash) return refuse(disagreement(clash, placeName(clash.other.place), 'lists.disagree'));
  const early = listRows.find(({ expired, validUntil, statusAsOf }) => expired && validUntil >= (statusAsOf || asOf));
  if (early) return refuse(refusal(early, say('lists.notExpired', { validUntil: early.validUntil })));

  const certificate = merge(listRows, asOf);
  const lacking = (['name', 'model', 'producer', 'validUntil'] as const).filter(
    (field) => !certificate[field === 'name' ? 'product' : field],
  );
  if (!lacking.length) return certificate;
  // A slip in the number of an ending would leave the real certificate valid, so it never passes without a word.
  const problem = refusal(first, say('lists.unknownNumber', { number: first.number, columns: lacking.map(headingOf) }));
  const hasEnded = listRows.some(({ event }) => isEnding(event));
  const lacksOnlyTerm = lacking.join() === 'validUntil';
  // The missing facts may be in a list that cannot be read, and such a list must not hold back an ending.
  if (!hasEnded || !(lacksOnlyTerm || mayLackRows)) return refuse(problem);
  const warning = { severity: 'warning', message: say('lists.endingAlone', { number: first.number }) } as const;
  problems.push(lacksOnlyTerm ? { ...problem, ...warning } : problem);
  return certificate;
}

/** The certificates that lists, announcements and other stations' exports make known, as they stand on a day. */
export async function readLists(
  files: readonly SourceFile[],
  { asOf, own = [], sample = false }: ListOptions,
): Promise<Lists> {
  const problems: Problem[] = [];
  const byNumber = new Map<string, [ListRow, ...ListRow[]]>();
  const unreadable = new Set<string>();
  for (const file of files) {
    for (const filed of await listRowsIn(file, sample, problems)) {
      if ('unreadable' in filed) unreadable.add(fold(filed.number));
      const listRow = 'unreadable' in filed ? null : asItStood(withNamesParted(filed), asOf);
      if (!listRow) continue;
      const key = fold(listRow.number);
      if (!byNumber.get(key)?.push(listRow)) byNumber.set(key, [listRow]);
    }
  }

  const mayLackRows = hasErrors(problems);
  const dossiers = new Map(own.map((each) => [fold(each.number), each]));
  const certificates: CertificateRecord[] = [];
  for (const [key, listRows] of [...byNumber].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const dossier = dossiers.get(key);
    const clashes = dossier ? listRows.flatMap((listRow) => againstDossier(listRow, dossier) ?? []) : [];
    for (const clash of clashes) problems.push(disagreement(clash, clash.other.appraisal, 'lists.disagreeDossier'));
    // A row that cannot be read may say anything, but it does not hold back an ending that another row states.
    const isKnown = !unreadable.has(key) || listRows.some(({ event }) => isEnding(event));
    const certificate = dossier || !isKnown ? null : settle(listRows, asOf, problems, mayLackRows);
    if (certificate) certificates.push(certificate);
  }
  return { certificates, problems };
}
