import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { today } from '../../../base/calendar/day.ts';
import { cacheBeside } from '../../../base/disk/index.ts';
import { type Message, say } from '../../../base/messages/index.ts';
import { build } from '../../../publish/build/build.ts';
import { type Destination, publishSite } from '../../../publish/hosting/publish.ts';
import type { Places } from '../places.ts';
import { hasOldSite } from '../published.ts';
import type { JobRequest } from '../requests.ts';
import { outputsOf } from '../viewer.ts';
import type { JobResult } from '../views.ts';
import { registerProblem, words } from '../wording.ts';
import { record } from '../write.ts';
import { issue } from './issue.ts';

type OnProgress = (step: Message) => void;
type Publishing = Extract<JobRequest, { kind: 'publish' }>;

const ZIP_NAME = 'site.zip';

async function buildInto(
  output: 'site' | 'preview',
  places: Places,
  keepGoing: boolean,
  onProgress: OnProgress,
): Promise<JobResult> {
  const { data } = places;
  const out = outputsOf(places)[output];
  const built = await build({ data, out, cache: cacheBeside(data), asOf: today(), keepGoing, onProgress });
  const problems = (Array.isArray(built) ? built : built.errors).map((error) => registerProblem(data, error));
  if (Array.isArray(built)) return { done: false, lines: [words(say('desk.job.stopped'))], links: [], problems };
  const lines = [
    output === 'site' ? say('desk.job.built', { out }) : say('desk.job.previewed'),
    ...built.notices,
    ...(problems.length > 0 ? [say('desk.job.keptGoing')] : []),
  ];
  const links = [{ text: words(say(`desk.job.open.${output}`)), url: `${output}/` }];
  return { done: true, lines: lines.map(words), links, problems };
}

/** Builds the site in a folder of the desk's own, so the published one is left as it is. */
export function preview(places: Places, onProgress: OnProgress): Promise<JobResult> {
  return buildInto('preview', places, true, onProgress);
}

function destinationOf(places: Places, { to }: Publishing): Destination | null {
  if (to.kind === 's3') return to;
  if (to.kind === 'folder') return places.to === null ? null : { kind: 'folder', dir: places.to };
  mkdirSync(outputsOf(places).zip, { recursive: true });
  return { kind: 'zip', file: join(outputsOf(places).zip, ZIP_NAME) };
}

/** Issues what waits to be issued, so that nothing reaches the public that could change later. */
export async function publish(
  places: Places,
  task: Publishing,
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<JobResult> {
  const issued = task.unissued.length > 0 || hasOldSite(places) ? await issue(places, task.by, onProgress) : null;
  if (issued && !issued.done && !task.keepGoing)
    return { ...issued, lines: [...issued.lines, words(say('desk.job.stopped'))] };
  const saved = await record(places, 'all', { by: task.by, subject: say('desk.commit.outside') });
  const result = await buildInto('site', places, task.keepGoing, onProgress);
  result.lines.unshift(...(issued?.lines ?? (saved.warning ? [saved.warning] : [])));
  const to = result.done ? destinationOf(places, task) : null;
  if (!to) return result;

  // The desk takes changes again from this step on, so nothing after it may read or write the records.
  onProgress(say('desk.job.sending'));
  const sent = await publishSite({
    site: places.out,
    data: places.data,
    to,
    internal: task.internal,
    onProgress,
    signal,
  });
  if (to.kind === 'zip') result.links.unshift({ text: words(say('desk.job.zip')), url: `zip/${ZIP_NAME}` });
  else
    result.lines.push(words(say('desk.job.sent', { to: sent.to, sent: sent.sent.length, unchanged: sent.unchanged })));
  if (sent.leftOut.length > 0) result.lines.push(words(say('desk.job.leftOut', { names: sent.leftOut })));
  return result;
}
