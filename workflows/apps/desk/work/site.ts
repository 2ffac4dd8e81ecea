import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { today } from '../../../base/calendar/day.ts';
import { cacheBeside } from '../../../base/disk/index.ts';
import { type Message, say } from '../../../base/messages/index.ts';
import { build, type BuildOptions } from '../../../publish/build/build.ts';
import { type Destination, publishSite, sitesAt } from '../../../publish/hosting/publish.ts';
import { REGISTER } from '../../../station/published/shown.ts';
import { GoesBack } from '../../../station/published/steps-back.ts';
import type { Places } from '../places.ts';
import type { JobRequest } from '../requests.ts';
import { outputsOf } from '../viewer.ts';
import type { JobResult } from '../views.ts';
import { registerProblem, words } from '../wording.ts';
import { issue } from './issue.ts';

type OnProgress = (step: Message) => void;
type Publishing = Extract<JobRequest, { kind: 'publish' }>;

const ZIP_NAME = 'site.zip';

async function buildInto(
  output: 'site' | 'preview' | 'audit',
  places: Places,
  options: Pick<BuildOptions, 'keepGoing' | 'issuedOnly' | 'isLive' | 'scope' | 'cache'>,
  onProgress: OnProgress,
): Promise<JobResult> {
  const { data } = places;
  const out = outputsOf(places)[output];
  const built = await build({ data, out, cache: cacheBeside(data), asOf: today(), ...options, onProgress });
  const errors = Array.isArray(built) ? built : built.errors;
  // An error's words may quote a cell that the auditors' edition leaves out.
  const problems = output === 'audit' ? [] : errors.map((error) => registerProblem(data, error));
  if (Array.isArray(built)) return { done: false, lines: [words(say('desk.job.stopped'))], links: [], problems };
  const lines = [
    output === 'site' ? say('desk.job.built', { out }) : say('desk.job.previewed'),
    // The warning of a site that goes back is for the command line. The desk compares it with the destination itself.
    ...built.notices.filter(({ key }) => !key.startsWith('ledger.')),
    ...(errors.length > 0 ? [say(output === 'audit' ? 'shared.auditErrors' : 'desk.job.keptGoing')] : []),
  ];
  const links = [{ text: words(say(`desk.job.open.${output}`)), url: `${output}/` }];
  return { done: true, lines: lines.map(words), links, problems };
}

/** Builds the site in a folder of the desk's own, so the published one is left as it is. */
export function preview(places: Places, onProgress: OnProgress): Promise<JobResult> {
  return buildInto('preview', places, { keepGoing: true }, onProgress);
}

/** Builds the edition with every dossier, whatever the station publishes. It has a cache of its own, as all its pages differ. */
export function auditorsEdition(places: Places, onProgress: OnProgress): Promise<JobResult> {
  const options = { keepGoing: true, scope: 'all', cache: join(places.work, 'audit-cache') } as const;
  return buildInto('audit', places, options, onProgress);
}

function destinationOf(places: Places, { to }: Publishing): Destination | null {
  if (to.kind === 's3') return to;
  if (to.kind === 'folder') return places.to === null ? null : { kind: 'folder', dir: places.to };
  mkdirSync(outputsOf(places).zip, { recursive: true });
  const previous = places.to !== null && existsSync(join(places.to, REGISTER)) ? places.to : undefined;
  return { kind: 'zip', file: join(outputsOf(places).zip, ZIP_NAME), previous };
}

async function publishForwards(
  places: Places,
  task: Publishing,
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<JobResult> {
  const { keepGoing } = task;
  const to = destinationOf(places, task);
  const [from, ...others] = task.takeBack ? (to ? await sitesAt(to) : [places.out]) : [];
  const takenBack = [];
  for (const other of others)
    takenBack.push(...(await issue(places, { ...task, unissued: [], from: other }, onProgress)).lines);
  const issued = await issue(places, { ...task, withEndings: true, from }, onProgress);
  issued.lines.unshift(...takenBack);
  if (!issued.done && !keepGoing) return { ...issued, lines: [...issued.lines, words(say('desk.job.stopped'))] };
  const result = await buildInto('site', places, { keepGoing, issuedOnly: true, isLive: !to }, onProgress);
  result.lines.unshift(...issued.lines);
  if (!to || !result.done) return result;

  // The desk takes changes again from this step on, so nothing after it may read or write the records.
  onProgress(say('desk.job.sending'));
  const isFirstZip = to.kind === 'zip' && (await sitesAt(to)).length === 0;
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
  result.lines.push(...sent.cleared.map(words));
  if (isFirstZip) result.lines.push(words(say('desk.job.notCompared')));
  if (sent.leftOut.length > 0) result.lines.push(words(say('desk.job.leftOut', { names: sent.leftOut })));
  return result;
}

/** Records every ending, issues the chosen documents, and publishes what has been issued and nothing else. */
export async function publish(...order: Parameters<typeof publishForwards>): Promise<JobResult> {
  try {
    return await publishForwards(...order);
  } catch (error) {
    if (!(error instanceof GoesBack)) throw error;
    const goesBack = error.reason.key === 'ledger.publish.goesBack';
    const lines = [error.reason, ...error.stepsBack, ...(goesBack ? [say('desk.job.goesBack')] : [])];
    return { done: false, lines: lines.map(words), links: [], problems: [], goesBack };
  }
}
