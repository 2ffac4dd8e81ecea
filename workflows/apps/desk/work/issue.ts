import { join } from 'node:path';
import { today } from '../../../base/calendar/day.ts';
import { isError, type Message, say } from '../../../base/messages/index.ts';
import { issueDocuments } from '../../../station/issued/issue.ts';
import type { Places } from '../places.ts';
import { hasOldSite } from '../published.ts';
import type { JobResult } from '../views.ts';
import { registerProblem, words } from '../wording.ts';
import { record } from '../write.ts';

const MOST_NAMED = 4;

/** Commits the records first, so that each document can name the commit that it was drawn from. */
export async function issue(places: Places, by: string, onProgress: (step: Message) => void): Promise<JobResult> {
  const { data } = places;
  onProgress(say('desk.job.saving'));
  const before = await record(places, 'all', { by, subject: say('desk.commit.outside') });
  onProgress(say('desk.job.issuing'));
  const [lines, numbers]: [string[], string[]] = [[], []];
  const { problems, otherErrors } = await issueDocuments({
    data,
    asOf: today(),
    from: hasOldSite(places) ? places.out : undefined,

    onIssued({ id, event, number, date }) {
      const step = say('desk.job.issued', { what: say('desk.unissued', { id, event, number, date }) });
      onProgress(step);
      lines.push(words(step));
      numbers.push(`${event} ${number}`);
    },
  });
  const subject = say('desk.commit.issue', {
    numbers: numbers.length > MOST_NAMED ? [...numbers.slice(0, MOST_NAMED), '…'] : numbers,
  });
  const after = numbers.length > 0 ? await record(places, [join(data, 'issued')], { by, subject }) : before;
  if (lines.length === 0) lines.push(words(say('desk.job.nothingIssued')));
  return {
    done: !problems.some(isError),
    lines: [...lines, ...new Set([before.warning ?? [], after.warning ?? []].flat())],
    links: [],
    problems: [...problems, ...otherErrors].map((each) => registerProblem(data, each)),
  };
}
