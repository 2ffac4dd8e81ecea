/** Decides what a row of a list announces. A row that may have ended is never taken for valid. */
import { type Message, say } from '../../base/messages/index.ts';
import { isEnding } from '../../records/dossier/events.ts';
import { parseYesNo } from '../../records/tables/cells/words.ts';
import type { HistoryEvent } from '../certificates/record.ts';
import { daysIn } from './list-day.ts';
import { plainWords } from './plain-words.ts';
import type { ListRowReader } from './row.ts';
import { type Announced, eventsIn, isHedged, speaksOfEnding } from './titles.ts';

const VALID = /^(?:有效|正常|现行有效|有效期内|有效中|在用|获证|首次|新增|valid)$/;
const EXPIRED = /^(?:证书)?已?(?:过期|到期|失效|期满)(?:失效)?$|^expired$/;
const PLAIN_EVENT =
  /^(?:证书)?(?:已经?|予以|被|准予|有效期满)?(?:撤[销消证]|注销|注册|续展|延续|续期|延期|换证|换发|变更|发证|颁发|核发|新发|通过)(?:证书)?(?:\(.*\))?$|^revoked$|^cancell?ed$/;
const RESTORED = /^(?:证书)?(?:已经?|予以)?恢复(?:证书)?$/;

/** In brackets after a status, these take it back. */
const TAKEN_BACK = /\(.*(?:公示|误|部分|[?])/;

export function saysExpired(row: ListRowReader, titles: Announced): boolean {
  return row.raw('status') ? EXPIRED.test(plainWords(row.raw('status'))) : titles.saysExpired;
}

export function saysValid(row: ListRowReader, titles: Announced): boolean {
  return row.raw('status')
    ? /有效|正常|valid/.test(VALID.exec(plainWords(row.raw('status')))?.[0] ?? '')
    : titles.saysValid;
}

/** Tells whether a row gives an ending's reason or its day, in a column that does not itself end it. */
function hintsAtEnding(row: ListRowReader): boolean {
  const lastDay = row.raw('validUntil');
  const isOtherDay = ({ heading, text }: { heading: string; text: string }): boolean =>
    /失效|终止/.test(plainWords(heading)) &&
    text !== lastDay &&
    !daysIn(text).some((day) => daysIn(lastDay).includes(day));
  return (
    row.raw('endedOn') !== '' ||
    (row.raw('reason') !== '' && speaksOfEnding(row.heading('reason'))) ||
    row.unread().some(isOtherDay)
  );
}

/** Gives what is noted in a remark, beside the number or a name, or in a column whose heading is not known. */
function notesOf(row: ListRowReader): string[] {
  const beside = (['status', 'number', 'name', 'model', 'producer'] as const).flatMap(
    (field) => row.raw(field).match(/[(（][^()（）]*[)）]/g) ?? [],
  );
  // Under a heading such as 是否注销 or 是否同意注册, the answer says which way the heading is to be read.
  const unread = row.unread().flatMap(({ heading, text }) => {
    const asked = plainWords(heading).replace(/是否(?:同意|准予|予以)?/, '');
    return [text, parseYesNo(text) !== false ? asked : speaksOfEnding(asked) ? '' : `不予${eventsIn(asked).join('')}`];
  });
  return [row.raw('remark'), ...beside, ...unread].filter((text) => text !== '' && text !== '不予');
}

/** A list of grants may tell what has become of each since, unless it calls them valid. Any other title is of all its rows. */
function contradicts({ event, saysValid }: Announced, own: HistoryEvent | null, status: string): boolean {
  if (event === null || event === '发证') return saysValid && isEnding(own);
  if (own) return own !== event && (isEnding(event) || own !== '发证');
  return isEnding(event) && status !== '' && !status.includes('失效');
}

/** What the row announces: by its own words first, then by the day of an ending, then by the titles above it. */
export function eventOf(row: ListRowReader, titles: Announced): HistoryEvent | null {
  const refuse = (message: Message): null => (row.report('error', 'status', message), null);
  const [status, remark] = [plainWords(row.raw('status')), plainWords(row.raw('remark'))];
  if (RESTORED.test(status)) return row.raw('date') ? '恢复' : refuse(say('lists.restoredWhen'));
  // A cancellation is usually at its holder's request, and a row that gives its day has been decided.
  const isCancelled = /^已?注销/.test(status) && row.raw('date') !== '';
  const decided = (text: string): string => (isCancelled ? plainWords(text).replace(/申请(?=注销)/g, '') : text);
  if (TAKEN_BACK.test(status)) return refuse(say('lists.hedged', { text: row.raw('status') }));
  if (titles.hedged !== null && !(isCancelled && !isHedged(decided(titles.hedged))))
    return refuse(say('lists.hedged', { text: titles.hedged }));

  const dated = row.raw('revokedOn') ? '撤销' : row.raw('cancelledOn') ? '注销' : null;
  const [ofStatus = null, ofRemark = null] = [status, remark].map((text) =>
    PLAIN_EVENT.test(text) ? eventsIn(text.replace(/\(.*/, ''))[0] : null,
  );
  const isReissued =
    row.raw('date') !== '' && /换证|变更/.test(plainWords(row.heading('date'))) && !isEnding(titles.event);
  const own = ofStatus ?? ofRemark ?? dated ?? (isReissued ? '换证' : null);
  const isCurrent = VALID.test(status) || EXPIRED.test(status);
  if (status && !isCurrent && !ofStatus) return refuse(say('lists.status', { text: row.raw('status') }));
  const isDenied = [ofRemark, dated].some((each) => isEnding(each) && each !== own);
  if (isDenied || (VALID.test(status) && (isEnding(own) || row.raw('endedOn'))))
    return refuse(say('lists.twoStatuses'));
  if (contradicts(titles, own, status))
    return refuse(
      say('lists.againstTitle', {
        title: titles.saysValid ? '有效' : (titles.event ?? ''),
        row: row.raw('status') || (own ?? ''),
      }),
    );

  const event = own ?? titles.event;
  const notes = notesOf(row);
  const whole = ofStatus && status.includes('(') ? [row.raw('status')] : [];
  // A row that is plainly called valid may tell of an ending that came to nothing.
  const hedge = [...whole, ...notes].find(
    (note) => isHedged(decided(note), isEnding(event)) && !(isCurrent && speaksOfEnding(note)),
  );
  if (hedge && !(isCurrent && /恢复/.test(plainWords(hedge)))) return refuse(say('lists.hedged', { text: hedge }));
  if (!isEnding(event) && !EXPIRED.test(status) && hintsAtEnding(row)) return refuse(say('lists.unclear'));
  if (own || isCurrent) return event;
  return titles.isUnclear || (notes.some(speaksOfEnding) && !isEnding(event)) ? refuse(say('lists.unclear')) : event;
}
