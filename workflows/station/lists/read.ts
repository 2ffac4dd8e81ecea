import type { Day } from '../../base/calendar/day.ts';
import { say, type Message } from '../../base/messages/message.ts';
import type { Place, Problem } from '../../base/messages/problem.ts';
import { errorAt } from '../../records/tables/grid.ts';
import { LIMITS, megabytes } from '../../records/tables/limits.ts';
import type { SourceFile } from '../../records/tables/table.ts';
import { fold } from '../../base/text/fold.ts';
import { againstDossier, findDisagreement, type Disagreement } from './agreement.ts';
import { isEnding, type ListedCertificate, type ListedRow, type Mention, type OwnCertificate } from './certificate.ts';
import { exportMentions } from './export.ts';
import { readPages } from './grids.ts';
import { headingOf } from './headings.ts';
import { listScore } from './layout.ts';
import { asItStood, merge } from './merge.ts';
import { tableMentions } from './table.ts';

export interface ListOptions {
  asOf: Day;
  /** The certificates that have dossiers. A list may repeat one, but not contradict it. */
  own?: readonly OwnCertificate[];
  /** Whether this register's own data is fictional. If not, a fictional list earns a warning. */
  sample?: boolean;
}

export interface Lists {
  /** Those with no dossier and no error, in the order of their numbers. */
  certificates: ListedCertificate[];
  /** Their files are named as the sources were. */
  problems: Problem[];
}

/** More rows than this for one number are a fault of the list, and comparing each with each would take long. */
const MOST_MENTIONS = 200;

async function mentionsIn(source: SourceFile, sample: boolean, problems: Problem[]): Promise<ListedRow[]> {
  const { name: file, bytes } = source;
  if (/\.json$/i.test(file)) {
    if (bytes.length <= LIMITS.listBytes) return exportMentions(source, sample, problems);
    problems.push(errorAt({ file }, 1, say('tables.fileSize', { most: megabytes(LIMITS.listBytes) })));
    return [];
  }
  const pages = await readPages(source, listScore, say('lists.noHeader'));
  if (!Array.isArray(pages)) {
    problems.push(pages);
    return [];
  }
  // A workbook may have a sheet of notes beside its lists, but not that alone.
  const own: Problem[] = [];
  const mentions = pages.flatMap((page) => tableMentions(page, sample, own));
  const unread = own.filter(({ message }) => message.key === 'lists.noHeader').length;
  const empty = unread >= pages.filter(({ rows }) => rows.length).length;
  for (const problem of empty ? [errorAt({ file }, 1, say('lists.noHeader'))] : own) problems.push(problem);
  return mentions;
}

function placeName({ file, sheet, line }: Place): string {
  return `${file}${sheet === undefined ? '' : ` [${sheet}]`}:${line}`;
}

function refusal({ place }: Mention, message: Message): Problem {
  return { severity: 'error', ...place, message };
}

function disagreement(
  { heading, mention, says, otherSays }: Disagreement<unknown>,
  other: string,
  key: 'lists.disagree' | 'lists.disagreeDossier',
): Problem {
  return refusal(
    mention,
    say(key, { number: mention.number, heading, here: placeName(mention.place), says, other, otherSays }),
  );
}

/** The certificate that one number's rows make, or what keeps them from making one. */
function settle(mentions: [Mention, ...Mention[]], asOf: Day, problems: Problem[]): ListedCertificate | null {
  const [first] = mentions;
  const refuse = (problem: Problem): null => {
    problems.push(problem);
    return null;
  };
  if (mentions.length > MOST_MENTIONS)
    return refuse(refusal(first, say('lists.tooOften', { number: first.number, most: MOST_MENTIONS })));
  const clash = findDisagreement(mentions);
  if (clash) return refuse(disagreement(clash, placeName(clash.other.place), 'lists.disagree'));
  const early = mentions.find(({ expired, validUntil, statusAsOf }) => expired && validUntil >= (statusAsOf || asOf));
  if (early) return refuse(refusal(early, say('lists.notExpired', { validUntil: early.validUntil })));

  const certificate = merge(mentions, asOf);
  const lacking = (['name', 'model', 'producer', 'validUntil'] as const).filter((field) => !certificate[field]);
  if (!lacking.length) return certificate;
  // A slip in the number of an ending would leave the real certificate valid, so it never passes without a word.
  const problem = refusal(first, say('lists.unknownNumber', { number: first.number, columns: lacking.map(headingOf) }));
  if (lacking.join() !== 'validUntil' || !mentions.some(({ event }) => isEnding(event))) return refuse(problem);
  problems.push({ ...problem, severity: 'warning', message: say('lists.endingAlone', { number: first.number }) });
  return certificate;
}

/** The certificates that lists, announcements and other stations' exports make known, as they stand on a day. */
export async function readLists(
  files: readonly SourceFile[],
  { asOf, own = [], sample = false }: ListOptions,
): Promise<Lists> {
  const problems: Problem[] = [];
  const byNumber = new Map<string, [Mention, ...Mention[]]>();
  const unreadable = new Set<string>();
  for (const file of files) {
    for (const filed of await mentionsIn(file, sample, problems)) {
      if ('unreadable' in filed) unreadable.add(fold(filed.number));
      const mention = 'unreadable' in filed ? null : asItStood(filed, asOf);
      if (!mention) continue;
      const key = fold(mention.number);
      if (!byNumber.get(key)?.push(mention)) byNumber.set(key, [mention]);
    }
  }

  const dossiers = new Map(own.map((each) => [fold(each.number), each]));
  const certificates: ListedCertificate[] = [];
  for (const [key, mentions] of [...byNumber].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const dossier = dossiers.get(key);
    const clashes = dossier ? mentions.flatMap((mention) => againstDossier(mention, dossier) ?? []) : [];
    for (const clash of clashes) problems.push(disagreement(clash, clash.other.id, 'lists.disagreeDossier'));
    const certificate = dossier || unreadable.has(key) ? null : settle(mentions, asOf, problems);
    if (certificate) certificates.push(certificate);
  }
  return { certificates, problems };
}
