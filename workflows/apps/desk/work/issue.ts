import { join } from 'node:path';
import { today } from '../../../base/calendar/day.ts';
import { isError, type Message, say } from '../../../base/messages/index.ts';
import { issueDocuments, type IssueOptions } from '../../../station/issued/issue.ts';
import { waitingInWords } from '../../../station/status.ts';
import type { Places } from '../places.ts';
import { hasOldSite } from '../published.ts';
import type { JobResult } from '../views.ts';
import { registerProblem, words } from '../wording.ts';
import { record } from '../write.ts';

const MOST_NAMED = 4;

interface Order {
  by: string;
  /** The rows that the person has agreed to, in the words in which they were shown. */
  unissued: readonly string[];
  /** Every ending is recorded as well. */
  withEndings?: boolean;
  from?: IssueOptions['from'];
  signed?: IssueOptions['signed'];
}

/** Two rows of a log can read alike, so each agreement counts for one row. */
function agreedRows({ unissued, withEndings = false }: Order): IssueOptions['isChosen'] {
  const left = [...unissued];
  return (id, row) => {
    const place = left.indexOf(words(waitingInWords(id, row)));
    if (place >= 0) left.splice(place, 1);
    return place >= 0 || (withEndings && row.kind === 'ending');
  };
}

/** Commits the records first, so that each document can name the commit that it was drawn from. */
export async function issue(places: Places, order: Order, onProgress: (step: Message) => void): Promise<JobResult> {
  const { data } = places;
  const { by, from = hasOldSite(places) ? places.out : undefined } = order;
  onProgress(say('desk.job.saving'));
  const before = await record(places, 'all', { by, subject: say('desk.commit.outside') });
  onProgress(say('desk.job.issuing'));
  const [lines, numbers]: [string[], string[]] = [[], []];
  const { problems, otherErrors, notices, refusals } = await issueDocuments({
    data,
    asOf: today(),
    from,
    signed: order.signed,
    isChosen: agreedRows(order),
    onWait: () => onProgress(say('issued.waitsForLock')),
    onIssued({ id, event, number, date, recovered }) {
      const step = say(recovered ? 'desk.job.takenBack' : order.signed ? 'desk.job.keptSigned' : 'desk.job.issued', {
        what: say('desk.unissued', { id, event, number, date }),
      });
      onProgress(step);
      lines.push(words(step));
      numbers.push(`${event} ${number}`);
    },
  });
  const named = numbers.length > MOST_NAMED ? [...numbers.slice(0, MOST_NAMED), '…'] : numbers;
  const subject = numbers.length > 0 ? say('desk.commit.issue', { numbers: named }) : say('desk.commit.ledger');
  // Taking back can also add a list.
  const written = from === undefined ? [join(data, 'issued')] : 'all';
  const after = numbers.length + notices.length > 0 ? await record(places, written, { by, subject }) : before;
  if (lines.length + refusals.length === 0) lines.push(words(say('desk.job.nothingIssued')));
  // Errors elsewhere stop a publish, but do not undo the issuing of all that was ticked.
  const isAllIssued = !order.withEndings && order.unissued.length > 0 && numbers.length >= order.unissued.length;
  return {
    done: (isAllIssued || !problems.some(isError)) && refusals.length === 0,
    lines: [
      ...lines,
      ...[...refusals, ...notices].map(words),
      ...new Set([before.warning ?? [], after.warning ?? []].flat()),
    ],
    links: [],
    problems: [...problems, ...otherErrors].map((each) => registerProblem(data, each)),
  };
}
