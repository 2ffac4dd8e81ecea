/** Decides what a row of a list announces. A row that may have ended is never taken for valid. */
import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { isEnding } from '../../records/dossier/events.ts';
import { parseYesNo } from '../../records/tables/cells/words.ts';
import type { HistoryEvent } from '../certificates/record.ts';
import type { ListRowReader } from './row.ts';
import { eventsIn, speaksOfEnding } from './titles.ts';

const VALID = /^(?:有效|正常|现行有效|有效期内|有效中|在用|获证|首次|新增|valid)$/;
const EXPIRED = /^(?:证书)?已?(?:过期|到期|失效|期满)(?:失效)?$|^expired$/;
const PLAIN_EVENT =
  /^(?:证书)?(?:已经?|予以|被|准予|有效期满)?(?:撤[销消证]|注销|注册|续展|延续|续期|延期|换证|换发|变更|发证|颁发|核发|新发|通过)(?:证书)?(?:\(.*\))?$|^revoked$|^cancell?ed$/;

export function saysExpired(row: ListRowReader): boolean {
  return EXPIRED.test(fold(row.raw('status')));
}

/** An ending may be noted in a remark, beside the number or a name, or in a column whose heading is not known. */
function hintsAtEnding(row: ListRowReader): boolean {
  const notes = (['number', 'name', 'model', 'producer'] as const).flatMap(
    (field) => fold(row.raw(field)).match(/\([^()]*\)/g) ?? [],
  );
  return (
    [row.raw('remark'), ...notes].some(speaksOfEnding) ||
    row
      .unread()
      .some(({ heading, text }) => speaksOfEnding(text) || (speaksOfEnding(heading) && parseYesNo(text) !== false))
  );
}

/** What the row announces: by its own words first, then by the day of an ending, then by the titles above it. */
export function eventOf(row: ListRowReader, titled: HistoryEvent | 'unclear' | null): HistoryEvent | null {
  const [status, remark] = [fold(row.raw('status')), fold(row.raw('remark'))];
  const dated = row.raw('revokedOn') ? '撤销' : row.raw('cancelledOn') ? '注销' : null;
  const worded = [status, remark].find((text) => PLAIN_EVENT.test(text));
  const own = worded ? (eventsIn(worded.replace(/\(.*/, ''))[0] ?? null) : null;
  const current = VALID.test(status) || EXPIRED.test(status);
  if (status && !current && !PLAIN_EVENT.test(status))
    row.report('error', 'status', say('lists.status', { text: row.raw('status') }));
  else if ((dated && own && dated !== own) || (VALID.test(status) && (isEnding(own ?? dated) || row.raw('endedOn')))) {
    row.report('error', 'status', say('lists.twoStatuses'));
  }
  if (own ?? dated) return own ?? dated;
  if (current) return isEnding(titled) || titled === 'unclear' ? null : titled;
  const hinted = row.raw('endedOn') !== '' || hintsAtEnding(row);
  if (titled !== 'unclear' && (!hinted || isEnding(titled))) return titled;
  if (!status) row.report('error', 'status', say('lists.unclear'));
  return null;
}
